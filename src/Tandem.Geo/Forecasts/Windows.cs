namespace Tandem.Geo.Forecasts;

/// <summary>The windows of a weather table, on the calendar.</summary>
internal sealed record Windows(DateTimeOffset Start, double WindowMin, int Count)
{
    public double MinuteOf(DateTimeOffset moment) => (moment - Start).TotalMinutes;

    public DateTimeOffset At(double minute) => Start.AddMinutes(minute);
}

/// <summary>The weather at one place in one window.</summary>
internal readonly record struct Conditions(double Risk, string? Cause, Wind Wind = default);

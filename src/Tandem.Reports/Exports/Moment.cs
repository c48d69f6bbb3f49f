namespace Tandem.Reports.Exports;

internal static class Moment
{
    /// <summary>A plan's minute as a date and time, to the second; null without a start, or beyond the calendar.</summary>
    public static DateTimeOffset? Of(Scenario scenario, double? minute) =>
        scenario.Start is { } start && minute is { } minutes && minutes < (DateTimeOffset.MaxValue.AddDays(-1) - start).TotalMinutes
            ? start.AddSeconds(Math.Round(60 * minutes))
            : null;
}

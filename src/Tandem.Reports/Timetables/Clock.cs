namespace Tandem.Reports.Timetables;

/// <summary>Shows minutes to people: as times of day where the scenario has a start.</summary>
internal sealed class Clock(DateTimeOffset? start)
{
    public bool IsTimeOfDay => start is not null;

    /// <summary>"07:42", with "+1d" on the next day; without a start, "42.0".</summary>
    public string At(double minute)
    {
        if (start is not { } zero) return $"{minute:0.0}";
        long sinceMidnight = (long)Math.Round(zero.TimeOfDay.TotalMinutes + minute);
        (long days, long ofDay) = Math.DivRem(sinceMidnight, 24 * 60);
        return $"{ofDay / 60:00}:{ofDay % 60:00}{(days > 0 ? $" +{days}d" : "")}";
    }

    /// <summary>"12.5 min", or "2 h 05 min".</summary>
    public static string Span(double minutes) =>
        minutes < 59.95 ? $"{minutes:0.#} min" : $"{(long)Math.Round(minutes) / 60} h {(long)Math.Round(minutes) % 60:00} min";
}

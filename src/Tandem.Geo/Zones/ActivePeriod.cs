namespace Tandem.Geo.Zones;

/// <summary>A span of dates in which a zone is active: throughout, or only in the given hours.</summary>
internal sealed record ActivePeriod(DateTimeOffset? From, DateTimeOffset? To, IReadOnlyList<WeeklyHours> Hours)
{
    public bool Overlaps(DateTimeOffset from, DateTimeOffset to)
    {
        (from, to) = (From > from ? From.Value : from, To < to ? To.Value : to);
        return from <= to && (Hours.Count == 0 || Hours.Any(hours => hours.Overlaps(from, to)));
    }
}

/// <summary>Hours on some days of the week, at an offset from UTC. They run past midnight if the end is not after the start.</summary>
internal sealed record WeeklyHours(IReadOnlyCollection<DayOfWeek> Days, TimeSpan Start, TimeSpan End, TimeSpan Offset)
{
    public bool Overlaps(DateTimeOffset from, DateTimeOffset to)
    {
        var midnight = new DateTimeOffset(from.ToOffset(Offset).Date, Offset);
        return Enumerable.Range(-2, 10).Select(days => midnight.AddDays(days))
            .Any(day => Days.Contains(day.DayOfWeek) && day + Start <= to && day.AddDays(End > Start ? 0 : 1) + End >= from);
    }
}

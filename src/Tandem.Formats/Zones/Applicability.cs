using Tandem.Formats.Files;
using Tandem.Formats.Json;
using Tandem.Formats.Scenarios;
using Tandem.Geo.Zones;

namespace Tandem.Formats.Zones;

/// <summary>Reads the opening times that ED-269 and ED-318 share.</summary>
internal static class Applicability
{
    private static readonly string[] DayNames = ["SUN", "MON", "TUE", "WED", "THU", "FRI", "SAT"];

    /// <summary>None for a zone that is always active.</summary>
    public static IReadOnlyList<ActivePeriod> Read(JsonCursor periods) =>
        periods.Items().Any(period => period["permanent"].Exists && period["permanent"].Element.ToString().ToUpperInvariant() is "YES" or "TRUE") ? []
            : [.. periods.Items().Select(period => new ActivePeriod(
                Moment(period["startDateTime"]),
                Moment(period["endDateTime"]),
                [.. period["schedule"].Items().Concat(period["dailyPeriod"].Items()).Select(Hours)]))];

    /// <summary>Aviation's times are UTC unless they say otherwise. Null if the text is no date and time.</summary>
    public static DateTimeOffset? Moment(string text) =>
        DateAndTime.TryParse(text, out DateTimeOffset moment) || DateAndTime.TryParse(text + "Z", out moment) ? moment
        // Publishers write "for ever" as the year 9999.
        : text is [>= '2' and <= '9', _, _, _, '-', ..] && int.TryParse(text[..4], out int year) && year > 2200
        ? new DateTimeOffset(2200, 1, 1, 0, 0, 0, TimeSpan.Zero)
        : null;

    private static DateTimeOffset? Moment(JsonCursor json) =>
        json.OptionalText() is not { Length: > 0 } text
            ? null
            : Moment(text) ?? throw json.Unexpected("a date and time, like \"2026-06-15T09:00:00Z\"");

    private static WeeklyHours Hours(JsonCursor json)
    {
        DayOfWeek[] days = [.. NamedFiles.Each(json["day"]).SelectMany(day => day.Text().ToUpperInvariant() switch
        {
            "ANY" => Enum.GetValues<DayOfWeek>(),
            var name when DayNames.Contains(name) => [(DayOfWeek)Array.IndexOf(DayNames, name)],
            _ => throw day.Unexpected("a day from \"MON\" to \"SUN\", or \"ANY\""),
        })];
        if (days.Length == 0) days = Enum.GetValues<DayOfWeek>();
        // Hours that begin or end with the sun count for all of that day and the next night, in any time zone.
        if (json["startEvent"].Exists || json["endEvent"].Exists) return new(days, TimeSpan.FromHours(-14), TimeSpan.FromHours(48), TimeSpan.Zero);
        (DateTimeOffset? start, DateTimeOffset? end) = (TimeOfDay(json["startTime"]), TimeOfDay(json["endTime"]));
        TimeSpan offset = (start ?? end)?.Offset ?? TimeSpan.Zero;
        return new(days, start?.TimeOfDay ?? TimeSpan.Zero, end?.ToOffset(offset).TimeOfDay ?? TimeSpan.Zero, offset);
    }

    private static DateTimeOffset? TimeOfDay(JsonCursor json) => json.OptionalText() is not { Length: > 0 } text ? null
        : Moment($"2000-01-01T{(text.StartsWith("24:00", StringComparison.Ordinal) ? "00" + text[2..] : text)}")
        ?? throw json.Unexpected("a time, like \"17:00:00Z\"");
}

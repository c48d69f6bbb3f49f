using System.Globalization;
using System.Text.RegularExpressions;

namespace Tandem.Formats.Scenarios;

/// <summary>The usual spellings of a moment. One without an offset is refused, and so is a date like 05/10/2026: either would be a guess.</summary>
internal static partial class DateAndTime
{
    private static readonly string[] Months = CultureInfo.InvariantCulture.DateTimeFormat.MonthNames;

    public static bool TryParse(string text, out DateTimeOffset moment)
    {
        moment = default;
        Match parts = Pattern().Match(text.Trim());
        if (!parts.Success) return false;
        string Part(string name, string fallback = "00") => parts.Groups[name].Success ? parts.Groups[name].Value : fallback;
        int Number(string name) => int.Parse(Part(name), CultureInfo.InvariantCulture);

        (int month, int day, int hour) = (Number("month"), Number("day"), Number("hour"));
        if (parts.Groups["monthName"].Success)
            month = 1 + Array.FindIndex(Months, name => name.StartsWith(Part("monthName"), StringComparison.OrdinalIgnoreCase));
        if (parts.Groups["eitherWay"].Success && month != day)
        {
            if (Math.Max(month, day) <= 12) return false;
            (month, day) = (Math.Min(month, day), Math.Max(month, day));
        }

        if (parts.Groups["half"].Success)
        {
            if (hour is 0 or > 12) return false;
            hour = hour % 12 + (Part("half") is "p" or "P" ? 12 : 0);
        }

        string standard = $"{Part("year")}-{month:00}-{day:00}T{hour:00}:{Part("minute")}:{Part("second")}.{Part("fraction")}"
            + $"{Part("sign", "+").Replace('−', '-')}{Number("offsetHour"):00}:{Part("offsetMinute")}";
        return DateTimeOffset.TryParse(standard, CultureInfo.InvariantCulture, DateTimeStyles.None, out moment) && moment.Year is >= 1900 and <= 2200;
    }

    [GeneratedRegex(
        """
        ^((mon|tue|wed|thu|fri|sat|sun)[a-z]*,?\s+)?
        ( (?<year>[0-9]{4}) ([-/.](?<month>[0-9]{1,2})[-/.](?<day>[0-9]{1,2}) | (?<month>[0-9]{2})(?<day>[0-9]{2}))
        | ( (?<day>[0-9]{1,2}) \. (?<month>[0-9]{1,2}) \.
          | (?<day>[0-9]{1,2}) (?<eitherWay>[-/]) (?<month>[0-9]{1,2}) [-/]
          | (?<day>[0-9]{1,2}) [-\s] (?<monthName>[a-z]{3,9}) \.?,? [-\s]
          | (?<monthName>[a-z]{3,9}) \.?\s (?<day>[0-9]{1,2}) ,?\s
          ) (?<year>[0-9]{4}) )
        (T|,?\s+) (?<hour>[0-9]{1,2}) [:h]? (?<minute>[0-9]{2}) (:?(?<second>[0-9]{2}) ([.,](?<fraction>[0-9]{1,9}))?)? \s* ((?<half>[ap])\.?m\.?)? \s*
        (Z|UTC|GMT | (UTC|GMT)? \s* (?<sign>[-+−]) (?<offsetHour>[0-9]{1,2}) (:?(?<offsetMinute>[0-9]{2}))?)$
        """,
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant | RegexOptions.IgnorePatternWhitespace | RegexOptions.ExplicitCapture)]
    private static partial Regex Pattern();
}

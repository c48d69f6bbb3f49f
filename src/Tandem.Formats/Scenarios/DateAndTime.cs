using System.Globalization;
using System.Text.RegularExpressions;

namespace Tandem.Formats.Scenarios;

/// <summary>The usual spellings of a moment. The offset is required, and so is the year first: anything else would be a guess.</summary>
internal static partial class DateAndTime
{
    public static bool TryParse(string text, out DateTimeOffset moment)
    {
        moment = default;
        Match parts = Pattern().Match(text.Trim());
        if (!parts.Success) return false;
        string Part(string name, string fallback = "00") => parts.Groups[name].Success ? parts.Groups[name].Value : fallback;
        string Two(string name) => Part(name).PadLeft(2, '0');
        string standard = $"{Part("year")}-{Two("month")}-{Two("day")}T{Two("hour")}:{Two("minute")}:{Two("second")}.{Part("fraction")}"
            + $"{Part("sign", "+").Replace('−', '-')}{Two("offsetHour")}:{Two("offsetMinute")}";
        return DateTimeOffset.TryParse(standard, CultureInfo.InvariantCulture, DateTimeStyles.None, out moment) && moment.Year is >= 1900 and <= 2200;
    }

    [GeneratedRegex(
        @"^(?<year>\d{4})([-/.](?<month>\d\d?)[-/.](?<day>\d\d?)|(?<month>\d\d)(?<day>\d\d))(T|,? +)"
        + @"(?<hour>\d\d?)[:h]?(?<minute>\d\d)(:?(?<second>\d\d)([.,](?<fraction>\d{1,9}))?)? *"
        + @"(Z|UTC|GMT|(UTC|GMT)? *(?<sign>[-+−])(?<offsetHour>\d\d?)(:?(?<offsetMinute>\d\d))?)$",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex Pattern();
}

using System.Globalization;
using System.Text.RegularExpressions;
using Tandem.Formats.Files;
using Tandem.Geo.Geodesy;

namespace Tandem.Formats.Sites;

/// <summary>
/// Reads coordinates as people type them: <c>18.5392</c>, <c>18,5392° N</c>, <c>N 18 32.35</c>, <c>18°32'21.1"N</c>, or two in one cell.
/// </summary>
internal static partial class Degrees
{
    private const int LongestText = 120;

    /// <summary>A position from two cells, or what is wrong with them.</summary>
    public static (GeoPoint? Point, string? Fault) Position(string lat, string lon)
    {
        if (IsBlank(lat) || IsBlank(lon)) return (null, $"it has no {(!IsBlank(lat) ? "longitude" : IsBlank(lon) ? "coordinates" : "latitude")}");
        const string Remedy = "is not in degrees. Write it like 18.5392 or 18°32'21\" N";
        if (Parse(lat) is not { } north) return (null, $"latitude {Words.Quote(lat)} {Remedy}");
        if (Parse(lon) is not { } east) return (null, $"longitude {Words.Quote(lon)} {Remedy}");
        // Letters say which is which, whatever the columns are called.
        if (north.IsLatitude == false || east.IsLatitude == true) (north, east) = (east, north);
        return north.IsLatitude == false || east.IsLatitude == true
            ? (null, $"{Words.Quote(lat)} and {Words.Quote(lon)} are not one latitude and one longitude. Check their N, S, E and W")
            : Position(north.Value, east.Value);
    }

    public static (GeoPoint? Point, string? Fault) Position(double lat, double lon) =>
        Math.Abs(lat) > 360 || Math.Abs(lon) > 360
            ? (null, $"{lat}, {lon} is not in degrees. Is a decimal point missing, or is it a grid such as UTM? Give WGS 84 latitude and longitude")
        : Math.Abs(lat) > 90 ? (null, $"latitude {lat} is outside -90..90. Are the latitude and longitude columns swapped?")
        : Math.Abs(lon) > 180 && lon is not (> 180 and <= 190) ? (null, $"longitude {lon} is outside -180..180. Give west as negative")
        : (new GeoPoint(Earth.Wrap(lon), lat), null);

    /// <summary>A position from one cell. Well-known text and GeoJSON always have the longitude first.</summary>
    public static (GeoPoint? Point, string? Fault) Pair(string text, bool lonFirst)
    {
        if (IsBlank(text)) return (null, "it has no coordinates");
        (GeoPoint?, string?) unreadable = (null, $"{Words.Quote(text)} is not a position. Write it like 18.5392, -72.3364");
        if (text.Length > LongestText) return unreadable;
        if (GisPoint().Match(text) is { Success: true } point) return Position(point.Groups["lat"].Value, point.Groups["lon"].Value);

        string pair = text.Trim('(', ')', '[', ']', ' ');
        // Survey apps add the altitude and the accuracy.
        if (WithAltitude().Match(pair) is { Success: true } survey) pair = survey.Groups["pair"].Value;
        (string First, string Second)[] cuts = [.. Gap().Matches(pair).Select(gap => (pair[..gap.Index], pair[(gap.Index + gap.Length)..]))
            .Where(cut => Parse(cut.Item1) is { } first && Parse(cut.Item2) is { } second
                && first.IsLatitude.HasValue == second.IsLatitude.HasValue)];
        // "18,5" alone is one number. "18,5 72,3" has several cuts, but only one that leaves two halves alike.
        if (cuts.Length > 1) cuts = [.. cuts.Where(cut => Digits().Count(cut.First) == Digits().Count(cut.Second))];
        if (cuts.Length == 0 || cuts.DistinctBy(cut => (Parse(cut.First), Parse(cut.Second))).Count() > 1 || Parse(pair) is not null)
            return unreadable;
        return lonFirst ? Position(cuts[0].Second, cuts[0].First) : Position(cuts[0].First, cuts[0].Second);
    }

    /// <summary>Signed degrees, and which coordinate they are if a letter says so. Null if the text is not an angle.</summary>
    public static (double Value, bool? IsLatitude)? Parse(string text)
    {
        if (text.Length > LongestText) return null;
        // East Asian keyboards type full-width forms.
        if (text.AsSpan().ContainsAnyInRange('！', '～'))
            text = string.Concat(text.Select(letter => letter is >= '！' and <= '～' ? (char)(letter - '！' + '!') : letter));
        if (double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out double plain))
            return double.IsFinite(plain) ? (plain, null) : null;
        if (Angle().Match(text.TrimStart('\'', '=').Trim('"', ' ')) is not { Success: true } angle) return null;
        double[] parts = [.. angle.Groups["part"].Captures.Select(part => double.Parse(part.Value.Replace(',', '.'), CultureInfo.InvariantCulture))];
        if (parts[..^1].Any(part => !double.IsInteger(part)) || parts[1..].Any(part => part > 60) || angle.Groups["side"].Captures.Count > 1)
            return null;

        // O is oeste or ouest, and L is leste.
        string side = angle.Groups["side"].Value.ToUpperInvariant();
        bool isNegative = angle.Groups["minus"].Success;
        if (isNegative && side is "N" or "E" or "L") return null;
        double value = parts.Select((part, index) => part / Math.Pow(60, index)).Sum();
        return (isNegative || side is "S" or "W" or "O" ? -value : value, side.Length == 0 ? null : side is "N" or "S");
    }

    private static bool IsBlank(string text) =>
        text.Length < 8 && text.ToUpperInvariant() is "" or "-" or "?" or "NA" or "N/A" or "#N/A" or "NAN" or "NULL" or "NONE";

    [GeneratedRegex("""
        ^(?<side>[NSEWOL])?\s*(\+|(?<minus>[-−–]))?\s*(?<part>[0-9]+([.,][0-9]+)?)
        ((\s*([°º˚:d]|deg)\s*|\s+)(?<part>[0-9]+([.,][0-9]+)?)
          ((\s*['′’‘´`:]\s*|\s+)(?<part>[0-9]+([.,][0-9]+)?)\s*(["″”“]|['′’´]{2})?|\s*['′’‘´`]?)
        |\s*([°º˚]|deg)?)
        \s*(?<side>[NSEWOL])?$
        """, RegexOptions.IgnoreCase | RegexOptions.IgnorePatternWhitespace | RegexOptions.ExplicitCapture | RegexOptions.CultureInvariant)]
    private static partial Regex Angle();

    [GeneratedRegex("""(POINT *Z?M? *\(+|"coordinates" *: *\[|^c\() *(?<lon>[-+0-9.eE]+)[ ,]+(?<lat>[-+0-9.eE]+)""",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex GisPoint();

    [GeneratedRegex(@"^(?<pair>-?[0-9]+\.[0-9]+[ ,]+-?[0-9]+\.[0-9]+)([ ,]+-?[0-9.]+){1,2}$")]
    private static partial Regex WithAltitude();

    [GeneratedRegex(@"\s*[,;/|]\s*|\s+|(?<=[NSns])(?=[0-9])")]
    private static partial Regex Gap();

    [GeneratedRegex("[0-9]+")]
    private static partial Regex Digits();
}

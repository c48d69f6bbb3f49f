using System.Globalization;
using System.Text.RegularExpressions;
using Tandem.Formats.Json;
using Tandem.Geo.Zones;

namespace Tandem.Formats.Features;

/// <summary>Reads heights as aviation writes them: <c>GND</c>, <c>FL145</c>, <c>2500FT AMSL</c>, <c>120 m AGL</c>.</summary>
internal static partial class Heights
{
    public const string Examples = "a height like GND, 120 m AGL, 2500 ft AMSL or FL145";

    /// <summary>
    /// Null if the text is no height. One that names no unit is in <paramref name="unitM"/>; one that names no reference is above sea
    /// level.
    /// </summary>
    public static Height? Parse(string text, double unitM)
    {
        string plain = text.Trim().ToUpperInvariant();
        if (plain is "GND" or "SFC" or "GROUND" or "SURFACE" or "AGL" or "MSL") return Height.Ground;
        if (plain is "UNL" or "UNLIM" or "UNLTD" or "UNLIMITED") return new(double.PositiveInfinity, AboveSea: true);
        if (Pattern().Match(plain) is not { Success: true } parts) return null;
        double number = double.Parse(parts.Groups["number"].Value, CultureInfo.InvariantCulture);
        if (parts.Groups["level"].Success) return new(number * 100 * Height.FootM, AboveSea: true);
        double metres = number * (parts.Groups["feet"].Success ? Height.FootM : parts.Groups["metres"].Success ? 1 : unitM);
        return metres <= 0 ? Height.Ground : new(metres, AboveSea: !parts.Groups["ground"].Success);
    }

    /// <summary>A height in the three keys of ED-269 and ED-318. A missing one is the ground.</summary>
    public static Height Read(JsonCursor value, JsonCursor unit, JsonCursor reference)
    {
        if (!value.Exists) return Height.Ground;
        Height height = Parse(value.Text(), UnitM(unit)) ?? throw value.Unexpected("a number");
        return reference.OptionalText()?.Trim().ToUpperInvariant() switch
        {
            "AGL" => height with { AboveSea = false },
            "AMSL" or "WGS84" or null => height,
            _ => throw reference.Unexpected("\"AGL\", \"AMSL\" or \"WGS84\""),
        };
    }

    public static double UnitM(JsonCursor unit) => unit.OptionalText()?.Trim().ToUpperInvariant() switch
    {
        "M" or null => 1,
        "FT" => Height.FootM,
        _ => throw unit.Unexpected("\"M\" or \"FT\""),
    };

    [GeneratedRegex(@"^(?<level>FL)? *(?<number>-?[0-9]{1,9}(\.[0-9]+)?) *((?<feet>FT|FEET|F)|(?<metres>M|METRES|METERS))? *"
        + "((?<ground>AGL|AGND|ASFC|GND|SFC)|AMSL|MSL|ALT|STD)?$")]
    private static partial Regex Pattern();
}

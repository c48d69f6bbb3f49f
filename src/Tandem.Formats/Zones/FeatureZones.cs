using System.Globalization;
using System.Text.Json;
using System.Text.RegularExpressions;
using Tandem.Formats.Features;
using Tandem.Formats.Files;
using Tandem.Formats.Json;
using Tandem.Geo.Geodesy;
using Tandem.Geo.Zones;

namespace Tandem.Formats.Zones;

/// <summary>Makes zones of GeoJSON features, ED-318's among them, and of KML placemarks.</summary>
internal static partial class FeatureZones
{
    public static void AddGeoJson(Feature feature, JsonCursor json, ZoneList zones)
    {
        if (feature.Property("restriction", "type")?.Value == "NO_RESTRICTION")
        {
            zones.Ignore(NameOf(feature), "NO_RESTRICTION");
            return;
        }

        JsonCursor properties = json["properties"];
        IReadOnlyList<ActivePeriod> periods = properties.Kind == JsonValueKind.Object ? Applicability.Read(properties["limitedApplicability"]) : [];
        Height floor = FloorOf(feature) ?? Height.Ground;
        foreach (Shape shape in ShapesOf(feature)) zones.Add(new(NameOf(feature), shape, shape.Floor ?? floor, periods), feature.Error);
    }

    public static void AddKml(Feature feature, ZoneList zones)
    {
        Shape[] shapes = ShapesOf(feature);
        // A solid is drawn as a lid, a base and walls, and its lowest part is its floor. A lone sheet in the air may only be drawn there to be seen.
        Height[] heights = [.. shapes.Select(shape => shape.Floor ?? Height.Ground).Distinct()];
        Height floor = FloorOf(feature) ?? (heights.Length > 1 && heights.DistinctBy(height => height.AboveSea).Count() == 1
            ? heights.MinBy(height => height.Metres)
            : Height.Ground);
        // Seen from above, a wall is only a line, and the base is the lid again.
        Shape? previous = null;
        foreach (Shape shape in shapes.Where(shape => !IsWall(shape)).DefaultIfEmpty(shapes[0]))
        {
            if (previous is null || !previous.Parts.SelectMany(part => part).SequenceEqual(shape.Parts.SelectMany(part => part)))
                zones.Add(new(NameOf(feature), shape, floor, []), feature.Error);
            previous = shape;
        }
    }

    /// <summary>In metres, if a property gives one.</summary>
    public static double? RadiusOf(Feature feature)
    {
        if (feature.Property("radiusm", "radiuskm", "radiusnm", "bufferm", "bufferkm", "radius", "buffer") is not var (key, text)) return null;
        Match parts = Length().Match(text);
        if (!parts.Success) throw feature.Error($"its {key} {Words.Quote(text)} is not a length. Give metres, like 500.");
        string unit = parts.Groups["unit"].Success ? parts.Groups["unit"].Value.ToLowerInvariant() : key[6..];
        return double.Parse(parts.Groups["number"].Value, CultureInfo.InvariantCulture) * (unit switch { "km" => 1000, "nm" => 1852, _ => 1 });
    }

    private static bool IsWall(Shape shape) => shape.Kind == ShapeKind.Area && shape.Parts[0].Distinct().Take(3).Count() < 3;

    private static string NameOf(Feature feature) => feature.Name ?? $"{Path.GetFileName(feature.File)} {feature.Place}".Trim();

    private static Shape[] ShapesOf(Feature feature)
    {
        if (feature.Fault is { } fault) throw fault;
        if (feature.Shapes.Count == 0) throw feature.Error("it has no geometry. Draw the zone as a polygon, or remove it.");
        double? radiusM = RadiusOf(feature);
        // Beside an area, a point only carries the label, and a radius is that of the circle that the area draws.
        return feature.Shapes.Any(shape => shape.Kind == ShapeKind.Area)
            ? [.. feature.Shapes.Where(shape => shape.Kind != ShapeKind.Point || shape.RadiusM is not null)]
            : [.. feature.Shapes.Select(shape => shape with { RadiusM = shape.RadiusM ?? radiusM })];
    }

    private static Height? FloorOf(Feature feature)
    {
        if (feature.Property("floorm", "floorft", "floor", "lowerlimitm", "lowerlimitft", "lowerlimit", "lower") is not var (key, text))
            return LowerLimit().Match(feature.Property("description")?.Value ?? "") is { Success: true } line
                ? Heights.Parse(line.Groups["height"].Value, Height.FootM)
                : null;

        // A bare number is taken in feet unless something says metres: that is the lower floor, and so the safe one.
        bool isMetres = key.EndsWith('m')
            || (!key.EndsWith("ft", StringComparison.Ordinal) && feature.Property("uom", "uomdimensions", "unit")?.Value is "m" or "M");
        Height height = Heights.Parse(text, isMetres ? 1 : Height.FootM)
            ?? throw feature.Error($"its floor {Words.Quote(text)} is not understood. Give {Heights.Examples}.");
        string? reference = feature.Property("floorreference", "floorref", "lowerreference", "lowerverticalreference")?.Value;
        return reference?.ToUpperInvariant() is "AGL" or "GND" or "SFC" ? height with { AboveSea = false } : height;
    }

    [GeneratedRegex(@"Lower limit: *(?<height>[^<\n]{1,30})", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex LowerLimit();

    [GeneratedRegex(@"^(?<number>-?[0-9]{1,15}(\.[0-9]+)?) *(?<unit>m|km|nm)?$", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex Length();
}

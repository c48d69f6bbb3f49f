using System.Globalization;
using System.Text.Json;
using Tandem.Formats.Files;
using Tandem.Formats.Json;
using Tandem.Geo.Geodesy;
using Tandem.Geo.Zones;

namespace Tandem.Formats.Features;

/// <summary>Reads GeoJSON, with the circles and layers that ED-318 adds to its geometries.</summary>
internal sealed class GeoJsonFile(string file)
{
    private readonly Vertices vertices = new(file);

    /// <summary>Each feature, with its JSON for readers that need more than plain properties.</summary>
    public static IEnumerable<(Feature Feature, JsonCursor Json)> Read(JsonCursor root)
    {
        RequireDegrees(root);
        var reader = new GeoJsonFile(root.File);
        IEnumerable<JsonCursor> features = root.Kind == JsonValueKind.Array ? root.Items()
            : root["features"].Exists ? root["features"].Items()
            : root["type"].Exists ? [root]
            : throw root.Error("this is not GeoJSON: it has no \"type\" and no \"features\". Save it as a GeoJSON FeatureCollection.");
        return features.Select(json => (reader.ReadFeature(json.Required("a feature")), json));
    }

    /// <summary>Plain text, or from ED-318's list of translations the English one, else the first.</summary>
    public static string? PlainText(JsonCursor json) => json.Kind switch
    {
        JsonValueKind.String or JsonValueKind.Number => CsvFile.Clean(json.Text()),
        JsonValueKind.True or JsonValueKind.False => json.Element.GetRawText(),
        JsonValueKind.Array => json.Items().Where(item => item.Kind == JsonValueKind.Object && item["text"].Kind == JsonValueKind.String)
            .OrderByDescending(item => PlainText(item["lang"])?.StartsWith("en", StringComparison.OrdinalIgnoreCase) == true)
            .Select(item => item["text"].Text()).FirstOrDefault(),
        _ => null,
    };

    public GeoPoint Position(JsonCursor json) => json.Items().Take(2).Select(Coordinate).ToArray() is [double lon, double lat]
        ? vertices.At(lon, lat, json.Path)
        : throw json.Error("a position needs two numbers. Give [longitude, latitude].");

    public Shape Area(JsonCursor rings) => new(ShapeKind.Area, [.. rings.Required("a list of rings").Items().Select(Positions)]);

    // Spreadsheet converters put quotes round numbers.
    private static double Coordinate(JsonCursor json) =>
        json.Kind == JsonValueKind.String && double.TryParse(json.Text(), NumberStyles.Float, CultureInfo.InvariantCulture, out double number)
            ? number
            : json.Number();

    private static void RequireDegrees(JsonCursor root)
    {
        if (root.Kind != JsonValueKind.Object || root["crs"].Kind != JsonValueKind.Object) return;
        JsonCursor name = root["crs"]["properties"]["name"];
        // ETRS89 and NAD83 are within two metres of WGS 84.
        string[] degrees = ["CRS84", "4326", "4979", "4258", "4269"];
        if (name.Exists && !degrees.Any(code => name.Text().Contains(code, StringComparison.OrdinalIgnoreCase)))
            throw name.Error($"the coordinates are in {name.Text()}. Save the file in WGS 84 degrees (EPSG:4326).");
    }

    private Feature ReadFeature(JsonCursor json)
    {
        List<(string, string)> properties = [];
        if (json["properties"].Kind == JsonValueKind.Object)
        {
            foreach ((string key, JsonCursor value) in json["properties"].Members())
                if (PlainText(value) is { } text) properties.Add((key, text));
        }

        var feature = new Feature(file, json.Path, properties, []);
        if (feature.Property("id") is null && json["id"].Kind == JsonValueKind.String) properties.Add(("id", json["id"].Text()));
        try
        {
            return feature with { Shapes = [.. Shapes(json["coordinates"].Exists || json["geometries"].Exists ? json : json["geometry"], null)] };
        }
        catch (InputException fault) when (!vertices.IsOverLimit)
        {
            return feature with { Fault = fault };
        }
    }

    private IEnumerable<Shape> Shapes(JsonCursor geometry, Height? floor)
    {
        if (!geometry.Exists) return [];
        JsonCursor layer = geometry["layer"], coordinates = geometry["coordinates"];
        if (layer.Kind == JsonValueKind.Object) floor = Heights.Read(layer["lower"], layer["uom"], layer["lowerReference"]);
        Shape Point(JsonCursor json) => new(ShapeKind.Point, [[Position(json)]]) { RadiusM = geometry["extent"]["radius"].OptionalNumber() };
        Shape Line(JsonCursor json) => new(ShapeKind.Line, [Positions(json)]);
        IEnumerable<Shape> shapes = geometry["type"].Text().ToLowerInvariant() switch
        {
            "point" => [Point(coordinates)],
            "multipoint" => coordinates.Items().Select(Point),
            "linestring" => [Line(coordinates)],
            "multilinestring" => coordinates.Items().Select(Line),
            "polygon" => [Area(coordinates)],
            "multipolygon" => coordinates.Items().Select(Area),
            "geometrycollection" => geometry["geometries"].Items().SelectMany(part => Shapes(part, floor)),
            _ => throw geometry["type"].Unexpected("a GeoJSON geometry, such as \"Point\" or \"Polygon\""),
        };
        return shapes.Where(shape => shape.Parts.Count > 0).Select(shape => shape with { Floor = shape.Floor ?? floor });
    }

    private GeoPoint[] Positions(JsonCursor json) =>
        json.Count > 0 ? [.. json.Items().Select(Position)] : throw json.Error("it is empty. Give its positions.");
}

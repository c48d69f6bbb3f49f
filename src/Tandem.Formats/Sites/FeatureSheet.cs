using Tandem.Formats.Features;
using Tandem.Geo.Geodesy;

namespace Tandem.Formats.Sites;

/// <summary>Lays the features of a GeoJSON or KML file out as a table, so that they are read like any other site list.</summary>
internal static class FeatureSheet
{
    private const double LargestSiteM = 1000;

    public static Sheet From(IReadOnlyList<Feature> features, string file)
    {
        // The geometry is the position, whatever the properties say.
        string[] keys = [.. features.SelectMany(feature => feature.Properties).Select(property => property.Key).Distinct()
            .Where(key => Headers.Fit(key, Column.Lat) + Headers.Fit(key, Column.Lon) == 0 && key != "geometry")];
        Dictionary<int, string> faults = [];
        string[] Row(Feature feature, int index)
        {
            GeoPoint? point = Position(feature);
            if (point is null)
                faults[index + 1] = feature.Fault?.Problem
                    ?? (feature.Shapes.Count == 0 ? "it has no coordinates" : "it is a long line or a wide area. Give one point");
            ILookup<string, string> values = feature.Properties.ToLookup(property => property.Key, property => property.Value);
            return [point is { } at ? $"POINT ({at.Lon:R} {at.Lat:R})" : "-", .. keys.Select(key => values[key].FirstOrDefault(""))];
        }

        return Sheet.Of(file, null, features.Select(Row).Prepend(["geometry", .. keys])) with { FirstRow = 0, Faults = faults };
    }

    // A clinic is often mapped as its building, and then its middle will do.
    private static GeoPoint? Position(Feature feature)
    {
        if (feature.Shapes.Where(shape => shape.Kind == ShapeKind.Point).ToArray() is [Shape only]) return only.Parts[0][0];
        GeoPoint[] outline = [.. feature.Shapes.SelectMany(shape => shape.Parts[0]).Distinct()];
        if (outline.Length == 0) return null;
        GeoPoint middle = Earth.Rounded(Earth.Under(outline.Select(Earth.Up).Aggregate((sum, up) => sum + up)));
        return outline.All(point => Earth.DistanceM(point, middle) <= LargestSiteM) ? middle : null;
    }
}

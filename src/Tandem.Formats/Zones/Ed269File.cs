using System.Text.Json;
using Tandem.Formats.Features;
using Tandem.Formats.Json;
using Tandem.Geo.Geodesy;
using Tandem.Geo.Zones;

namespace Tandem.Formats.Zones;

/// <summary>Reads ED-269 geo-zones, which look like GeoJSON and are not: each zone's geometry is a list of volumes.</summary>
internal static class Ed269File
{
    /// <summary>The list of zones, if the file is ED-269.</summary>
    public static JsonCursor? ListIn(JsonCursor root)
    {
        if (root.Kind == JsonValueKind.Object && root["UASZoneList"].Exists) return root["UASZoneList"];
        JsonCursor list = root.Kind == JsonValueKind.Object ? root["features"] : root;
        return list.Items().Any(zone => zone.Kind == JsonValueKind.Object && zone["geometry"].Kind == JsonValueKind.Array) ? list : null;
    }

    public static void Read(JsonCursor list, ZoneList zones)
    {
        var geoJson = new GeoJsonFile(list.File);
        foreach (JsonCursor zone in list.Items())
        {
            string name = GeoJsonFile.PlainText(zone["name"]) ?? zone["identifier"].OptionalText() ?? zone.Path;
            if (zone["restriction"].OptionalText() == "NO_RESTRICTION")
            {
                zones.Ignore(name, "NO_RESTRICTION");
                continue;
            }

            if (zone["geometry"].Count == 0) throw zone["geometry"].Error("the zone has no volume. Give it one, or remove it.");
            IReadOnlyList<ActivePeriod> periods = Applicability.Read(zone["applicability"]);
            foreach (JsonCursor volume in zone["geometry"].Items())
            {
                JsonCursor outline = volume["horizontalProjection"].Required("a Polygon or a Circle");
                Shape shape = outline["type"].Text().ToLowerInvariant() switch
                {
                    "polygon" => geoJson.Area(outline["coordinates"]),
                    "circle" =>
                        new(ShapeKind.Point, [[geoJson.Position(outline["center"])]])
                        {
                            RadiusM = outline["radius"]
                            .Number() * Heights.UnitM(volume["uomDimensions"])
                        },
                    _ => throw outline["type"].Unexpected("\"Polygon\" or \"Circle\""),
                };
                zones.Add(new(name, shape, Heights.Read(volume["lowerLimit"], volume["uomDimensions"], volume["lowerVerticalReference"]), periods),
                    outline.Error);
            }
        }
    }
}

using NetTopologySuite.Geometries;
using Tandem.Geo;
using Tandem.Geo.Geodesy;

namespace Tandem.Reports.Exports;

/// <summary>A polygon that the drone must stay out of, or inside. Its corners run clockwise, and the first is not repeated.</summary>
internal sealed record Fence(bool IsInclusion, IReadOnlyList<GeoPoint> Corners)
{
    private const double NearM = 2000;

    /// <summary>A fence for each zone near a flight. Fences have no holes, so a flight in a zone's hole is fenced into that hole.</summary>
    public static IReadOnlyList<Fence> Near(IEnumerable<ZoneOutline> zones, IReadOnlyList<GeoPoint> flight)
    {
        var plane = new LocalPlane(flight[0]);
        Coordinate[] Flat(IEnumerable<GeoPoint> line) => [.. line.Select(plane.Project).Select(point => new Coordinate(point.X, point.Y))];

        var flown = new LineString(Flat(flight));
        List<Fence> fences = [];
        foreach (ZoneOutline zone in zones)
        {
            IReadOnlyList<GeoPoint>? hole = zone.Rings.Skip(1).FirstOrDefault(ring => new Polygon(new(Flat(ring))).Intersects(flown.StartPoint));
            IReadOnlyList<GeoPoint> ring = hole ?? zone.Rings[0];
            var outline = new LinearRing(Flat(ring));
            if (hole is not null || outline.IsWithinDistance(flown, NearM))
                fences.Add(new(hole is not null, [.. (outline.IsCCW ? ring.Reverse() : ring).SkipLast(1)]));
        }

        return fences;
    }
}

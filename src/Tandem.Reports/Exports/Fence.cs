using NetTopologySuite.Geometries;
using Tandem.Geo;

namespace Tandem.Reports.Exports;

/// <summary>A polygon that the drone must stay out of, or inside. Its corners run clockwise, and the first is not repeated.</summary>
internal sealed record Fence(bool IsInclusion, IReadOnlyList<GeoPoint> Corners)
{
    public const double NearKm = 2;

    private const double KmPerDegree = 111.195;

    /// <summary>A fence for each zone near a flight. Fences have no holes, so a flight in a zone's hole is fenced into that hole.</summary>
    public static IReadOnlyList<Fence> Near(IEnumerable<ZoneOutline> zones, IReadOnlyList<GeoPoint> flight)
    {
        GeoPoint home = flight[0];
        Coordinate[] InKm(IEnumerable<GeoPoint> line) => [.. line.Select(point => new Coordinate(
            Math.IEEERemainder(point.Lon - home.Lon, 360) * KmPerDegree * Math.Cos(double.DegreesToRadians(home.Lat)), (point.Lat - home.Lat) * KmPerDegree))];

        var flown = new LineString(InKm(flight));
        List<Fence> fences = [];
        foreach (ZoneOutline zone in zones)
        {
            IReadOnlyList<GeoPoint>? hole = zone.Rings.Skip(1).FirstOrDefault(ring => new Polygon(new(InKm(ring))).Intersects(flown.StartPoint));
            IReadOnlyList<GeoPoint> ring = hole ?? zone.Rings[0];
            var outline = new LinearRing(InKm(ring));
            if (hole is not null || outline.IsWithinDistance(flown, NearKm)) fences.Add(new(hole is not null, [.. (outline.IsCCW ? ring.Reverse() : ring).SkipLast(1)]));
        }

        return fences;
    }
}

using NetTopologySuite.Geometries;
using NetTopologySuite.Simplify;
using Tandem.Geo.Geodesy;

namespace Tandem.Geo.Roads;

/// <summary>The larger roads round the places, with few enough points to go into a page.</summary>
internal static class RoadSketch
{
    private const int MostPoints = 15_000;

    public static IReadOnlyList<IReadOnlyList<GeoPoint>> Of(RoadNetwork network, IReadOnlyList<GeoPoint> places)
    {
        Region around = Region.Around(places), region = around.Widened(2000 + around.DiagonalM / 5);
        IEnumerable<Segment> near = network.Segments
            .Where(segment => region.Contains(network.Points[segment.From]) || region.Contains(network.Points[segment.To]));
        bool hasMain = near.Any(segment => segment.Use.IsMain);
        List<List<int>> lines = [];
        foreach (Segment segment in near.Where(segment => segment.Use.IsMain || !hasMain))
        {
            if (lines.Count == 0 || lines[^1][^1] != segment.From) lines.Add([segment.From]);
            lines[^1].Add(segment.To);
        }

        int left = MostPoints;
        return [.. lines.Select(line => Geometries.Factory.CreateLineString([.. line.Select(node => network.Flat[node].Coordinate())]))
            .OrderByDescending(line => line.Length)
            .Select(line => DouglasPeuckerLineSimplifier.Simplify(line.Coordinates, region.DiagonalM / 4000))
            .TakeWhile(line => (left -= line.Length) >= 0)
            .Select(line => line.Select((Coordinate point) => Earth.Rounded(network.Plane.Locate(point.Point2D()))).ToArray())];
    }
}

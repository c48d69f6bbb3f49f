using NetTopologySuite.Geometries;
using NetTopologySuite.Geometries.Prepared;
using NetTopologySuite.Index.Strtree;
using Tandem.Geo.Geodesy;

namespace Tandem.Geo.Roads;

/// <summary>A point, line or area through which no road passes today.</summary>
internal sealed record Closure(string? Name, Shape Shape);

/// <summary>The closures, laid on a road network.</summary>
internal sealed class Closures
{
    /// <summary>A point that touches no road shuts the nearest one within this distance, since a click on a map is rarely exact.</summary>
    public const double PointReachM = 50;

    private const double TouchM = 3;
    private const double PieceM = 20;

    private readonly List<(Closure Closure, IPreparedGeometry Area)> laid = [];
    private readonly STRtree<int> tree = new();

    /// <summary>Shuts what the closures touch. A long segment is cut first, so that the road stays open on both sides.</summary>
    public Closures(IReadOnlyList<Closure> closures, RoadNetwork network, Region region)
    {
        Point2D[] firsts = [.. closures.Select(closure => network.Plane.Project(closure.Shape.Parts[0][0]))];
        Snap?[] nearest = closures.Count == 0 ? [] : network.Nearest(firsts, PointReachM, _ => true);
        foreach ((int index, Closure closure) in closures.Index())
        {
            Shape shape = closure.Shape with { RadiusM = Math.Max(closure.Shape.RadiusM ?? 0, closure.Shape.Kind == ShapeKind.Area ? 0 : TouchM) };
            if (shape.Kind == ShapeKind.Point && nearest[index] is { } road)
                shape = shape with { RadiusM = Math.Max(shape.RadiusM.Value, road.WalkM + TouchM) };
            laid.AddRange(Geometries.Widened(shape).Select(area => Geometries.Project(Geometries.Within(area, region), network.Plane))
                .Where(area => !area.IsEmpty).Select(area => (closure, PreparedGeometryFactory.Prepare(area))));
        }

        foreach ((int index, (Closure _, IPreparedGeometry area)) in laid.Index()) tree.Insert(area.Geometry.EnvelopeInternal, index);
        HashSet<Closure> used = [];
        // Pieces are added at the end, and so are met in their turn.
        for (int index = 0; laid.Count > 0 && index < network.Segments.Count; index++)
        {
            Closure[] Touching() => [.. Across(network.Flat[network.Segments[index].From], network.Flat[network.Segments[index].To])];
            if (Touching().Length == 0) continue;
            double pieces = Math.Floor((network.Flat[network.Segments[index].From] - network.Flat[network.Segments[index].To]).Length / PieceM);
            network.Split(index, [.. Enumerable.Range(1, (int)Math.Max(0, pieces - 1)).Select(piece => piece / pieces)]);
            if (Touching() is not [_, ..] touching) continue;
            network.Segments[index] = network.Segments[index] with { IsShut = true };
            used.UnionWith(touching);
        }

        Idle = [.. closures.Where(closure => !used.Contains(closure))];
    }

    /// <summary>Those that touch no road.</summary>
    public IReadOnlyList<Closure> Idle { get; }

    public bool Any => laid.Count > 0;

    /// <summary>The closures that a straight line touches.</summary>
    public IEnumerable<Closure> Across(Point2D from, Point2D to) => tree.Query(new Envelope(from.X, to.X, from.Y, to.Y)) is { Count: > 0 } near
        ? near.Where(index => laid[index].Area.Intersects(Geometries.Segment(from, to))).Select(index => laid[index].Closure)
        : [];
}

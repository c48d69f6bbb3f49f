using NetTopologySuite.Algorithm;
using NetTopologySuite.Algorithm.Locate;
using NetTopologySuite.Geometries;
using NetTopologySuite.Operation.Buffer;
using NetTopologySuite.Operation.Distance;
using NetTopologySuite.Simplify;
using Tandem.Geo.Geodesy;

namespace Tandem.Geo.Zones;

/// <summary>A corner of a fence that juts out. Shortest paths turn nowhere else.</summary>
/// <param name="At">The corner itself.</param>
/// <param name="Before">The corner before it.</param>
/// <param name="After">The corner after it.</param>
/// <param name="Outside">A point just outside it, where the drone turns.</param>
internal readonly record struct Corner(Point2D At, Point2D Before, Point2D After, Point2D Outside)
{
    /// <summary>Whether a line from a point grazes the corner. One that aims into it is never part of a shortest path.</summary>
    public bool IsGrazedFrom(Point2D point) => (At - point).Cross(Before - At) * (At - point).Cross(After - At) >= 0;
}

/// <summary>The line round all zones at a margin, on a plane.</summary>
internal sealed class Fence
{
    private const double NudgeM = 0.02;
    private const double RoundingM = 0.5;
    private const int MarginsToAGate = 6;

    private readonly Point2D[][] rings;
    private readonly EdgeGrid grid;
    private readonly IndexedPointInAreaLocator inside;
    private readonly Lazy<IndexedFacetDistance> zoneEdges;
    private readonly double marginM;

    public Fence(Geometry zones, double marginM)
    {
        this.marginM = marginM;
        // Detail is dropped to keep the corners few, and the margin grows by as much as that can cost.
        double detailM = marginM / 50;
        Geometry fenced = BufferOp.Buffer(
            TopologyPreservingSimplifier.Simplify(zones, detailM),
            marginM + detailM + RoundingM,
            new BufferParameters { JoinStyle = JoinStyle.Mitre, MitreLimit = 1.1, SimplifyFactor = 0.001 });
        // Each ring has the fenced side on its left, and does not repeat its first point.
        rings = [.. Geometries.Polygons(fenced).SelectMany(polygon => Geometries.Rings(polygon).Select((ring, index) =>
            (Orientation.IsCCW(ring.CoordinateSequence) == (index == 0) ? ring.Coordinates : [.. Enumerable.Reverse(ring.Coordinates)])
                .Skip(1).Select(corner => corner.Point2D()).ToArray()))];
        grid = new([.. rings.SelectMany(Edges)]);
        (inside, zoneEdges) = (new(fenced), new(() => new(zones)));
    }

    public IEnumerable<Corner> Corners() =>
        from ring in rings
        from index in Enumerable.Range(0, ring.Length)
        let corner = (Before: ring[(index + ring.Length - 1) % ring.Length], At: ring[index], After: ring[(index + 1) % ring.Length])
        where (corner.At - corner.Before).Cross(corner.After - corner.At) > 0
        let outside = corner.At + (Outward(corner.Before, corner.At) + Outward(corner.At, corner.After)).Unit * NudgeM
        where !Encloses(outside)
        select new Corner(corner.At, corner.Before, corner.After, outside);

    public bool Crosses(Point2D from, Point2D to) => grid.Crosses(from, to);

    public bool Encloses(Point2D point) => inside.Locate(point.Coordinate()) != Location.Exterior;

    /// <summary>
    /// Where a place joins the open air: the place itself, or for one within the margin, the nearest point of each ring that a straight hop reaches.
    /// </summary>
    public Point2D[] Gates(Point2D place)
    {
        if (!Encloses(place)) return [place];
        return [.. rings.SelectMany(ring => Edges(ring)
            .Select(edge => place.NearestOn(edge.From, edge.To) + Outward(edge.From, edge.To) * NudgeM)
            .Where(gate => (gate - place).Length <= MarginsToAGate * (marginM + RoundingM))
            .OrderBy(gate => (gate - place).Length)
            .Where(gate => !Encloses(gate) && IsSafeHop(place, gate))
            .Take(1))];
    }

    /// <summary>Whether a short leg within the margin comes little closer to a zone than its ends already are.</summary>
    public bool IsSafeHop(Point2D from, Point2D to)
    {
        double Clearance(Point2D a, Point2D b) => zoneEdges.Value.Distance(Geometries.Segment(a, b));
        return (to - from).Length <= MarginsToAGate * (marginM + RoundingM)
            && Clearance(from, to) > 0.9 * Math.Min(marginM, Math.Min(Clearance(from, from), Clearance(to, to)));
    }

    private static IEnumerable<(Point2D From, Point2D To)> Edges(Point2D[] ring) =>
        ring.Select((point, index) => (point, ring[(index + 1) % ring.Length]));

    private static Point2D Outward(Point2D from, Point2D to) => new Point2D(to.Y - from.Y, from.X - to.X).Unit;
}

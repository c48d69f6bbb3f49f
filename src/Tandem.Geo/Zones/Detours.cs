using Tandem.Geo.Geodesy;

namespace Tandem.Geo.Zones;

/// <summary>The shortest ways between places that stay outside a fence, through a graph of the corners that see each other.</summary>
internal sealed class Detours
{
    public const int MaxCorners = 30_000;

    private readonly Fence fence;
    private readonly LocalPlane plane;
    private readonly IReadOnlyList<Point2D?> places;
    private readonly Point2D[][] gates;
    private readonly Corner[] corners;
    private readonly Vector3D[] cornersInSpace;
    private readonly Vector3D[][] gatesInSpace;
    private readonly double[][] hopsM;

    // Nodes: the corners, then each place as a start, then each place as an end, so that no way passes through a place.
    private readonly List<Arc> arcs = [];
    private readonly Graph graph;
    private readonly double[][] roundCornersM;

    /// <summary>
    /// A null place is one where the drone may not be. No way turns outside <paramref name="region"/>, where the zones are not known.
    /// </summary>
    public Detours(Fence fence, IReadOnlyList<Point2D?> places, LocalPlane plane, Region region, Action<double> progress)
    {
        (this.fence, this.places, this.plane) = (fence, places, plane);
        corners = [.. fence.Corners().Where(corner => region.Contains(plane.Locate(corner.At)))];
        if (corners.Length > MaxCorners)
        {
            throw new InputException(
                $"the zones round the places have {corners.Length:N0} corners, and the limit is {MaxCorners:N0}. "
                    + "Plan a smaller area, or simplify the zones.", "zones");
        }

        gates = [.. places.Select(place => place is { } point ? fence.Gates(point) : [])];
        cornersInSpace = [.. corners.Select(corner => InSpace(corner.Outside))];
        gatesInSpace = [.. gates.Select(own => own.Select(InSpace).ToArray())];
        hopsM = [.. gates.Select((own, place) => own.Select(gate => (gate - places[place]!.Value).Length).ToArray())];

        var found = new List<Arc>[corners.Length];
        AllCores.For(corners.Length, share => progress(0.8 * share), corner => found[corner] = ArcsAt(corner));
        foreach (List<Arc> some in found) arcs.AddRange(some);
        graph = new(corners.Length + 2 * places.Count, arcs);
        roundCornersM = graph.Costs(
            [.. places.Select((_, place) => Start(place))], [.. places.Select((_, place) => End(place))], share => progress(0.8 + 0.2 * share));
    }

    /// <summary>False for a place so deep in a narrow gap that no straight hop leads out of the margin.</summary>
    public bool HasGate(int place) => gates[place].Length > 0;

    public double LengthM(int from, int to) => Math.Min(Direct(from, to).LengthM, roundCornersM[from][to]);

    /// <summary>The points at which the way turns, without its ends.</summary>
    public IEnumerable<Point2D> Turns(int from, int to)
    {
        (double directM, Point2D exit, Point2D entry) = Direct(from, to);
        Point2D[] turns = [];
        if (roundCornersM[from][to] < directM)
        {
            int[] passed = [.. graph.Path(Start(from), End(to))!.SkipLast(1).Select(arc => arcs[arc].To)];
            (exit, entry) = (Approach(from, passed[0]).Gate, Approach(to, passed[^1]).Gate);
            turns = [.. passed.Select(corner => corners[corner].Outside)];
        }

        return turns.Prepend(exit).Append(entry).Where(turn => turn != places[from] && turn != places[to]);
    }

    private int Start(int place) => corners.Length + place;

    private int End(int place) => corners.Length + places.Count + place;

    private Vector3D InSpace(Point2D point) => Earth.InSpace(plane.Locate(point));

    private List<Arc> ArcsAt(int index)
    {
        List<Arc> found = [];
        Corner corner = corners[index];
        for (int other = 0; other < index; other++)
        {
            if (!corner.IsGrazedFrom(corners[other].At) || !corners[other].IsGrazedFrom(corner.At)
                || fence.Crosses(corner.Outside, corners[other].Outside))
                continue;
            double metres = Earth.DistanceM(cornersInSpace[index], cornersInSpace[other]);
            found.AddRange(new(index, other, metres), new(other, index, metres));
        }

        for (int place = 0; place < places.Count; place++)
            if (Approach(place, index).LengthM is < double.PositiveInfinity and double metres)
                found.AddRange(new(Start(place), index, metres), new(index, End(place), metres));
        return found;
    }

    private (double LengthM, Point2D Gate) Approach(int place, int corner)
    {
        (double LengthM, Point2D Gate) best = (double.PositiveInfinity, default);
        for (int index = 0; index < gates[place].Length; index++)
        {
            Point2D gate = gates[place][index];
            if (!corners[corner].IsGrazedFrom(gate) || fence.Crosses(corners[corner].Outside, gate)) continue;
            double metres = hopsM[place][index] + Earth.DistanceM(gatesInSpace[place][index], cornersInSpace[corner]);
            if (metres < best.LengthM) best = (metres, gate);
        }

        return best;
    }

    // The way that turns at no corner.
    private (double LengthM, Point2D Exit, Point2D Entry) Direct(int from, int to)
    {
        (double LengthM, Point2D, Point2D) best = (double.PositiveInfinity, default, default);
        if (places[from] is not { } start || places[to] is not { } end) return best;
        if ((hopsM[from] is not [0] || hopsM[to] is not [0]) && fence.IsSafeHop(start, end)) return ((end - start).Length, start, end);
        for (int exit = 0; exit < gates[from].Length; exit++)
        {
            for (int entry = 0; entry < gates[to].Length; entry++)
            {
                double metres = hopsM[from][exit] + Earth.DistanceM(gatesInSpace[from][exit], gatesInSpace[to][entry]) + hopsM[to][entry];
                if (metres < best.LengthM && !fence.Crosses(gates[from][exit], gates[to][entry]))
                    best = (metres, gates[from][exit], gates[to][entry]);
            }
        }

        return best;
    }
}

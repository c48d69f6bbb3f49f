using Tandem.Geo.Geodesy;

namespace Tandem.Geo.Roads;

/// <summary>The quickest drives between the truck's stops. It searches junctions only: the bends between two are folded into one arc.</summary>
internal sealed class Router
{
    private readonly List<GeoPoint> points;
    private readonly List<int> junctions = [];
    private readonly List<Arc> arcs = [];

    // The nodes that each arc passes after its first, all in one list.
    private readonly List<int> passed = [], firstPassed = [0];
    private readonly int[] stopJunctions;
    private readonly Graph graph;

    private Router(RoadNetwork network, Parking parking)
    {
        points = network.Points;
        int[] stopNodes = [.. parking.Stops.Select(_ => -1)];
        List<bool> isUsable = [.. network.Segments.Select(parking.IsUsable)];
        foreach (IGrouping<int, int> sharing in Enumerable.Range(0, stopNodes.Length).Where(place => parking.Stops[place] is not null)
            .OrderBy(place => parking.Stops[place]!.Value.Share).GroupBy(place => parking.Stops[place]!.Value.Segment))
        {
            foreach ((int place, int node) in sharing.Zip(
                network.Split(sharing.Key, [.. sharing.Select(place => parking.Stops[place]!.Value.Share)])))
                stopNodes[place] = node;
        }

        // Each segment is a pair of steps, the even one forwards. A step against a one-way street takes for ever.
        List<Arc> steps = new(2 * network.Segments.Count);
        foreach (Segment segment in network.Segments.Where((_, index) => index >= isUsable.Count || isUsable[index]))
        {
            double metres = Earth.DistanceM(points[segment.From], points[segment.To]);
            double Minutes(double kmh) => kmh > 0 ? Travel.MinutesFor(metres, kmh) : double.PositiveInfinity;
            steps.AddRange(new(segment.From, segment.To, Minutes(segment.Use.ForwardKmh)),
                new(segment.To, segment.From, Minutes(segment.Use.BackwardKmh)));
        }

        int[] junctionOf = Fold(steps, [.. stopNodes]);
        stopJunctions = [.. stopNodes.Select(node => node < 0 ? -1 : junctionOf[node])];
        graph = new(junctions.Count, arcs);
    }

    /// <summary>Adds the stops to the network as nodes.</summary>
    public static Travel Drive(RoadNetwork network, Parking parking, IReadOnlyList<GeoPoint> places, Action<double> progress)
    {
        var router = new Router(network, parking);
        int[] stops = [.. router.stopJunctions.Where(junction => junction >= 0).Distinct()];
        int[] rowOf = [.. router.stopJunctions.Select(junction => Array.IndexOf(stops, junction))];
        double[][] minutes = router.graph.Costs(stops, stops, progress);
        IReadOnlyList<string?> causes = parking.Causes;
        return new(
            (from, to) => rowOf[from] < 0 || rowOf[to] < 0 ? double.PositiveInfinity : minutes[rowOf[from]][rowOf[to]],
            (from, to) => router.Line(from, to) ?? [places[from], places[to]])
        {
            Obstacle = place => causes[place],
        };
    }

    private int[] Fold(List<Arc> steps, HashSet<int> stopNodes)
    {
        var fine = new Graph(points.Count, steps);
        var junctionOf = new int[points.Count];
        for (int node = 0; node < points.Count; node++)
        {
            junctionOf[node] = fine.Arcs(node).Length is not (0 or 2) || stopNodes.Contains(node) ? junctions.Count : -1;
            if (junctionOf[node] >= 0) junctions.Add(node);
        }

        foreach (int start in junctions)
        {
            foreach (int first in fine.Arcs(start))
            {
                (int step, double minutes) = (first, steps[first].Cost);
                for (passed.Add(steps[step].To); junctionOf[steps[step].To] < 0; passed.Add(steps[step].To))
                {
                    ReadOnlySpan<int> onward = fine.Arcs(steps[step].To);
                    step = onward[0] == (step ^ 1) ? onward[1] : onward[0];
                    minutes += steps[step].Cost;
                }

                arcs.Add(new(junctionOf[start], junctionOf[steps[step].To], minutes));
                firstPassed.Add(passed.Count);
            }
        }

        return junctionOf;
    }

    private GeoPoint[]? Line(int from, int to)
    {
        (int start, int end) = (stopJunctions[from], stopJunctions[to]);
        if (start < 0 || end < 0 || graph.Path(start, end) is not { } path) return null;
        IEnumerable<int> onward = path.SelectMany(arc => passed[firstPassed[arc]..firstPassed[arc + 1]]).DefaultIfEmpty(junctions[end]);
        return [points[junctions[start]], .. onward.Select(node => points[node])];
    }
}

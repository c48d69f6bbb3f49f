using Tandem.Timing;

namespace Tandem.Search.FirstTour;

/// <summary>Deals with missing roads: which sites a tour can hope to include, and what to keep of an order that cannot be driven.</summary>
internal sealed class Roads
{
    private readonly Problem problem;
    private readonly int[]? before;

    public Roads(Problem problem)
    {
        this.problem = problem;
        bool hasMatrix = problem.Scenario.Truck.TimesMin is not null;
        before = hasMatrix ? Reach.FromStart(problem) : null;
        int[]? after = hasMatrix ? Reach.ToEnd(problem) : null;
        if (before?[problem.End] == Reach.Never)
            throw new InputException($"no road leads from {problem.SiteOf(Problem.Start).Name} back to the depot. Reopen one, or give its time in truck.timesMin.");
        for (int site = 1; site <= problem.Sites; site++)
            if (problem.TruckMayStop(site) && before?[site] != Reach.Never && after?[site] != Reach.Never) Sites.Add(site);
    }

    /// <summary>The sites that the truck can both reach and leave.</summary>
    public List<int> Sites { get; } = [];

    /// <summary>As much of an order as can be driven.</summary>
    public int[] Drivable(int[] order)
    {
        int driven = 1;
        while (driven < order.Length && HasRoad(order[driven - 1], order[driven])) driven++;
        if (driven == order.Length) return order;

        List<int> stops = LongestDrivablePart(order) ?? WayHome();
        foreach (int site in order.Except(stops).ToList())
        {
            double Detour(int gap) =>
                problem.DriveMin(stops[gap - 1], site) + problem.DriveMin(site, stops[gap]) - problem.DriveMin(stops[gap - 1], stops[gap]);
            int best = Enumerable.Range(1, stops.Count - 1).MinBy(Detour);
            if (double.IsFinite(Detour(best))) stops.Insert(best, site);
        }

        return [.. stops];
    }

    private bool HasRoad(int from, int to) => double.IsFinite(problem.DriveMin(from, to));

    private List<int>? LongestDrivablePart(int[] order)
    {
        var (stops, previous) = (new int[order.Length], new int[order.Length]);
        stops[0] = 1;
        for (int to = 1; to < order.Length; to++)
        {
            for (int from = to - 1; from >= 0; from--)
                if (stops[from] > 0 && stops[from] >= stops[to] && HasRoad(order[from], order[to])) (stops[to], previous[to]) = (stops[from] + 1, from);
        }

        return stops[^1] == 0 ? null : [.. Trace(previous, order.Length - 1).Select(index => order[index])];
    }

    private List<int> WayHome() => [.. Trace(before!, problem.End)];

    private static Stack<int> Trace(int[] previous, int last)
    {
        var trail = new Stack<int>([last]);
        while (trail.Peek() != 0) trail.Push(previous[trail.Peek()]);
        return trail;
    }
}

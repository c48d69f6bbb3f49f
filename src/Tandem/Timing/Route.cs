namespace Tandem.Timing;

/// <summary>A sortie without its times: <c>From</c> and <c>To</c> index the route's stops, and <c>Site</c> is a node.</summary>
internal readonly record struct Flight(int From, int Site, int To);

/// <summary>What a solver decides: the truck's nodes from start to end, and the flights in order. Sites in neither are unserved.</summary>
internal sealed record Route(int[] Stops, Flight[] Flights)
{
    public int Served => Stops.Length - 2 + Flights.Length;

    /// <summary>The decisions in a plan. Sites that the problem lacks are dropped, with their sorties.</summary>
    /// <param name="problem">What is still to do.</param>
    /// <param name="plan">The plan.</param>
    /// <param name="outsetStop">The plan's stop at which the problem starts; -1 for none.</param>
    public static Route Of(Problem problem, Plan plan, int outsetStop = 0)
    {
        List<int> stops = [Problem.Start];
        var seen = new HashSet<int>();
        var keptAs = new Dictionary<int, int> { [outsetStop] = 0 };
        for (int index = 1; index < plan.Truck.Count - 1; index++)
        {
            int node = problem.NodeOf(plan.Truck[index].Site);
            if (node < 0 || !seen.Add(node)) continue;
            keptAs[index] = stops.Count;
            stops.Add(node);
        }

        keptAs[Math.Max(1, plan.Truck.Count - 1)] = stops.Count;
        stops.Add(problem.End);

        List<Flight> flights = [];
        foreach (Sortie sortie in plan.Sorties)
        {
            int site = problem.NodeOf(sortie.Site), aboardFrom = flights.Count == 0 ? 0 : flights[^1].To;
            if (site >= 0 && keptAs.TryGetValue(sortie.From, out int from) && keptAs.TryGetValue(sortie.To, out int to)
                && aboardFrom <= from && from <= to && seen.Add(site))
            {
                flights.Add(new(from, site, to));
            }
        }

        return new([.. stops], [.. flights]);
    }
}

namespace Tandem.Timing;

/// <summary>Where the truck can get to, by way of sites at which it may stop.</summary>
internal static class Reach
{
    public const int Never = -1;

    /// <summary>For each node, the stop before it on a way from the start with the fewest stops, or <see cref="Never"/>.</summary>
    public static int[] FromStart(Problem problem) => Spread(problem, Problem.Start, problem.DriveMin);

    /// <summary>For each node, the stop after it on such a way to the end, or <see cref="Never"/>.</summary>
    public static int[] ToEnd(Problem problem) => Spread(problem, problem.End, (from, to) => problem.DriveMin(to, from));

    private static int[] Spread(Problem problem, int origin, Func<int, int, double> minutes)
    {
        var via = new int[problem.Nodes];
        Array.Fill(via, Never);
        via[origin] = origin;
        var frontier = new Queue<int>([origin]);
        while (frontier.TryDequeue(out int from))
        {
            for (int to = 0; to < problem.Nodes; to++)
            {
                if (via[to] != Never || !problem.TruckMayStop(to) || double.IsInfinity(minutes(from, to))) continue;
                via[to] = from;
                if (problem.IsSite(to)) frontier.Enqueue(to);
            }
        }

        return via;
    }
}

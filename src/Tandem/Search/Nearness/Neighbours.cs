using System.Runtime.CompilerServices;
using Tandem.Timing;

namespace Tandem.Search.Nearness;

/// <summary>For each node, the nearest at which the truck may stop. So even a cluster of drone-only sites sees the roads around it.</summary>
internal sealed class Neighbours
{
    private const int MostKept = 16, SpacingSample = 4;

    private static readonly ConditionalWeakTable<Problem, Neighbours> Known = [];

    private readonly int[] lists;

    private Neighbours(Problem problem)
    {
        Distances = new(problem);
        List<int> stops = [];
        for (int node = 0; node < problem.Nodes; node++)
            if (problem.TruckMayStop(node)) stops.Add(node);
        Count = Math.Min(MostKept, stops.Count - 1);
        (lists, Spacing) = (new int[problem.Nodes * Count], new float[problem.Nodes]);

        KdTree? tree = Distances.Drive is null ? new(problem.X, problem.Y, [.. stops]) : null;
        var nearest = new Shortlist(Count);
        double total = 0;
        for (int node = 0; node < problem.Nodes; node++)
        {
            nearest.Clear();
            tree?.Search(node, nearest);
            for (int index = 0; tree is null && index < stops.Count; index++)
                if (stops[index] != node) nearest.Offer(stops[index], Distances.Gap(node, stops[index]));
            nearest.Nodes.CopyTo(lists.AsSpan(node * Count));

            int sample = Math.Min(SpacingSample, Count);
            foreach (int near in nearest.Nodes[..sample]) Spacing[node] += Distances.Gap(node, near) / sample;
            total += Spacing[node];
        }

        // Sites that share an address still need a scale above zero.
        MeanSpacing = total > 0 ? (float)(total / problem.Nodes) : 1;
        for (int node = 0; node < problem.Nodes; node++) Spacing[node] = Math.Max(Spacing[node], 0.1f * MeanSpacing);
    }

    public Distances Distances { get; }

    /// <summary>The length of each list; at least 1.</summary>
    public int Count { get; }

    /// <summary>For each node, the usual gap to its neighbours: the scale of the moves around it.</summary>
    public float[] Spacing { get; }

    public float MeanSpacing { get; }

    public ReadOnlySpan<int> this[int node] => lists.AsSpan(node * Count, Count);

    public int this[int node, int rank] => lists[node * Count + rank];

    /// <summary>Worked out once for a problem, however many solvers ask.</summary>
    public static Neighbours Of(Problem problem) => Known.GetValue(problem, key => new(key));
}

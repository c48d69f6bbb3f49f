using Tandem.Solving;
using Tandem.Timing;

namespace Tandem.Genetic;

/// <summary>What the operators work with. Each thread has its own, for the scratch space.</summary>
internal sealed class Workshop(Problem problem, GeneticSettings settings, int[][] nearest, Deadline deadline)
{
    public Problem Problem { get; } = problem;

    public GeneticSettings Settings { get; } = settings;

    /// <summary>For each node, the nearest other nodes, nearest first.</summary>
    public int[][] Nearest { get; } = nearest;

    public Deadline Deadline { get; } = deadline;

    public TruckRoute Route { get; } = new(problem);

    public Chromosome Trial { get; } = new([]);

    /// <summary>Each individual is made from a stream of its own, so the result does not depend on the number of threads.</summary>
    public Rng Rng { get; set; } = new(0);

    public static int[][] FindNearest(Problem problem, int count) =>
    [
        .. Enumerable.Range(0, problem.Nodes).Select(node =>
            Enumerable.Range(0, problem.Nodes).Where(other => other != node).OrderBy(other => Separation(problem, node, other)).Take(count).ToArray()),
    ];

    /// <summary>Minutes by truck, or by drone where the truck has no way.</summary>
    public static double Separation(Problem problem, int from, int to) =>
        problem.DriveMin(from, to) is var drive and < double.PositiveInfinity ? drive : problem.FlyMin(from, to);
}

using Tandem.Solving;
using Tandem.Timing;

namespace Tandem.Exact;

/// <summary>Proves the optimum of a small problem under every rule.</summary>
internal sealed class ExactSolver : Solver
{
    public const int MaxSites = 16;

    private const int FallbackMoves = 20_000;

    /// <summary>A rough time on one core. It depends on the problem alone, so that the choice of method is repeatable.</summary>
    public static double EstimateSeconds(Problem problem) => problem.Sites > MaxSites
        ? double.PositiveInfinity
        : problem.Sites * Math.Pow(3, problem.Sites) * (problem.Scenario.Weather is null ? 8e-9 : 40e-9);

    internal override Solution Solve(Job job)
    {
        if (job.Problem.Sites > MaxSites)
            throw new InputException($"exact handles up to {MaxSites} sites, and there are {job.Problem.Sites}. Use --method search.");

        var labels = new MeetingLabels(job.Problem);
        if (labels.TryFill(job)) return new(labels.BestRoute(), new("exact") { Iterations = labels.Expanded, Optimal = true });

        // A half-filled table holds no plan, so a few milliseconds of search stand in for it.
        SolveOptions brief = job.Options with { Iterations = FallbackMoves, Threads = 1, Progress = null };
        return Search.Solve(job with { Options = brief, Deadline = Deadline.None });
    }
}

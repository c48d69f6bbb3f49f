using Tandem.Milp;
using Tandem.Solving;
using Tandem.Timing;

namespace Tandem;

internal enum ModelFormat
{
    Lp,
    Mps,
}

/// <summary>
/// The published mixed-integer program, solved by SCIP. It proves the optimum of a small scenario, and bounds that of a larger one.
/// Its iterations are branch-and-bound nodes.
/// </summary>
public sealed class MilpSolver : Solver
{
    internal const int MaxSites = 40;

    private const int StartingMoves = 200_000;

    /// <summary>Given the program that minimises the makespan, before it is solved.</summary>
    internal (ModelFormat Format, Action<string> Write)? Export { get; init; }

    /// <summary>If false, the program starts from the truck alone, and must find the best plan by itself.</summary>
    internal bool StartsFromSearch { get; init; } = true;

    internal override Solution Solve(Job job)
    {
        if (job.Problem.Sites > MaxSites)
            throw new InputException($"milp handles up to {MaxSites} sites, and there are {job.Problem.Sites}. Use --method search.");

        var proof = new Proof(job, KnownRoute(job));
        bool servesMost = proof.Score.Unserved == 0 || proof.ServeMost();
        bool isQuickest = proof.FinishSoonest(Export);
        double makespan = proof.Score.MakespanMin, bound = isQuickest ? makespan : Math.Min(proof.BoundMin, makespan);
        return new(proof.Best, new("milp")
        {
            Iterations = proof.Nodes,
            Optimal = servesMost && isQuickest,
            Bound = bound,
            Gap = makespan > 0 ? (makespan - bound) / makespan : 0,
        });
    }

    private Route KnownRoute(Job job)
    {
        SolveOptions brief = job.Options with { Iterations = StartingMoves, Threads = 1, Progress = null };
        Route? searched = StartsFromSearch ? Search.Solve(job with { Options = brief, Deadline = job.Deadline.Share(0.2) }).Route : null;
        return new[] { job.TruckAlone, job.Initial, searched }.OfType<Route>().MinBy(route => Scheduler.Evaluate(job.Problem, route))!;
    }
}

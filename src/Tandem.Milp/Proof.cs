using Tandem.Milp.Algebra;
using Tandem.Milp.Formulation;
using Tandem.Solving;
using Tandem.Timing;

namespace Tandem.Milp;

/// <summary>
/// Improves on a known route until the program shows that none is better. Only the solver's choice of route is used: it is timed
/// exactly, and if it owed its objective to a tolerance or to the very edge of a window, it is ruled out and the program solved again.
/// </summary>
internal sealed class Proof(Job job, Route known)
{
    private const double RelativeTolerance = 1e-6;

    public Route Best { get; private set; } = known;

    public Score Score { get; private set; } = Scheduler.Evaluate(job.Problem, known);

    /// <summary>No plan that serves as many sites as the best is quicker.</summary>
    public double BoundMin { get; private set; } = job.Problem.Outset.ReadyMin;

    public long Nodes { get; private set; }

    /// <summary>True if it is proven that no plan serves more sites. It may take half of the time.</summary>
    public bool ServeMost()
    {
        Deadline deadline = job.Deadline.Share(0.5);
        return TryBuild(() => TruckAndDroneProgram.ServeMore(job.Problem, Score, deadline)) is { } x
            && Minimise(x, deadline, start: null, bound => Score.Unserved < bound + 0.5);
    }

    /// <summary>True if it is proven that no plan that serves as many is quicker.</summary>
    public bool FinishSoonest((ModelFormat Format, Action<string> Write)? export)
    {
        // A model that was asked for is written even when no time is left to solve it.
        Deadline building = export is null ? job.Deadline : new(null, job.Deadline.Cancellation);
        if (TryBuild(() => TruckAndDroneProgram.FinishSooner(job.Problem, Score, building)) is not { } x) return false;
        if (export is var (format, write)) write(format == ModelFormat.Lp ? ModelText.Lp(x.Program) : ModelText.Mps(x.Program));

        // A bound for when the solver runs out of time before it has one of its own.
        BoundMin = x.Sites.Select(x.AloneMin).OrderDescending().Skip(Score.Unserved).FirstOrDefault(BoundMin);
        return Minimise(x, job.Deadline, Complete(x), bound =>
        {
            BoundMin = Math.Max(BoundMin, bound);
            return Score.MakespanMin <= bound + RelativeTolerance * Math.Max(1, Score.MakespanMin);
        });
    }

    /// <summary>Values for all variables that give the best route.</summary>
    private double[]? Complete(Decisions x) =>
        job.Deadline.IsReached ? null : new Scip(x.Program, job.Deadline) { Pinned = x.ValuesOf(Best) }.Solve().Values;

    private bool Minimise(Decisions x, Deadline deadline, double[]? start, Func<double, bool> closesGap)
    {
        List<Route> excluded = [];
        while (!deadline.IsReached && !(Nodes >= job.Options.Iterations))
        {
            var scip = new Scip(x.Program, deadline) { NodeLimit = job.Options.Iterations - Nodes, Seed = job.Options.Seed, Start = start };
            Outcome outcome = scip.Solve(onPulse: () => job.Report(0, Score));
            Nodes += outcome.Nodes;
            Route? route = outcome.Values is null ? null : x.RouteIn(outcome.Values);
            if (route is not null && Scheduler.Evaluate(job.Problem, route) is var score && score.IsBetterThan(Score)) (Best, Score) = (route, score);
            if (closesGap(outcome.Bound)) return true;
            if (!outcome.IsComplete || route is null || excluded.Exists(old => AreSame(old, route))) return false;
            x.Exclude(route);
            excluded.Add(route);
            start = null;
        }

        return false;
    }

    private static bool AreSame(Route one, Route other) => one.Stops.SequenceEqual(other.Stops) && one.Flights.SequenceEqual(other.Flights);

    private static Decisions? TryBuild(Func<Decisions> build)
    {
        try
        {
            return build();
        }
        catch (OperationCanceledException)
        {
            return null;
        }
    }
}

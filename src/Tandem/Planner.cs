using Tandem.Replanning;
using Tandem.Search;
using Tandem.Solving;
using Tandem.Timing;

namespace Tandem;

/// <summary>Turns a scenario into a checked plan.</summary>
public static class Planner
{
    /// <summary>Plans the day. Cancelling does not throw: it returns the best plan found so far.</summary>
    /// <exception cref="InputException">The chosen solver cannot handle this scenario.</exception>
    public static Plan Solve(Scenario scenario, SolveOptions? options = null, CancellationToken cancellation = default)
    {
        using var culture = InvariantCulture.Enter();
        return Checker.Vouch(scenario, SolveFrom(scenario, Outset.Morning(scenario), options ?? new(), cancellation));
    }

    /// <summary>Keeps what has happened by a minute, and plans the rest. Cancelling returns the best plan found so far.</summary>
    /// <param name="scenario">The scenario as it is now known.</param>
    /// <param name="followed">The plan being followed.</param>
    /// <param name="atMin">The present minute.</param>
    /// <param name="lateMin">How late the truck's next arrival is, or its departure if it stands.</param>
    /// <param name="options">How to solve the rest of the day.</param>
    /// <param name="cancellation">Stops the solver.</param>
    /// <exception cref="InputException">The plan is not for this scenario, or the truck has no way home.</exception>
    public static Plan Replan(
        Scenario scenario, Plan followed, double atMin, double lateMin = 0, SolveOptions? options = null, CancellationToken cancellation = default)
    {
        using var culture = InvariantCulture.Enter();
        return Replanner.Run(scenario, followed, new(atMin, lateMin) { Solve = options ?? new() }, cancellation).Plan;
    }

    /// <summary>The rest of a day, not yet checked. The initial plan, if any, must start at the outset too.</summary>
    internal static Plan SolveFrom(Scenario scenario, Outset outset, SolveOptions options, CancellationToken cancellation)
    {
        var deadline = new Deadline(options.TimeLimit, cancellation);
        var problem = new Problem(scenario, outset);
        Route truckAlone = TruckTour.Find(problem, deadline);
        Route? initial = options.Initial is null ? null : Route.Of(problem, options.Initial);

        (Route route, SolverReport report) = options.Solver.Solve(new(problem, options, deadline, truckAlone, initial));
        if (initial is not null && Scheduler.Evaluate(problem, initial).IsBetterThan(Scheduler.Evaluate(problem, route))) route = initial;
        report = report with { Seed = options.Seed, Seconds = deadline.Elapsed.TotalSeconds };

        // A plan that never flies is itself the truck alone, and the solver has worked harder on it.
        bool isBetterAlone = route.Flights.Length == 0 && Scheduler.Evaluate(problem, route).IsBetterThan(Scheduler.Evaluate(problem, truckAlone));
        Score alone = Scheduler.Evaluate(problem, isBetterAlone ? route : truckAlone);
        return Scheduler.ToPlan(problem, route) with { Solver = report, TruckAlone = new(alone.MakespanMin, alone.Unserved) };
    }
}

using Tandem.Timing;

namespace Tandem.Replanning;

/// <summary>What is left to do from an outset. Its plans start there, and are not yet checked.</summary>
internal sealed class RestOfDay
{
    private readonly Problem problem;

    /// <param name="scenario">The scenario as it is now known.</param>
    /// <param name="outset">Where and when the rest begins.</param>
    /// <param name="isHome">Whether the truck has come back to the depot, which it does not leave again.</param>
    /// <param name="hasDrone">False once the drone is stranded.</param>
    public RestOfDay(Scenario scenario, Outset outset, bool isHome, bool hasDrone = true) =>
        problem = new(isHome || !hasDrone ? Restricted(scenario, isHome, hasDrone) : scenario, outset);

    public int Sites => problem.Sites;

    /// <summary>A plan's decisions, changed only where they must be, and timed afresh. Null if its route no longer leads home.</summary>
    public Plan? Mend(Plan plan, int outsetStop) =>
        Mender.Mend(problem, Route.Of(problem, plan, outsetStop)) is { } route ? Scheduler.ToPlan(problem, route) : null;

    public Plan Solve(SolveOptions options, CancellationToken cancellation) => Planner.SolveFrom(problem.Scenario, problem.Outset, options, cancellation);

    // Closing the sites to a vehicle that is out of play lets every solver run as ever, and gives the unserved their reasons.
    private static Scenario Restricted(Scenario scenario, bool isHome, bool hasDrone)
    {
        Site Restrict(Site site)
        {
            string? grounded = !hasDrone ? "out of reach of the drone, which is stranded"
                : site.Access == Access.Truck ? "closed to the drone (its access is \"truck\")"
                : !scenario.Drone.Loops ? "out of reach of the drone, since drone.loops is false"
                : null;
            if (grounded is not null && !site.NoFly) site = site with { NoFly = true, NoFlyCause = grounded };
            return isHome && site.Access != Access.Drone
                ? site with { Access = Access.Drone, NoRoadCause = "the truck's next stop is the depot, where its day ends" }
                : site;
        }

        return new(scenario.Depot, scenario.Sites.Select(Restrict), scenario.Truck, scenario.Drone, scenario.Weather);
    }
}

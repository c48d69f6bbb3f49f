using Tandem.Checking;
using Tandem.Solving;
using Tandem.Timing;

namespace Tandem.Replanning;

/// <summary>
/// Plans the rest of a day. An opening takes the day from history to the next moment at which the truck stands with the drone aboard.
/// That is an outset like the morning's, from which any solver can go on.
/// </summary>
internal static class Replanner
{
    private const int ScreeningMovesPerSite = 200;
    private const double ScreeningShare = 0.05;

    public static Replan Run(Scenario scenario, Plan followed, ReplanOptions options, CancellationToken cancellation = default)
    {
        var deadline = new Deadline(options.Solve.TimeLimit, cancellation);
        RequireFollowable(scenario, followed, options.AtMin);
        var day = new Situation(scenario, followed, options.AtMin, options.LateMin);
        if (day.Now.IsOver) return new(Checker.Vouch(scenario, Ended(day)), followed.MakespanMin, 0, 0);

        Candidate[] candidates = [.. Openings.Of(day, deadline).Select(opening => new Candidate(day, opening))];
        if (candidates.Length == 0) throw NoWayHome(day);
        Candidate best = candidates.Length == 1 ? candidates[0] : candidates.MinBy(candidate => Screen(candidate, options.Solve, deadline))!;
        Plan solved = best.Solve(options.Solve with { TimeLimit = deadline.Remaining }, cancellation);

        // Of the ways to carry on, the first changes least. A later one has to earn its place like any other change.
        Plan? carryOn = null;
        double Threshold(Plan plan) => options.MinGainMin ?? ReplanOptions.DefaultMinGain(plan.MakespanMin - options.AtMin);
        foreach (Plan other in candidates.Select(candidate => candidate.CarryOn()).OfType<Plan>())
            if (carryOn is null || IsWorthIt(other, carryOn, day.IsHeldUp ? 0 : Threshold(carryOn))) carryOn = other;

        Plan chosen = carryOn is null || IsWorthIt(solved, carryOn, Threshold(carryOn)) ? solved : carryOn;
        double forgone = chosen.Unserved.Count == solved.Unserved.Count ? Math.Max(0, chosen.MakespanMin - solved.MakespanMin) : 0;
        bool isProven = solved.Solver!.Optimal && forgone < 1e-9 && best.Opening.IsForced;
        SolverReport report = solved.Solver with { Optimal = isProven, Bound = null, Gap = null, Seconds = deadline.Elapsed.TotalSeconds };
        return new(Checker.Vouch(scenario, chosen with { Solver = report }), carryOn?.MakespanMin, forgone, Threshold(carryOn ?? chosen));
    }

    /// <summary>Whether a plan serves more sites than the present one, or as many and gains at least the threshold.</summary>
    public static bool IsWorthIt(Plan plan, Plan present, double minGainMin) => plan.Unserved.Count != present.Unserved.Count
        ? plan.Unserved.Count < present.Unserved.Count
        : present.MakespanMin - plan.MakespanMin >= Math.Max(minGainMin, 1e-9);

    private static Score Screen(Candidate candidate, SolveOptions options, Deadline deadline)
    {
        var brief = new SolveOptions
        {
            Solver = Solver.Search,
            Iterations = ScreeningMovesPerSite * (long)candidate.Sites,
            TimeLimit = deadline.Remaining * ScreeningShare,
            Seed = options.Seed,
            Threads = 1,
        };
        Plan plan = candidate.Solve(brief, deadline.Cancellation);
        return new(plan.Unserved.Count, plan.MakespanMin);
    }

    private static Plan Ended(Situation day)
    {
        Plan followed = day.Followed;
        Dictionary<string, string> reasons = followed.Unserved.DistinctBy(site => site.Site).ToDictionary(site => site.Site, site => site.Reason);
        string Reason(string id) => reasons.GetValueOrDefault(id) is { } known && !string.IsNullOrWhiteSpace(known)
            ? known
            : $"the day ended at minute {followed.MakespanMin:0.#}, before it was asked for; it needs a new plan";
        return followed with
        {
            Unserved = [.. day.Pending(followed.Truck, followed.Sorties).Select(id => new UnservedSite(id, Reason(id)))],
            Replanned = new(day.Now.AtMin, day.LateMin),
            TruckAlone = null,
            Solver = null,
        };
    }

    private static void RequireFollowable(Scenario scenario, Plan plan, double atMin)
    {
        const string Remedy = "Give the plan that was made for this day.";
        if (plan.Truck is [var first, ..] && first.Site != scenario.Depot.Id)
            throw new InputException($"the plan starts from {first.Site}, but the scenario's depot is {scenario.Depot.Id}. {Remedy}");
        if ((StructureCheck.Shape(scenario, plan).FirstOrDefault() ?? HistoryCheck.Run(plan).FirstOrDefault()) is { } fault)
            throw new InputException($"the plan cannot be followed: {fault.Message}. {Remedy}");

        string[] served = [.. plan.Truck.Skip(1).SkipLast(1).Select(stop => stop.Site),
            .. plan.Sorties.Where(sortie => sortie.Deliver is not null).Select(sortie => sortie.Site)];
        if (served.Append(scenario.Depot.Id).CountBy(id => id).FirstOrDefault(count => count.Value > 1).Key is { } twice)
            throw new InputException($"the plan cannot be followed: it visits {twice} twice. {Remedy}");
        if (plan.Sorties.FirstOrDefault(sortie => sortie.Deliver is null && !sortie.Diverted) is { } blank)
            throw new InputException($"the plan cannot be followed: the sortie to {blank.Site} has no delivery time. {Remedy}");
        if (plan.Sorties.FirstOrDefault(sortie => (sortie.Diverted || sortie.Stranded) && !(sortie.Launch < plan.Replanned?.AtMin)) is { } early)
            throw new InputException($"the plan cannot be followed: the sortie to {early.Site} is diverted before it has taken off. {Remedy}");

        string[] named = [.. served, .. plan.Unserved.Select(site => site.Site)];
        if (named.Length + scenario.Sites.Count > 0 && !named.Any(id => scenario.IndexOf(id) > 0))
            throw new InputException($"the plan has no site in common with the scenario. {Remedy}");
        if (atMin < plan.Replanned?.AtMin)
            throw new InputException($"{atMin:0.###} is before minute {plan.Replanned.AtMin:0.###}, when this plan was made. Give a later time, "
                + "or the earlier plan.", "--at");
    }

    private static InputException NoWayHome(Situation day)
    {
        string place = day.Scenario.NameOf(day.Followed.Truck[day.Now.Stop].Site);
        return new($"the truck {(day.Now.IsDriving ? "is driving to" : "stands at")} {place}, and no road leads from there to the depot, "
            + "either directly or through sites that are still to serve. Reopen a road, or give the time of a way home in truck.timesMin.");
    }
}

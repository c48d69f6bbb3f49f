namespace Tandem.Reports.Timetables;

/// <summary>A plan's outcome, a sentence at a time.</summary>
internal static class Summary
{
    public static string Finish(Scenario scenario, Plan plan)
    {
        string hours = plan.MakespanMin >= 60 ? $" ({Clock.Span(plan.MakespanMin)})" : "";
        string ends = scenario.Start is null ? "" : $", ending at {new Clock(scenario.Start).At(plan.MakespanMin)}";
        return $"Makespan {plan.MakespanMin:0.00} min{hours}{ends}.";
    }

    public static string Shares(Plan plan)
    {
        int byTruck = plan.Truck.Count - 2, byDrone = plan.Sorties.Count(sortie => sortie.Deliver is not null);
        return $"Serves {byTruck + byDrone} of {Sites(byTruck + byDrone + plan.Unserved.Count)}: {byTruck} by truck, {byDrone} by drone.";
    }

    /// <summary>Null if the plan has nothing to compare with.</summary>
    public static string? Saving(Plan plan)
    {
        if (plan.TruckAlone is not { } alone) return null;
        double saved = alone.MakespanMin - plan.MakespanMin;
        int extraSites = alone.Unserved - plan.Unserved.Count;
        string saving = saved >= 0.005 ? $"{saved:0.00} min ({100 * saved / alone.MakespanMin:0.0}%)" : "no time";
        return extraSites <= 0 ? $"Saves {saving} over the truck alone, which takes {alone.MakespanMin:0.00} min."
            : saved >= 0.005 ? $"Saves {saving} over the truck alone, which takes {alone.MakespanMin:0.00} min and misses {Sites(extraSites)} more."
            : $"The truck alone takes {alone.MakespanMin:0.00} min, but misses {Sites(extraSites)} more.";
    }

    public static string? Method(Plan plan) => plan.Solver is not { } solver ? null
        : $"Found by {solver.Method} in {solver.Seconds:0.00} s"
            + (solver.Optimal ? ", and proven optimal."
                : solver is { Bound: { } bound, Gap: { } gap } ? $"; no plan beats {bound:0.00} min (gap {100 * gap:0.0}%)."
                : ".");

    /// <summary>A line for each site or row that the plan leaves out.</summary>
    public static IEnumerable<string> Omissions(Scenario scenario, Plan plan) =>
    [
        .. plan.Unserved.Select(site => $"Unserved: {scenario.NameOf(site.Site)}: {site.Reason}."),
        .. plan.Skipped.Select(row => $"Skipped: {row.File}, row {row.Row}: {row.Reason.TrimEnd('.')}."),
    ];

    private static string Sites(int count) => count == 1 ? "1 site" : $"{count} sites";
}

namespace Tandem.Checking;

/// <summary>The rules that need no clock: who goes where, how often, and in which order.</summary>
internal static class StructureCheck
{
    /// <summary>What must hold before a plan can be followed at all.</summary>
    public static IEnumerable<Violation> Shape(Scenario scenario, Plan plan) => [.. Ends(scenario, plan), .. SortieOrder(plan)];

    /// <summary>Whether the plan deals with this scenario's sites, by the means that it allows.</summary>
    public static IEnumerable<Violation> Contents(Scenario scenario, Plan plan, Present? now) =>
        [.. Coverage(scenario, plan, now), .. plan.Sorties.SelectMany((sortie, index) => Kind(scenario, sortie, index < now?.Launched))];

    private static IEnumerable<Violation> Ends(Scenario scenario, Plan plan)
    {
        string depot = scenario.Depot.Id;
        if (plan.Truck.Count < 2)
            yield return new(Rule.Depot, $"the truck has {plan.Truck.Count} stops; it must start and end at the depot, {depot}");
        else if (plan.Truck[0].Site != depot || plan.Truck[^1].Site != depot)
            yield return new(Rule.Depot,
                $"the truck runs from {plan.Truck[0].Site} to {plan.Truck[^1].Site}; it must start and end at the depot, {depot}");
    }

    private static IEnumerable<Violation> SortieOrder(Plan plan)
    {
        Sortie? previous = null;
        foreach (Sortie sortie in plan.Sorties)
        {
            string name = $"the sortie to {sortie.Site}";
            if (sortie.From < 0 || sortie.To < sortie.From || sortie.To >= plan.Truck.Count)
                yield return new(Rule.SortieOrder,
                    $"{name} runs from stop {sortie.From} to stop {sortie.To}; it must run forwards, within 0 to {plan.Truck.Count - 1}");
            else if (sortie.From < previous?.To)
                yield return new(Rule.SortieOrder, $"{name} leaves stop {sortie.From}, but the drone is away until stop {previous.To}");
            else if (previous is { Stranded: true })
                yield return new(Rule.SortieOrder, $"{name} follows one on which the drone was stranded");
            previous = sortie;
        }
    }

    private static IEnumerable<Violation> Coverage(Scenario scenario, Plan plan, Present? now)
    {
        // A site that the scenario has dropped may be named by history, as the truck's next stop, or as the place where the drone lies.
        int fetchStop = now is { Drone: DronePhase.Landed, Latest: { } landed } ? landed.To : -1;
        IEnumerable<(string Id, bool IsGiven)> listed =
        [
            .. plan.Truck.Select((stop, index) => (stop.Site, index <= now?.Stop || index == fetchStop)).Skip(1).SkipLast(1),
            .. plan.Sorties.Where(sortie => sortie.Deliver is not null || !sortie.Diverted).Select(sortie => (sortie.Site, sortie.Deliver < now?.AtMin)),
            .. plan.Unserved.Select(site => (site.Site, false)),
        ];
        var mentions = new Dictionary<string, int>();
        foreach ((string id, bool isGiven) in listed)
        {
            int place = scenario.IndexOf(id);
            if (place > 0 || (place < 0 && isGiven)) mentions[id] = mentions.GetValueOrDefault(id) + 1;
            else yield return new(Rule.Coverage, place == 0 ? $"the depot, {id}, is listed as if it were a site" : $"{id} is not a site of this scenario");
        }

        foreach (Site site in scenario.Sites.Where(site => !mentions.ContainsKey(site.Id)))
            yield return new(Rule.Coverage, $"{site.Id} is neither served nor listed as unserved");
        foreach ((string id, int count) in mentions.Where(mention => mention.Value > 1))
            yield return new(Rule.Coverage, $"{id} appears {count} times; each site must appear once");
        foreach (UnservedSite site in plan.Unserved.Where(site => string.IsNullOrWhiteSpace(site.Reason)))
            yield return new(Rule.Coverage, $"{site.Site} is unserved, but no reason is given");
    }

    private static IEnumerable<Violation> Kind(Scenario scenario, Sortie sortie, bool hasLaunched)
    {
        string name = $"the sortie to {sortie.Site}";
        if (sortie.From == sortie.To && !scenario.Drone.Loops && !hasLaunched)
            yield return new(Rule.SortieOrder, $"{name} is a loop at stop {sortie.From}, but drone.loops is false");
        if (sortie.Deliver is null && !sortie.Diverted)
            yield return new(Rule.Coverage, $"{name} has no delivery time");
        if ((sortie.Diverted || sortie.Stranded) && !hasLaunched)
            yield return new(Rule.History, $"{name} is marked as {(sortie.Stranded ? "stranded" : "diverted")}, but it was not under way at a replanning");
    }
}

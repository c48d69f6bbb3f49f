namespace Tandem.Checking;

/// <summary>The rules that need no clock: who goes where, how often, and in which order.</summary>
internal static class StructureCheck
{
    public static IEnumerable<Violation> Run(Scenario scenario, Plan plan) =>
        [.. Ends(scenario, plan), .. Coverage(scenario, plan), .. SortieOrder(scenario, plan)];

    private static IEnumerable<Violation> Ends(Scenario scenario, Plan plan)
    {
        string depot = scenario.Depot.Id;
        if (plan.Truck.Count < 2)
            yield return new(Rule.Depot, $"the truck has {plan.Truck.Count} stops; it must start and end at the depot, {depot}");
        else if (plan.Truck[0].Site != depot || plan.Truck[^1].Site != depot)
            yield return new(Rule.Depot, $"the truck runs from {plan.Truck[0].Site} to {plan.Truck[^1].Site}; it must start and end at the depot, {depot}");
    }

    private static IEnumerable<Violation> Coverage(Scenario scenario, Plan plan)
    {
        var mentions = new int[scenario.Places.Count];
        IEnumerable<string> listed = plan.Truck.Skip(1).SkipLast(1).Select(stop => stop.Site)
            .Concat(plan.Sorties.Select(sortie => sortie.Site))
            .Concat(plan.Unserved.Select(site => site.Site));
        foreach (string id in listed)
        {
            int place = scenario.IndexOf(id);
            if (place > 0) mentions[place]++;
            else yield return new(Rule.Coverage, place == 0 ? $"the depot, {id}, is listed as if it were a site" : $"{id} is not a site of this scenario");
        }

        for (int place = 1; place < mentions.Length; place++)
        {
            string id = scenario.Places[place].Id;
            if (mentions[place] == 0) yield return new(Rule.Coverage, $"{id} is neither served nor listed as unserved");
            if (mentions[place] > 1) yield return new(Rule.Coverage, $"{id} appears {mentions[place]} times; each site must appear once");
        }

        foreach (UnservedSite site in plan.Unserved.Where(site => string.IsNullOrWhiteSpace(site.Reason)))
            yield return new(Rule.Coverage, $"{site.Site} is unserved, but no reason is given");
    }

    private static IEnumerable<Violation> SortieOrder(Scenario scenario, Plan plan)
    {
        int aboardFrom = 0;
        foreach (Sortie sortie in plan.Sorties)
        {
            string name = $"the sortie to {sortie.Site}";
            if (sortie.From < 0 || sortie.To < sortie.From || sortie.To >= plan.Truck.Count)
                yield return new(Rule.SortieOrder, $"{name} runs from stop {sortie.From} to stop {sortie.To}; it must run forwards, within 0 to {plan.Truck.Count - 1}");
            else if (sortie.From < aboardFrom)
                yield return new(Rule.SortieOrder, $"{name} leaves stop {sortie.From}, but the drone is away until stop {aboardFrom}");
            else if (sortie.From == sortie.To && !scenario.Drone.Loops)
                yield return new(Rule.SortieOrder, $"{name} is a loop at stop {sortie.From}, but drone.loops is false");
            if (sortie.Deliver is null)
                yield return new(Rule.Coverage, $"{name} has no delivery time");
            aboardFrom = sortie.To;
        }
    }
}

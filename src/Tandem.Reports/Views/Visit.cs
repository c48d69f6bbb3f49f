namespace Tandem.Reports.Views;

internal enum Role
{
    Depot,
    Truck,
    Drone,
    Unserved,
}

/// <summary>What a plan does about one place.</summary>
/// <param name="Id">The place's id.</param>
/// <param name="Name">What people call it.</param>
/// <param name="Place">Its index in the scenario; -1 for a site in the plan's history that the scenario has dropped.</param>
/// <param name="Role">Who serves it.</param>
/// <param name="Number">The number of its stop or its sortie, from 1; otherwise 0.</param>
/// <param name="Minute">When it is served; 0 for the depot, and null if never.</param>
internal sealed record Visit(string Id, string Name, int Place, Role Role, int Number, double? Minute)
{
    /// <summary>Why it is unserved.</summary>
    public string? Reason { get; init; }

    /// <summary>The depot, then the sites in the order in which they are served, then those that are not.</summary>
    public static IReadOnlyList<Visit> All(Scenario scenario, Plan plan)
    {
        Visit Of(string id, Role role, int number, double? minute) => new(id, scenario.NameOf(id), scenario.IndexOf(id), role, number, minute);

        IEnumerable<Visit> driven = plan.Truck.Index().Skip(1).SkipLast(1).Select(stop => Of(stop.Item.Site, Role.Truck, stop.Index, stop.Item.Arrive));
        IEnumerable<Visit> flown = plan.Sorties.Index().Where(sortie => sortie.Item.Deliver is not null)
            .Select(sortie => Of(sortie.Item.Site, Role.Drone, sortie.Index + 1, sortie.Item.Deliver));
        return
        [
            Of(scenario.Depot.Id, Role.Depot, 0, 0),
            .. driven.Concat(flown).Where(visit => visit.Place != 0).OrderBy(visit => visit.Minute),
            .. plan.Unserved.Select(site => Of(site.Site, Role.Unserved, 0, null) with { Reason = site.Reason }),
        ];
    }
}

namespace Tandem.Tests.Replanning;

/// <summary>
/// A made-up day, worked by hand. The truck drives 1 km a minute along the coast, and the drone flies 2.
/// The sortie leaves a at 10, delivers to the island at 15 and lands at c at 20, two minutes before the truck.
/// </summary>
internal static class Coast
{
    public static readonly Scenario Scenario = new(
        new("base", 0, 0), [new("a", 10, 0), new("b", 16, 0), new("c", 22, 0), new("island", 16, 8)], drone: new() { EnduranceMin = 14 });

    public static readonly Plan Plan = new(
        44, [new("base", 0, 0), new("a", 10, 10), new("b", 16, 16), new("c", 22, 22), new("base", 44, 44)], [new(1, "island", 3, 10, 15, 20)], []);

    public static Scenario Without(this Scenario scenario, string id) => scenario.WithSites(scenario.Sites.Where(site => site.Id != id));

    public static Scenario Changing(this Scenario scenario, string id, Func<Site, Site> change) =>
        scenario.WithSites(scenario.Sites.Select(site => site.Id == id ? change(site) : site));

    public static Scenario WithSites(this Scenario scenario, IEnumerable<Site> sites) => new(scenario.Depot, sites, scenario.Truck, scenario.Drone);

    /// <summary>Clear weather in windows of 5 minutes, but for a storm wherever and whenever a test says.</summary>
    public static Scenario Storm(this Scenario scenario, Func<string, double, bool> isStormy) => scenario.With(
        weather: new(scenario.Places.Count, 40, (place, window) => isStormy(scenario.Places[place].Id, 5 * window) ? 1 : 0) { WindowMin = 5 });

    public static Scenario Closing(this Scenario scenario, Func<string, string, bool> isClosed) => scenario.With(truck: new()
    {
        TimesMin = new(scenario.Places.Count, (from, to) => isClosed(scenario.Places[from].Id, scenario.Places[to].Id)
            ? double.PositiveInfinity
            : double.Hypot(scenario.Places[from].X - scenario.Places[to].X, scenario.Places[from].Y - scenario.Places[to].Y)),
    });

    public static string Route(this Plan plan) => string.Join(' ', plan.Truck.Select(stop => stop.Site));
}

namespace Tandem.Tests;

// The truck drives 1 km a minute, and the drone flies 2.
public class EdgeCaseTests
{
    private static readonly Site Base = new("base", 0, 0);

    private static readonly Dictionary<string, (Scenario Scenario, double MakespanMin, string? Reason)> Cases = new()
    {
        ["no sites"] = (new(Base, []), 0, null),
        ["one site, flown"] = (new(Base, [new("a", 10, 0)]), 10, null),
        ["a site at the depot"] = (new(Base, [new("a", 0, 0)]), 0, null),
        ["two sites at one address take one drive or two flights"] = (new(Base, [new("a", 10, 0), new("b", 10, 0)]), 20, null),
        ["a slower drone stays aboard"] = (new(Base, [new("a", 10, 0)], drone: new() { SpeedKmh = 20 }), 20, null),
        ["a slower drone still takes a near site"] = (new(Base, [new("a", 10, 0), new("b", -3, 0)], drone: new() { SpeedKmh = 20 }), 20, null),
        ["weather that never lets it fly"] = (new(Base, [new("a", 10, 0)], weather: new(2, 4, (_, _) => 1)), 20, null),
        ["a sortie of exactly the endurance"] = (new(Base, [new("a", 6, 8)], drone: new() { EnduranceMin = 10 }), 10, null),
        // The storm ends at minute 60: the drone leaves at 55, delivers at 60 and is back at 65.
        ["a drone-only site behind a storm"] =
            (new(Base, [new("a", 10, 0) { Access = Access.Drone }], weather: new(2, 4, (place, window) => place == 1 && window < 2 ? 1 : 0)), 65, null),
        ["a drone-only site in a lasting storm"] =
            (new(Base, [new("a", 10, 0) { Access = Access.Drone }], weather: new(2, 4, (place, _) => place)), 0, "(thunderstorm) grounds the drone"),
        ["out of range"] = (new(Base, [new("a", 10, 0), new("b", 0, 90) { Access = Access.Drone }], drone: new() { EnduranceMin = 30 }), 10,
            "90 min there and back"),
        ["no way in"] = (Cut((_, to) => to == 2), 14, "no road leads to it"),
        ["no way out"] = (Cut((from, _) => from == 2), 14, "no road leads back from it"),
        // With a 10 m/s wind from the west, 6 km at 20 m/s takes 200 s out and 600 s back, but no leg beats still air: 300 s.
        ["wind"] = (new(Base, [new("a", 6, 0) { Access = Access.Drone }], drone: new() { SpeedKmh = 72 },
            weather: new(2, 2, (_, _) => 0, (_, _) => new(10, 0))), 15, null),
    };

    public static TheoryData<string, bool> Runs => [.. Cases.Keys.SelectMany(name => new[] { (name, true), (name, false) })];

    [Theory]
    [MemberData(nameof(Runs))]
    public void Gives_the_makespan_worked_by_hand(string name, bool byExact)
    {
        (Scenario scenario, double makespanMin, string? reason) = Cases[name];

        Plan plan = Planner.Solve(scenario, new() { Solver = byExact ? Solver.Exact : Solver.Search });

        Assert.Equal(makespanMin, plan.MakespanMin, 1e-6);
        if (reason is null) Assert.Empty(plan.Unserved); else Assert.Contains(reason, plan.Unserved.Single().Reason);
    }

    private static Scenario Cut(Func<int, int, bool> isMissing) => new(
        Base,
        [new("a", 1, 0) { Access = Access.Truck }, new("b", 2, 0) { Access = Access.Truck }],
        new() { TimesMin = new(3, (from, to) => isMissing(from, to) ? double.PositiveInfinity : 7) });
}

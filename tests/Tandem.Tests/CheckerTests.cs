using Tandem.Solving;

namespace Tandem.Tests;

public class CheckerTests
{
    // At 1 km a minute by road and 2 by air: the drone flies 5 + 5 minutes while the truck drives 12.
    private static readonly Scenario Triangle = new(new("base", 0, 0), [new("road", 12, 0), new("air", 6, 8)]);

    private static readonly Plan ByHand = new(24, [new("base", 0, 0), new("road", 12, 12), new("base", 24, 24)], [new(0, "air", 1, 0, 5, 10)], []);

    public static TheoryData<string, Rule> Changes => new()
    {
        { "short battery", Rule.Endurance }, { "hovering", Rule.Endurance }, { "recovery", Rule.StopSequence }, { "service", Rule.StopSequence },
        { "slow truck", Rule.DriveTime }, { "slow drone", Rule.FlightTime }, { "no-fly", Rule.NoFly }, { "truck only", Rule.Access },
        { "drone only", Rule.Access }, { "storm", Rule.Weather }, { "rain", Rule.FlightTime }, { "storm on the way", Rule.Weather },
    };

    [Fact]
    public void Accepts_a_plan_worked_by_hand() => Assert.Empty(Checker.Check(Triangle, ByHand));

    [Theory]
    [MemberData(nameof(Changes))]
    public void Names_the_rule_that_a_change_breaks(string change, Rule rule)
    {
        Scenario WithSite(int index, Func<Site, Site> alter) => new(Triangle.Depot, Triangle.Sites.Select((site, at) => at == index ? alter(site) : site));
        Scenario changed = change switch
        {
            "short battery" => Triangle.With(drone: new() { EnduranceMin = 9.9 }),
            "hovering" => Triangle.With(drone: new() { EnduranceMin = 11, Waits = Waiting.Hovering }),
            "recovery" => Triangle.With(drone: new() { RecoveryMin = 1 }),
            "service" => Triangle.With(truck: new() { ServiceMin = 1 }),
            "slow truck" => Triangle.With(truck: new() { SpeedKmh = 59 }),
            "slow drone" => Triangle.With(drone: new() { SpeedKmh = 119 }),
            "no-fly" => WithSite(0, site => site with { NoFly = true }),
            "truck only" => WithSite(1, site => site with { Access = Access.Truck }),
            "drone only" => WithSite(0, site => site with { Access = Access.Drone }),
            "storm" => Triangle.With(weather: new(3, 1, (place, _) => place == 2 ? 0.8 : 0)),
            "rain" => Triangle.With(weather: new(3, 1, (place, _) => place == 0 ? 0.2 : 0)),
            _ => Triangle.With(weather: new(3, 9, (place, window) => (place, window) == (0, 1) ? 1 : 0) { WindowMin = 2, Check = WeatherCheck.Throughout }),
        };

        Assert.Equal([rule], Checker.Check(changed, ByHand).Select(violation => violation.Rule).Distinct());
    }

    [Fact]
    public void Refuses_any_plan_with_one_time_or_site_corrupted()
    {
        for (int seed = 0; seed < 300; seed++)
        {
            Scenario scenario = RandomScenarios.WithEveryRule(seed, 2, 6);
            Plan plan = Planner.Solve(scenario);
            var rng = new Rng(seed);
            double shift = rng.Chance(0.5) ? 0.01 : -0.01;
            string Other(string id) => scenario.Places[(scenario.IndexOf(id) + 1 + rng.Next(scenario.Sites.Count)) % scenario.Places.Count].Id;
            T[] One<T>(IReadOnlyList<T> items, Func<T, T> corrupt)
            {
                int chosen = rng.Next(items.Count);
                return [.. items.Select((item, index) => index == chosen ? corrupt(item) : item)];
            }

            Func<Stop, Stop>[] stopFaults =
                [s => s with { Arrive = s.Arrive + shift }, s => s with { Depart = s.Depart + shift }, s => s with { Site = Other(s.Site) }];
            Func<Sortie, Sortie>[] sortieFaults =
            [
                s => s with { Launch = s.Launch + shift }, s => s with { Deliver = s.Deliver + shift }, s => s with { Land = s.Land + shift },
                s => s with { Land = double.NaN }, s => s with { Site = Other(s.Site) }, s => s with { To = -1 },
            ];
            Plan[] corrupted =
            [
                plan with { MakespanMin = plan.MakespanMin + shift },
                .. stopFaults.Select(fault => plan with { Truck = One(plan.Truck, fault) }),
                .. sortieFaults.Where(_ => plan.Sorties.Count > 0).Select(fault => plan with { Sorties = One(plan.Sorties, fault) }),
            ];

            Assert.All(corrupted, wrong => Assert.True(Checker.Check(scenario, wrong).Count > 0, $"seed {seed}"));
        }
    }
}

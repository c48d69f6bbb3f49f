using Tandem.Replanning;
using Tandem.Solving;
using Tandem.Stress;

namespace Tandem.Tests.Replanning;

public class ReplanPropertyTests
{
    private static readonly SolveOptions Quick = new() { Solver = Solver.Search, Iterations = 200, Threads = 1 };
    private static readonly int Cases = int.TryParse(Environment.GetEnvironmentVariable("TANDEM_REPLAN_CASES"), out int cases) ? cases : 1200;

    [Fact]
    public void Any_change_at_any_moment_keeps_history_and_gives_a_plan_that_can_be_replanned()
    {
        HashSet<string> seen = [];
        int cutOff = 0;
        ForEachSeed(Cases, seed =>
        {
            var rng = new Rng(seed, 3);
            Scenario scenario = RandomScenarios.WithEveryRule(seed, 2, 8);
            Plan plan = Planner.Solve(scenario, Quick);
            for (int round = 0; round < 4; round++)
            {
                if (rng.Chance(0.8)) scenario = RandomChanges.Of(4 * seed + round, scenario);
                (double at, double late) = (RandomChanges.Moment(4 * seed + round, plan), rng.Chance(0.4) ? 20 * rng.NextDouble() : 0);
                Plan next;
                try
                {
                    next = Planner.Replan(scenario, plan, at, late, scenario.Sites.Count <= 4 ? new() : Quick);
                }
                catch (InputException error) when (scenario.Truck.TimesMin is not null && error.Message.Contains("no road leads from there"))
                {
                    cutOff++;
                    return;
                }

                Assert.Empty(Checker.Check(scenario, next));
                AssertSameHistory(scenario, plan, next, at);
                AssertTruckGoesOn(plan, next, at, late);
                Assert.All(StressTest.Run(scenario, next, new() { Runs = 1, Error = 0, Threads = 1 }).Outcome.Days, day =>
                    Assert.Equal(new(next.MakespanMin, next.Unserved.Count, 0), day));

                var now = new Present(scenario, plan, at);
                seen.UnionWith([$"{now.Drone}", now.IsOver ? "over" : now.IsDriving ? "driving" : "standing"]);
                if (next.Sorties.Any(sortie => sortie is { Diverted: true, Stranded: false, Turn.From: null })) seen.Add("diverted twice");
                plan = next;
            }
        });

        Assert.Superset(new HashSet<string>([.. Enum.GetNames<DronePhase>(), "over", "driving", "standing", "diverted twice"]), seen);
        Assert.InRange(cutOff, 0, Cases / 8);
    }

    [Fact]
    public void Without_news_the_day_is_never_longer_and_would_pass_as_a_fresh_plan() => ForEachSeed(Cases / 2, seed =>
    {
        var rng = new Rng(seed, 4);
        Scenario scenario = RandomScenarios.WithEveryRule(seed, 2, 9);
        Plan plan = Planner.Solve(scenario, Quick with { Iterations = 0 });
        Plan next = Replanner.Run(scenario, plan, new(RandomChanges.Moment(seed, plan)) { Solve = Quick, MinGainMin = rng.Chance(0.5) ? 0 : null }).Plan;

        Assert.True(next.Unserved.Count < plan.Unserved.Count
            || (next.Unserved.Count == plan.Unserved.Count && next.MakespanMin <= plan.MakespanMin + 1e-6));
        Assert.Empty(Checker.Check(scenario, next with { Replanned = null }));
        Assert.Equal(new(next.Replanned!.AtMin, 0), next.Replanned);
    });

    [Fact]
    public void The_rest_of_an_optimal_plan_cannot_be_bettered_and_is_left_alone() => ForEachSeed(Cases / 6, seed =>
    {
        Scenario scenario = RandomScenarios.WithEveryRule(seed, 2, 5);
        Plan plan = Planner.Solve(scenario, new() { Solver = Solver.Exact });
        Plan next = Planner.Replan(scenario, plan, RandomChanges.Moment(seed, plan));

        Assert.Equal(plan.MakespanMin, next.MakespanMin, 1e-6);
        Assert.Equal(plan.Truck.Select(stop => stop.Site), next.Truck.Select(stop => stop.Site));
        Assert.Equal(plan.Sorties.Select(sortie => (sortie.From, sortie.Site, sortie.To)),
            next.Sorties.Select(sortie => (sortie.From, sortie.Site, sortie.To)));
    });

    [Fact]
    public void In_clear_weather_a_late_truck_costs_at_most_its_lateness() => ForEachSeed(Cases / 2, seed =>
    {
        Scenario any = RandomScenarios.WithEveryRule(seed, 2, 9);
        var scenario = new Scenario(any.Depot, any.Sites, any.Truck, any.Drone with { Waits = Waiting.Landed });
        Plan plan = Planner.Solve(scenario, Quick);
        Plan next = Planner.Replan(scenario, plan, RandomChanges.Moment(seed, plan), 7, Quick);

        Assert.True(next.Unserved.Count < plan.Unserved.Count
            || (next.Unserved.Count == plan.Unserved.Count && next.MakespanMin <= plan.MakespanMin + 7 + 1e-6));
    });

    [Fact]
    public void The_checker_refuses_any_shifted_arrival_delivery_or_landing_after_the_present() => ForEachSeed(Cases / 3, seed =>
    {
        var rng = new Rng(seed, 5);
        Scenario any = RandomScenarios.WithEveryRule(seed, 3, 8);
        var morning = new Scenario(any.Depot, any.Sites, any.Truck with { TimesMin = null }, any.Drone, any.Weather);
        Plan plan = Planner.Solve(morning, Quick);
        var scenario = new Scenario(any.Depot, any.Sites.Select(site => site with { NoFly = rng.Chance(0.3) }), morning.Truck, any.Drone, any.Weather);
        double at = RandomChanges.Moment(seed, plan);
        Plan next = Planner.Replan(scenario, plan, at, rng.Next(2) * 5, Quick);

        const double Shift = 0.01;
        Plan With(int index, Sortie sortie) => next with { Sorties = [.. next.Sorties.Take(index), sortie, .. next.Sorties.Skip(index + 1)] };
        Plan[] corrupted =
        [
            .. next.Truck.Where(stop => stop.Arrive > at + Shift).Select(stop => next with { Truck =
                [.. next.Truck.Select(other => ReferenceEquals(other, stop) ? stop with { Arrive = stop.Arrive - Shift } : other)] }),
            .. next.Sorties.Index().Where(one => one.Item.Deliver > at + Shift)
                .Select(one => With(one.Index, one.Item with { Deliver = one.Item.Deliver - Shift })),
            .. next.Sorties.Index().Where(one => one.Item.Land > at + Shift && !one.Item.Stranded)
                .Select(one => With(one.Index, one.Item with { Land = one.Item.Land - Shift })),
        ];
        Assert.All(corrupted, wrong => Assert.NotEmpty(Checker.Check(scenario, wrong)));
    });

    private static void ForEachSeed(int count, Action<int> test)
    {
        for (int seed = 0; seed < count; seed++)
            if (Record.Exception(() => test(seed)) is { } error) Assert.Fail($"seed {seed}: {error}");
    }

    // Equal lists of past events show both that history is unchanged and that nothing new starts before the present.
    private static void AssertSameHistory(Scenario scenario, Plan before, Plan after, double at)
    {
        // A hovering drone has not landed yet, and one that is stranded has no stop.
        var now = new Present(scenario, before, at);
        int unsettled = now.Drone == DronePhase.Hovering || (now.Drone == DronePhase.Landed && after.Sorties[now.Launched - 1].Stranded)
            ? now.Launched - 1
            : -1;
        (string What, double? Minute)[] Past(Plan plan) =>
        [
            .. plan.Truck.Select(stop => ($"arrive {stop.Site}", (double?)stop.Arrive))
                .Concat(plan.Truck.SkipLast(now.IsOver ? 0 : 1).Select(stop => ($"leave {stop.Site}", (double?)stop.Depart)))
                .Concat(plan.Sorties.SelectMany((sortie, index) => new[]
                {
                    ($"launch {sortie.From} {sortie.Site}", sortie.Launch), ($"deliver {sortie.Site}", sortie.Deliver),
                    ($"land {plan.Truck[sortie.To].Site}", index == unsettled ? null : sortie.Land),
                }))
                .Where(happening => happening.Item2 < at - 1e-9),
        ];
        Assert.Equal(Past(before), Past(after));
    }

    private static void AssertTruckGoesOn(Plan before, Plan after, double at, double late)
    {
        int next = before.Truck.TakeWhile(stop => stop.Depart < at).Count();
        if (next == before.Truck.Count) return;
        Assert.Equal(before.Truck[next].Site, after.Truck[next].Site);
        if (next > 0 && before.Truck[next].Arrive >= at) Assert.Equal(before.Truck[next].Arrive + late, after.Truck[next].Arrive);
        else if (late > 0 && next < before.Truck.Count - 1) Assert.True(after.Truck[next].Depart >= before.Truck[next].Depart + late);
    }
}

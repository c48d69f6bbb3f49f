using Tandem.Solving;

namespace Tandem.Tests.Search;

public class SearchSolverTests
{
    private static readonly SolveOptions Brief = new() { Solver = Solver.Search, Iterations = 5000, Threads = 1 };

    [Fact]
    public void Every_plan_passes_the_checker_and_beats_or_equals_the_truck_alone()
    {
        for (int seed = 0; seed < 300; seed++)
        {
            Scenario scenario = RandomScenarios.WithEveryRule(seed, 0, 45);

            Plan plan = Planner.Solve(scenario, Brief with { Threads = 1 + seed % 2 });

            Assert.Empty(Checker.Check(scenario, plan));
            Assert.True(plan.Unserved.Count < plan.TruckAlone!.Unserved || plan.MakespanMin <= plan.TruckAlone.MakespanMin + 1e-6, $"seed {seed}");
        }
    }

    [Fact]
    public void Flies_no_loop_where_loops_are_off_even_just_after_the_last_site_is_served()
    {
        Plan plan = Planner.Solve(RandomScenarios.WithEveryRule(5270, 2, 8), Brief with { Iterations = 200 });
        Assert.All(plan.Sorties, sortie => Assert.NotEqual(sortie.From, sortie.To));
    }

    [Fact]
    public void Finds_the_optimum_of_small_cases_under_every_rule() =>
        AssertNearExact(Enumerable.Range(0, 40).Select(seed => RandomScenarios.WithEveryRule(seed, 3, 7)));

    [Fact]
    public void Finds_the_optimum_where_drone_only_sites_lie_close_together() => AssertNearExact(Enumerable.Range(0, 12).Select(seed =>
    {
        Scenario spread = RandomScenarios.Uniform(seed, 10, 40);
        IEnumerable<Site> sites =
            spread.Sites.Select((site, index) => index < 4 ? site with { X = 30 + site.X / 10, Y = 30 + site.Y / 10, Access = Access.Drone } : site);
        return new Scenario(spread.Depot, sites, drone: new() { Loops = seed % 2 == 0, EnduranceMin = seed % 3 == 0 ? 25 : 60 });
    }));

    [Fact]
    public void Finds_the_optimum_where_one_flight_spans_a_whole_cluster() => AssertNearExact(Enumerable.Range(0, 8).Select(seed =>
    {
        Scenario cluster = RandomScenarios.Uniform(seed, 11, 10);
        return new Scenario(cluster.Depot,
            cluster.Sites.Select((site, index) => index < 1 + seed % 2 ? site with { X = site.X + 35 * (1 - 2 * index) } : site));
    }));

    [Theory]
    [InlineData(30, 1)]
    [InlineData(30, 3)]
    [InlineData(320, 3)]
    public void The_same_seed_and_threads_give_the_same_plan(int sites, int threads)
    {
        Plan Solve(long seed) => Planner.Solve(RandomScenarios.Uniform(1, sites), Brief with { Iterations = 300 * sites, Threads = threads, Seed = seed });

        Assert.Equal(Solve(7).Sorties, Solve(7).Sorties);
        Assert.NotEqual(Solve(7).Sorties, Solve(8).Sorties);
    }

    [Fact]
    public void Never_ends_worse_than_a_valid_initial_plan()
    {
        for (int seed = 0; seed < 40; seed++)
        {
            Scenario scenario = RandomScenarios.WithEveryRule(seed, 5, 30);
            Plan initial = Planner.Solve(scenario, Brief with { Iterations = 30_000 });

            Plan plan = Planner.Solve(scenario, Brief with { Iterations = 500, Initial = initial });

            Assert.True(plan.Unserved.Count < initial.Unserved.Count
                || (plan.Unserved.Count == initial.Unserved.Count && plan.MakespanMin <= initial.MakespanMin), $"seed {seed}");
        }
    }

    [Fact]
    public void A_plan_for_another_scenario_is_only_a_hint()
    {
        for (int seed = 0; seed < 60; seed++)
        {
            Scenario scenario = RandomScenarios.WithEveryRule(seed, 5, 15);
            Plan foreign = Planner.Solve(RandomScenarios.WithEveryRule(seed + 1, 5, 15), Brief);
            Assert.Empty(Checker.Check(scenario, Planner.Solve(scenario, Brief with { Initial = foreign })));
        }
    }

    [Theory]
    [InlineData(50)]
    [InlineData(30_000)]
    public void Stops_at_the_time_limit_whatever_the_size(int sites)
    {
        // Without the limit, these iterations would take days.
        Plan plan = Planner.Solve(RandomScenarios.Uniform(1, sites), new() { TimeLimit = TimeSpan.FromSeconds(0.5), Iterations = 1L << 40 });
        Assert.InRange(plan.Solver!.Seconds, 0.4, 15);
    }

    [Fact]
    public void The_truck_alone_finds_the_way_round_a_circle_whose_roads_run_one_way()
    {
        // Only steps of one to three places forwards are roads, so the one tour through all 60 places takes 60 single steps.
        int[] rank = [.. Enumerable.Range(0, 60)];
        new Rng(1).Shuffle(rank.AsSpan(1));
        Scenario places = RandomScenarios.Uniform(1, 59);
        Scenario scenario = places.With(truck: new()
        {
            TimesMin = new(60, (from, to) => (rank[to] - rank[from] + 60) % 60 is <= 3 and var step ? step : double.PositiveInfinity),
        });

        Assert.Equal(new(60, 0), Planner.Solve(scenario, Brief).TruckAlone);
    }

    private static void AssertNearExact(IEnumerable<Scenario> scenarios) => Assert.All(scenarios, scenario =>
    {
        Plan best = Planner.Solve(scenario, new() { Solver = Solver.Exact });
        Plan found = Planner.Solve(scenario, Brief with { Iterations = 1500 * scenario.Sites.Count * scenario.Sites.Count });
        Assert.Equal(best.Unserved.Count, found.Unserved.Count);
        Assert.InRange(found.MakespanMin, best.MakespanMin - 1e-6, best.MakespanMin * 1.005 + 1e-6);
    });
}

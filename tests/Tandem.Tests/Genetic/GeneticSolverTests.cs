using Tandem.Genetic;
using Tandem.Solving;
using Tandem.Timing;

namespace Tandem.Tests.Genetic;

public sealed class GeneticSolverTests
{
    private static readonly SolveOptions Brief = new() { Solver = Solver.Genetic, Iterations = 25, Threads = 1 };
    private static readonly SolveOptions Exact = new() { Solver = Solver.Exact };

    [Fact]
    public void Under_every_rule_it_serves_all_that_can_be_served_and_averages_within_one_per_cent()
    {
        List<double> ratios = [];
        for (int seed = 0; seed < 150; seed++)
        {
            Scenario scenario = RandomScenarios.WithEveryRule(seed, 0, 7);
            (Plan best, Plan found) = (Planner.Solve(scenario, Exact), Planner.Solve(scenario, Brief));
            Assert.True(found.Unserved.Count == best.Unserved.Count && found.MakespanMin > best.MakespanMin - 1e-6, $"seed {seed}");
            if (best.MakespanMin > 0) ratios.Add(found.MakespanMin / best.MakespanMin);
        }

        Assert.InRange(ratios.Average(), 0.999, 1.01);
    }

    [Fact]
    public void It_plans_the_rest_of_a_day_from_a_site()
    {
        Scenario scenario = RandomScenarios.Uniform(3, 7).With(drone: new() { LaunchMin = 2, RecoveryMin = 1 });
        var outset = new Outset(4, 50, 51, [1, 3, 5, 6, 7]);
        Assert.Equal(Planner.SolveFrom(scenario, outset, Exact, default).MakespanMin, Planner.SolveFrom(scenario, outset, Brief, default).MakespanMin,
            1e-6);
    }

    [Fact]
    public void The_report_tells_how_it_converged()
    {
        Plan plan = Planner.Solve(RandomScenarios.Uniform(1, 25), Brief);
        SolverReport report = plan.Solver!;

        Assert.Equal(new(0, report.FirstBestMin!.Value), report.History[0]);
        Assert.Equal(25, report.History[^1].Iteration);
        Assert.Equal(plan.MakespanMin, report.History[^1].MakespanMin, 1e-6);
        Assert.Equal(report.History.OrderByDescending(point => point.MakespanMin), report.History);
        Assert.Equal(report.History.First(point => point.MakespanMin < plan.MakespanMin + 1e-6).Iteration, report.BestGeneration!.Value);
        Assert.Equal(100 * (1 - plan.MakespanMin / report.FirstBestMin.Value), report.ImprovementPercent!.Value, 1e-6);
        Assert.True(report.ImprovementPercent > 0);
    }

    [Fact]
    public void The_seed_decides_the_result_and_the_threads_do_not()
    {
        IReadOnlyList<Milestone> History(int seed, int threads) =>
            Planner.Solve(RandomScenarios.Uniform(1, 20), Brief with { Seed = seed, Threads = threads, Iterations = 8 }).Solver!.History;

        Assert.Equal(History(1, 1), History(1, 3));
        Assert.NotEqual(History(1, 1), History(2, 1));
    }

    [Fact]
    public void A_restart_loses_the_best_from_the_population_until_it_is_put_back()
    {
        var problem = new Problem(RandomScenarios.Uniform(1, 15));
        var settings = new GeneticSettings { Population = 12, LocalSearchMoves = 0.2, RestartAfter = 6, PutBackAfter = 2 };
        var evolution = new Evolution(new(problem, Brief, Deadline.None, new([.. Enumerable.Range(0, 17)], []), null), settings);
        int lost = 0;
        for (int generation = 0; generation < 150; generation++)
        {
            evolution.Advance();
            Assert.Equal(12, evolution.Ranked.Length);
            Assert.InRange(evolution.Stagnant, 0, 5);
            if (!evolution.BestEver.Beats(evolution.Ranked[0])) continue;
            Assert.InRange(evolution.Stagnant, 0, 2);
            lost++;
        }

        Assert.True(lost > 0);
    }

    [Fact]
    public void Cancelled_at_once_it_still_gives_a_plan()
    {
        Plan plan = Planner.Solve(RandomScenarios.Uniform(1, 200), Brief, new(canceled: true));
        Assert.Equal((0, 0), (plan.Unserved.Count, plan.Solver!.Iterations));
    }
}

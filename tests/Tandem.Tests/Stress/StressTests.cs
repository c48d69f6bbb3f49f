using Tandem.Solving;
using Tandem.Stress;
using Tandem.Tests.Replanning;

namespace Tandem.Tests.Stress;

public class StressTests
{
    private static readonly SolveOptions Quick = new() { Solver = Solver.Search, Iterations = 300, Threads = 1 };

    // The island is a hair under the limit, so that it is closed about half the time.
    private static readonly Scenario Marginal = Coast.Scenario.With(
        weather: new(5, 60, (place, _) => place == 4 ? 0.499 : 0) { WindowMin = 5, MaxRisk = 0.5, Bands = new([], [1]) });

    [Fact]
    public void Without_error_every_day_is_the_plan()
    {
        for (int seed = 0; seed < 300; seed++)
        {
            Scenario scenario = RandomScenarios.WithEveryRule(seed, 1, 12);
            Plan plan = Planner.Solve(scenario, Quick);
            Outcome outcome = StressTest.Run(scenario, plan, new() { Runs = 2, Error = 0, Replan = seed % 2 == 0, Threads = 1 }).Outcome;

            Assert.All(outcome.Days, day => Assert.Equal((seed, new(plan.MakespanMin, plan.Unserved.Count, 0)), (seed, day)));
            Assert.All(outcome.Sorties, sortie => Assert.Equal(0, sortie.FailedShare + sortie.DelayedShare));
        }
    }

    [Fact]
    public void Every_kind_of_day_ends_and_the_seed_alone_fixes_the_result()
    {
        for (int seed = 0; seed < 60; seed++)
        {
            Scenario scenario = RandomScenarios.WithEveryRule(seed, 2, 8);
            Plan plan = Planner.Solve(scenario, Quick);
            var options = new StressOptions { Runs = 4, Error = 1 + seed % 10, Replan = seed % 2 == 0, Threads = 1 };
            IReadOnlyList<DayResult> days = StressTest.Run(scenario, plan, options).Outcome.Days;

            Assert.All(days, day => Assert.True(double.IsFinite(day.FinishMin) && day.Unserved <= scenario.Sites.Count, $"seed {seed}"));
            Assert.Equal(days, StressTest.Run(scenario, plan, options with { Threads = 3 }).Outcome.Days);
        }
    }

    [Fact]
    public void A_crew_without_patience_gives_a_closed_site_to_the_truck_or_misses_it()
    {
        var options = new StressOptions { Runs = 2000, PatienceMin = 0 };
        Outcome byRoad = StressTest.Run(Marginal, Coast.Plan, options).Outcome;
        var island = new Scenario(Marginal.Depot, Coast.Scenario.Changing("island", site => site with { Access = Access.Drone }).Sites, null,
            Marginal.Drone, Marginal.Weather);
        Outcome byAir = StressTest.Run(island, Coast.Plan, options).Outcome;

        // The error is as often above 0 as below. A drone that is caught finds the island closed, so it has not delivered either.
        SortieRisk risk = Assert.Single(byAir.Sorties);
        Assert.InRange(risk.CancelledShare, 0.43, 0.53);
        Assert.InRange(risk.CaughtShare, 0.02, 0.15);
        Assert.Equal((1, risk.CaughtShare), (byRoad.AllServedShare, byAir.CaughtShare));
        Assert.Equal(1 - risk.FailedShare, byAir.AllServedShare, 1e-9);
        Assert.True(byRoad.MeanMin > byAir.MeanMin);
    }

    [Fact]
    public void Patience_turns_cancelled_sorties_into_delayed_ones()
    {
        SortieRisk After(double patience) => StressTest.Run(Marginal, Coast.Plan, new() { Runs = 500, PatienceMin = patience }).Outcome.Sorties[0];
        (SortieRisk hasty, SortieRisk patient) = (After(0), After(120));

        Assert.True(patient.CancelledShare < hasty.CancelledShare - 0.1 && patient.DelayedShare > hasty.DelayedShare + 0.1);
    }

    [Fact]
    public void Cautious_plans_keep_off_the_marginal_site_and_are_never_caught()
    {
        StressResult result = StressTest.Run(Marginal, Coast.Plan, new() { Runs = 200, Compare = true });

        Assert.Equal([0.4, 0.3, 0.2], result.Cautious.Select(row => row.MaxRisk));
        Assert.True(result.Outcome.CaughtShare > 0);
        Assert.All(result.Cautious, row => Assert.Equal((true, 0), (row.Plan.Route().Contains("island"), row.CaughtFlights)));
    }

    [Fact]
    public void Cancelling_keeps_the_days_that_were_played()
    {
        using var stop = new CancellationTokenSource();
        var options = new StressOptions { Runs = 100, Threads = 1, Progress = share => { if (share >= 0.1) stop.Cancel(); } };

        Assert.Equal(10, StressTest.Run(Marginal, Coast.Plan, options, stop.Token).Outcome.Days.Count);
        Assert.Throws<OperationCanceledException>(() => StressTest.Run(Marginal, Coast.Plan, options, stop.Token));
    }

    [Fact]
    public void Percentiles_interpolate_between_days()
    {
        var outcome = new Outcome(Coast.Plan, null, [new(40, 0, 0), new(10, 1, 0), new(20, 0, 2), new(30, 0, 0)], []);

        Assert.Equal((25, 37, 0.75, 0.25), (outcome.MedianMin, Math.Round(outcome.P90Min, 9), outcome.AllServedShare, outcome.CaughtShare));
    }

    [Theory]
    [InlineData(0, 0, 1)]
    [InlineData(25, 0, 0.607)]
    [InlineData(0, 120, 0.368)]
    [InlineData(200, 0, 0)]
    public void The_error_field_has_the_stated_correlation(double km, double minutes, double expected)
    {
        // exp(−1/2) at one range, and exp(−1) at one memory.
        double mean = Enumerable.Range(0, 8000).Select(run => new ErrorField(new Rng(1, run)))
            .Average(field => field.At(3, 4, 50) * field.At(3 + km, 4, 50 + minutes));

        Assert.Equal(expected, mean, 0.05);
    }

    [Theory]
    [InlineData(0, 0.0369)]
    [InlineData(19, 0.1433)]
    public void The_error_grows_with_lead_time(int window, double expected)
    {
        // 0.15 × √(1 − exp(−lead / 240)), in the middle of the window: at 15 and at 585 minutes.
        Scenario even = Coast.Scenario.With(weather: new(5, 20, (_, _) => 0.5));
        double variance = Enumerable.Range(0, 4000).Average(run => Math.Pow(new ActualDay(even, 1, 0, new(1, run)).Actual(1, window).Risk - 0.5, 2));

        Assert.Equal(expected, Math.Sqrt(variance), 0.05 * expected);
    }
}

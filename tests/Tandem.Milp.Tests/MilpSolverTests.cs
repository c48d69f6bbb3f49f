using System.Diagnostics;
using Google.OrTools.ModelBuilder;
using Tandem.Solving;
using Tandem.Timing;

namespace Tandem.Milp.Tests;

public sealed class MilpSolverTests
{
    private static readonly SolveOptions Cold = new() { Solver = new MilpSolver { StartsFromSearch = false } };
    private static readonly SolveOptions Exact = new() { Solver = Solver.Exact };

    [Fact]
    public void From_the_truck_alone_it_proves_what_dynamic_programming_does_under_every_rule()
    {
        for (int seed = 0; seed < 50; seed++)
        {
            Scenario scenario = RandomScenarios.WithEveryRule(seed, 0, 4);
            AssertProven(Planner.Solve(scenario, Exact), Planner.Solve(scenario, Cold), seed);
        }
    }

    [Fact]
    public void It_plans_the_rest_of_a_day_from_a_site()
    {
        for (int seed = 0; seed < 25; seed++)
        {
            Scenario scenario = RandomScenarios.WithEveryRule(seed, 4, 4);
            var outset = new Outset(1, 20, 20 + seed % 3, [2, 3, 4]);
            var problem = new Problem(scenario, outset);
            if (scenario.Sites[0].Access == Access.Drone || double.IsInfinity(problem.DriveMin(Problem.Start, problem.End))) continue;
            AssertProven(Planner.SolveFrom(scenario, outset, Exact, default), Planner.SolveFrom(scenario, outset, Cold, default), seed);
        }
    }

    [Fact]
    public void A_route_that_needs_the_very_end_of_a_window_is_ruled_out()
    {
        // The drone would reach the hut at minute 30 exactly, when its only flyable window has just closed: so the truck drives 120 km.
        var weather = new WeatherTable(2, 8, (place, window) => place == 1 && window > 0 ? 1 : 0);
        Plan plan = Planner.Solve(new(new("base", 0, 0), [new("hut", 60, 0)], weather: weather), Cold);

        Assert.Equal((120, 0, true), (plan.MakespanMin, plan.Sorties.Count, plan.Solver!.Optimal));
    }

    [Fact]
    public void Loops_from_one_stop_go_in_the_order_that_the_weather_allows()
    {
        // Each loop takes 20 min. North is open only in the first window, so it must go first, although it is listed second.
        Site[] sites = [new("east", 20, 0) { Access = Access.Drone }, new("north", 0, 20) { Access = Access.Drone },
            new("west", -20, 0) { Access = Access.Drone }];
        var weather = new WeatherTable(4, 10, (place, window) => (place == 2 && window > 0) || (place == 1 && window < 3) ? 1 : 0) { WindowMin = 15 };
        Plan plan = Planner.Solve(new(new("base", 0, 0), sites, weather: weather), Cold);

        Assert.Equal(["north", "west", "east"], plan.Sorties.Select(sortie => sortie.Site));
        Assert.Equal((60, true), (plan.MakespanMin, plan.Solver!.Optimal));
    }

    [Theory]
    [InlineData("small-02.json")]
    [InlineData("small-33.json")]
    [InlineData("small-83.json")]
    public void It_proves_the_known_optimum(string name)
    {
        string[] known = Locations.DataRows("cases/small.tsv").Single(row => row[0] == name);
        Plan plan = Planner.Solve(ScenarioFile.Read(Locations.Data($"cases/small/{name}")), new() { Solver = new MilpSolver() });

        Assert.Equal((int.Parse(known[1]), true), (plan.Unserved.Count, plan.Solver!.Optimal));
        Assert.Equal(known[2].Number(), plan.MakespanMin, 1e-5);
    }

    [Fact]
    public void Cut_short_it_claims_a_bound_and_no_proof()
    {
        Scenario scenario = RandomScenarios.Uniform(1, 9);
        Plan plan = Planner.Solve(scenario, Cold with { Iterations = 1 });
        SolverReport report = plan.Solver!;

        Assert.False(report.Optimal);
        Assert.InRange(report.Bound!.Value, 1, Planner.Solve(scenario, Exact).MakespanMin);
        Assert.Equal(1 - report.Bound.Value / plan.MakespanMin, report.Gap!.Value, 1e-9);
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void A_time_limit_or_cancellation_stops_it(bool cancels)
    {
        using var interrupt = new CancellationTokenSource(cancels ? 700 : Timeout.Infinite);
        var clock = Stopwatch.StartNew();
        Plan plan = Planner.Solve(RandomScenarios.Uniform(1, 14), Cold with { TimeLimit = cancels ? null : TimeSpan.FromSeconds(0.7) }, interrupt.Token);

        Assert.False(plan.Solver!.Optimal);
        Assert.InRange(clock.Elapsed.TotalSeconds, 0, 20);
    }

    [Fact]
    public void The_written_model_has_the_same_optimum_for_another_reader()
    {
        var weather = new WeatherTable(4, 12, (place, window) => new Rng(place, window).NextDouble());
        Scenario scenario = RandomScenarios.Uniform(2, 3).With(weather: weather);
        string text = "";
        Planner.Solve(scenario, new() { Solver = new MilpSolver { Export = (ModelFormat.Mps, written => text = written) }, TimeLimit = TimeSpan.Zero });

        var model = new Model();
        var other = new Google.OrTools.ModelBuilder.Solver("scip");
        Assert.True(model.ImportFromMpsString(text));
        Assert.Equal(SolveStatus.OPTIMAL, other.Solve(model));
        Assert.Equal(Planner.Solve(scenario, Exact).MakespanMin, other.ObjectiveValue, 1e-3);
    }

    [Fact]
    public void Too_many_sites_are_refused_with_a_remedy() =>
        Assert.Contains("--method search", Assert.Throws<InputException>(() => Planner.Solve(RandomScenarios.Uniform(1, 41), Cold)).Message);

    private static void AssertProven(Plan best, Plan found, int seed) => Assert.True(
        found.Solver is { Optimal: true, Gap: 0 } && found.Unserved.Count == best.Unserved.Count && Math.Abs(found.MakespanMin - best.MakespanMin) < 1e-4,
        $"seed {seed}: {found.MakespanMin} with {found.Unserved.Count} unserved ({found.Solver}), against {best.MakespanMin} with {best.Unserved.Count}");
}

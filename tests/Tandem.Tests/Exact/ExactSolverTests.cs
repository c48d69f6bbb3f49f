using Tandem.Solving;
using Tandem.Timing;

namespace Tandem.Tests.Exact;

public class ExactSolverTests
{
    [Fact]
    public void Equals_brute_force_under_every_rule()
    {
        for (int seed = 0; seed < 250; seed++)
        {
            Scenario scenario = RandomScenarios.WithEveryRule(seed, 0, 4);
            var problem = new Problem(scenario);
            Score best = AllRoutes(problem).Min(route => Scheduler.Evaluate(problem, route));

            Plan plan = Planner.Solve(scenario, new() { Solver = Solver.Exact });

            Assert.True(plan.Solver!.Optimal && plan.Unserved.Count == best.Unserved && Math.Abs(plan.MakespanMin - best.MakespanMin) < 1e-6, $"seed {seed}");
        }
    }

    [Fact]
    public void No_launch_on_a_fine_grid_beats_the_chosen_hold()
    {
        int held = 0;
        for (int seed = 0; seed < 400; seed++)
        {
            var problem = new Problem(RandomScenarios.WithEveryRule(seed, 2, 2));
            var rng = new Rng(seed);
            (double ready, double drive) = (60 * rng.NextDouble(), 30 * rng.NextDouble());

            SortieTimes best = problem.Timer.Best(0, 1, 2, ready, drive);

            double onGrid = Enumerable.Range(0, 5000).Min(step => problem.Timer.At(0, 1, 2, ready + 0.1 * step, drive).Done);
            Assert.True(best.Done <= onGrid + 1e-6, $"seed {seed}");
            if (best.IsPossible) Assert.Equal(best, problem.Timer.At(0, 1, 2, best.Launch, drive));
            if (best.IsPossible && best.Launch > ready) held++;
        }

        Assert.InRange(held, 20, 400);
    }

    [Fact]
    public void Past_its_limit_it_refuses_and_names_search() =>
        Assert.Contains("--method search",
            Assert.Throws<InputException>(() => Planner.Solve(RandomScenarios.Uniform(1, 17), new() { Solver = Solver.Exact })).Message);

    [Fact]
    public void When_stopped_it_gives_a_plan_and_claims_no_proof()
    {
        Plan plan = Planner.Solve(RandomScenarios.Uniform(1, 16), new() { Solver = Solver.Exact, TimeLimit = TimeSpan.Zero });
        Assert.Equal((false, 0), (plan.Solver!.Optimal, plan.Unserved.Count));
    }

    [Theory]
    [InlineData(8, "exact")]
    [InlineData(17, "search")]
    public void Auto_proves_small_cases_and_searches_the_rest(int sites, string method) =>
        Assert.Equal(method, Planner.Solve(RandomScenarios.Uniform(1, sites), new() { Iterations = 1000 }).Solver!.Method);

    private static IEnumerable<Route> AllRoutes(Problem problem)
    {
        IEnumerable<int[]> Sequences(int[] pool) =>
            pool.SelectMany(first => Sequences([.. pool.Except([first])]).Select(rest => (int[])[first, .. rest])).Append([]);
        IEnumerable<Flight[]> Flights(int[] sites, int aboardFrom, int stops) => sites.Length == 0 ? [[]] :
            from launch in Enumerable.Range(aboardFrom, stops - aboardFrom)
            from land in Enumerable.Range(launch, stops - launch)
            from rest in Flights(sites[1..], land, stops)
            select (Flight[])[new(launch, sites[0], land), .. rest];

        int[] all = [.. Enumerable.Range(1, problem.Sites)];
        return from driven in Sequences(all)
               from flown in Sequences([.. all.Except(driven)])
               from flights in Flights(flown, 0, driven.Length + 2)
               select new Route([Problem.Start, .. driven, problem.End], flights);
    }
}

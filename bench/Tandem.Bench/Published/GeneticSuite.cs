using Tandem.Formats;

namespace Tandem.Bench.Published;

/// <summary>The genetic algorithm against proven optima, and against the search in equal time.</summary>
internal sealed class GeneticSuite : ISuite
{
    private const int InstancesPerSize = 5;

    public string Name => "genetic";

    public string Summary => "The genetic algorithm: `small [KEY=VALUE…]` against proven optima, `versus SITES…` against search in equal time.";

    public void Run(string[] args)
    {
        if (args is [] or ["small", ..]) Small(Solver.GeneticWith(GeneticSettingsReader.Read(args.Skip(1))));
        if (args is [] or ["versus", ..]) Versus(args.Length > 1 ? [.. args[1..].Select(int.Parse)] : [20, 50, 100]);
    }

    private static void Small(Solver genetic)
    {
        var runs = Instances.Small().Select(known => (known, Plan: Planner.Solve(known.Scenario, new() { Solver = genetic, Threads = 1 }))).ToArray();
        double[] gaps = [.. runs.Select(run => 100 * (run.Plan.MakespanMin / run.known.OptimumMin - 1))];
        Markdown.Header("cases", "serve all that can be served", "at the optimum", "mean gap", "largest gap", "mean s");
        Markdown.Row(
            runs.Length, runs.Count(run => run.Plan.Unserved.Count == run.known.Unserved), gaps.Count(gap => Math.Abs(gap) < 1e-5),
            $"{gaps.Average():0.00}%", $"{gaps.Max():0.00}%", $"{runs.Average(run => run.Plan.Solver!.Seconds):0.00}");
    }

    // The two run side by side, on one thread each. The time grows as that of the genetic algorithm's default generations does.
    private static void Versus(int[] sizes)
    {
        Markdown.Header("sites", "seconds each", "generations", "genetic, min", "search, min", "genetic longer by", "genetic better / equal / worse");
        foreach (int sites in sizes)
        {
            var options = new SolveOptions { Threads = 1, TimeLimit = TimeSpan.FromSeconds(Math.Max(1, sites * sites / 1250.0)) };
            (Plan Genetic, Plan Search)[] pairs = [.. Enumerable.Range(1, InstancesPerSize).Select(seed =>
            {
                Scenario scenario = Instances.Generated(sites, seed);
                Task<Plan> search = Task.Run(() => Planner.Solve(scenario, options with { Solver = Solver.Search }));
                return (Planner.Solve(scenario, options with { Solver = Solver.Genetic }), search.Result);
            })];
            double[] gaps = [.. pairs.Select(pair => 100 * (pair.Genetic.MakespanMin / pair.Search.MakespanMin - 1))];
            Markdown.Row(
                sites, options.TimeLimit.Value.TotalSeconds, $"{pairs.Average(pair => pair.Genetic.Solver!.Iterations):0}",
                $"{pairs.Average(pair => pair.Genetic.MakespanMin):0.0}", $"{pairs.Average(pair => pair.Search.MakespanMin):0.0}",
                $"{gaps.Average():0.0}%",
                $"{gaps.Count(gap => gap < -1e-6)} / {gaps.Count(gap => Math.Abs(gap) <= 1e-6)} / {gaps.Count(gap => gap > 1e-6)}");
        }
    }
}

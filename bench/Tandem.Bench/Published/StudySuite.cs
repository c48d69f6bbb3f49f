using Tandem.Formats.Files;
using Tandem.Reports.Figures;
using Tandem.Reports.Sweeps;
using Tandem.TestKit;

namespace Tandem.Bench.Published;

/// <summary>The published sensitivity study: four sweeps, each with both methods on 20 instances. The first stands for the published one.</summary>
internal sealed class StudySuite : ISuite
{
    private const int InstanceCount = 20;
    private const double SameMin = 0.005;

    private static readonly Experiment[] Experiments =
    [
        new("speed", "drone.speedKmh=60,90,120,180", "drone speed (km/h; the truck's is 60)"),
        new("weather", "weather.simulate.baseline=0.1,0.35,0.5,0.7", "weather baseline"),
        new("share", "sites.random.droneShare=0.5,0.6,0.8,0.9", "share of sites open to the drone"),
        new("range", "drone.enduranceMin=30,50,100,200", "endurance (min)"),
    ];

    public string Name => "study";

    public string Summary => "The published sensitivity study: `[DIR]` holds the sweeps (artifacts/study), and the figures go to docs/figures.";

    public void Run(string[] args)
    {
        string root = args.FirstOrDefault() ?? Locations.Repository("artifacts/study");
        foreach (Experiment experiment in Experiments)
        {
            Factor[] varied = [Factor.Parse("method=genetic,search", "study"), Factor.Parse(experiment.Vary, "study")];
            var sweep = new Sweep(Instances.StudyPath, varied, (method, _) => method == "genetic" ? Solver.Genetic : Solver.Search)
            {
                Repeated = [Factor.Parse($"sites.random.seed+weather.simulate.seed=1..{InstanceCount}", "study")],
            };
            var folder = new SweepFolder(Path.Combine(root, experiment.Name), Manifest.Of(sweep, Console.Error.WriteLine, CancellationToken.None));
            RunResult[] results = SweepRunner.Complete(sweep, sweep.Runs(), folder, _ => { }, CancellationToken.None);
            SweepTables.Write(sweep, results, folder);
            new SweepFigures(sweep, results).Write(folder, CancellationToken.None);

            RunResult[][] groups = SweepTables.Groups(results);
            (RunResult[][] genetic, RunResult[][] search) = (groups[..(groups.Length / 2)], groups[(groups.Length / 2)..]);
            Console.WriteLine($"\n## {varied[1].Name}");
            PrintTables(genetic, search);
            Draw(experiment, genetic, search);
            if (experiment.Name != "weather") continue;
            foreach (RunResult shown in (RunResult[])[genetic[1][0], genetic[^1][0]])
                Save($"route-{shown.Run.Values[1]}", File.ReadAllText(folder[$"figures/route-{shown.Run.Group:000}.svg"]));
        }
    }

    private static void PrintTables(RunResult[][] genetic, RunResult[][] search)
    {
        Markdown.Header("instance 1", "first best", "genetic", "improvement", "sorties", "best generation", "search");
        foreach ((RunResult run, RunResult searched) in genetic.Zip(search, (one, other) => (one[0], other[0])))
        {
            Markdown.Row(
                run.Run.Values[1], $"{run.Solver.FirstBestMin:0.00}", $"{run.MakespanMin:0.00}", $"{run.Solver.ImprovementPercent:0.0}%",
                run.Sorties, run.Solver.BestGeneration!, $"{searched.MakespanMin:0.00}");
        }

        Markdown.Header(
            $"{InstanceCount} instances", "genetic", "improvement", "best generation", "search", "sorties", "change from the row above",
                "shorter / same / longer");
        foreach ((int row, RunResult[] runs) in genetic.Index())
        {
            Spread generations = Spread.Of(runs.Select(run => (double)run.Solver.BestGeneration!));
            Markdown.Row(
            [
                runs[0].Run.Values[1], $"{SweepTables.Makespans(runs).Mean:0.0}", $"{runs.Average(run => run.Solver.ImprovementPercent):0.0}%",
                $"{generations.Mean:0} ± {StandardError(generations):0}", $"{SweepTables.Makespans(search[row]).Mean:0.0}",
                $"{search[row].Average(run => run.Sorties):0.0}", .. row == 0 ? ["", ""] : Change(search[row - 1], search[row]),
            ]);
        }
    }

    // Instances differ far more than neighbouring values do, so each is compared with itself.
    private static string[] Change(RunResult[] before, RunResult[] after)
    {
        Spread percent = Spread.Of(before.Zip(after, (old, now) => 100 * (now.MakespanMin / old.MakespanMin - 1)));
        double[] minutes = [.. before.Zip(after, (old, now) => now.MakespanMin - old.MakespanMin)];
        return
        [
            $"{percent.Mean:+0.0;−0.0;0.0}% ± {StandardError(percent):0.0}",
            $"{minutes.Count(change => change < -SameMin)} / {minutes.Count(change => Math.Abs(change) <= SameMin)} / "
                + minutes.Count(change => change > SameMin),
        ];
    }

    private static void Draw(Experiment experiment, RunResult[][] genetic, RunResult[][] search)
    {
        static double Value(RunResult[] runs) => runs[0].Run.Values[1].Number();
        static ChartSeries Mean(string name, RunResult[][] groups) => new($"{name}, mean of {InstanceCount}", [.. groups.Select(runs =>
            new ChartPoint(Value(runs), SweepTables.Makespans(runs).Mean, StandardError(SweepTables.Makespans(runs))))]);
        static ChartSeries First(string name, RunResult[][] groups) =>
            new($"{name}, instance 1", [.. groups.Select(runs => new ChartPoint(Value(runs), runs[0].MakespanMin))]);
        static ChartSeries Curve(RunResult[] runs) => new(
            runs[0].Run.Values[1], [.. runs[0].Solver.History.Select(point => new ChartPoint(point.Iteration, point.MakespanMin))], ChartStyle.Steps);

        ChartSeries[] lines = [Mean("genetic", genetic), Mean("search", search), First("genetic", genetic), First("search", search)];
        Save(experiment.Name, new LineChart("Makespan (bars: standard error)", experiment.Label, "makespan (min)", lines).Svg());
        Save($"{experiment.Name}-convergence",
            new LineChart($"Instance 1, by {experiment.Label}", "generation", "best makespan (min)", [.. genetic.Select(Curve)]).Svg());
    }

    private static double StandardError(Spread spread) => spread.Deviation / Math.Sqrt(InstanceCount);

    private static void Save(string name, string svg) => OutputFile.WriteText(Locations.Repository($"docs/figures/study-{name}.svg"), svg);

    private sealed record Experiment(string Name, string Vary, string Label);
}

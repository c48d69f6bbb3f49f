using Tandem.Formats.Files;
using Tandem.Reports.Figures;

namespace Tandem.Reports.Sweeps;

/// <summary>A sweep's figures: the makespan against each factor, convergence curves, and a route map for each combination.</summary>
internal sealed class SweepFigures(Sweep sweep, RunResult[] results)
{
    /// <summary>Only this many combinations get a curve and a map.</summary>
    public const int MaxGroups = 200;

    private const int MaxSeries = 6;

    /// <summary>For each combination, the best seed on the first repeat, so that all show the same instance.</summary>
    public RunResult[] Shown { get; } = [.. SweepTables.Groups(results).Take(MaxGroups).Select(group => SweepTables.Best(group.Take(sweep.Seeds)))];

    public void Write(SweepFolder folder, CancellationToken cancellation)
    {
        void Save(string name, string svg) => OutputFile.WriteText(folder[$"figures/{name}.svg"], svg);
        foreach ((int index, Factor factor) in sweep.Varied.Index()) Save($"makespan-{FileName(factor.Name)}", Makespan(index).Svg());
        foreach ((int index, LineChart chart) in Convergence().Index()) Save(index == 0 ? "convergence" : $"convergence-{index + 1}", chart.Svg());
        foreach (RunResult result in Shown)
        {
            cancellation.ThrowIfCancellationRequested();
            if (folder.Find(result.Run) is { } plan)
                Save($"route-{result.Run.Group:000}", RouteMap.Svg(sweep.Read(result.Run.Values, cancellation), plan));
        }
    }

    /// <summary>A line for each combination of the other factors, or one for all if there are too many.</summary>
    public LineChart Makespan(int factorIndex)
    {
        Factor factor = sweep.Varied[factorIndex];
        bool isNumeric = factor.Values.All(value => double.TryParse(value, out double number) && double.IsFinite(number));
        Dictionary<string, double> positions =
            factor.Values.Index().ToDictionary(value => value.Item, value => isNumeric ? double.Parse(value.Item) : value.Index);
        bool isPooled = sweep.Varied.Aggregate(1, (product, other) => product * other.Values.Count) > MaxSeries * factor.Values.Count;

        string LineOf(RunResult result) => isPooled ? "over all other factors" : Label(result.Run, except: factorIndex);
        ChartPoint Point(IGrouping<string, RunResult> at) => new(positions[at.Key], SweepTables.Makespans(at).Mean, SweepTables.Makespans(at).Deviation);
        ChartSeries[] series = [.. results.GroupBy(LineOf).Select(line => new ChartSeries(
            line.Key.Length == 0 ? null : line.Key,
            [.. line.GroupBy(result => result.Run.Values[factorIndex]).Select(Point).OrderBy(point => point.X)],
            isNumeric ? ChartStyle.LineAndPoints : ChartStyle.Points))];
        bool hasSpread = series.Any(line => line.Points.Any(point => point.Error > 0));
        string title = (hasSpread ? "Mean makespan ± standard deviation" : "Makespan")
            + (results.Any(result => result.Unserved > 0) ? " (some sites unserved)" : "");
        return new(title, factor.Name, "makespan (min)", series) { Categories = isNumeric ? null : factor.Values };
    }

    /// <summary>Each solver counts its work in its own unit, and so has charts of its own. One that keeps no history shows its result alone.</summary>
    public IEnumerable<LineChart> Convergence() =>
        from solver in Shown.GroupBy(result => result.Solver.Method)
        from chunk in solver.Chunk(MaxSeries)
        select new LineChart($"Convergence of {solver.Key}", solver.Key == "genetic" ? "generation" : "iteration", "best makespan (min)",
            [.. chunk.Select(Curve)]);

    private static string FileName(string key) =>
        string.Concat(key.Take(100).Select(letter => char.IsLetterOrDigit(letter) || letter == '.' ? letter : '_'));

    private ChartSeries Curve(RunResult result)
    {
        ChartPoint[] points = [.. result.Solver.History.Select(point => new ChartPoint(point.Iteration, point.MakespanMin)),
            new(result.Solver.Iterations, result.MakespanMin)];
        return new(Label(result.Run, except: -1), points, points.Length > 1 ? ChartStyle.Steps : ChartStyle.Points);
    }

    private string Label(SweepRun run, int except) => string.Join(", ", sweep.Varied.Index()
        .Where(factor => factor.Index != except && factor.Item.Values.Count > 1)
        .Select(factor => $"{ShortName(factor.Item)}={run.Values[factor.Index]}"));

    // The last step of the key, unless another factor ends the same way.
    private string ShortName(Factor factor) =>
        factor.Name.Split('.')[^1] is var last && sweep.Varied.Count(other => other.Name.Split('.')[^1] == last) == 1 ? last : factor.Name;
}

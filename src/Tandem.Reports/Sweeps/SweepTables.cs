using System.Globalization;
using CsvHelper;
using Tandem.Formats.Files;

namespace Tandem.Reports.Sweeps;

/// <summary>Writes <c>runs.csv</c>, a row to a run, and <c>summary.csv</c>, a row to a combination of the varied factors.</summary>
internal static class SweepTables
{
    private static readonly (string Name, Func<RunResult, object?> Cell)[] RunColumns =
    [
        ("seed", result => result.Run.Seed),
        ("makespanMin", result => result.MakespanMin),
        ("unserved", result => result.Unserved),
        ("sorties", result => result.Sorties),
        ("truckAloneMin", result => result.TruckAloneMin),
        ("solver", result => result.Solver.Method),
        ("iterations", result => result.Solver.Iterations),
        ("optimal", result => result.Solver.Optimal ? "true" : "false"),
        ("bound", result => result.Solver.Bound),
        ("gap", result => result.Solver.Gap),
        ("firstBestMin", result => result.Solver.FirstBestMin),
        ("improvementPercent", result => result.Solver.ImprovementPercent),
        ("bestGeneration", result => result.Solver.BestGeneration),
        ("plan", result => SweepFolder.PlanName(result.Run)),
        ("seconds", result => Math.Round(result.Solver.Seconds, 4)),
    ];

    private static readonly (string Name, Func<RunResult[], object?> Cell)[] SummaryColumns =
    [
        ("runs", group => group.Length),
        ("meanMin", group => Makespans(group).Mean),
        ("sdMin", group => Makespans(group).Deviation),
        ("bestMin", group => Best(group).MakespanMin),
        ("worstMin", group => group.MaxBy(result => (result.Unserved, result.MakespanMin))!.MakespanMin),
        ("meanUnserved", group => group.Average(result => result.Unserved)),
        ("meanSorties", group => group.Average(result => result.Sorties)),
        ("meanTruckAloneMin", group => group.Average(result => result.TruckAloneMin)),
        ("meanImprovementPercent", group => group.Average(result => result.Solver.ImprovementPercent)),
        ("meanBestGeneration", group => group.Average(result => result.Solver.BestGeneration)),
        ("meanSeconds", group => Math.Round(group.Average(result => result.Solver.Seconds), 4)),
    ];

    public static RunResult[][] Groups(IEnumerable<RunResult> results) =>
        [.. results.GroupBy(result => result.Run.Group).Select(group => group.ToArray())];

    public static Spread Makespans(IEnumerable<RunResult> results) => Spread.Of(results.Select(result => result.MakespanMin));

    public static RunResult Best(IEnumerable<RunResult> results) => results.MinBy(result => (result.Unserved, result.MakespanMin))!;

    public static void Write(Sweep sweep, RunResult[] results, SweepFolder folder)
    {
        Write(
            folder["runs.csv"],
            ["run", .. sweep.Factors.Select(factor => factor.Name), .. RunColumns.Select(column => column.Name)],
            results.Select(object?[] (result) => [result.Run.Number, .. result.Run.Values, .. RunColumns.Select(column => column.Cell(result))]));
        Write(
            folder["summary.csv"],
            ["group", .. sweep.Varied.Select(factor => factor.Name), .. SummaryColumns.Select(column => column.Name)],
            Groups(results).Select(object?[] (group) =>
                [group[0].Run.Group, .. group[0].Run.Values.Take(sweep.Varied.Count), .. SummaryColumns.Select(column => column.Cell(group))]));
    }

    /// <summary>The summary's main columns, for a terminal.</summary>
    public static IEnumerable<string> Lines(Sweep sweep, RunResult[] results)
    {
        string[][] rows =
        [
            [.. sweep.Varied.Select(factor => factor.Name), "runs", "mean min", "sd", "best", "sorties", "unserved"],
            .. Groups(results).Select(string[] (group) =>
            [
                .. group[0].Run.Values.Take(sweep.Varied.Count), $"{group.Length}", $"{Makespans(group).Mean:0.00}", $"{Makespans(group).Deviation:0.00}",
                $"{Best(group).MakespanMin:0.00}", $"{group.Average(result => result.Sorties):0.0}", $"{group.Average(result => result.Unserved):0.#}",
            ]),
        ];
        int[] widths = [.. rows[0].Select((_, column) => rows.Max(row => row[column].Length))];
        return rows.Select(row => string.Join("  ", row.Select((cell, column) => cell.PadLeft(widths[column]))));
    }

    private static void Write(string path, object?[] header, IEnumerable<object?[]> rows) => OutputFile.Write(path, stream =>
    {
        using var csv = CsvWriter.Create(stream, new() { NewLine = "\n" }, leaveOpen: true);
        foreach (object?[] row in rows.Prepend(header))
            csv.WriteRecord(Array.ConvertAll(row, cell => Convert.ToString(cell, CultureInfo.InvariantCulture)));
    });
}

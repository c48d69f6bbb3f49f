using Tandem.TestKit;

namespace Tandem.Bench.Speed;

internal sealed class OptimaSuite : ISuite
{
    public string Name => "optima";

    public string Summary => "exact, and search with its default budget, on every instance with a proven optimum; name a method to run only that";

    public void Run(string[] args)
    {
        using var programs = new Programs();
        Markdown.Header("set", "method", "optimal", "worst gap", "serve fewer", "mean seconds", "most seconds");
        foreach (string set in (string[])["small", "murray-chu", "agatz"])
        {
            (KnownOptimum Known, string File)[] cases =
                [.. KnownOptimum.Of(set).Select(known => (known, programs.Save(ScenarioFile.Read(known.Path, known.Overrides))))];
            foreach (string method in args.Length > 0 ? args : ["exact", "search"])
            {
                (KnownOptimum Known, Plan Plan)[] runs = Programs.Each(cases, one => (one.Known, programs.Plan(one.File, null, method: method).Plan));
                Markdown.Row(
                    set,
                    method,
                    $"{runs.Count(run => run.Known.IsMetBy(run.Plan))} of {runs.Length}",
                    $"{runs.Max(run => 100 * (run.Plan.MakespanMin - run.Known.MakespanMin) / Math.Max(run.Known.MakespanMin, 1e-9)):0.00}%",
                    runs.Count(run => run.Plan.Unserved.Count > run.Known.Unserved),
                    $"{runs.Average(run => run.Plan.Solver!.Seconds):0.00}",
                    $"{runs.Max(run => run.Plan.Solver!.Seconds):0.00}");
            }
        }

        programs.Referee();
    }
}

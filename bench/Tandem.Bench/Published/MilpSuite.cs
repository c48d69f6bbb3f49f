using Tandem.Milp.Algebra;
using Tandem.Milp.Formulation;
using Tandem.Solving;
using Tandem.Timing;

namespace Tandem.Bench.Published;

/// <summary>How far the mixed-integer program gets, and what the length of a weather window costs it.</summary>
internal sealed class MilpSuite : ISuite
{
    private const int WindowSites = 6, WindowInstances = 5;

    private static readonly SolveOptions Options = new() { Solver = new MilpSolver(), TimeLimit = TimeSpan.FromSeconds(40), Threads = 1 };

    public string Name => "milp";

    public string Summary => "The MILP: `small SITES…` on the small cases, `reach SITES…` on generated ones, `windows MINUTES…` by window length.";

    public void Run(string[] args)
    {
        int[] Numbers(params int[] usual) => args.Length > 1 ? [.. args[1..].Select(int.Parse)] : usual;
        if (args is [] or ["small", ..]) Small(Numbers(5, 6, 7));
        if (args is [] or ["reach", ..]) Reach(Numbers(8, 10));
        if (args is [] or ["windows", ..]) Windows(Numbers(120, 60, 30, 15, 10, 5));
    }

    private static void Small(int[] sizes)
    {
        Markdown.Header("sites", "cases", "proven", "at the known optimum", "median s", "longest s", "largest gap");
        foreach (int sites in sizes)
        {
            var runs = Instances.Small().Where(known => known.Scenario.Sites.Count == sites)
                .Select(known => (known, Plan: Planner.Solve(known.Scenario, Options))).ToArray();
            int right = runs.Count(run => run.Plan.Unserved.Count == run.known.Unserved && Math.Abs(run.Plan.MakespanMin - run.known.OptimumMin) < 1e-5);
            SolverReport[] reports = [.. runs.Select(run => run.Plan.Solver!)];
            Markdown.Row([sites, runs.Length, reports.Count(report => report.Optimal), right, .. Times(reports)]);
        }
    }

    private static void Reach(int[] sizes)
    {
        Markdown.Header("sites", "instances", "proven", "median s", "longest s", "largest gap");
        foreach (int sites in sizes)
        {
            SolveOptions brief = Options with { TimeLimit = TimeSpan.FromSeconds(15) };
            SolverReport[] reports = [.. Enumerable.Range(1, 3).Select(seed => Planner.Solve(Instances.Generated(sites, seed), brief).Solver!)];
            Markdown.Row([sites, reports.Length, reports.Count(report => report.Optimal), .. Times(reports)]);
        }
    }

    private static void Windows(int[] lengths)
    {
        Markdown.Header("window, min", "windows in the day", "binaries", "variables", "rows", "proven", "mean s");
        foreach (int windowMin in lengths)
        {
            Scenario[] scenarios =
                [.. Enumerable.Range(1, WindowInstances).Select(seed => Instances.Generated(WindowSites, seed, $"weather.windowMin={windowMin}"))];
            Plan[] plans = [.. scenarios.Select(scenario => Planner.Solve(scenario, Options))];
            MixedIntegerProgram[] programs = [.. scenarios.Zip(plans, (scenario, plan) =>
                TruckAndDroneProgram.FinishSooner(new Problem(scenario), new(plan.Unserved.Count, plan.MakespanMin), Deadline.None).Program)];
            Markdown.Row(
                windowMin,
                $"{plans.Average(plan => Math.Ceiling(plan.MakespanMin / windowMin)):0.0}",
                $"{programs.Average(program => program.Variables.Count(variable => variable.IsBinary)):0}",
                $"{programs.Average(program => program.Variables.Count):0}",
                $"{programs.Average(program => program.Rows.Count):0}",
                $"{plans.Count(plan => plan.Solver!.Optimal)} of {plans.Length}",
                $"{plans.Average(plan => plan.Solver!.Seconds):0.00}");
        }
    }

    private static string[] Times(SolverReport[] reports)
    {
        double[] seconds = [.. reports.Select(report => report.Seconds).Order()];
        return [$"{seconds[seconds.Length / 2]:0.0}", $"{seconds[^1]:0.0}", $"{100 * reports.Max(report => report.Gap):0.#}%"];
    }
}

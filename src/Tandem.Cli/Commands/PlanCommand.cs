using System.CommandLine;
using Tandem.Cli.Flags;
using Tandem.Cli.Shell;
using Tandem.Formats;
using Tandem.Reports.Timetables;

namespace Tandem.Cli.Commands;

internal sealed class PlanCommand : TandemCommand
{
    private readonly Option<string?> output = new("--out") { Description = "Where to save the plan.", HelpName = "PLAN.json" };
    private readonly ReportFlag reportFlag;
    private readonly InputFlags inputFlags;
    private readonly SolveFlags solveFlags;

    public PlanCommand(Terminal terminal)
        : base(terminal, "plan", "Plans the day and prints its timetable. Ctrl-C keeps the best plan so far.",
            "scenario.json --out plan.json --report plan.html")
    {
        Add(output);
        (reportFlag, inputFlags, solveFlags) = (new(this), new(this), new(this));
    }

    protected override ExitCode Run(ParseResult arguments)
    {
        string? planPath = arguments.GetValue(output);
        SolveOptions options = solveFlags.Read(arguments);
        Rehearsal.StartIfOfUse(options);
        Input input = inputFlags.Read(arguments, Terminal, planPath ?? reportFlag.Path(arguments));
        Outputs.RequireWritable(arguments, input.Files);
        if (options.Initial is { } initial && Checker.Check(input.Scenario, initial) is [var broken, ..])
            Terminal.Note($"warning: the initial plan is not valid for this scenario, and serves only as a hint. {broken}");

        Plan plan = input.Complete(SolveFlags.WithProgress(Terminal, options, watched => Planner.Solve(input.Scenario, watched, Terminal.Interrupt)));
        if (planPath is not null) PlanFile.Write(planPath, plan);
        reportFlag.Write(arguments, () => new(input, plan));
        Terminal.Print(TextTimetable.Lines(input, plan));
        if (Terminal.Interrupt.IsCancellationRequested) Terminal.Note("Stopped early: this is the best plan found so far.");
        return plan.Unserved.Count + plan.Skipped.Count > 0 ? ExitCode.Incomplete : ExitCode.Done;
    }
}

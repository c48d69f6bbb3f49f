using System.CommandLine;
using Tandem.Cli.Flags;
using Tandem.Cli.Shell;
using Tandem.Formats;
using Tandem.Replanning;
using Tandem.Reports.Changes;

namespace Tandem.Cli.Commands;

internal sealed class ReplanCommand : TandemCommand
{
    private readonly Argument<string> followedPath = new("PLAN") { Description = "The plan being followed." };

    private readonly Option<double> late =
        new("--late") { Description = "Delays the truck's next arrival, or its departure if it stands.", HelpName = "MIN" };

    private readonly Option<double?> minGain = new("--min-gain")
    {
        Description = "The least gain for which the day is reshuffled; "
            + $"by default {ReplanOptions.LeastGainMin} min or {100 * ReplanOptions.LeastGainShare}% of the time left, whichever is more.",
        HelpName = "MIN",
    };

    private readonly Option<string?> output = new("--out") { Description = "Where to save the new plan.", HelpName = "NEW.json" };
    private readonly AtFlag atFlag;
    private readonly ReportFlag reportFlag;
    private readonly InputFlags inputFlags;
    private readonly SolveFlags solveFlags;

    public ReplanCommand(Terminal terminal)
        : base(terminal, "replan", "Keeps what has happened, plans the rest of the day, and says what changes.",
            "scenario.json plan.json --at 35 --late 10 --out new.json")
    {
        atFlag = new(this);
        foreach (Option option in (Option[])[late, minGain, output]) Add(option);
        (reportFlag, inputFlags, solveFlags) = (new(this), new(this), new(this));
        Add(followedPath);
    }

    protected override ExitCode Run(ParseResult arguments)
    {
        (string planPath, string? newPath) = (arguments.GetRequiredValue(followedPath), arguments.GetValue(output));
        Plan followed = PlanFile.Read(planPath);
        var options =
            new ReplanOptions(atFlag.Read(arguments, inputFlags, followed), arguments.GetValue(late)) { MinGainMin = arguments.GetValue(minGain) };
        SolveOptions solve = solveFlags.Read(arguments);
        Input input = inputFlags.Read(arguments, Terminal, newPath ?? reportFlag.Path(arguments), options.AtMin);
        Outputs.RequireWritable(arguments, [.. input.Files, planPath]);

        Revision revision = SolveFlags.WithProgress(Terminal, solve, watched =>
            Revision.Make(input, followed, options with { Solve = watched }, Terminal.Interrupt));
        Plan plan = revision.Plan;
        if (newPath is not null) PlanFile.Write(newPath, plan);
        reportFlag.Write(arguments, () => new(input, plan) { Changes = revision.Changes });
        Terminal.Print(revision.Lines(input));
        if (Terminal.Interrupt.IsCancellationRequested) Terminal.Note("Stopped early: this is the best plan found so far.");
        return plan.Unserved.Count + plan.Skipped.Count > 0 || plan.Sorties is [.., { Stranded: true }] ? ExitCode.Incomplete : ExitCode.Done;
    }
}

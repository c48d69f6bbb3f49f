using System.CommandLine;
using Tandem.Cli.Flags;
using Tandem.Cli.Shell;
using Tandem.Formats;
using Tandem.Formats.Files;
using Tandem.Formats.Plans;
using Tandem.Reports.Risks;
using Tandem.Stress;

namespace Tandem.Cli.Commands;

internal sealed class StressCommand : TandemCommand
{
    private static readonly StressOptions Defaults = new();

    private readonly Argument<string> planPath = new("PLAN") { Description = "The plan to test." };

    private readonly Option<int> runs =
        new("--runs") { Description = "How many days to simulate.", HelpName = "N", DefaultValueFactory = _ => Defaults.Runs };

    private readonly Option<double> error = new("--error")
    {
        Description = "Scales the errors of the forecast and of the driving times. At 0, every day goes as planned.",
        HelpName = "X",
        DefaultValueFactory = _ => Defaults.Error,
    };

    private readonly Option<double> patience = new("--patience")
    {
        Description = "How long past its planned time the crew waits for a launch, before it gives the site to the truck.",
        HelpName = "MIN",
        DefaultValueFactory = _ => Defaults.PatienceMin,
    };

    private readonly Option<bool> replan = new("--replan") { Description = "Lets the crew plan again in each weather window. Much slower." };

    private readonly Option<bool> compare = new("--compare") { Description = "Plays the same days with plans made under a lower weather.maxRisk." };

    private readonly Option<long> seed =
        new("--seed") { Description = "The seed of the simulated days.", HelpName = "N", DefaultValueFactory = _ => Defaults.Seed };

    private readonly Option<int?> threads =
        new("--threads") { Description = "How many threads to use; by default, one for each core. The result is the same.", HelpName = "N" };

    private readonly Option<string?> output = new("--out") { Description = "Where to save the result.", HelpName = "RESULT.json" };
    private readonly ReportFlag reportFlag;
    private readonly InputFlags inputFlags;

    public StressCommand(Terminal terminal)
        : base(terminal, "stress", "Plays a plan through many days that differ from the forecast, and says how fragile it is.",
            "scenario.json plan.json --runs 1000 --compare")
    {
        foreach (Option option in (Option[])[runs, error, patience, replan, compare, seed, threads, output]) Add(option);
        (reportFlag, inputFlags) = (new(this), new(this));
        Add(planPath);
    }

    protected override ExitCode Run(ParseResult arguments)
    {
        var options = new StressOptions
        {
            Runs = arguments.GetValue(runs),
            Error = arguments.GetValue(error),
            PatienceMin = arguments.GetValue(patience),
            Replan = arguments.GetValue(replan),
            Compare = arguments.GetValue(compare),
            Seed = arguments.GetValue(seed),
            Threads = arguments.GetValue(threads) ?? Defaults.Threads,
        };
        (string path, string? resultPath) = (arguments.GetRequiredValue(planPath), arguments.GetValue(output));
        Plan plan = PlanFile.Read(path);
        Input input = inputFlags.Read(arguments, Terminal, resultPath ?? reportFlag.Path(arguments), plan.Replanned?.AtMin);
        Outputs.RequireWritable(arguments, [.. input.Files, path]);

        const string Label = "Simulating days";
        StressResult result = ProgressBar.Show(Terminal, Label, show =>
            StressTest.Run(input.Scenario, plan, options with { Progress = share => show(Label, share) }, Terminal.Interrupt));
        if (resultPath is not null) OutputFile.Write(resultPath, stream => StressWriter.Write(stream, result));
        reportFlag.Write(arguments, () => new(input, input.Complete(plan)) { Stress = result });
        Terminal.Print(StressText.Lines(input.Scenario, result));
        if (Terminal.Interrupt.IsCancellationRequested) Terminal.Note("Stopped early: these are the days played so far.");
        return ExitCode.Done;
    }
}

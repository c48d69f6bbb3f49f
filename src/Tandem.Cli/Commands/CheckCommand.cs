using System.CommandLine;
using Tandem.Cli.Flags;
using Tandem.Cli.Shell;
using Tandem.Reports.Timetables;

namespace Tandem.Cli.Commands;

internal sealed class CheckCommand : TandemCommand
{
    private readonly Argument<string> planPath = new("PLAN") { Description = "The plan to check." };
    private readonly InputFlags inputFlags;

    public CheckCommand(Terminal terminal)
        : base(terminal, "check", "Names each rule that a plan breaks.", "valley.json plan.json")
    {
        inputFlags = new(this);
        Add(planPath);
    }

    protected override ExitCode Run(ParseResult arguments)
    {
        Plan plan = PlanFile.Read(arguments.GetRequiredValue(planPath));
        Scenario scenario = inputFlags.Read(arguments, Terminal).Scenario;
        IReadOnlyList<Violation> broken = Checker.Check(scenario, plan);
        if (broken.Count == 0)
        {
            Terminal.Print($"The plan is valid. {Summary.Finish(scenario, plan)} {Summary.Shares(plan)}");
            return ExitCode.Done;
        }

        Terminal.Print([.. broken.Select(violation => $"{violation}"), $"The plan is not valid: {broken.Count} {(broken.Count == 1 ? "fault" : "faults")}."]);
        return ExitCode.BrokenRule;
    }
}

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
        : base(terminal, "check", "Names each rule that a plan breaks.", "scenario.json plan.json")
    {
        inputFlags = new(this);
        Add(planPath);
    }

    protected override ExitCode Run(ParseResult arguments)
    {
        Plan plan = PlanFile.Read(arguments.GetRequiredValue(planPath));
        Scenario scenario = inputFlags.Read(arguments, Terminal, fromMin: plan.Replanned?.AtMin).Scenario;
        IReadOnlyList<Violation> broken = Checker.Check(scenario, plan);
        if (broken.Count == 0)
        {
            Terminal.Print($"The plan is valid. {Summary.Finish(scenario, plan)} {Summary.Shares(plan)}");
            Terminal.Print(TakenAsGiven(scenario, plan));
            return ExitCode.Done;
        }

        string verdict = $"The plan is not valid: {broken.Count} {(broken.Count == 1 ? "fault" : "faults")}.";
        Terminal.Print([.. broken.Select(violation => $"{violation}"), verdict]);
        return ExitCode.BrokenRule;
    }

    // History cannot be refuted, so the reader is told how much the verdict leans on it.
    private static IEnumerable<string> TakenAsGiven(Scenario scenario, Plan plan)
    {
        if (plan.Replanned is not { } replanned) yield break;
        string late = replanned.LateMin > 0 ? $", with the truck {Clock.Span(replanned.LateMin)} late" : "";
        yield return $"It was replanned at minute {replanned.AtMin:0.##}{late}. All before then is taken as given, and so is the move under way.";
        if (Checker.Check(scenario, plan with { Replanned = null }) is [var first, ..] differences)
            yield return $"What is taken as given differs from this scenario in {differences.Count} {(differences.Count == 1 ? "point" : "points")}. "
                + $"The first: {first.Message}.";
        if (plan.Sorties is [.., { Stranded: true } lost])
            yield return $"The drone was stranded on its sortie to {scenario.NameOf(lost.Site)}, and is not recovered.";
    }
}

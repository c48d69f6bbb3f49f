using Tandem.Checking;

namespace Tandem;

/// <summary>Checks a plan against the rules. It reads the plan's own times and shares no logic with the solvers.</summary>
public static class Checker
{
    /// <summary>Every rule that the plan breaks; none if it is valid.</summary>
    public static IReadOnlyList<Violation> Check(Scenario scenario, Plan plan)
    {
        // Times can only be followed along a plan whose ids and indices make sense.
        List<Violation> broken = [.. StructureCheck.Run(scenario, plan)];
        return broken.Count > 0 ? broken : new TimesCheck(scenario, plan).Run();
    }

    /// <summary>The gate that every plan made here passes on its way out.</summary>
    internal static Plan Vouch(Scenario scenario, Plan plan) => Check(scenario, plan) is [var first, ..]
        ? throw new InvalidOperationException($"Tandem made a plan that breaks a rule, and withheld it. {first}")
        : plan;
}

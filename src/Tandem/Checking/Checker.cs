using Tandem.Checking;

namespace Tandem;

/// <summary>Checks a plan against the rules. It reads the plan's own times and shares no logic with the solvers.</summary>
public static class Checker
{
    /// <summary>Every rule that the plan breaks; none if it is valid. A replanned day's history is taken as given, if it runs forwards.</summary>
    public static IReadOnlyList<Violation> Check(Scenario scenario, Plan plan)
    {
        using var culture = InvariantCulture.Enter();

        // Times can only be followed along a plan whose ids and indices make sense.
        List<Violation> broken = [.. StructureCheck.Shape(scenario, plan)];
        if (broken.Count == 0 && plan.Replanned is not null) broken.AddRange(HistoryCheck.Run(plan));
        if (broken.Count > 0 && plan.Replanned is not null) return broken;

        Present? now = Present.Of(scenario, plan);
        broken.AddRange(StructureCheck.Contents(scenario, plan, now));
        return broken.Count > 0 ? broken : new TimesCheck(scenario, plan, now).Run();
    }

    /// <summary>The gate that every plan made here passes on its way out.</summary>
    internal static Plan Vouch(Scenario scenario, Plan plan) => Check(scenario, plan) is [var first, ..]
        ? throw new InvalidOperationException($"Tandem made a plan that breaks a rule, and withheld it. {first}")
        : plan;
}

using Tandem.Reports.Timetables;
using Tandem.Stress;

namespace Tandem.Reports.Risks;

/// <summary>The result of a stress test for a terminal.</summary>
internal static class StressText
{
    private const int SortiesShown = 8;

    public static IEnumerable<string> Lines(Scenario scenario, StressResult result) =>
        [.. Headline(scenario, result), .. Sorties(scenario, result.Outcome), .. Comparison(scenario, result)];

    /// <summary>The main figures, a sentence at a time.</summary>
    public static IEnumerable<string> Headline(Scenario scenario, StressResult result)
    {
        (StressOptions options, Outcome outcome) = (result.Options, result.Outcome);
        string Time(double minute) => $"{minute:0.0} min{(scenario.Start is null ? "" : $" ({new Clock(scenario.Start).At(minute)})")}";
        string crew = options.Replan && scenario.Weather is not null ? "replans in each weather window" : "follows the plan";
        yield return $"Simulated days: {outcome.Days.Count}, at error {options.Error:0.##}. The errors are an assumption, not fitted to observations.";
        if (scenario.Weather is null) yield return "The scenario has no weather, so only the driving times vary.";
        else yield return $"The crew {crew}, and gives a site to the truck after an extra wait of {Clock.Span(options.PatienceMin)}.";
        yield return $"Finish: planned {Time(outcome.Plan.MakespanMin)}, median {Time(outcome.MedianMin)}, 90th percentile {Time(outcome.P90Min)}, "
            + $"worst {Time(outcome.WorstMin)}.";

        string planned = outcome.Plan.Unserved.Count == 0 ? ""
            : $" The plan itself leaves out {outcome.Plan.Unserved.Count}, and no more are missed on {Percent(outcome.PlanServedShare)} of days.";
        string missed = outcome.MeanUnserved > 0 ? $" Sites missed on an average day: {outcome.MeanUnserved:0.###}." : "";
        yield return $"All sites are served on {Percent(outcome.AllServedShare)} of days.{planned}{missed}";
        yield return outcome.CaughtFlights == 0
            ? "The drone is never caught in the air."
            : $"The drone is caught in the air, by bad weather or past its endurance, on {Percent(outcome.CaughtShare)} of days "
                + $"(flights caught: {outcome.CaughtFlights}). The finish times assume that it gets back.";
    }

    /// <summary>Never rounds to 0% or 100%, since "never" and "always" are claims of their own.</summary>
    public static string Percent(double share) => share switch
    {
        > 0 and < 0.001 => "<0.1%",
        > 0.999 and < 1 => ">99.9%",
        _ => $"{100 * share:0.#}%",
    };

    private static IEnumerable<string> Sorties(Scenario scenario, Outcome outcome)
    {
        SortieRisk[] fragile = [.. outcome.Sorties.Where(sortie => sortie.FailedShare + sortie.DelayedShare > 0).Take(SortiesShown)];
        if (fragile.Length == 0) return [];
        var clock = new Clock(scenario.Start);
        return Table("The sorties that fail most often:", ["launch", "failed", "not flown", "caught", "delayed", "site"], fragile.Select(sortie => new[]
        {
            clock.At(outcome.Plan.Sorties[sortie.Sortie].Launch), Percent(sortie.FailedShare), Percent(sortie.CancelledShare),
            Percent(sortie.CaughtShare), Percent(sortie.DelayedShare), scenario.NameOf(sortie.Site),
        }));
    }

    private static IEnumerable<string> Comparison(Scenario scenario, StressResult result)
    {
        if (!result.Options.Compare) return [];
        if (scenario.Weather is not { MaxRisk: > 0.1 }) return ["", "There is nothing to compare: that needs weather, with a weather.maxRisk above 0.1."];
        string[] heads = ["maxRisk", "planned", "median", "90th", "all served", "missed", "caught", "plan"];
        const string Title = "The same days, with plans made under a lower weather.maxRisk (minutes, shares of days, and sites missed a day):";
        return Table(Title, heads, result.Cautious.Prepend(result.Outcome).Select((row, index) => new[]
        {
            $"{row.MaxRisk:0.##}", $"{row.Plan.MakespanMin:0.0}", $"{row.MedianMin:0.0}", $"{row.P90Min:0.0}",
            Percent(row.AllServedShare), $"{row.MeanUnserved:0.##}", Percent(row.CaughtShare),
            $"{row.Plan.Sorties.Count} by drone"
                + $"{(row.Plan.Unserved.Count > 0 ? $", {row.Plan.Unserved.Count} unserved" : "")}{(index == 0 ? " (yours)" : "")}",
        }));
    }

    // Figures are set to the right. The last column is free text, so that no name has to be measured.
    private static IEnumerable<string> Table(string title, string[] heads, IEnumerable<string[]> body)
    {
        string[][] rows = [heads, .. body];
        string Cell(string text, int column) => column == heads.Length - 1 ? text : text.PadLeft(rows.Max(row => row[column].Length));
        return ["", title, .. rows.Select(row => "  " + string.Join("  ", row.Select(Cell)))];
    }
}

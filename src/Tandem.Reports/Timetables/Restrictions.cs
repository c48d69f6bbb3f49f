using Tandem.Formats.Files;

namespace Tandem.Reports.Timetables;

/// <summary>The places where only one vehicle could go, and why. Unserved sites are left out: they have reasons of their own.</summary>
internal static class Restrictions
{
    private const int MostNamed = 12;

    /// <summary>A line for each cause.</summary>
    public static IEnumerable<string> Of(Scenario scenario, Plan plan)
    {
        HashSet<string> unserved = [.. plan.Unserved.Select(site => site.Site)];
        IEnumerable<string> Lines(string title, Func<Site, int, string?> cause) => scenario.Places
            .Select((site, place) => (Site: site, Cause: unserved.Contains(site.Id) ? null : cause(site, place)))
            .Where(place => place.Cause is not null)
            .GroupBy(place => place.Cause, place => place.Site.Name)
            .Select(names => $"{title}, {names.Key}: {Words.Some([.. names], MostNamed)}.");

        return [.. Lines("Drone only", (site, _) => site.NoRoadCause),
            .. Lines("No flights", (site, place) => site.NoFlyCause ?? Grounding(scenario, plan, place))];
    }

    // The usual weather at a place that is never flyable while the plan lasts.
    private static string? Grounding(Scenario scenario, Plan plan, int place)
    {
        if (scenario.Weather is not { } weather || scenario.Places[place].NoFly) return null;
        IEnumerable<int> windows = Enumerable.Range(0, Math.Min(weather.WindowOf(plan.MakespanMin), weather.Windows) + 1);
        return windows.Any(window => weather.IsFlyable(place, window)) ? null
            : windows.CountBy(window => weather.Describe(place, window)).MaxBy(cause => cause.Value).Key;
    }
}

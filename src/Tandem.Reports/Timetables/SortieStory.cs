namespace Tandem.Reports.Timetables;

/// <summary>What a sortie's times mean for the crew.</summary>
/// <param name="Sortie">The sortie.</param>
/// <param name="ReadyMin">When the crew could have launched it.</param>
/// <param name="DoneMin">When the drone is back aboard; if it is stranded, when it comes down.</param>
/// <param name="EarlyMin">How long before the truck the drone reaches the recovery stop; 0 if it comes later, or never.</param>
/// <param name="HoldCause">Why it is held on the ground; null if it is not.</param>
internal sealed record SortieStory(Sortie Sortie, double ReadyMin, double DoneMin, double EarlyMin, string? HoldCause)
{
    /// <summary>Waits shorter than this would show as no time at all.</summary>
    public const double NoticeableMin = 0.05;

    public double HoldMin => Sortie.Launch - ReadyMin;

    public static IReadOnlyList<SortieStory> Of(Scenario scenario, Plan plan)
    {
        List<SortieStory> stories = [];
        foreach (Sortie sortie in plan.Sorties)
        {
            double free = Math.Max(Served(scenario, plan, sortie.From), stories.Count == 0 ? 0 : stories[^1].DoneMin);
            double ready = Math.Min(sortie.Launch, stories.Count == 0 && sortie.From == 0 ? free : free + scenario.Drone.LaunchMin);
            double done = Math.Max(sortie.Land, Served(scenario, plan, sortie.To)) + scenario.Drone.RecoveryMin;
            string? cause = sortie.Launch - ready < NoticeableMin ? null : WhyHeld(scenario, plan, sortie, ready);
            double early = Math.Max(0, plan.Truck[sortie.To].Arrive - sortie.Land);
            stories.Add(sortie.Stranded ? new(sortie, ready, sortie.Land, 0, cause) : new(sortie, ready, done, early, cause));
        }

        return stories;
    }

    /// <summary>When the truck has handed over at a stop.</summary>
    public static double Served(Scenario scenario, Plan plan, int stop) =>
        plan.Truck[stop].Arrive + (stop == 0 || stop == plan.Truck.Count - 1 ? 0 : scenario.Truck.ServiceMin);

    // The worst weather that the sortie would have met by leaving earlier, at any of its three places.
    private static string WhyHeld(Scenario scenario, Plan plan, Sortie sortie, double ready)
    {
        if (scenario.Weather is not { } weather) return "as planned";
        double hold = sortie.Launch - ready;
        bool throughout = weather.Check == WeatherCheck.Throughout;
        (string Id, double First, double Last)[] visits =
        [
            (plan.Truck[sortie.From].Site, sortie.Launch, sortie.Launch),
            (sortie.Site, throughout ? sortie.Launch : sortie.Deliver ?? sortie.Launch, sortie.Deliver ?? sortie.Launch),
            (plan.Truck[sortie.To].Site, throughout ? sortie.Deliver ?? sortie.Land : sortie.Land, sortie.Land),
        ];
        (int Place, int Window)[] avoided = [.. visits.Where(visit => scenario.IndexOf(visit.Id) >= 0).SelectMany(visit =>
        {
            int first = Math.Max(0, weather.WindowOf(visit.First - hold)), last = Math.Min(weather.WindowOf(visit.Last - NoticeableMin), weather.Windows - 1);
            return Enumerable.Range(first, Math.Max(0, last - first + 1)).Select(window => (scenario.IndexOf(visit.Id), window));
        })];
        if (avoided.Length == 0) return "as planned";

        (int place, int window) = avoided.MaxBy(cell => weather.Risk(cell.Place, cell.Window));
        string cause = $"{weather.Describe(place, window)} at {scenario.Places[place].Name}";
        return !weather.IsFlyable(place, window) ? cause : $"the flight is faster later; now {cause}{(weather.HasWind ? ", and the wind" : "")}";
    }
}

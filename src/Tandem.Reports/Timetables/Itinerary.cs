namespace Tandem.Reports.Timetables;

internal enum Vehicle
{
    Truck,
    Drone,
}

/// <summary>One line of a timetable. A marked line needs the crew's attention.</summary>
internal sealed record Entry(double Minute, Vehicle Vehicle, string Text, bool IsMarked = false);

/// <summary>A plan as sentences, in the order in which things happen.</summary>
internal sealed class Itinerary(Scenario scenario, Plan plan)
{
    private const double LongHoldMin = 60;

    private readonly IReadOnlyList<SortieStory> stories = SortieStory.Of(scenario, plan);

    public static IReadOnlyList<Entry> Of(Scenario scenario, Plan plan) => [.. new Itinerary(scenario, plan).Entries().OrderBy(entry => entry.Minute)];

    private IEnumerable<Entry> Entries()
    {
        for (int index = 0, next = 0; index < plan.Truck.Count; index++)
        {
            Stop stop = plan.Truck[index];
            bool isLast = index == plan.Truck.Count - 1;
            if (index > 0) yield return new(stop.Arrive, Vehicle.Truck, isLast ? $"is back at {StopName(index)}" : $"delivers to {StopName(index)}");
            for (; next < stories.Count && stories[next].Sortie.From == index; next++)
                foreach (Entry entry in Flight(stories[next])) yield return entry;
            if (!isLast && (index == 0 || stop.Depart - stop.Arrive >= SortieStory.NoticeableMin))
                yield return new(stop.Depart, Vehicle.Truck, $"leaves {StopName(index)} for {StopName(index + 1)}");
        }
    }

    private IEnumerable<Entry> Flight(SortieStory story)
    {
        Sortie sortie = story.Sortie;
        string site = scenario.NameOf(sortie.Site);
        if (story.HoldCause is { } cause)
        {
            string hold = $"holds {Clock.Span(story.HoldMin)} at {StopName(sortie.From)}: {cause}";
            yield return new(story.ReadyMin, Vehicle.Drone, hold, story.HoldMin > LongHoldMin);
        }

        yield return new(sortie.Launch, Vehicle.Drone, $"takes off from {StopName(sortie.From)} for {site}");
        if (sortie.Deliver is { } deliver) yield return new(deliver, Vehicle.Drone, $"delivers to {site}");
        if (sortie.Stranded)
        {
            yield return new(sortie.Land, Vehicle.Drone, "is stranded", IsMarked: true);
            yield break;
        }

        bool isEarly = story.EarlyMin >= SortieStory.NoticeableMin;
        string verb = isEarly && scenario.Drone.Waits == Waiting.Hovering ? "hovers over" : "lands at";
        string early = isEarly ? $", {Clock.Span(story.EarlyMin)} before the truck" : "";
        string diverted = sortie.Diverted ? "is diverted, and " : "";
        yield return new(sortie.Land, Vehicle.Drone, $"{diverted}{verb} {StopName(sortie.To)}{early}", isEarly || sortie.Diverted);
    }

    private string StopName(int stop) => scenario.NameOf(plan.Truck[stop].Site);
}

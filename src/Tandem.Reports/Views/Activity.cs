using Tandem.Reports.Timetables;

namespace Tandem.Reports.Views;

internal enum Doing
{
    Driving,
    Flying,
    Serving,

    /// <summary>The crew prepares a launch, or takes the drone back aboard.</summary>
    Handling,

    /// <summary>For the other vehicle.</summary>
    Waiting,

    /// <summary>On the ground, for the weather.</summary>
    Holding,
}

/// <summary>A stretch of one vehicle's day. The truck's stretches cover all of it; between the drone's, it rides on the truck.</summary>
internal sealed record Activity(Doing Doing, double Start, double End, string Text)
{
    private const double RoundingMin = 1e-6;

    private bool TakesTime => End - Start > RoundingMin;

    public static IReadOnlyList<Activity> OfDrone(Scenario scenario, Plan plan) =>
        [.. SortieStory.Of(scenario, plan).SelectMany((story, index) => OfSortie(scenario, plan, story, index)).Where(activity => activity.TakesTime)];

    public static IReadOnlyList<Activity> OfTruck(Scenario scenario, Plan plan)
    {
        var crewWork = new Queue<Activity>(OfDrone(scenario, plan).Where(activity => activity.Doing is Doing.Handling or Doing.Holding));
        HashSet<int> landings = [.. plan.Sorties.Where(sortie => !sortie.Stranded).Select(sortie => sortie.To)];
        List<Activity> day = [];
        double now = 0;
        void Until(double end, Doing doing, string text)
        {
            if (end - now <= RoundingMin) return;
            day.Add(new(doing, now, end, text));
            now = end;
        }

        foreach ((int index, Stop stop) in plan.Truck.Index())
        {
            string name = scenario.NameOf(stop.Site), waits = landings.Contains(index) ? $"waits for the drone at {name}" : $"waits at {name}";
            Until(stop.Arrive, Doing.Driving, $"drives to {name}");
            Until(Math.Min(stop.Depart, SortieStory.Served(scenario, plan, index)), Doing.Serving, $"delivers to {name}");
            while (crewWork.TryPeek(out Activity? work) && work.Start < stop.Depart - RoundingMin)
            {
                Until(work.Start, Doing.Waiting, waits);
                Until(Math.Min(work.End, stop.Depart), work.Doing, crewWork.Dequeue().Text);
            }

            Until(stop.Depart, Doing.Waiting, waits);
        }

        return day;
    }

    private static IEnumerable<Activity> OfSortie(Scenario scenario, Plan plan, SortieStory story, int index)
    {
        Sortie sortie = story.Sortie;
        (string from, string site, string to) =
            (scenario.NameOf(plan.Truck[sortie.From].Site), scenario.NameOf(sortie.Site), scenario.NameOf(plan.Truck[sortie.To].Site));
        double free = Math.Max(plan.Truck[sortie.From].Arrive, story.ReadyMin - scenario.Drone.LaunchMin);
        double recovery = story.DoneMin - scenario.Drone.RecoveryMin;
        yield return new(Doing.Handling, free, story.ReadyMin, $"launch of sortie {index + 1} at {from}");
        if (story.HoldCause is { } cause) yield return new(Doing.Holding, story.ReadyMin, sortie.Launch, $"holds at {from}: {cause}");
        string onward = sortie.Stranded ? "will be stranded" : sortie.Diverted ? $"is diverted to {to}" : $"flies on to {to}";
        if (sortie.Deliver is { } deliver)
        {
            double handedOver = Math.Min(sortie.Land, deliver + scenario.Drone.ServiceMin);
            yield return new(Doing.Flying, sortie.Launch, deliver, $"flies to {site}");
            yield return new(Doing.Serving, deliver, handedOver, $"delivers to {site}");
            yield return new(Doing.Flying, handedOver, sortie.Land, onward);
        }
        else
        {
            yield return new(Doing.Flying, sortie.Launch, sortie.Land, $"sets out for {site}, and {onward}");
        }

        if (sortie.Stranded)
        {
            yield return new(Doing.Waiting, sortie.Land, plan.MakespanMin, "is stranded");
            yield break;
        }

        yield return new(
            Doing.Waiting, sortie.Land, recovery, $"{(scenario.Drone.Waits == Waiting.Hovering ? "hovers" : "waits")} for the truck at {to}");
        yield return new(Doing.Handling, recovery, story.DoneMin, $"recovery of sortie {index + 1} at {to}");
    }
}

using Tandem.Solving;
using Tandem.Timing;

namespace Tandem.Replanning;

/// <summary>The ways from history to an outset: the truck at a known place, with the drone aboard or given up, and a road home.</summary>
internal sealed class Openings(Situation day, Deadline deadline)
{
    private readonly Opening history = day.History;
    private readonly Scenario scenario = day.Scenario;

    /// <summary>Those that keep closest to the plan being followed come first. None, if the truck is cut off.</summary>
    public static IEnumerable<Opening> Of(Situation day, Deadline deadline) => new Openings(day, deadline).All();

    private IEnumerable<Opening> All()
    {
        Opening[] openings = day.Drone is { } drone ? Meet(drone) : Usable([history with { IsForced = true }]);
        return day.IsHeldUp ? openings.SelectMany(opening => Usable(FlyWhileHeldUp(opening)).Append(opening with { IsForced = false })) : openings;
    }

    private Opening[] Meet(SortieUnderWay drone)
    {
        bool isHere = day.Now.Latest!.To == day.Now.Stop;
        bool mayFetch = isHere || day.Roads.MayStop(drone.Target) || (day.Now.Drone == DronePhase.Landed && scenario.IndexOf(drone.Target) < 0);
        if (mayFetch && drone.Kept() is { } kept && Meet(drone, kept, drone.Target, isHere) is [_, ..] onCourse) return onCourse;
        return (day.Now.Drone == DronePhase.Landed ? null : Divert(drone)) ?? Usable([With(drone.Stranded())]);
    }

    private Opening[]? Divert(SortieUnderWay drone)
    {
        // A hovering drone is not down until the truck is there.
        double DownMin(Sortie course, string stop, bool isHere) => scenario.Drone.Waits == Waiting.Landed ? course.Land
            : Math.Max(course.Land, isHere ? history.FreeMin : history.ReadyMin + day.Roads.DriveMin(history.Place, stop) + day.Roads.ServiceMin(stop));

        Opening turned = With(drone.DivertedTo(history.Place));
        IEnumerable<string> ahead = history.IsHome ? [] : day.Pending(turned.Stops, turned.Sorties).Where(day.Roads.MayStop).Append(scenario.Depot.Id);
        return ahead.Select(stop => (Stop: stop, IsHere: false)).Prepend((Stop: history.Place, IsHere: true))
            .Select(choice => (choice.Stop, choice.IsHere, Course: drone.DivertedTo(choice.Stop)))
            .OrderBy(choice => DownMin(choice.Course, choice.Stop, choice.IsHere))
            .Select(choice => Meet(drone, choice.Course, choice.Stop, choice.IsHere))
            .FirstOrDefault(openings => openings.Length > 0);
    }

    private Opening[] Meet(SortieUnderWay drone, Sortie course, string stop, bool isHere)
    {
        Opening flying = With(course);
        if (!drone.MayLand(course, stop, flying.FreeMin)) return [];
        if (isHere) return Usable([flying.Recover(scenario.Drone) with { IsForced = true }]);

        bool IsInTime(double truckReadyMin) => double.IsFinite(truckReadyMin) && drone.MayLand(course, stop, truckReadyMin);
        IEnumerable<string[]> ways = new WaysToDrone(day, flying, stop, IsInTime).All(deadline);
        return Usable(ways.Select(way => flying.Drive(day.Roads, way).Recover(scenario.Drone)));
    }

    // A solver would launch only when the truck can leave, but the drone need not wait with it: the sorties planned from this stop may go ahead.
    private List<Opening> FlyWhileHeldUp(Opening opening)
    {
        int here = day.Now.Stop, from = scenario.IndexOf(opening.Place);
        if (opening.Stops.Length - 1 != here || opening.Sorties is [.., { Stranded: true }]) return [];
        var timer = new Problem(scenario, new(from, 0, 0, [.. Enumerable.Range(1, scenario.Sites.Count)])).Timer;
        List<Opening> ahead = [];
        foreach (Sortie planned in day.Followed.Sorties.Skip(day.Now.Launched).TakeWhile(sortie => sortie.From == here))
        {
            string[] way = [.. day.Followed.Truck.Take(planned.To + 1).Skip(here + 1).Select(stop => stop.Site).Where(day.Roads.MayStop)];
            bool isLoop = planned.To == here;
            int site = scenario.IndexOf(planned.Site);
            if (site < 0 || (isLoop ? !scenario.Drone.Loops : way.LastOrDefault() != day.Followed.Truck[planned.To].Site)) continue;

            int to = isLoop ? Problem.Start : scenario.IndexOf(way[^1]) is > 0 and var place ? place : scenario.Places.Count;
            double earliest = Math.Max(day.Now.AtMin, opening.PreparedMin(scenario.Drone));
            double DriveMin(double launch) => (opening with { FreeMin = launch }).Drive(day.Roads, way).FreeMin - launch;
            SortieTimes times = isLoop
                ? timer.Best(Problem.Start, site, to, earliest, 0)
                : new[] { earliest, Math.Max(earliest, planned.Launch) }.Select(launch => timer.At(Problem.Start, site, to, launch, DriveMin(launch)))
                    .MinBy(option => option.Done);
            if (!times.IsPossible) continue;

            Sortie sortie = new(here, planned.Site, here, times.Launch, times.Deliver, times.Land);
            opening = (opening with { Sorties = [.. opening.Sorties, sortie], FreeMin = times.Launch }).Drive(day.Roads, way).Recover(scenario.Drone);
            ahead.Insert(0, opening);
        }

        return ahead;
    }

    private Opening With(Sortie latest) => history with { Sorties = [.. history.Sorties[..^1], latest] };

    private Opening[] Usable(IEnumerable<Opening> openings) => [.. openings.Select(OntoTheMap).OfType<Opening>()];

    // From a site that the scenario has dropped, the truck keeps to its old route as far as the next place that is known.
    private Opening? OntoTheMap(Opening opening)
    {
        if (opening.IsHome) return opening;
        HashSet<string> pending = [.. day.Pending(opening.Stops, opening.Sorties)];
        if (scenario.IndexOf(opening.Place) >= 0) return day.Roads.Way(opening.Place, scenario.Depot.Id, pending) is null ? null : opening;
        return day.Followed.Truck.Skip(day.Roads.StopOf(opening.Place) + 1)
            .Where(stop => stop.Site == scenario.Depot.Id || (pending.Contains(stop.Site) && day.Roads.MayStop(stop.Site)))
            .Select(stop => OntoTheMap(opening.Drive(day.Roads, [stop.Site])))
            .First(onward => onward is not null);
    }
}

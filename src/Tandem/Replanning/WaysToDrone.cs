using Tandem.Search;
using Tandem.Solving;
using Tandem.Timing;

namespace Tandem.Replanning;

/// <summary>Proposes the truck's stops from where it is to where it will meet the drone. Each way ends with that stop.</summary>
/// <param name="day">The situation.</param>
/// <param name="start">The day so far.</param>
/// <param name="goal">The id of the meeting stop.</param>
/// <param name="isInTime">Whether the drone can still be recovered if the truck is ready for it at some minute.</param>
internal sealed class WaysToDrone(Situation day, Opening start, string goal, Func<double, bool> isInTime)
{
    private const int MostStopsToReorder = 25;

    private readonly KnownRoads roads = day.Roads;
    private readonly string[] pending = [.. day.Pending(start.Stops, start.Sorties).Where(id => id != goal && day.Roads.MayStop(id))];

    /// <summary>The old way first, then others that the changes may have made better.</summary>
    public IEnumerable<string[]> All(Deadline deadline)
    {
        string[][] plain = [.. new[] { AsPlanned(), roads.Way(start.Place, goal, pending) }.OfType<string[]>().Where(way => isInTime(ReadyMin(way)))];
        if (plain.Length == 0) return [];

        // Whatever the truck has not served when it gets home, it never will.
        IEnumerable<string[]> fuller = goal == day.Scenario.Depot.Id
            ? plain.Select(way => Fill(way, pending, isInTime)).Concat(Tour(deadline))
            : plain.Select(way => Fill(way, pending, ready => ready <= start.Sorties[^1].Land)).Prepend(Fill(plain[0], Strays(plain[0]), isInTime));
        string[][] ways = [.. plain.Take(1), .. fuller, .. plain.Skip(1)];
        return ways.Concat(ways.Select(Reorder)).Where(way => isInTime(ReadyMin(way))).DistinctBy(way => string.Join('\n', way));
    }

    private string[]? AsPlanned()
    {
        if (roads.StopOf(goal) <= day.Now.Stop) return null;
        List<string> way = [];
        foreach (string id in day.Followed.Truck.Take(roads.StopOf(goal)).Select(stop => stop.Site).Intersect(pending))
            if (double.IsFinite(roads.DriveMin(way.LastOrDefault(start.Place), id))) way.Add(id);
        while (way.Count > 0 && double.IsInfinity(roads.DriveMin(way[^1], goal))) way.RemoveAt(way.Count - 1);
        return [.. way, goal];
    }

    private IEnumerable<string[]> Tour(Deadline deadline)
    {
        Scenario scenario = day.Scenario;
        if (scenario.IndexOf(start.Place) is not (>= 0 and var place)) yield break;
        var problem = new Problem(scenario, new(place, start.ReadyMin, start.ReadyMin, [.. pending.Select(scenario.IndexOf)]));
        yield return [.. TruckTour.Find(problem, deadline.Share(0.5)).Stops.Skip(1).Select(node => problem.SiteOf(node).Id)];
    }

    // Sites that have no place in the old plan, and lie nearer to this way than to the rest of the old route.
    private IEnumerable<string> Strays(string[] way)
    {
        string[] after = [.. day.Followed.Truck.Skip(Math.Max(day.Now.Stop, roads.StopOf(goal)) + 1).Select(stop => stop.Site)];
        return pending.Where(id => roads.StopOf(id) < 0)
            .Except(day.Followed.Sorties.Skip(day.Now.Launched).Select(sortie => sortie.Site))
            .Where(id => CheapestGap(start.Place, way, id).DetourMin <= CheapestGap(goal, after, id).DetourMin);
    }

    private string[] Fill(string[] way, IEnumerable<string> sites, Func<double, bool> fits)
    {
        double ready = ReadyMin(way);
        foreach (string id in sites.Except(way).OrderBy(id => CheapestGap(start.Place, way, id).DetourMin).ToArray())
        {
            (int gap, double detour) = CheapestGap(start.Place, way, id);
            if (double.IsFinite(detour) && fits(ready + detour)) (way, ready) = ([.. way[..gap], id, .. way[gap..]], ready + detour);
        }

        return way;
    }

    // Moves one stop at a time to its best place, until none gains.
    private string[] Reorder(string[] way)
    {
        for (int index = 0; index < way.Length - 1 && way.Length <= MostStopsToReorder; index++)
        {
            string[] without = [.. way[..index], .. way[(index + 1)..]];
            int gap = CheapestGap(start.Place, without, way[index]).Gap;
            string[] moved = [.. without[..gap], way[index], .. without[gap..]];
            if (ReadyMin(moved) < ReadyMin(way) - 1e-9) (way, index) = (moved, -1);
        }

        return way;
    }

    private (int Gap, double DetourMin) CheapestGap(string first, string[] way, string id)
    {
        (int Gap, double DetourMin) best = (0, double.PositiveInfinity);
        for (int gap = 0; gap < way.Length; gap++)
        {
            string before = gap == 0 ? first : way[gap - 1];
            double detour = roads.DriveMin(before, id) + roads.ServiceMin(id) + roads.DriveMin(id, way[gap]) - roads.DriveMin(before, way[gap]);
            if (detour < best.DetourMin) best = (gap, detour);
        }

        return best;
    }

    private double ReadyMin(string[] way) => start.Drive(roads, way).FreeMin;
}

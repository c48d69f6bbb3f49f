using Tandem.Timing;

namespace Tandem.Replanning;

/// <summary>The truck's times between ids, including those of the plan being followed that the scenario has dropped.</summary>
internal sealed class KnownRoads
{
    private readonly Scenario scenario;
    private readonly Plan followed;
    private readonly Dictionary<string, int> stopOf;
    private readonly double[] drivenMin;

    public KnownRoads(Scenario scenario, Plan followed)
    {
        (this.scenario, this.followed) = (scenario, followed);
        stopOf = followed.Truck.Index().Skip(1).ToDictionary(stop => stop.Item.Site, stop => stop.Index);
        drivenMin = new double[followed.Truck.Count];
        for (int stop = 1; stop < drivenMin.Length; stop++)
            drivenMin[stop] = drivenMin[stop - 1] + Math.Max(0, followed.Truck[stop].Arrive - followed.Truck[stop - 1].Depart);
    }

    /// <summary>The index at which the plan being followed arrives at a place, or -1. The depot's is the last.</summary>
    public int StopOf(string id) => stopOf.GetValueOrDefault(id, -1);

    public bool MayStop(string id) => scenario.IndexOf(id) is >= 0 and var place && scenario.Places[place].Access != Access.Drone;

    public double ServiceMin(string id) => scenario.IndexOf(id) > 0 ? scenario.Truck.ServiceMin : 0;

    /// <summary>Infinite where there is no way. Nothing says where a dropped site lies, so the only way to or from it is along the old route.</summary>
    public double DriveMin(string from, string to)
    {
        (int a, int b) = (scenario.IndexOf(from), scenario.IndexOf(to));
        if (a >= 0 && b >= 0) return scenario.DriveMin(a, b);
        (int first, int last) = (from == followed.Truck[0].Site ? 0 : StopOf(from), StopOf(to));
        return first >= 0 && first < last ? drivenMin[last] - drivenMin[first] : double.PositiveInfinity;
    }

    /// <summary>When the truck gets to a place from the last of some stops. By way of dropped sites, it still cannot beat a straight line.</summary>
    public double ArrivalMin(List<Stop> stops, string to)
    {
        Stop known = stops.FindLast(stop => scenario.IndexOf(stop.Site) >= 0)!;
        double straight = scenario.Truck.TimesMin is null && scenario.IndexOf(to) >= 0 ? known.Depart + DriveMin(known.Site, to) : 0;
        return Math.Max(straight, stops[^1].Depart + DriveMin(stops[^1].Site, to));
    }

    /// <summary>The stops on a way to a place, which is the last of them: direct if it can be, else the quickest through some sites.</summary>
    public string[]? Way(string from, string to, IEnumerable<string> through)
    {
        if (double.IsFinite(DriveMin(from, to))) return [to];
        Dictionary<string, (double Minutes, string[] Way)> open = through.Where(MayStop).Append(to).Distinct()
            .ToDictionary(id => id, id => (DriveMin(from, id), new[] { id }));
        while (open.MinBy(entry => entry.Value.Minutes) is var (nearest, (minutes, way)) && double.IsFinite(minutes))
        {
            if (nearest == to) return way;
            open.Remove(nearest);
            foreach (string id in open.Keys.ToArray())
                if (minutes + ServiceMin(nearest) + DriveMin(nearest, id) is var further && further < open[id].Minutes) open[id] = (further, [.. way, id]);
        }

        return null;
    }
}

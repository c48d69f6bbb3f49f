using Tandem.Checking;

namespace Tandem.Replanning;

/// <summary>A plan being followed, seen at the present under the scenario as it is now known.</summary>
internal sealed class Situation
{
    private readonly double? truckDueMin;

    public Situation(Scenario scenario, Plan followed, double atMin, double lateMin)
    {
        (Scenario, Followed, LateMin) = (scenario, followed, lateMin);
        Now = new(scenario, followed, atMin);
        Roads = new(scenario, followed);
        Drone = Now.Drone is DronePhase.Aboard or DronePhase.Lost ? null : new(scenario, followed, Now);

        Stop stop = followed.Truck[Now.Stop];
        double notBefore = atMin;
        if (Now.IsDriving)
        {
            Stop left = followed.Truck[Now.Stop - 1];
            truckDueMin = Tolerance.Same(left.Depart + Roads.DriveMin(left.Site, stop.Site), stop.Arrive) ? null : stop.Arrive;
            stop = stop with { Arrive = stop.Arrive + lateMin };
        }
        else if (Now.Stop < followed.Truck.Count - 1)
        {
            truckDueMin = lateMin > 0 ? stop.Depart : EarlierHoldUp();
            notBefore = (truckDueMin ?? atMin) + lateMin;
        }

        double free = Math.Max(stop.Arrive + Roads.ServiceMin(stop.Site), Now.Latest?.Launch ?? 0);
        History = new([.. followed.Truck.Take(Now.Stop), stop], [.. followed.Sorties.Take(Now.Launched)], free, notBefore);
    }

    public Scenario Scenario { get; }

    public Plan Followed { get; }

    public double LateMin { get; }

    public Present Now { get; }

    public KnownRoads Roads { get; }

    /// <summary>The sortie that is still to be recovered, if there is one.</summary>
    public SortieUnderWay? Drone { get; }

    /// <summary>All that is settled: the day up to the truck's present stop, with a sortie under way as it was planned.</summary>
    public Opening History { get; }

    /// <summary>Whether the truck stands and is late, so that it cannot leave yet.</summary>
    public bool IsHeldUp => History.NotBeforeMin > Now.AtMin;

    /// <summary>The ids of the scenario's sites that some stops and sorties leave to serve.</summary>
    public IEnumerable<string> Pending(IEnumerable<Stop> stops, IEnumerable<Sortie> sorties) => Scenario.Sites.Select(site => site.Id)
        .Except(stops.Select(stop => stop.Site))
        .Except(sorties.Where(sortie => sortie.Deliver is not null).Select(sortie => sortie.Site));

    /// <summary>The note on a new plan that begins with an opening.</summary>
    public Replanned Note(Opening opening) => new(Now.AtMin, LateMin)
    {
        TruckDueMin = truckDueMin,
        DroneDueMin = Drone?.DueToState(opening.Sorties[Now.Launched - 1], opening.Stops),
    };

    // Lateness that was reported at this same stop still holds the truck.
    private double? EarlierHoldUp()
    {
        if (Followed.Replanned is not { } earlier || Present.Of(Scenario, Followed) is not { IsDriving: false } then || then.Stop != Now.Stop) return null;
        double free = (earlier.TruckDueMin ?? earlier.AtMin) + earlier.LateMin;
        return free > Now.AtMin ? free : null;
    }
}

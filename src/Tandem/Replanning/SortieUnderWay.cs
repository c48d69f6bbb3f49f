using Tandem.Checking;
using Tandem.Timing;

namespace Tandem.Replanning;

/// <summary>A drone that has taken off and is not yet back aboard: where it is, and where it can still go. A place of -1 has been dropped.</summary>
internal sealed class SortieUnderWay(Scenario scenario, Plan plan, Present now)
{
    private const double Never = double.PositiveInfinity;

    private readonly Sortie sortie = now.Latest!;
    private readonly Drone drone = scenario.Drone;
    private readonly WeatherTable? weather = scenario.Weather;
    private readonly string origin = plan.Truck[now.Latest!.From].Site;

    /// <summary>The id of the stop that it was making for.</summary>
    public string Target { get; } = plan.Truck[now.Latest!.To].Site;

    private bool Throughout => weather?.Check == WeatherCheck.Throughout;

    /// <summary>The sortie on its old course, or null if the rules forbid that before it even comes to land.</summary>
    public Sortie? Kept()
    {
        if (sortie.Stranded) return null;
        if (sortie.Diverted || now.Drone is DronePhase.Landed or DronePhase.Hovering) return sortie;
        (int site, int to, double deliver) = (scenario.IndexOf(sortie.Site), scenario.IndexOf(Target), sortie.Deliver!.Value);
        if (now.Drone == DronePhase.Inbound) return !Throughout || IsFlyable(site, now.AtMin, sortie.Land) ? sortie : null;

        if (site < 0 || scenario.Places[site] is { Access: Access.Truck } or { NoFly: true } || !IsFlyable(site, deliver, deliver)) return null;
        double land = to < 0 ? sortie.Land : deliver + drone.ServiceMin + LegMin(site, to, deliver);
        bool isOpen = !Throughout || (IsFlyable(scenario.IndexOf(origin), now.AtMin, deliver) && IsFlyable(site, now.AtMin, land));
        return !isOpen || !(land < Never) ? null : Math.Abs(land - sortie.Land) < 1e-9 ? sortie : sortie with { Land = land, Path = null };
    }

    /// <summary>The sortie if it turns for a stop at once. It lands at infinity if it has no way there.</summary>
    public Sortie DivertedTo(string stop)
    {
        Sortie turned = OffCourse() with { Diverted = true, Stranded = false };
        return turned with { Land = Landing(turned, stop) };
    }

    /// <summary>The sortie if the drone is given up where it is.</summary>
    public Sortie Stranded()
    {
        Sortie lost = OffCourse() with { To = now.Stop, Stranded = true };
        return now.IsPast(sortie.Land) ? lost : lost with { Diverted = true, Land = lost.Turn!.AtMin };
    }

    /// <summary>Whether a course may end at a stop, if the truck is ready for it there at some minute.</summary>
    public bool MayLand(Sortie course, string stop, double truckReadyMin)
    {
        if (now.Drone == DronePhase.Landed) return true;
        int place = scenario.IndexOf(stop);
        double until = drone.Waits == Waiting.Hovering ? Math.Max(course.Land, truckReadyMin) + drone.RecoveryMin : course.Land;
        double since = Math.Max(now.AtMin, Throughout && !course.Diverted ? course.Deliver!.Value : course.Land);
        return until < Never && until - course.Launch <= drone.EnduranceMin + 1e-9 && (place < 0 || !scenario.Places[place].NoFly)
            && IsFlyable(place, since, until);
    }

    /// <summary>The end of the leg in the air, if the plan has to state it because the scenario would now time it otherwise.</summary>
    public double? DueToState(Sortie course, Stop[] stops)
    {
        if (course.Stranded || now.IsPast(course.Land)) return null;
        string stop = stops[course.To].Site;
        (double end, double timed) = course switch
        {
            { Diverted: true } => (course.Land, course.Turn is null ? Never : Landing(course, stop)),
            _ when now.Drone == DronePhase.Outbound => (course.Deliver!.Value, course.Launch + AllowedLegMin(origin, course.Site, course.Launch)),
            _ => (course.Land, course.Deliver!.Value + drone.ServiceMin + AllowedLegMin(course.Site, stop, course.Deliver.Value)),
        };
        return Tolerance.Same(end, timed) ? null : end;
    }

    private Sortie OffCourse() => sortie with { Deliver = now.Drone == DronePhase.Outbound ? null : sortie.Deliver, Turn = Position(), Path = null };

    private Turn Position()
    {
        if (sortie.Turn is { } earlier && !now.IsPast(earlier.AtMin)) return earlier;
        (string? from, string towards, double start, double end) = sortie switch
        {
            { Diverted: true } => (null, Target, sortie.Turn?.AtMin ?? sortie.Launch, sortie.Land),
            _ when now.Drone == DronePhase.Outbound => (origin, sortie.Site, sortie.Launch, sortie.Deliver!.Value),
            _ => (sortie.Site, Target, Math.Min(sortie.Deliver!.Value + drone.ServiceMin, sortie.Land), sortie.Land),
        };

        // A hand-over that has begun is finished first.
        double at = Math.Max(now.AtMin, start);
        return new(at, from, towards, Math.Max(0, Math.Min(at, end) - start), Math.Max(0, end - at));
    }

    private double Landing(Sortie turned, string stop)
    {
        (string last, double left) = turned.Deliver is { } deliver ? (turned.Site, deliver + drone.ServiceMin) : (origin, turned.Launch);
        (int from, int to) = (scenario.IndexOf(last), scenario.IndexOf(stop));
        double direct = from >= 0 && to >= 0 && scenario.FlyMin(from, to) < Never ? scenario.FlyMin(from, to) : 0;
        return Math.Max(left + direct, turned.Turn!.AtMin + FromTurnMin(turned.Turn, stop));
    }

    // In open air the drone flies straight. A matrix may hide zones, so there it keeps to known lines: back or on along its leg, then from that end.
    private double FromTurnMin(Turn turn, string stop)
    {
        (int behind, int ahead, int to) = (turn.From is null ? -1 : scenario.IndexOf(turn.From), scenario.IndexOf(turn.Towards), scenario.IndexOf(stop));
        if (drone.TimesMin is null && behind >= 0 && ahead >= 0 && to >= 0)
        {
            double share = turn.LeftMin > 0 ? turn.FlownMin / (turn.FlownMin + turn.LeftMin) : 1;
            (Site a, Site b, Site goal) = (scenario.Places[behind], scenario.Places[ahead], scenario.Places[to]);
            (double dx, double dy) = (goal.X - double.Lerp(a.X, b.X, share), goal.Y - double.Lerp(a.Y, b.Y, share));
            return Stretched(double.Hypot(dx, dy) * 60 / drone.SpeedKmh, share < 0.5 ? behind : ahead, turn.AtMin, (dx, dy));
        }

        double Onward(string? end, int place) => end == stop ? 0 : place >= 0 && to >= 0 ? LegMin(place, to, turn.AtMin) : Never;
        return Math.Min(turn.FlownMin + Onward(turn.From, behind), turn.LeftMin + Onward(turn.Towards, ahead));
    }

    private double AllowedLegMin(string from, string to, double start) =>
        (scenario.IndexOf(from), scenario.IndexOf(to)) is ( >= 0 and var a, >= 0 and var b) && IsFlyable(a, start, start) ? LegMin(a, b, start) : Never;

    private double LegMin(int from, int to, double start) => Stretched(scenario.FlyMin(from, to), from, start, scenario.Heading(from, to));

    private double Stretched(double clearMin, int place, double start, (double, double) heading)
    {
        if (weather is null) return clearMin;
        int window = weather.WindowOf(start);
        double stretch = window < weather.Windows ? scenario.Stretch(weather.Risk(place, window), weather.Wind(place, window), heading) : Never;
        return stretch < Never ? clearMin * stretch : Never;
    }

    private bool IsFlyable(int place, double first, double last)
    {
        if (weather is null || place < 0) return true;
        for (int window = weather.WindowOf(first); window <= weather.WindowOf(last); window++)
            if (!weather.IsFlyable(place, window)) return false;
        return true;
    }
}

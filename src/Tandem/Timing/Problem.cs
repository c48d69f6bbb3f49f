using System.Runtime.CompilerServices;

namespace Tandem.Timing;

/// <summary>
/// A scenario from some outset, as solvers see it. Node 0 is where the truck starts, nodes 1 to <see cref="Sites"/> are the
/// sites to serve, and <see cref="End"/> is the depot. A fresh day has the depot at both ends, so no solver treats it specially.
/// </summary>
internal sealed class Problem
{
    public const int Start = 0;

    private readonly int[] places;
    private readonly Dictionary<string, int> siteNodes;
    private readonly TravelTimes? driveTimes, flyTimes;

    public Problem(Scenario scenario, Outset? outset = null)
    {
        Scenario = scenario;
        Outset = outset ?? Outset.Morning(scenario);
        places = [Outset.Place, .. Outset.Pending, 0];
        End = places.Length - 1;
        (X, Y) = (new double[Nodes], new double[Nodes]);
        siteNodes = new Dictionary<string, int>(Sites);
        for (int node = 0; node < Nodes; node++)
        {
            (X[node], Y[node]) = (SiteOf(node).X, SiteOf(node).Y);
            if (IsSite(node)) siteNodes.Add(SiteOf(node).Id, node);
        }

        (driveTimes, flyTimes) = (scenario.Truck.TimesMin, scenario.Drone.TimesMin);
        (DriveMinPerKm, FlyMinPerKm) = (60 / scenario.Truck.SpeedKmh, 60 / scenario.Drone.SpeedKmh);
        Timer = new SortieTimer(this);
    }

    public Scenario Scenario { get; }

    public Outset Outset { get; }

    public SortieTimer Timer { get; }

    public int End { get; }

    public int Nodes => End + 1;

    public int Sites => End - 1;

    public double[] X { get; }

    public double[] Y { get; }

    public double DriveMinPerKm { get; }

    public double FlyMinPerKm { get; }

    public bool IsSite(int node) => node != Start && node != End;

    /// <summary>The node's index among the scenario's places.</summary>
    public int PlaceOf(int node) => places[node];

    public Site SiteOf(int node) => Scenario.Places[places[node]];

    /// <summary>The node of a site that is still to serve, or -1.</summary>
    public int NodeOf(string siteId) => siteNodes.GetValueOrDefault(siteId, -1);

    public bool TruckMayStop(int node) => !IsSite(node) || SiteOf(node).Access != Access.Drone;

    public bool DroneMayServe(int node) => IsSite(node) && SiteOf(node) is { Access: not Access.Truck, NoFly: false };

    /// <summary>Whether the drone may take off or land at a node, weather aside.</summary>
    public bool MayMeet(int node) => TruckMayStop(node) && !SiteOf(node).NoFly;

    /// <summary>The truck's hand-over time at a node.</summary>
    public double ServiceMin(int node) => IsSite(node) ? Scenario.Truck.ServiceMin : 0;

    /// <summary>Driving time alone; infinite where there is no way. It does not ask whether the truck may stop there.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double DriveMin(int from, int to) => driveTimes is null ? Km(from, to) * DriveMinPerKm : driveTimes[places[from], places[to]];

    /// <summary>From leaving one stop until the next is served; infinite where the truck cannot go or may not stop.</summary>
    public double DriveAndServeMin(int from, int to) => TruckMayStop(to) ? DriveMin(from, to) + ServiceMin(to) : double.PositiveInfinity;

    /// <summary>Flight time in still, clear air; infinite where there is no way.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double FlyMin(int from, int to) => flyTimes is null ? Km(from, to) * FlyMinPerKm : flyTimes[places[from], places[to]];

    /// <summary>The earliest launch for a crew that is ready at a minute. The very first from the start has its own rule.</summary>
    public double EarliestLaunch(double readyMin, bool isFirstFromStart) =>
        isFirstFromStart ? Outset.LaunchReadyMin : readyMin + Scenario.Drone.LaunchMin;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private double Km(int from, int to)
    {
        double dx = X[from] - X[to], dy = Y[from] - Y[to];
        return Math.Sqrt(dx * dx + dy * dy);
    }
}

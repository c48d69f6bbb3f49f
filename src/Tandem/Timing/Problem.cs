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
    private readonly (bool Stop, bool Serve, bool Meet)[] allowed;
    private readonly double[] stopMin;
    private readonly Dictionary<string, int> siteNodes;
    private readonly TravelTimes? driveTimes, flyTimes;

    public Problem(Scenario scenario, Outset? outset = null)
    {
        Scenario = scenario;
        Outset = outset ?? Outset.Morning(scenario);
        places = [Outset.Place, .. Outset.Pending, 0];
        End = places.Length - 1;
        (X, Y, stopMin, allowed) = (new double[Nodes], new double[Nodes], new double[Nodes], new (bool, bool, bool)[Nodes]);
        siteNodes = new Dictionary<string, int>(Sites);
        for (int node = 0; node < Nodes; node++)
        {
            Site site = SiteOf(node);
            bool mayStop = !IsSite(node) || site.Access != Access.Drone;
            (X[node], Y[node]) = (site.X, site.Y);
            allowed[node] = (mayStop, IsSite(node) && site is { Access: not Access.Truck, NoFly: false }, mayStop && !site.NoFly);
            stopMin[node] = mayStop ? ServiceMin(node) : double.PositiveInfinity;
            if (IsSite(node)) siteNodes.Add(site.Id, node);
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

    public bool TruckMayStop(int node) => allowed[node].Stop;

    public bool DroneMayServe(int node) => allowed[node].Serve;

    /// <summary>Whether the drone may take off or land at a node, weather aside.</summary>
    public bool MayMeet(int node) => allowed[node].Meet;

    /// <summary>The truck's hand-over time at a node.</summary>
    public double ServiceMin(int node) => IsSite(node) ? Scenario.Truck.ServiceMin : 0;

    /// <summary>Driving time alone; infinite where there is no way. It does not ask whether the truck may stop there.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double DriveMin(int from, int to) => driveTimes is null ? Km(from, to) * DriveMinPerKm : driveTimes[places[from], places[to]];

    /// <summary>From leaving one stop until the next is served; infinite where the truck cannot go or may not stop.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double DriveAndServeMin(int from, int to) => DriveMin(from, to) + stopMin[to];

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

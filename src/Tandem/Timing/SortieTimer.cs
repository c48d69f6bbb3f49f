using System.Runtime.CompilerServices;

namespace Tandem.Timing;

/// <summary>The times of one sortie. <c>Done</c> is when the truck has served the recovery stop and the drone is back aboard.</summary>
internal readonly record struct SortieTimes(double Launch, double Deliver, double Land, double Done)
{
    public static SortieTimes Never
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => new(double.PositiveInfinity, double.PositiveInfinity, double.PositiveInfinity, double.PositiveInfinity);
    }

    public bool IsPossible => Done < double.PositiveInfinity;
}

/// <summary>The one place that times a sortie: legs, weather, endurance, and how long to hold on the ground.</summary>
internal sealed class SortieTimer
{
    private const double Never = double.PositiveInfinity;

    private readonly Problem problem;
    private readonly WeatherTable? weather;
    private readonly double[] multipliers = [];
    private readonly double serviceMin, recoveryMin, enduranceMin, airspeedMs, windowMin, windowsPerMin;
    private readonly bool hovers, throughout, windy;
    private readonly int windows;

    public SortieTimer(Problem problem)
    {
        this.problem = problem;
        Drone drone = problem.Scenario.Drone;
        (serviceMin, recoveryMin, airspeedMs) = (drone.ServiceMin, drone.RecoveryMin, drone.SpeedKmh / 3.6);
        // A sortie that uses exactly its endurance must not fail by rounding.
        enduranceMin = drone.EnduranceMin + 1e-9;
        hovers = drone.Waits == Waiting.Hovering;

        weather = problem.Scenario.Weather;
        if (weather is null) return;
        (windows, windowMin, windy, throughout) = (weather.Windows, weather.WindowMin, weather.HasWind, weather.Check == WeatherCheck.Throughout);
        windowsPerMin = 1 / windowMin;
        multipliers = new double[problem.Nodes * windows];
        for (int cell = 0; cell < multipliers.Length; cell++)
        {
            (int place, int window) = (problem.PlaceOf(cell / windows), cell % windows);
            multipliers[cell] = weather.IsFlyable(place, window) ? weather.Bands.MultiplierAt(weather.Risk(place, window)) : Never;
        }
    }

    /// <summary>The sortie that is done soonest, holding on the ground as long as that helps.</summary>
    /// <param name="from">The launch stop.</param>
    /// <param name="site">The site that the drone serves.</param>
    /// <param name="to">The recovery stop.</param>
    /// <param name="earliestLaunch">When the crew is ready to launch.</param>
    /// <param name="driveMin">The truck's time from the launch until it has served the recovery stop; 0 for a loop.</param>
    /// <param name="cutoff">Sorties that are not done before this minute are of no interest, and may be reported as impossible.</param>
    public SortieTimes Best(int from, int site, int to, double earliestLaunch, double driveMin, double cutoff = Never)
    {
        double outward = problem.FlyMin(from, site), back = problem.FlyMin(site, to);
        double shortest = InClearAir(from, site, to, outward + back, driveMin);
        if (!(earliestLaunch + shortest < cutoff)) return SortieTimes.Never;
        if (weather is null)
            return new(earliestLaunch, earliestLaunch + outward, earliestLaunch + outward + serviceMin + back, earliestLaunch + shortest);

        // Until take-off, delivery or landing enters a new window, a later launch only ends later: so only those moments are tried.
        SortieTimes best = SortieTimes.Never;
        for (double launch = earliestLaunch; launch + shortest < cutoff && WindowOf(launch) < windows;)
        {
            SortieTimes times = Fly(from, site, to, outward, back, launch, driveMin, out double steadyMin);
            if (times.Done < cutoff) (best, cutoff) = (times, times.Done);
            launch += steadyMin;
        }

        return best;
    }

    /// <summary>The outcome of <see cref="Best"/> in weather for a crew that is ready at a minute, and for the minutes around it that change nothing.</summary>
    public Steady Around(int from, int site, int to, double ready, double preparationMin, double driveMin)
    {
        // Far more than rounding, and far less than anything that matters.
        const double Guard = 1e-5;
        (double launch, double deliver, double land, double done) = Best(from, site, to, ready + preparationMin, driveMin);
        if (!(done < Never) || launch > ready + preparationMin) return new(ready, launch - preparationMin - Guard, 0, done);

        double intoLaunch = IntoWindow(launch), intoDeliver = IntoWindow(deliver), intoLand = IntoWindow(land), intoDone = hovers ? IntoWindow(done) : intoLand;
        double earlier = double.MinNative(double.MinNative(intoLaunch, intoDeliver), double.MinNative(intoLand, intoDone));
        double later = windowMin - double.MaxNative(double.MaxNative(intoLaunch, intoDeliver), double.MaxNative(intoLand, intoDone));
        // Close to the next window, holding for it could win back what the weather costs now.
        double weatherCost = done - launch - ShortestMin(from, site, to, driveMin);
        return new(ready - earlier + Guard, ready + later - weatherCost - Guard, done - ready, 0);
    }

    /// <summary>The sortie that takes off at exactly this minute, if the rules allow it.</summary>
    public SortieTimes At(int from, int site, int to, double launch, double driveMin)
    {
        if (weather is null) return Best(from, site, to, launch, driveMin);
        double outward = problem.FlyMin(from, site), back = problem.FlyMin(site, to);
        bool possible = InClearAir(from, site, to, outward + back, driveMin) < Never;
        return possible ? Fly(from, site, to, outward, back, launch, driveMin, out _) : SortieTimes.Never;
    }

    /// <summary>From launch until done in clear air, which no weather shortens; infinite if the sortie is never allowed.</summary>
    public double ShortestMin(int from, int site, int to, double driveMin) =>
        InClearAir(from, site, to, problem.FlyMin(from, site) + problem.FlyMin(site, to), driveMin);

    /// <summary>The band's multiplier at a node in a window; infinite where the drone is grounded.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Multiplier(int node, int window) => window < windows ? multipliers[node * windows + window] : weather is null ? 1 : Never;

    /// <summary>The multiplier of a leg that begins in a window, wind included; infinite if it cannot be flown.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double LegMultiplier(int from, int to, int window)
    {
        double band = Multiplier(from, window);
        return windy && band < Never ? Math.Max(band, WindSlowdown(from, to, window)) : band;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int WindowOf(double minute) => double.ConvertToIntegerNative<int>(double.MinNative(minute * windowsPerMin + 1e-9, windows));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private double IntoWindow(double minute) => minute - WindowOf(minute) * windowMin;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private double InClearAir(int from, int site, int to, double legsMin, double driveMin)
    {
        double flight = legsMin + serviceMin, total = (flight > driveMin ? flight : driveMin) + recoveryMin;
        return problem.MayMeet(from) && problem.DroneMayServe(site) && problem.MayMeet(to) && (hovers ? total : flight) <= enduranceMin ? total : Never;
    }

    // steadyMin is how much later the launch must be for one of its three events to enter a new window.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private SortieTimes Fly(int from, int site, int to, double outward, double back, double launch, double driveMin, out double steadyMin)
    {
        int launchWindow = WindowOf(launch);
        steadyMin = (launchWindow + 1) * windowMin - launch;
        double deliver = launch + outward * LegMultiplier(from, site, launchWindow);
        if (!(deliver < Never)) return SortieTimes.Never;

        int deliverWindow = WindowOf(deliver);
        if (deliverWindow >= windows) return SortieTimes.Never;
        steadyMin = double.MinNative(steadyMin, (deliverWindow + 1) * windowMin - deliver);
        double land = deliver + serviceMin + back * LegMultiplier(site, to, deliverWindow);
        if (!(land < Never)) return SortieTimes.Never;

        int landWindow = WindowOf(land);
        if (landWindow >= windows) return SortieTimes.Never;
        steadyMin = double.MinNative(steadyMin, (landWindow + 1) * windowMin - land);
        double done = double.MaxNative(land, launch + driveMin) + recoveryMin;
        bool allowed = hovers
            ? done - launch <= enduranceMin && IsFlyable(to, landWindow, WindowOf(done))
            : land - launch <= enduranceMin && Multiplier(to, landWindow) < Never;
        if (allowed && throughout)
            allowed = IsFlyable(from, launchWindow, deliverWindow) && IsFlyable(site, launchWindow, landWindow) && IsFlyable(to, deliverWindow, landWindow);
        return allowed ? new(launch, deliver, land, done) : SortieTimes.Never;
    }

    private bool IsFlyable(int node, int firstWindow, int lastWindow)
    {
        for (int window = firstWindow; window <= lastWindow; window++)
            if (Multiplier(node, window) == Never) return false;
        return true;
    }

    private double WindSlowdown(int from, int to, int window) =>
        weather!.Wind(problem.PlaceOf(from), window).Slowdown(problem.X[to] - problem.X[from], problem.Y[to] - problem.Y[from], airspeedMs);
}

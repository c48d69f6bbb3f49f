using Tandem.Timing;

namespace Tandem.Stress;

/// <summary>A sortie that takes off whatever comes. Unlike a solver's, it has times even when it breaks the rules.</summary>
/// <param name="DoneMin">When the drone is back aboard.</param>
/// <param name="IsSafe">Whether it stayed in flyable weather and within its endurance.</param>
/// <param name="HasDelivered">Whether its site was flyable when it got there.</param>
internal readonly record struct Flown(double DoneMin, bool IsSafe, bool HasDelivered)
{
    /// <summary>Stands in for a leg against a wind in which the drone makes no headway.</summary>
    private const double StalledStretch = 4;

    /// <param name="scenario">The places, the drone and the limits.</param>
    /// <param name="sky">The weather at (place, window), as it is or as it is expected.</param>
    /// <param name="places">The launch stop, the site and the recovery stop.</param>
    /// <param name="launch">When it takes off.</param>
    /// <param name="truckReadyMin">When the truck has served the recovery stop.</param>
    public static Flown Through(Scenario scenario, Func<int, int, Conditions> sky, (int From, int Site, int To) places, double launch,
        double truckReadyMin)
    {
        (Drone drone, WeatherTable? weather, (int from, int site, int to)) = (scenario.Drone, scenario.Weather, places);
        bool hasStalled = false;

        double LegMin(int origin, int goal, double start)
        {
            if (weather is not { Windows: > 0 }) return scenario.FlyMin(origin, goal);
            Conditions there = sky(origin, Math.Min(weather.WindowOf(start), weather.Windows - 1));
            double stretch = scenario.Stretch(there.Risk, there.Wind, scenario.Heading(origin, goal));
            hasStalled |= double.IsInfinity(stretch);
            return scenario.FlyMin(origin, goal) * (double.IsInfinity(stretch) ? StalledStretch : stretch);
        }

        bool IsFlyable(int place, double first, double last)
        {
            if (weather is null) return true;
            for (int window = weather.WindowOf(first); window <= weather.WindowOf(last); window++)
                if (window >= weather.Windows || sky(place, window).Risk >= weather.MaxRisk) return false;
            return true;
        }

        double deliver = launch + LegMin(from, site, launch), land = deliver + drone.ServiceMin + LegMin(site, to, deliver);
        double done = Math.Max(land, truckReadyMin) + drone.RecoveryMin, down = drone.Waits == Waiting.Hovering ? done : land;
        bool isOpen = weather?.Check == WeatherCheck.Throughout
            ? IsFlyable(from, launch, deliver) && IsFlyable(site, launch, land) && IsFlyable(to, deliver, down)
            : IsFlyable(from, launch, launch) && IsFlyable(site, deliver, deliver) && IsFlyable(to, land, down);
        return new(done, isOpen && !hasStalled && down - launch <= drone.EnduranceMin + Agenda.HairMin, IsFlyable(site, deliver, deliver));
    }
}

using Tandem.Solving;

namespace Tandem.TestKit;

/// <summary>Made-up scenarios for property tests. A seed fixes the scenario, and so names a failing case.</summary>
public static class RandomScenarios
{
    /// <summary>Each rule is switched on by chance, so that a few hundred seeds cover their combinations.</summary>
    public static Scenario WithEveryRule(int seed, int minSites, int maxSites)
    {
        var rng = new Rng(seed);
        int count = minSites + rng.Next(maxSites - minSites + 1);
        double restricted = rng.Chance(0.6) ? 0.15 : 0;
        Site Place(int index) => new(index == 0 ? "depot" : $"s{index}", rng.Next(40), rng.Next(40))
        {
            Access = index == 0 ? Access.Any : rng.Chance(restricted) ? Access.Drone : rng.Chance(restricted) ? Access.Truck : Access.Any,
            NoFly = rng.Chance(restricted / 2),
        };
        double Sometimes(double most) => rng.Chance(0.4) ? most * rng.NextDouble() : 0;

        Site[] places = [.. Enumerable.Range(0, count + 1).Select(Place)];
        var truck = new Truck { SpeedKmh = 40 + rng.Next(30), ServiceMin = Sometimes(6), TimesMin = rng.Chance(0.4) ? Matrix(rng, places, 1.2) : null };
        var drone = new Drone
        {
            SpeedKmh = 40 + rng.Next(110),
            TimesMin = rng.Chance(0.25) ? Matrix(rng, places, 0.5) : null,
            EnduranceMin = rng.Chance(0.6) ? 15 + rng.Next(40) : double.PositiveInfinity,
            ServiceMin = Sometimes(3),
            LaunchMin = Sometimes(3),
            RecoveryMin = Sometimes(3),
            Waits = rng.Chance(0.3) ? Waiting.Hovering : Waiting.Landed,
            Loops = rng.Chance(0.6),
        };
        return new(places[0], places[1..], truck, drone, rng.Chance(0.55) ? Weather(rng, places.Length) : null);
    }

    /// <summary>Sites spread evenly over a square, with the default vehicles.</summary>
    public static Scenario Uniform(int seed, int sites, double sideKm = 100)
    {
        var rng = new Rng(seed);
        Site[] places = [.. Enumerable.Range(0, sites + 1).Select(index => new Site($"s{index}", sideKm * rng.NextDouble(), sideKm * rng.NextDouble()))];
        return new(places[0], places[1..]);
    }

    private static TravelTimes Matrix(Rng rng, Site[] places, double minPerKm)
    {
        double missing = rng.Chance(0.5) ? 0.15 : 0;
        return new(places.Length, (from, to) => rng.Chance(missing)
            ? double.PositiveInfinity
            : double.Hypot(places[from].X - places[to].X, places[from].Y - places[to].Y) * minPerKm * (1 + 0.4 * rng.NextDouble()));
    }

    private static WeatherTable Weather(Rng rng, int places)
    {
        double worst = 0.7 + 0.3 * rng.NextDouble(), windMs = rng.Chance(0.4) ? 25 : 0;
        return new(places, 4 + rng.Next(10 + places), (_, _) => worst * rng.NextDouble(), windMs == 0 ? null : (_, _) =>
            new(windMs * (rng.NextDouble() - 0.5), windMs * (rng.NextDouble() - 0.5)))
        {
            WindowMin = rng.Chance(0.5) ? 30 : 12.5,
            MaxRisk = rng.Chance(0.7) ? 0.8 : 0.55,
            Check = rng.Chance(0.4) ? WeatherCheck.Throughout : WeatherCheck.Events,
            Bands = new(Bands.Default.Edges, Bands.Default.Multipliers, linear: rng.Chance(0.3)),
        };
    }
}

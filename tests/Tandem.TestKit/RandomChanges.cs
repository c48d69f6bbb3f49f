using Tandem.Solving;
using Tandem.Timing;

namespace Tandem.TestKit;

/// <summary>Made-up news for property tests.</summary>
public static class RandomChanges
{
    /// <summary>Often exactly at an event or a hair after it, since that is where history ends.</summary>
    public static double Moment(int seed, Plan plan)
    {
        var rng = new Rng(seed, 1);
        double first = plan.Replanned?.AtMin ?? 0;
        double[] events =
        [
            first, .. plan.Truck.SelectMany(stop => new[] { stop.Arrive, stop.Depart }),
            .. plan.Sorties.SelectMany(sortie => new[] { sortie.Launch, sortie.Deliver ?? 0, sortie.Land }),
        ];
        double moment = rng.Chance(0.5) ? events[rng.Next(events.Length)] + (rng.Chance(0.5) ? 0 : 0.3)
            : double.Lerp(first, 1.05 * plan.MakespanMin, rng.NextDouble() * rng.NextDouble());
        return Math.Max(first, moment);
    }

    /// <summary>Any mix of a new forecast, closed roads, new zones, sites cut off, withdrawn or added, and other vehicles.</summary>
    public static Scenario Of(int seed, Scenario old)
    {
        var rng = new Rng(seed, 2);
        double Sometimes(double share) => rng.Chance(0.35) ? share : 0;
        (double withdrawn, double cutOff, double zoned, double closed, double redrawn) =
            (Sometimes(0.25), Sometimes(0.2), Sometimes(0.25), Sometimes(0.15), Sometimes(0.5));

        // The first site stays, so that plan and scenario have one in common. -1 is a new site.
        int[] source = [0, 1, .. Enumerable.Range(2, old.Sites.Count - 1).Where(_ => !rng.Chance(withdrawn)),
            .. Enumerable.Repeat(-1, rng.Chance(0.3) ? 2 : 0)];
        Site Changed(Site site, int index) => site with
        {
            Access = index > 0 && rng.Chance(cutOff) ? (rng.Chance(0.7) ? Access.Drone : Access.Truck) : site.Access,
            NoFly = site.NoFly || rng.Chance(zoned),
        };
        Site[] places =
            [.. source.Select(place => place < 0 ? new($"new{rng.NextBits()}", rng.Next(40), rng.Next(40)) : old.Places[place]).Select(Changed)];

        TravelTimes Matrix(Func<int, int, double> known, double speedKmh, double shut) => new(places.Length, (from, to) =>
            rng.Chance(shut) ? double.PositiveInfinity
            : source[from] >= 0 && source[to] >= 0 ? known(source[from], source[to]) * (rng.Chance(shut) ? 2 : 1)
            : double.Hypot(places[from].X - places[to].X, places[from].Y - places[to].Y) * 60 / speedKmh);
        Truck truck = old.Truck with { TimesMin = old.Truck.TimesMin is null && closed == 0 ? null : Matrix(old.DriveMin, old.Truck.SpeedKmh, closed) };
        Drone drone = old.Drone with { TimesMin = old.Drone.TimesMin is null ? null : Matrix(old.FlyMin, old.Drone.SpeedKmh, zoned / 2) };
        if (rng.Chance(0.1)) drone =
            drone with { EnduranceMin = 5 + rng.Next(30), RecoveryMin = rng.Next(4), ServiceMin = rng.Next(3), Loops = rng.Chance(0.5) };
        if (rng.Chance(0.1)) truck = truck with { SpeedKmh = 30 + rng.Next(40), ServiceMin = rng.Next(8) };

        WeatherTable? weather = old.Weather is not { } was ? null : new(
            places.Length,
            was.Windows,
            (place, window) => source[place] < 0 || rng.Chance(redrawn) ? Math.Min(1, 1.3 * rng.NextDouble()) : was.Risk(source[place], window),
            was.HasWind ? (place, window) => was.Wind(Math.Max(0, source[place]), window) : null)
        {
            WindowMin = was.WindowMin,
            MaxRisk = was.MaxRisk,
            Check = was.Check,
            Bands = was.Bands,
        };
        return new(places[0], places[1..], truck, drone, weather);
    }
}

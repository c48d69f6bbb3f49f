namespace Tandem;

/// <summary>How far weather is laid out when nobody says. It has tours of its own, so that no change to a solver changes a scenario.</summary>
internal static class Horizon
{
    private const double DayMin = 24 * 60;
    private const int CurveSide = 1 << 15;

    /// <summary>Twice a quick truck-only tour, in whole minutes, and at least a day.</summary>
    public static double DefaultMin(Scenario scenario)
    {
        int[] stops = [.. Enumerable.Range(0, scenario.Places.Count).Where(place => scenario.Places[place].Access != Access.Drone)];
        double driveMin = scenario.Truck.TimesMin is { } times
            ? NearestNeighbourMin(times, stops)
            : CurveKm([.. stops.Select(place => scenario.Places[place])]) * 60 / scenario.Truck.SpeedKmh;
        return Math.Clamp(Math.Ceiling(2 * (driveMin + (stops.Length - 1) * scenario.Truck.ServiceMin)), DayMin, Limits.Minutes);
    }

    // Where the roads give no way on, the tour jumps at no cost: this is an estimate, not a plan.
    private static double NearestNeighbourMin(TravelTimes times, int[] stops)
    {
        static double Finite(double minutes) => double.IsFinite(minutes) ? minutes : 0;
        List<int> left = [.. stops.Skip(1)];
        (double total, int at) = (0, 0);
        while (left.Count > 0)
        {
            int nearest = 0;
            for (int index = 1; index < left.Count; index++)
                if (times[at, left[index]] < times[at, left[nearest]]) nearest = index;
            (total, at) = (total + Finite(times[at, left[nearest]]), left[nearest]);
            left.RemoveAt(nearest);
        }

        return total + Finite(times[at, 0]);
    }

    /// <summary>The round trip in the order of a Hilbert curve.</summary>
    private static double CurveKm(Site[] stops)
    {
        (double west, double south) = (stops.Min(stop => stop.X), stops.Min(stop => stop.Y));
        double side = stops.Max(stop => Math.Max(stop.X - west, stop.Y - south));
        if (side == 0) return 0;
        int Cell(double km) => (int)(km / side * (CurveSide - 1));
        Site[] tour = [.. stops.OrderBy(stop => AlongCurve(Cell(stop.X - west), Cell(stop.Y - south)))];

        double total = 0;
        for (int index = 0; index < tour.Length; index++)
        {
            Site next = tour[(index + 1) % tour.Length];
            (double dx, double dy) = (next.X - tour[index].X, next.Y - tour[index].Y);
            total += Math.Sqrt(dx * dx + dy * dy);
        }

        return total;
    }

    private static int AlongCurve(int x, int y)
    {
        int along = 0;
        for (int half = CurveSide / 2; half > 0; half /= 2)
        {
            (bool east, bool north) = ((x & half) != 0, (y & half) != 0);
            along = 4 * along + (east ? (north ? 2 : 3) : (north ? 1 : 0));
            if (!north) (x, y) = east ? (~y, ~x) : (y, x);
        }

        return along;
    }
}

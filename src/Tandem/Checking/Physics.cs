namespace Tandem.Checking;

/// <summary>Travel times and flyability, worked out from the scenario's raw figures. It repeats the solvers' arithmetic on purpose.</summary>
internal sealed class Physics(Scenario scenario)
{
    private readonly WeatherTable? weather = scenario.Weather;

    public double DriveMin(int from, int to) => scenario.Truck.TimesMin?[from, to] ?? Km(from, to) * 60 / scenario.Truck.SpeedKmh;

    /// <summary>A leg's minutes in the weather at its origin; null where the origin is grounded, infinite if there is no way.</summary>
    public double? FlightMin(int from, int to, double start) => Grounding(from, start, start) is null ? ForcedFlightMin(from, to, start) : null;

    /// <summary>A leg's minutes for a drone that is in the air already, and so flies whatever the risk.</summary>
    public double ForcedFlightMin(int from, int to, double start) =>
        Slowed(ClearAirMin(from, to), from, start, scenario.Places[to].X - scenario.Places[from].X, scenario.Places[to].Y - scenario.Places[from].Y);

    public double ClearAirMin(int from, int to) => scenario.Drone.TimesMin?[from, to] ?? Km(from, to) * 60 / scenario.Drone.SpeedKmh;

    /// <summary>Minutes in clear air, stretched by the weather at a place for a flight that heads (dx, dy).</summary>
    public double Slowed(double clearMin, int place, double start, double dx, double dy)
    {
        if (weather is null) return clearMin;
        if (!(Window(start) >= 0 && Window(start) < weather.Windows)) return double.PositiveInfinity;
        int window = (int)Window(start);
        double multiplier = Math.Max(BandMultiplier(weather.Bands, weather.Risk(place, window)), WindMultiplier(dx, dy, weather.Wind(place, window)));
        return double.IsInfinity(multiplier) ? multiplier : clearMin * multiplier;
    }

    /// <summary>What grounds the drone at a place at some time from one minute to another, or null.</summary>
    public string? Grounding(int place, double first, double last)
    {
        if (weather is null) return null;
        if (!(Window(first) >= 0 && Window(last) < weather.Windows && Window(first) < weather.Windows))
            return $"the forecast covers only minutes 0 to {weather.Windows * weather.WindowMin:0.###}";
        for (int window = (int)Window(first); window <= Window(last); window++)
        {
            double risk = weather.Risk(place, window);
            if (risk >= weather.MaxRisk)
                return $"its risk from minute {window * weather.WindowMin:0.###} is {risk:0.###} ({weather.Describe(place, window)}); "
                    + $"the limit is {weather.MaxRisk:0.###}";
        }

        return null;
    }

    private static double BandMultiplier(Bands bands, double risk)
    {
        int band = bands.Edges.Count(edge => edge <= risk);
        if (!bands.Linear || band == bands.Edges.Count) return bands.Multipliers[band];
        double lower = band == 0 ? 0 : bands.Edges[band - 1];
        return double.Lerp(bands.Multipliers[band], bands.Multipliers[band + 1], (risk - lower) / (bands.Edges[band] - lower));
    }

    private double WindMultiplier(double dx, double dy, Wind wind)
    {
        double km = double.Hypot(dx, dy), airspeed = scenario.Drone.SpeedKmh / 3.6;
        if (km == 0) return 1;
        double east = dx / km, north = dy / km;
        double tailwind = wind.East * east + wind.North * north, crosswind = wind.East * north - wind.North * east;
        if (Math.Abs(crosswind) > airspeed) return double.PositiveInfinity;
        double groundSpeed = tailwind + Math.Sqrt(airspeed * airspeed - crosswind * crosswind);
        return groundSpeed > 0 ? airspeed / groundSpeed : double.PositiveInfinity;
    }

    private double Window(double minute) => Math.Floor(minute / weather!.WindowMin + 1e-9);

    private double Km(int from, int to) =>
        double.Hypot(scenario.Places[from].X - scenario.Places[to].X, scenario.Places[from].Y - scenario.Places[to].Y);
}

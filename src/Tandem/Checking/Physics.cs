namespace Tandem.Checking;

/// <summary>Travel times and flyability, worked out from the scenario's raw figures. It repeats the solvers' arithmetic on purpose.</summary>
internal sealed class Physics(Scenario scenario)
{
    private readonly WeatherTable? weather = scenario.Weather;

    public double DriveMin(int from, int to) => scenario.Truck.TimesMin?[from, to] ?? Km(from, to) * 60 / scenario.Truck.SpeedKmh;

    /// <summary>A leg's minutes in the weather at its origin; null where the origin is grounded, infinite if there is no way.</summary>
    public double? FlightMin(int from, int to, double start)
    {
        double clear = scenario.Drone.TimesMin?[from, to] ?? Km(from, to) * 60 / scenario.Drone.SpeedKmh;
        if (weather is null) return clear;
        if (Grounding(from, start, start) is not null) return null;
        int window = (int)Window(start);
        double multiplier = Math.Max(BandMultiplier(weather.Bands, weather.Risk(from, window)), WindMultiplier(from, to, weather.Wind(from, window)));
        return double.IsInfinity(multiplier) ? multiplier : clear * multiplier;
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
                return $"its risk from minute {window * weather.WindowMin:0.###} is {risk:0.###} ({weather.Describe(place, window)}); the limit is {weather.MaxRisk:0.###}";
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

    private double WindMultiplier(int from, int to, Wind wind)
    {
        double km = Km(from, to), airspeed = scenario.Drone.SpeedKmh / 3.6;
        if (km == 0) return 1;
        double east = (scenario.Places[to].X - scenario.Places[from].X) / km, north = (scenario.Places[to].Y - scenario.Places[from].Y) / km;
        double tailwind = wind.East * east + wind.North * north, crosswind = wind.East * north - wind.North * east;
        if (Math.Abs(crosswind) > airspeed) return double.PositiveInfinity;
        double groundSpeed = tailwind + Math.Sqrt(airspeed * airspeed - crosswind * crosswind);
        return groundSpeed > 0 ? airspeed / groundSpeed : double.PositiveInfinity;
    }

    private double Window(double minute) => Math.Floor(minute / weather!.WindowMin + 1e-9);

    private double Km(int from, int to) =>
        double.Hypot(scenario.Places[from].X - scenario.Places[to].X, scenario.Places[from].Y - scenario.Places[to].Y);
}

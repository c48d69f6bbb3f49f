namespace Tandem.Timing;

/// <summary>Travel times between a scenario's places, for what happens outside a <see cref="Problem"/>: on the road and in the air.</summary>
internal static class PlaceTimes
{
    public static double DriveMin(this Scenario scenario, int from, int to) =>
        scenario.Truck.TimesMin?[from, to] ?? scenario.Km(from, to) * 60 / scenario.Truck.SpeedKmh;

    /// <summary>In still, clear air.</summary>
    public static double FlyMin(this Scenario scenario, int from, int to) =>
        scenario.Drone.TimesMin?[from, to] ?? scenario.Km(from, to) * 60 / scenario.Drone.SpeedKmh;

    public static (double Dx, double Dy) Heading(this Scenario scenario, int from, int to) =>
        (scenario.Places[to].X - scenario.Places[from].X, scenario.Places[to].Y - scenario.Places[from].Y);

    /// <summary>How much some weather stretches a flight, whether or not the drone may fly in it; infinite where it makes no headway.</summary>
    public static double Stretch(this Scenario scenario, double risk, Wind wind, (double Dx, double Dy) heading) =>
        Math.Max(scenario.Weather!.Bands.MultiplierAt(risk), wind.Slowdown(heading.Dx, heading.Dy, scenario.Drone.SpeedKmh / 3.6));

    private static double Km(this Scenario scenario, int from, int to)
    {
        (double dx, double dy) = scenario.Heading(from, to);
        return Math.Sqrt(dx * dx + dy * dy);
    }
}

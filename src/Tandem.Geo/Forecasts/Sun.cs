using Tandem.Geo.Geodesy;

namespace Tandem.Geo.Forecasts;

/// <summary>Where the sun is, by the Astronomical Almanac's short formulas, which are good to about a hundredth of a degree.</summary>
internal static class Sun
{
    private static readonly DateTimeOffset Epoch = new(2000, 1, 1, 12, 0, 0, TimeSpan.Zero);

    // At sunrise the sun's centre is 50′ below a level horizon: its own radius, and the air's refraction.
    private static readonly double SineAtSunrise = Sin(-50.0 / 60);

    /// <summary>The unit vector towards the sun, in the Earth's frame.</summary>
    public static Vector3D Direction(DateTimeOffset moment)
    {
        double days = (moment - Epoch).TotalDays, anomaly = 357.528 + 0.9856003 * days;
        double longitude = 280.460 + 0.9856474 * days + 1.915 * Sin(anomaly) + 0.020 * Sin(2 * anomaly);
        double tilt = 23.439 - 4e-7 * days, turn = 280.46061837 + 360.98564736629 * days;
        (double x, double y) = (Cos(longitude), Cos(tilt) * Sin(longitude));
        return new(x * Cos(turn) + y * Sin(turn), y * Cos(turn) - x * Sin(turn), Sin(tilt) * Sin(longitude));
    }

    public static bool IsUp(Vector3D sun, Vector3D up) => sun.Dot(up) >= SineAtSunrise;

    private static double Sin(double degrees) => double.SinPi(degrees / 180);

    private static double Cos(double degrees) => double.CosPi(degrees / 180);
}

namespace Tandem;

/// <summary>The velocity of the air, in m/s.</summary>
/// <param name="East">Towards the east.</param>
/// <param name="North">Towards the north.</param>
public readonly record struct Wind(double East, double North)
{
    /// <summary>Airspeed ÷ ground speed along (dx, dy), by the wind triangle; infinite where the drone makes no headway.</summary>
    internal double Slowdown(double dx, double dy, double airspeedMs)
    {
        double length = Math.Sqrt(dx * dx + dy * dy);
        if (length == 0) return 1;
        double along = (East * dx + North * dy) / length, across = (East * dy - North * dx) / length;
        double groundSpeed = Math.Sqrt(airspeedMs * airspeedMs - across * across) + along;
        return groundSpeed > 0 ? airspeedMs / groundSpeed : double.PositiveInfinity;
    }
}

namespace Tandem.Checking;

/// <summary>Compares minutes. The tolerance grows only where a double can no longer hold a millionth of a minute. NaN fails both tests.</summary>
internal static class Tolerance
{
    public static bool AtMost(double value, double limit) => value - limit < 1e-6 + 1e-13 * Math.Min(Math.Abs(value), Math.Abs(limit));

    public static bool Same(double a, double b) => AtMost(a, b) && AtMost(b, a);
}

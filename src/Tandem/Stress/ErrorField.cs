using Tandem.Solving;

namespace Tandem.Stress;

/// <summary>
/// Noise over space and time with mean 0 and variance 1: a sum of random waves, so that any point can be read alone, in any order.
/// Two points that lie d km and t minutes apart correlate as exp(−d² / 2·<see cref="RangeKm"/>²) · exp(−t / <see cref="MemoryMin"/>).
/// </summary>
internal sealed class ErrorField
{
    public const double RangeKm = 25;
    public const double MemoryMin = 120;

    private const int Waves = 24;

    private readonly (double PerEastKm, double PerNorthKm, double PerMin, double Phase)[] waves = new (double, double, double, double)[Waves];

    // Normal wave numbers give the bell in space, and Cauchy frequencies the exponential in time.
    public ErrorField(Rng rng)
    {
        for (int wave = 0; wave < Waves; wave++)
            waves[wave] = (Normal(rng) / RangeKm, Normal(rng) / RangeKm, double.TanPi(rng.NextDouble() * 0.999 - 0.4995) / MemoryMin,
                Math.Tau * rng.NextDouble());
    }

    public static double Normal(Rng rng) => Math.Sqrt(-2 * Math.Log(1 - rng.NextDouble())) * Math.Cos(Math.Tau * rng.NextDouble());

    public double At(double x, double y, double minute)
    {
        double sum = 0;
        foreach ((double east, double north, double perMin, double phase) in waves) sum += Math.Cos(east * x + north * y + perMin * minute + phase);
        return sum * Math.Sqrt(2.0 / Waves);
    }
}

using Tandem.Geo.Forecasts;

namespace Tandem.Formats.Forecasts;

/// <summary>What the forecast formats share: units, the bounds of real weather, and values that are given at instants.</summary>
internal static class Series
{
    /// <summary>The factor to m/s, mm or metres; null for a unit that does not fit the quantity.</summary>
    public static double? Factor(Quantity quantity, string unit) => (quantity, unit.Trim().ToLowerInvariant()) switch
    {
        (Quantity.Wind or Quantity.Gusts, "m/s" or "ms") or (Quantity.Rain, "mm") or (Quantity.Visibility, "m") or (Quantity.Hazard, _) => 1,
        (Quantity.Wind or Quantity.Gusts, "km/h" or "kmh") => 1 / 3.6,
        (Quantity.Wind or Quantity.Gusts, "kn" or "kt" or "knots") => 1852 / 3600.0,
        (Quantity.Wind or Quantity.Gusts, "mp/h" or "mph") => 0.44704,
        (Quantity.Rain, "inch" or "in") => 25.4,
        (Quantity.Visibility, "ft") => 0.3048,
        (Quantity.Visibility, "km") => 1000,
        _ => null,
    };

    /// <summary>NaN, which marks a gap, is possible.</summary>
    public static bool IsPossible(Quantity quantity, double value) => double.IsNaN(value) || (value >= 0 && value <= quantity switch
    {
        Quantity.Wind or Quantity.Gusts => Limits.WindMs - 1,
        Quantity.Visibility => 1e7,
        _ => 5000,
    });

    /// <summary>
    /// Adds the span between two instants, as both of them: nothing says when in the span the one became the other.
    /// NaN at either end leaves a gap.
    /// </summary>
    public static void AddBetween(List<Reading> readings, Reading first, Reading second)
    {
        if (double.IsNaN(first.Value + second.Value + (first.FromDegrees ?? 0) + (second.FromDegrees ?? 0))) return;
        readings.AddRange(first with { To = second.From }, second with { From = first.From });
    }
}

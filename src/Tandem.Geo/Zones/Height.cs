namespace Tandem.Geo.Zones;

/// <summary>The floor or the ceiling of a zone.</summary>
/// <param name="Metres">How high it is.</param>
/// <param name="AboveSea">Whether it is measured from sea level, as flight levels are, or from the ground.</param>
internal readonly record struct Height(double Metres, bool AboveSea = false)
{
    public const double FootM = 0.3048;

    public static Height Ground => default;
}

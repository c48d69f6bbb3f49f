using Tandem.Geo.Geodesy;

namespace Tandem.Geo.Zones;

/// <summary>One volume of a no-fly zone. Its ceiling is not kept: a drone climbs through everything below its cruise height.</summary>
/// <param name="Name">What people call it.</param>
/// <param name="Shape">The ground that it covers.</param>
/// <param name="Floor">Where it begins.</param>
/// <param name="Periods">When it is active; always, if there are none.</param>
internal sealed record Zone(string Name, Shape Shape, Height Floor, IReadOnlyList<ActivePeriod> Periods)
{
    public const double LargestRadiusM = 1_000_000;

    public bool IsActiveWithin(DateTimeOffset from, DateTimeOffset to) => Periods.Count == 0 || Periods.Any(period => period.Overlaps(from, to));

    /// <summary>Without a ceiling, nothing says that the drone stays under a floor that is measured from the sea.</summary>
    public bool IsAbove(double altitudeM, double? ceilingM) => Floor.Metres > (Floor.AboveSea ? ceilingM ?? double.MaxValue : altitudeM);
}

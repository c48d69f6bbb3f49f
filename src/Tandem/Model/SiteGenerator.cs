using Tandem.Solving;

namespace Tandem;

/// <summary>
/// Draws places evenly over a square. Each place has its own random stream, so a larger count only adds sites, and a larger share
/// only adds to the sites that have it.
/// </summary>
internal sealed record SiteGenerator
{
    public long Count { get; init => field = (long)Require.Within(value, 0, Limits.Sites, "count", "a number of sites"); } = 20;

    public long Seed { get; init; } = 1;

    public double SideKm { get; init => field = Require.Within(value, 0.01, Limits.CoordinateKm, "sideKm", "a length in km"); } = 100;

    /// <summary>The chance that a site is open to the drone.</summary>
    public double DroneShare { get; init => field = Require.Within(value, 0, 1, "droneShare", "a share"); } = 0.8;

    /// <summary>The chance that a site allows no take-off, delivery or landing.</summary>
    public double NoFlyShare { get; init => field = Require.Within(value, 0, 1, "noFlyShare", "a share"); }

    /// <summary>The depot, then the sites.</summary>
    public Site[] Draw() => [.. Enumerable.Range(0, (int)Count + 1).Select(Place)];

    private Site Place(int index)
    {
        var rng = new Rng(Seed, index);
        double Coordinate() => Math.Floor(1000 * SideKm * rng.NextDouble()) / 1000;
        return index == 0
            ? new("depot", Coordinate(), Coordinate())
            : new($"s{index}", Coordinate(), Coordinate()) { Access = rng.Chance(DroneShare) ? Access.Any : Access.Truck, NoFly = rng.Chance(NoFlyShare) };
    }
}

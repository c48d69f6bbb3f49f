using Tandem.Geo.Geodesy;

namespace Tandem.Geo;

/// <summary>How one vehicle gets between the places of a map, which are given by their indices.</summary>
/// <param name="Minutes">The time from one place to another; infinite where there is no way.</param>
/// <param name="Line">The way itself.</param>
internal sealed record Travel(Func<int, int, double> Minutes, Func<int, int, IReadOnlyList<GeoPoint>> Line)
{
    /// <summary>Why the vehicle cannot be at a place; null where it can.</summary>
    public Func<int, string?> Obstacle { get; init; } = _ => null;

    public static Travel Straight(IReadOnlyList<GeoPoint> places, double speedKmh)
    {
        Vector3D[] inSpace = [.. places.Select(Earth.InSpace)];
        return new((from, to) => MinutesFor(Earth.DistanceM(inSpace[from], inSpace[to]), speedKmh), (from, to) => [places[from], places[to]]);
    }

    public static double MinutesFor(double metres, double speedKmh) => metres * 0.06 / speedKmh;

    public IReadOnlyList<GeoPoint> RoundedLine(int from, int to) => [.. Line(from, to).Select(Earth.Rounded)];
}

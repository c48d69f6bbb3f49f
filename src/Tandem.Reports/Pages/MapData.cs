using Tandem.Formats;
using Tandem.Geo.Geodesy;
using Tandem.Reports.Views;

namespace Tandem.Reports.Pages;

/// <summary>All that a map shows under the plan. Points are Leaflet's: [lat, lon], or on a plane [north, east] in metres.</summary>
internal sealed record Backdrop(bool IsReal, IEnumerable<double[][]> Roads, IEnumerable<BackdropZone> Zones, IReadOnlyList<string> Credits);

internal sealed record BackdropZone(string Name, IEnumerable<double[][]> Rings);

/// <summary>Turns positions into what the pages' maps take.</summary>
internal sealed class MapData(Input input)
{
    /// <summary>Roads keep about this many points across the area, so that a country's roads still fit in a mail.</summary>
    private const double RoadDetail = 2500;

    private readonly double homeLon = input.Atlas?.Places[0].Lon ?? 0;

    public Backdrop Backdrop()
    {
        if (input.Atlas is not { } atlas) return new(false, [], [], []);
        double[][] places = Line(atlas.Places.Select(Spot.Of));
        double span = Math.Max(places.Max(at => at[0]) - places.Min(at => at[0]), places.Max(at => at[1]) - places.Min(at => at[1]));
        return new(
            true,
            atlas.MainRoads.Where(road => road.Count > 1).Select(road => Thinned(Line(road.Select(Spot.Of)), span / RoadDetail)),
            atlas.Zones.Select(zone => new BackdropZone(zone.Name, zone.Rings.Select(ring => Line(ring.Select(Spot.Of))))),
            atlas.Credits);
    }

    /// <summary>Longitudes run on past ±180, so that a map across that meridian stays in one piece.</summary>
    public double[] Point(Spot spot) => input.Atlas is null
        ? [Math.Round(1000 * spot.Y, 1), Math.Round(1000 * spot.X, 1)]
        : [Math.Round(spot.Y, 5), Math.Round(homeLon + Earth.Wrap(spot.X - homeLon), 5)];

    public double[][] Line(IEnumerable<Spot> line) => [.. line.Select(Point)];

    private static double[][] Thinned(double[][] line, double step)
    {
        List<double[]> kept = [line[0]];
        foreach (double[] point in line[1..^1])
            if (double.Hypot(point[0] - kept[^1][0], point[1] - kept[^1][1]) >= step) kept.Add(point);
        return [.. kept, line[^1]];
    }
}

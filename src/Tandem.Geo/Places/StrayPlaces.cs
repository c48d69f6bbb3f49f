using Tandem.Geo.Geodesy;

namespace Tandem.Geo.Places;

/// <summary>Finds coordinates that are probably mistakes: swapped, short of a minus sign, or far from all the others.</summary>
internal static class StrayPlaces
{
    private const double NeverStrayM = 50_000;
    private const double SpreadsAway = 6;
    private const int MostExamined = 500;

    /// <summary>The index of each doubtful place, and the doubt.</summary>
    public static IEnumerable<(int Index, string Doubt)> Find(IReadOnlyList<GeoPoint> points)
    {
        if (points.Count < 2) yield break;
        GeoPoint centre = points.Count == 2 ? points[0] : LocalPlane.Around(points).Centre;
        double[] away = [.. points.Select(point => Earth.DistanceM(point, centre))];
        double limit = Math.Max(NeverStrayM, SpreadsAway * away.Order().ElementAt((away.Length - 1) / 2));
        Vector3D[] inSpace = [.. points.Select(Earth.InSpace)];
        foreach ((int index, GeoPoint point) in points.Index().Where(point => away[point.Index] > limit).Take(MostExamined))
        {
            bool Fits(GeoPoint mended) => Math.Abs(mended.Lat) <= 90 && Earth.DistanceM(mended, centre) < Math.Min(limit, away[index] / 4);
            string? guess = Fits(new(point.Lat, point.Lon)) ? "Are latitude and longitude swapped?"
                : Fits(point with { Lat = -point.Lat }) || Fits(point with { Lon = -point.Lon }) ? "Is a minus sign missing, or one too many?"
                : null;
            bool isAlone = inSpace.Index().All(other => other.Index == index || Earth.DistanceM(other.Item, inSpace[index]) > limit / 2);
            if (guess is not null || isAlone)
                yield return (index,
                    $"lies {Earth.Describe(away[index])} from the other places, at {point.Lat}, {point.Lon}. {guess ?? "Check its coordinates."}");
        }
    }
}

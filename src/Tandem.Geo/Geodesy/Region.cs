namespace Tandem.Geo.Geodesy;

/// <summary>A box in degrees. It may span the 180th meridian, and then <paramref name="West"/> or <paramref name="East"/> is beyond ±180.</summary>
internal sealed record Region(double West, double South, double East, double North)
{
    private const double DegreeM = 110_500;

    public double MiddleLon => (West + East) / 2;

    public double DiagonalM => DegreeM * double.Hypot(North - South, (East - West) * double.CosPi((North + South) / 360));

    public static Region Around(IReadOnlyList<GeoPoint> points)
    {
        double origin = points[0].Lon;
        double[] lons = [.. points.Select(point => origin + Earth.Wrap(point.Lon - origin))];
        return new(lons.Min(), points.Min(point => point.Lat), lons.Max(), points.Max(point => point.Lat));
    }

    public Region Widened(double metres)
    {
        (double south, double north) = (Math.Max(-90, South - metres / DegreeM), Math.Min(90, North + metres / DegreeM));
        double narrowest = Math.Max(1e-9, double.CosPi(Math.Max(-south, north) / 180));
        double half = Math.Min(180, (East - West) / 2 + metres / DegreeM / narrowest);
        return new(MiddleLon - half, south, MiddleLon + half, north);
    }

    public bool Contains(GeoPoint point) =>
        point.Lat >= South && point.Lat <= North && Math.Abs(Earth.Wrap(point.Lon - MiddleLon)) <= (East - West) / 2;
}

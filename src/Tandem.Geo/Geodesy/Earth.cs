namespace Tandem.Geo.Geodesy;

/// <summary>Distances on the WGS 84 ellipsoid. They go through space, so neither the poles nor the 180th meridian are special.</summary>
internal static class Earth
{
    public const double MeanRadiusM = 6_371_008.8;

    private const double EquatorRadiusM = 6_378_137;
    private const double EccentricitySquared = 0.00669437999014;

    public static double DistanceM(GeoPoint from, GeoPoint to) => DistanceM(InSpace(from), InSpace(to));

    /// <summary>The chord, bent to the mean radius: within a millionth of the geodesic up to 100 km.</summary>
    public static double DistanceM(Vector3D from, Vector3D to) => 2 * MeanRadiusM * Math.Asin(Math.Min(1, (from - to).Length / (2 * MeanRadiusM)));

    public static double LengthM(IReadOnlyList<GeoPoint> line) => line.Zip(line.Skip(1), DistanceM).Sum();

    /// <summary>Metres from the Earth's centre.</summary>
    public static Vector3D InSpace(GeoPoint point)
    {
        Vector3D up = Up(point);
        return new Vector3D(up.X, up.Y, up.Z * (1 - EccentricitySquared)) * RadiiM(point.Lat).East;
    }

    /// <summary>The vertical, of length 1.</summary>
    public static Vector3D Up(GeoPoint point)
    {
        (double sinLat, double cosLat) = double.SinCosPi(point.Lat / 180);
        (double sinLon, double cosLon) = double.SinCosPi(point.Lon / 180);
        return new(cosLat * cosLon, cosLat * sinLon, sinLat);
    }

    /// <summary>The point whose vertical has this direction.</summary>
    public static GeoPoint Under(Vector3D up) =>
        new(double.RadiansToDegrees(Math.Atan2(up.Y, up.X)), double.RadiansToDegrees(Math.Atan2(up.Z, double.Hypot(up.X, up.Y))));

    /// <summary>The radii of curvature at a latitude.</summary>
    public static (double East, double North) RadiiM(double lat)
    {
        double sin = double.SinPi(lat / 180), squeeze = 1 - EccentricitySquared * sin * sin, east = EquatorRadiusM / Math.Sqrt(squeeze);
        return (east, east * (1 - EccentricitySquared) / squeeze);
    }

    /// <summary>A longitude, or a difference of two, in -180..180.</summary>
    public static double Wrap(double degrees) => Math.Abs(degrees) <= 180 ? degrees : Math.IEEERemainder(degrees, 360);

    /// <summary>The point a share of the way along a line that is straight in degrees.</summary>
    public static GeoPoint Between(GeoPoint from, GeoPoint to, double share) =>
        new(Wrap(from.Lon + share * Wrap(to.Lon - from.Lon)), from.Lat + share * (to.Lat - from.Lat));

    /// <summary>Six decimals: about a decimetre.</summary>
    public static GeoPoint Rounded(GeoPoint point) => new(Math.Round(point.Lon, 6), Math.Round(point.Lat, 6));

    /// <summary>"240 m" or "3.1 km".</summary>
    public static string Describe(double metres) =>
        metres < 999.5 ? $"{metres:0} m" : metres < 100_000 ? $"{metres / 1000:0.#} km" : $"{metres / 1000:0} km";
}

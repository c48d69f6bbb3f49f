namespace Tandem.Geo.Geodesy;

/// <summary>An azimuthal equidistant projection: metres east and north of a centre, which may be anywhere on Earth.</summary>
internal sealed class LocalPlane
{
    private readonly Vector3D up, east, north;
    private readonly (double East, double North) radii;

    public LocalPlane(GeoPoint centre)
    {
        (Centre, up, radii) = (centre, Earth.Up(centre), Earth.RadiiM(centre.Lat));
        (east, north) = (Earth.Up(new(centre.Lon + 90, 0)), Earth.Up(centre with { Lat = centre.Lat + 90 }));
    }

    public GeoPoint Centre { get; }

    /// <summary>Centred on the median of the points, so that one stray point does not distort the rest.</summary>
    public static LocalPlane Around(IReadOnlyList<GeoPoint> points)
    {
        Vector3D[] ups = [.. points.Select(Earth.Up)];
        double Median(Func<Vector3D, double> part) => ups.Select(part).Order().ElementAt(ups.Length / 2);
        return new(Earth.Under(new(Median(up => up.X), Median(up => up.Y), Median(up => up.Z))));
    }

    public Point2D Project(GeoPoint point)
    {
        Vector3D there = Earth.Up(point);
        double x = there.Dot(east), y = there.Dot(north), sine = Math.Sqrt(x * x + y * y), angle = Math.Atan2(sine, there.Dot(up));
        return sine == 0 ? new(0, angle * radii.North) : new(x / sine * angle * radii.East, y / sine * angle * radii.North);
    }

    public GeoPoint Locate(Point2D point)
    {
        double x = point.X / radii.East, y = point.Y / radii.North, angle = Math.Sqrt(x * x + y * y);
        return angle == 0 ? Centre : Earth.Under(up * Math.Cos(angle) + (east * x + north * y) * (Math.Sin(angle) / angle));
    }

    /// <summary>Where true north points at a place. Away from the centre, meridians converge.</summary>
    public Point2D NorthAt(GeoPoint point) => (Project(point with { Lat = point.Lat + 1e-4 }) - Project(point)).Unit;
}

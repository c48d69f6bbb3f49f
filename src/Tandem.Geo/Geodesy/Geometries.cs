using NetTopologySuite;
using NetTopologySuite.Geometries;
using NetTopologySuite.Geometries.Utilities;

namespace Tandem.Geo.Geodesy;

/// <summary>Carries shapes into and out of NetTopologySuite, whose geometries are flat: in degrees, or in metres on a plane.</summary>
internal static class Geometries
{
    // An edge that is straight in degrees bends on the plane, but a piece this short by only centimetres.
    private const double StraightEnoughM = 1000;

    public static GeometryFactory Factory { get; } = new NtsGeometryServices(GeometryOverlay.NG).CreateGeometryFactory();

    public static Coordinate Coordinate(this Point2D point) => new(point.X, point.Y);

    public static Point2D Point2D(this Coordinate coordinate) => new(coordinate.X, coordinate.Y);

    public static Geometry Segment(Point2D from, Point2D to) =>
        from == to ? Factory.CreatePoint(from.Coordinate()) : Factory.CreateLineString([from.Coordinate(), to.Coordinate()]);

    public static IEnumerable<Polygon> Polygons(Geometry geometry) =>
        PolygonExtracter.GetPolygons(geometry).Cast<Polygon>().Where(polygon => !polygon.IsEmpty);

    public static IEnumerable<LineString> Rings(Polygon polygon) => polygon.InteriorRings.Prepend(polygon.ExteriorRing);

    /// <summary>
    /// The part of a shape that is in a region, in degrees. Outlines that cross themselves are mended, and lose none of their area.
    /// </summary>
    public static Geometry Within(Shape shape, Region region)
    {
        var box = new Envelope(region.West, region.East, region.South, region.North);
        double nearLon = region.MiddleLon + Earth.Wrap(shape.Parts[0][0].Lon - region.MiddleLon);
        Coordinate[][] parts =
            [.. shape.Parts.Select(part => Unwrapped(part, nearLon + Earth.Wrap(part[0].Lon - nearLon), shape.Kind == ShapeKind.Area))];
        Geometry whole = shape.Kind == ShapeKind.Area && parts[0].Length >= 4
            ? Factory.CreatePolygon(Factory.CreateLinearRing(parts[0]),
            [.. parts.Skip(1).Where(ring => ring.Length >= 4).Select(Factory.CreateLinearRing)])
            : parts[0].Length > 1 ? Factory.CreateLineString(parts[0]) : Factory.CreatePoint(parts[0][0]);
        return Factory.BuildGeometry(((int[])[0, -360, 360])
            .Select(turn => turn == 0 ? whole : AffineTransformation.TranslationInstance(turn, 0).Transform(whole))
            .Where(copy => box.Intersects(copy.EnvelopeInternal))
            .Select(copy => Mended(copy) is var valid && box.Contains(valid.EnvelopeInternal) ? valid : Clipped(valid, Factory.ToGeometry(box)))
            .Where(piece => !piece.IsEmpty));
    }

    /// <summary>A geometry in degrees, laid on a plane.</summary>
    public static Geometry Project(Geometry degrees, LocalPlane plane) => Mended(new GeometryEditor(Factory).Edit(degrees, new Projection(plane)));

    /// <summary>The areas that a shape covers with its radius. Their corners stand just outside the true curve, so that their edges do too.</summary>
    public static IEnumerable<Shape> Widened(Shape shape)
    {
        if (shape.RadiusM is not (> 0 and double radius)) return [shape];
        var plane = new LocalPlane(shape.Parts[0][0]);
        Geometry core = Project(Within(shape, Region.Around(shape.Parts[0]).Widened(1000)), plane);
        int perQuadrant = (int)Math.Clamp(Math.Ceiling(Math.PI / 2 / Math.Sqrt(8 / radius)), 8, 256);
        return Polygons(core.Buffer(radius / Math.Cos(Math.PI / 4 / perQuadrant), perQuadrant)).Select(polygon =>
            new Shape(
                ShapeKind.Area, [.. Rings(polygon).Select(ring => ring.Coordinates.Select(corner => plane.Locate(corner.Point2D())).ToArray())]));
    }

    private static Geometry Mended(Geometry geometry) =>
        geometry.IsValid ? geometry : new GeometryFixer(geometry) { KeepCollapsed = true }.GetResult();

    private static Geometry Clipped(Geometry geometry, Geometry box) =>
        Factory.BuildGeometry(Enumerable.Range(0, geometry.NumGeometries)
            .Select(index => geometry.GetGeometryN(index).Intersection(box)).Where(piece => !piece.IsEmpty));

    private static IEnumerable<GeoPoint> Densified(Coordinate[] line)
    {
        for (int index = 0; index < line.Length; index++)
        {
            (Coordinate from, Coordinate to) = (line[Math.Max(0, index - 1)], line[index]);
            int pieces = (int)Math.Ceiling(from.Distance(to) * 111_000 / StraightEnoughM);
            for (int piece = 1; piece < pieces; piece++)
                yield return new(from.X + (to.X - from.X) * piece / pieces, from.Y + (to.Y - from.Y) * piece / pieces);
            yield return new(to.X, to.Y);
        }
    }

    // Longitudes that run on past 180 without a jump. A ring that goes right round the Earth is closed over the nearer pole.
    private static Coordinate[] Unwrapped(GeoPoint[] points, double firstLon, bool isRing)
    {
        if (isRing && points[0] != points[^1]) points = [.. points, points[0]];
        double turns = Math.Round((firstLon - points[0].Lon) / 360);
        var line = new Coordinate[points.Length];
        for (int index = 0; index < points.Length; index++)
        {
            double step = index == 0 ? 0 : points[index].Lon - points[index - 1].Lon;
            if (Math.Abs(step) is > 180 and < 360) turns -= Math.Sign(step);
            line[index] = new(points[index].Lon + 360 * turns, points[index].Lat);
        }

        double pole = points[0].Lat < 0 ? -90 : 90;
        return !isRing || line[0].Equals2D(line[^1]) ? line : [.. line, new(line[^1].X, pole), new(line[0].X, pole), line[0].Copy()];
    }

    private sealed class Projection(LocalPlane plane) : GeometryEditor.CoordinateOperation
    {
        public override Coordinate[] Edit(Coordinate[] coordinates, Geometry geometry) =>
            [.. Densified(coordinates).Select(point => plane.Project(point).Coordinate())];
    }
}

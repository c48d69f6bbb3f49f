using NetTopologySuite.Geometries;
using NetTopologySuite.Operation.OverlayNG;
using Tandem.Geo.Geodesy;

namespace Tandem.Geo.Zones;

/// <summary>The zones round some places, and how the drone flies among them.</summary>
internal sealed class Airspace
{
    private const double LeastReachM = 20_000, MostReachM = 500_000;
    private const double TightestMarginM = 1;
    private const double DrawingErrorM = 0.25;

    private readonly IReadOnlyList<GeoPoint> places;
    private readonly LocalPlane plane;
    private readonly Region region;
    private readonly (Zone Zone, Geometry Degrees, Geometry Flat)[] near;

    /// <summary>Keeps the zones that a flight of <paramref name="rangeM"/> between two of the places could meet.</summary>
    public Airspace(IEnumerable<Zone> zones, IReadOnlyList<GeoPoint> places, LocalPlane plane, double rangeM)
    {
        (this.places, this.plane) = (places, plane);
        Region around = Region.Around(places);
        region = around.Widened(Math.Clamp(Math.Max(rangeM / 2, around.DiagonalM / 10), LeastReachM, MostReachM));
        // Zones are cut farther out than any way may turn, so that none slips round a cut end.
        Region known = region.Widened(LeastReachM);
        near = [.. from zone in zones
                   where zone.Shape is not { Kind: ShapeKind.Point, RadiusM: { } radius } || known.Widened(radius).Contains(zone.Shape.Parts[0][0])
                   from shape in Geometries.Widened(zone.Shape)
                   let degrees = Geometries.Within(shape, known)
                   where !degrees.IsEmpty
                   select (zone, degrees, Geometries.Project(degrees, plane))];
    }

    public IEnumerable<Zone> Zones => near.Select(zone => zone.Zone);

    public IEnumerable<ZoneOutline> Outlines => near.SelectMany(zone => Geometries.Polygons(zone.Degrees).Select(polygon => new ZoneOutline(
        zone.Zone.Name,
        [.. Geometries.Rings(polygon)
            .Select(ring => ring.Coordinates.Select(corner => Earth.Rounded(new(Earth.Wrap(corner.X), corner.Y))).ToArray())])));

    /// <summary>The flights, and the places in gaps so narrow that their flights keep less than the margin.</summary>
    public (Travel Travel, IReadOnlyList<int> Squeezed) Fly(double speedKmh, double marginM, Action<double> progress)
    {
        Travel straight = Travel.Straight(places, speedKmh);
        if (near.Length == 0) return (straight, []);
        // A zone that has collapsed to a line still stands in the way.
        Geometry all = OverlayNGRobust.Union([.. near.Select(zone => zone.Flat is IPolygonal ? zone.Flat : zone.Flat.Buffer(0.1))]);
        string?[] inside = [.. places.Select(ZoneAt)];
        Point2D?[] open = [.. places.Select((place, index) => inside[index] is null ? plane.Project(place) : (Point2D?)null)];
        int[] Stuck(Detours detours) => [.. Enumerable.Range(0, places.Count).Where(place => inside[place] is null && !detours.HasGate(place))];

        List<Detours> byMargin = [new(new(all, marginM), open, plane, region, progress)];
        while (marginM > TightestMarginM && Stuck(byMargin[^1]).Length > 0) byMargin.Add(new(new(all, marginM /= 3), open, plane, region, progress));
        bool[] isStuck = [.. places.Select((_, place) => !byMargin[0].HasGate(place))];
        Detours For(int from, int to) => byMargin.Count > 1 && (isStuck[from] || isStuck[to])
            ? byMargin.Find(detours => double.IsFinite(detours.LengthM(from, to))) ?? byMargin[0]
            : byMargin[0];

        // The matrix is the same both ways, to the last bit, which lets solvers reverse a route.
        double Minutes(int from, int to) => from > to ? Minutes(to, from) : Travel.MinutesFor(For(from, to).LengthM(from, to), speedKmh);
        IReadOnlyList<GeoPoint> Line(int from, int to) => from > to ? [.. Line(to, from).Reverse()]
            : from == to || double.IsInfinity(Minutes(from, to)) ? straight.Line(from, to)
            : Drawn([places[from], .. For(from, to).Turns(from, to).Select(plane.Locate), places[to]], Math.Max(DrawingErrorM, marginM / 200));
        return (new(Minutes, Line) { Obstacle = place => inside[place] is { } zone ? $"inside the no-fly zone \"{zone}\"" : null },
            Stuck(byMargin[0]));
    }

    private string? ZoneAt(GeoPoint place)
    {
        Point point = Geometries.Factory.CreatePoint(plane.Project(place).Coordinate());
        // A place on the very edge counts as inside.
        return near.FirstOrDefault(zone => zone.Flat.IsWithinDistance(point, 0.1)).Zone?.Name;
    }

    // Maps draw a leg straight in degrees, so a long one is split until that stays on the line that was planned.
    private List<GeoPoint> Drawn(GeoPoint[] turns, double errorM)
    {
        List<GeoPoint> line = [turns[0]];
        void Extend(GeoPoint to, int depth)
        {
            (Point2D start, Point2D end, Point2D drawn) =
                (plane.Project(line[^1]), plane.Project(to), plane.Project(Earth.Between(line[^1], to, 0.5)));
            if (depth < 10 && (drawn - drawn.NearestOn(start, end)).Length > errorM)
            {
                Extend(plane.Locate((start + end) * 0.5), depth + 1);
                Extend(to, depth + 1);
            }
            else
            {
                line.Add(to);
            }
        }

        foreach (GeoPoint turn in turns.Skip(1)) Extend(turn, 0);
        return line;
    }
}

using NetTopologySuite.Geometries;
using Tandem.Formats;
using Tandem.Geo.Geodesy;

namespace Tandem.Geo.Tests;

/// <summary>At the default 60 km/h, a flight's minutes are its kilometres.</summary>
public sealed class DetourTests : TestMap
{
    [Fact]
    public void The_way_round_a_box_is_two_slopes_and_its_side() =>
        Assert.Equal(5 + 2 + 5, Flights([Box(4, -3, 6, 5)], 0, At(0, 0), At(10, 0))[0, 1], 0.005);

    [Fact]
    public void The_way_out_of_a_bay_goes_round_its_arm()
    {
        // Out to the arm's tip at (-3, 4), across it, along the back, and down to the site.
        string bay = Ring((-3, 4), (-3, 5), (2, 5), (2, -9), (-3, -9), (-3, -8), (1, -8), (1, 4));
        Assert.Equal(5 + 1 + 5 + 13, Flights([bay], 0, At(0, 0), At(14, 0))[0, 1], 0.01);
    }

    [Fact]
    public void Overlapping_zones_are_one_obstacle_and_a_gap_must_fit_both_margins()
    {
        Assert.Equal(12, Flights([Box(4, -3, 6, 1), Box(4, 0.5, 6, 5)], 0, At(0, 0), At(10, 0))[0, 1], 0.005);
        Assert.Equal(10, Flights([Box(4, -3, 6, -0.06), Box(4, 0.06, 6, 5)], 50, At(0, 0), At(10, 0))[0, 1], 0.001);
        Assert.InRange(Flights([Box(4, -3, 6, -0.04), Box(4, 0.04, 6, 5)], 50, At(0, 0), At(10, 0))[0, 1], 12.06, 12.09);
    }

    [Fact]
    public void The_way_round_a_circle_is_two_tangents_and_an_arc()
    {
        Scratch.Write("zones.geojson", Feature("Point", Position(0, 0), "\"radius\": 2450"));
        TravelTimes times = Read("\"zones\": \"zones.geojson\"", At(-5, 0), At(5, 0)).Scenario.Drone.TimesMin!;
        Assert.Equal(2 * Math.Sqrt(25 - 6.25) + 2.5 * Math.PI / 3, times[0, 1], 0.005);
    }

    [Fact]
    public void A_hole_is_open_air_that_cannot_be_left()
    {
        Input input = Among([$"{Box(2, -3, 8, 3)}, {Box(4, -1, 6, 1)}"], 50, At(0, 0), At(4.5, 0), At(5.5, 0), At(3, 0));

        Assert.Equal([null, null, "inside the no-fly zone \"z0\""], input.Scenario.Sites.Select(site => site.NoFlyCause));
        Assert.Equal(double.PositiveInfinity, input.Scenario.Drone.TimesMin![0, 1]);
        Assert.Equal(1, input.Scenario.Drone.TimesMin[1, 2], 0.001);
        Assert.Equal(2, Assert.Single(input.Atlas!.Zones).Rings.Count);
    }

    [Fact]
    public void A_place_within_the_margin_is_reached_from_outside_it()
    {
        Input input = Among([Box(4, -3, 6, 3)], 50, At(0, 0), At(3.99, 0), At(3.99, 0.03), At(6.01, 0));
        TravelTimes times = input.Scenario.Drone.TimesMin!;

        Assert.All(input.Scenario.Sites, site => Assert.False(site.NoFly));
        Assert.Equal(3.99, times[0, 1], 0.001);
        Assert.Equal(0.03, times[1, 2], 0.001);
        Assert.Equal(2 * (0.04 + 3.05) + 2.1, times[1, 3], 0.08);
    }

    [Fact]
    public void A_place_deep_in_a_narrow_inlet_is_reached_with_a_warning()
    {
        Input input = Among([Ring((4, -3), (4, -0.03), (7, -0.03), (7, 0.03), (4, 0.03), (4, 3), (9, 3), (9, -3))], 50, At(0, 0), At(6, 0));
        Assert.Equal(6, input.Scenario.Drone.TimesMin![0, 1], 0.001);
        Assert.Contains(input.Warnings, warning => warning.StartsWith("p1 lies in a narrow gap", StringComparison.Ordinal));
    }

    [Fact]
    public void An_outline_that_crosses_itself_keeps_both_halves() =>
        Assert.All(Among([Ring((2, -1), (8, 1), (8, -1), (2, 1))], 50, At(0, 0), At(3, 0), At(7, 0)).Scenario.Sites, site => Assert.True(site.NoFly));

    [Theory]
    [InlineData("[179.98, -0.02], [-179.98, -0.02], [-179.98, 0.03], [179.98, 0.03]")]
    [InlineData("[179.98, -0.02], [180.02, -0.02], [180.02, 0.03], [179.98, 0.03]")]
    public void A_zone_may_span_the_180th_meridian(string corners)
    {
        Scenario scenario = Among([$"[{corners}]"], 0, new(179.95, 0), new(-179.95, 0), new(-179.99, 0)).Scenario;
        Assert.Equal(2 * double.Hypot(0.03 * LonKm, 0.02 * LatKm) + 0.04 * LonKm, scenario.Drone.TimesMin![0, 1], 0.005);
        Assert.True(scenario.Sites[1].NoFly);
    }

    [Fact]
    public void A_long_edge_follows_its_parallel_in_the_far_north()
    {
        // The great circle between the ends of this edge passes some 20 km north of it.
        Input input = Among(["[[0, 78], [20, 78], [20, 79], [0, 79]]"], 50, new(9, 77.999), new(11, 77.999), new(10, 78.001));
        IReadOnlyList<GeoPoint> line = input.Atlas!.Flight(0, 1);

        Assert.Equal([false, true], input.Scenario.Sites.Select(site => site.NoFly));
        Assert.InRange(line.Max(point => point.Lat), 77.999, 78 - 49 / 111_660.0);
    }

    [Fact]
    public void Random_flights_keep_the_margin_and_are_as_short_as_a_plain_search_finds()
    {
        for (int seed = 0; seed < 12; seed++)
        {
            var random = new Random(seed);
            (double X, double Y)[][] stars = [.. Enumerable.Range(0, 5).Select(_ => Star(random))];
            Geometry zones = stars.Select(star => (Geometry)new Polygon(new([.. star.Append(star[0]).Select(at => new Coordinate(at.X, at.Y))])))
                .Aggregate((a, b) => a.Union(b));
            GeoPoint[] places = [.. Enumerable.Range(0, 40).Select(_ => At(12 * random.NextDouble(), 12 * random.NextDouble()))
                .Where(at => zones.Distance(new Point(Flat(at))) > 0.08).Take(6)];
            Input wide = Among([.. stars.Select(Ring)], 50, places), tight = Among([.. stars.Select(Ring)], 0, places);
            double[] shortest = Shortest(zones, [.. places.Select(Flat)]);
            for (int to = 1; to < places.Length; to++)
            {
                Assert.Equal(shortest[to], tight.Scenario.Drone.TimesMin![0, to], 0.01);
                if (double.IsInfinity(wide.Scenario.Drone.TimesMin![0, to])) continue;
                IReadOnlyList<GeoPoint> line = wide.Atlas!.Flight(to, 0);
                Assert.InRange(new LineString([.. line.Select(Flat)]).Distance(zones), 0.05, 20);
                Assert.Equal(wide.Scenario.Drone.TimesMin[to, 0], Earth.LengthM(line) / 1000, 0.002);
            }
        }
    }

    private static Coordinate Flat(GeoPoint point) => new(Km(point).X, Km(point).Y);

    private static (double X, double Y)[] Star(Random random)
    {
        (double x, double y) = (12 * random.NextDouble(), 12 * random.NextDouble());
        return [.. Enumerable.Range(0, 9).Select(spoke => (Angle: spoke * Math.Tau / 9, Km: 0.5 + 2.5 * random.NextDouble()))
            .Select(tip => (x + tip.Km * Math.Cos(tip.Angle), y + tip.Km * Math.Sin(tip.Angle)))];
    }

    // From the first place, by Bellman and Ford over every corner.
    private static double[] Shortest(Geometry zones, Coordinate[] places)
    {
        Coordinate[] nodes = [.. places, .. zones.Coordinates];
        var interior = NetTopologySuite.Geometries.Prepared.PreparedGeometryFactory.Prepare(zones.Buffer(-1e-6));
        (int From, int To)[] legs = [.. from a in Enumerable.Range(0, nodes.Length)
                                        from b in Enumerable.Range(0, nodes.Length)
                                        where !interior.Intersects(new LineString([nodes[a], nodes[b]]))
                                        select (a, b)];
        double[] best = [0, .. nodes.Skip(1).Select(_ => double.PositiveInfinity)];
        foreach ((int from, int to) in nodes.SelectMany(_ => legs)) best[to] = Math.Min(best[to], best[from] + nodes[from].Distance(nodes[to]));
        return best;
    }

    private Input Among(string[] polygons, double marginM, params GeoPoint[] places)
    {
        Scratch.Write("zones.geojson", Collection(polygons.Select((rings, index) => Feature("Polygon", $"[{rings}]", $"\"name\": \"z{index}\""))));
        return Read($"\"zones\": [\"zones.geojson\"], \"drone\": {{ \"zoneMarginM\": {marginM} }}", places);
    }

    private TravelTimes Flights(string[] polygons, double marginM, params GeoPoint[] places) =>
        Among(polygons, marginM, places).Scenario.Drone.TimesMin!;
}

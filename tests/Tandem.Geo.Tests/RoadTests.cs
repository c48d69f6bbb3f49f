using Tandem.Formats;
using Tandem.Geo.Geodesy;

namespace Tandem.Geo.Tests;

public sealed class RoadTests : TestMap
{
    private const double NoWay = double.PositiveInfinity;
    private const string Roads = "\"truck\": { \"roads\": \"roads.osm\" }",
    Closed = "\"truck\": { \"roads\": \"roads.osm\", \"closures\": \"closures.geojson\" }";

    // The way under test is 10 km. The way round is 30 km at 20 km/h: 90 min.
    [Theory]
    [InlineData("highway=primary", 12, 12)]
    [InlineData("highway=primary maxspeed=30", 20, 20)]
    [InlineData("highway=primary maxspeed=120", 12, 12)]
    [InlineData("highway=primary maxspeed=20_mph", 18.64, 18.64)]
    [InlineData("highway=primary maxspeed=signals maxspeed:backward=25", 12, 24)]
    [InlineData("highway=trunk maxspeed=FR:urban", 12, 12)]
    [InlineData("highway=primary surface=dirt", 40, 40)]
    [InlineData("highway=primary oneway=yes", 12, 90)]
    [InlineData("highway=primary oneway=-1", 90, 12)]
    [InlineData("highway=primary junction=roundabout", 12, 90)]
    [InlineData("highway=motorway", 8, 90)]
    [InlineData("highway=motorway oneway=no", 8, 8)]
    [InlineData("highway=footway", 90, 90)]
    [InlineData("route=ferry", 90, 90)]
    [InlineData("highway=primary access=private", 90, 90)]
    [InlineData("highway=primary access=no motor_vehicle=yes", 12, 12)]
    [InlineData("highway=primary motorcar=yes hgv=no", 90, 90)]
    [InlineData("highway=primary access=destination", 60, 60)]
    [InlineData("highway=primary maxweight=3.5", 90, 90)]
    [InlineData("highway=primary maxheight=10'", 90, 90)]
    [InlineData("highway=primary maxheight=4 maxweight=12", 12, 12)]
    [InlineData("highway=primary smoothness=impassable", 90, 90)]
    public void Tags_give_the_time_each_way(string tags, double there, double back)
    {
        Osm([(tags, [(0, 0), (5, 0), (10, 0)]), ("highway=residential", [(0, 0), (0, 10), (10, 10), (10, 0)])]);
        TravelTimes times = Read(Roads, At(0, 0), At(10, 0)).Scenario.Truck.TimesMin!;
        Assert.Equal(there, times[0, 1], 0.01);
        Assert.Equal(back, times[1, 0], 0.01);
    }

    [Theory]
    [InlineData("\"roadSpeedsKmh\": { \"primary\": 100 }, \"surfaceSpeedsKmh\": { \"gravel\": 60 }, \"weightT\": 3", 10)]
    [InlineData("\"speedKmh\": 10, \"weightT\": 3.5", 60)]
    public void Speeds_and_size_are_settings(string keys, double minutes)
    {
        Osm([("highway=primary surface=gravel maxweight=3.5", [(0, 0), (10, 0)])]);
        Assert.Equal(minutes, Read($"\"truck\": {{ \"roads\": \"roads.osm\", {keys} }}", At(0, 0), At(10, 0)).Scenario.Truck.TimesMin![0, 1], 0.01);
    }

    [Theory]
    [InlineData("barrier=bollard", Access.Drone)]
    [InlineData("barrier=bollard motor_vehicle=yes", Access.Any)]
    [InlineData("barrier=gate", Access.Any)]
    [InlineData("barrier=gate access=private", Access.Drone)]
    [InlineData("barrier=height_restrictor maxheight=2.1", Access.Drone)]
    public void A_barrier_stops_the_truck_only_beyond_it_in_Xml_and_Pbf(string tags, Access beyond)
    {
        Scratch.Write("roads.osm.pbf", AsPbf(Osm([("highway=primary", [(0, 0), (5, 0), (10, 0)])], (tags, (5, 0))), compress: true));
        foreach (string keys in (string[])[Roads, Roads.Replace(".osm", ".osm.pbf")])
            Assert.Equal([Access.Any, beyond], Read(keys, At(0, 0), At(4, 0), At(8, 0)).Scenario.Sites.Select(site => site.Access));
    }

    [Fact]
    public void A_site_snaps_to_the_nearest_road_that_the_truck_can_reach_and_leave()
    {
        Osm([("highway=primary", [(0, 0), (5, 0), (10, 0)]), ("highway=primary oneway=yes", [(5, 0), (5, 3)]),
            ("highway=primary", [(2, 0.2), (3, 0.2)])]);
        Input input = Read(Roads, At(0, 0), At(2.5, 0.19), At(5, 3), At(8, 0.4), At(7.5, -0.1));

        Assert.Equal([null, "no road within 300 m that the truck can reach and leave", "no road within 300 m", null],
            input.Scenario.Sites.Select(site => site.NoRoadCause));
        Assert.Equal(3, input.Scenario.Truck.TimesMin![0, 1], 0.01);
        Assert.Equal(6, input.Scenario.Truck.TimesMin[4, 1], 0.01);
        Assert.Equal(NoWay, input.Scenario.Truck.TimesMin[0, 2]);
        Assert.Equal(new[] { At(7.5, 0), At(5, 0), At(2.5, 0) }.Select(Earth.Rounded), input.Atlas!.Road(4, 1));
    }

    [Theory]
    [InlineData("Point", 6, 0)]
    [InlineData("Point", 6, 0.03)]
    [InlineData("Point", 9.9, 0)]
    [InlineData("LineString", 6, 0)]
    [InlineData("Polygon", 6, 0)]
    public void Closing_the_only_road_moves_a_village_to_the_drone(string type, double x, double y)
    {
        Osm([("highway=primary", [(0, 0), (10, 0)])]);
        Scratch.Write("closures.geojson", Collection(Feature(type, type switch
        {
            "Point" => Position(x, y),
            "LineString" => $"[{Position(x, -1)}, {Position(x, 1)}]",
            _ => $"[{Box(x, -1, x + 1, 1)}]",
        })));
        Scenario scenario = Read(Closed, At(0, 0), At(5, 0), At(10, 0)).Scenario;

        Assert.Equal([null, "cut off by a road closure"], scenario.Sites.Select(site => site.NoRoadCause));
        Assert.Contains(Planner.Solve(scenario).Sorties, sortie => sortie.Site == "p2");
    }

    [Fact]
    public void A_closure_forces_the_way_round_and_an_idle_one_is_doubted()
    {
        Osm([("highway=primary", [(0, 0), (10, 0)]), ("highway=residential", [(0, 0), (0, 10), (10, 10), (10, 0)])]);
        Scratch.Write("closures.geojson", Collection(Feature("Point", Position(5, 0)), Feature("Point", Position(5, 5), "\"name\": \"Slide\"")));
        Input input = Read(Closed, At(0, 0), At(10, 0));

        Assert.Equal(90, input.Scenario.Truck.TimesMin![0, 1], 0.01);
        Assert.Contains("\"Slide\"", Assert.Single(input.Warnings));
    }

    [Fact]
    public void A_flood_at_the_depot_leaves_the_drone_to_serve()
    {
        Osm([("highway=primary", [(0, 0), (10, 0)])]);
        Scratch.Write("closures.geojson", Feature("Polygon", $"[{Box(-1, -1, 1, 1)}]"));
        Input input = Read(Closed, At(0, 0), At(5, 0));

        Assert.Contains("cannot leave", Assert.Single(input.Warnings));
        Assert.Single(Planner.Solve(input.Scenario).Sorties);
    }

    [Fact]
    public void More_is_read_when_the_only_way_leaves_the_surroundings()
    {
        Osm([("highway=primary", [(0, 0), (0, 20), (0, 75), (10, 75), (10, 20), (10, 0)])]);
        Assert.Equal(160 * 1.2, Read(Roads, At(0, 0), At(10, 0)).Scenario.Truck.TimesMin![0, 1], 0.05);
    }

    [Fact]
    public void Ways_may_come_before_their_nodes_and_cross_the_180th_meridian()
    {
        Scratch.Write("roads.osm", """
            <osm><way id="1"><nd ref="9"/><nd ref="-3"/><tag k="highway" v="primary"/></way>
            <node id="9" lat="0" lon="179.9"/><node id="-3" lat="0" lon="-179.9"/></osm>
            """);
        Assert.Equal(0.1 * LonKm * 1.2, Read(Roads, new(179.95, 0), new(-179.95, 0)).Scenario.Truck.TimesMin![0, 1], 0.01);
    }

    [Fact]
    public void Times_match_Floyd_and_Warshall_on_random_one_way_grids()
    {
        const int Side = 5, Nodes = Side * Side;
        for (int seed = 0; seed < 15; seed++)
        {
            var random = new Random(seed);
            double[][] best = [.. Enumerable.Range(0, Nodes)
                .Select(from => Enumerable.Range(0, Nodes).Select(to => from == to ? 0 : NoWay).ToArray())];
            List<(string, (double, double)[])> ways = [];
            foreach ((int from, int to) in Enumerable.Range(0, Nodes).SelectMany(node => new[] { (node, node + 1), (node, node + Side) }))
            {
                if (to >= Nodes || (to == from + 1 && to % Side == 0) || (from > 0 && random.Next(5) == 0)) continue;
                (int kmh, int oneway) = (random.Next(10, 50), from == 0 ? 0 : random.Next(-1, 2));
                ways.Add(($"highway=primary maxspeed={kmh} oneway={oneway}", [(from % Side, from / Side), (to % Side, to / Side)]));
                (best[from][to], best[to][from]) = (oneway >= 0 ? 60.0 / kmh : NoWay, oneway <= 0 ? 60.0 / kmh : NoWay);
            }

            for (int cell = 0; cell < Nodes * Nodes * Nodes; cell++)
            {
                (int via, int from, int to) = (cell / Nodes / Nodes, cell / Nodes % Nodes, cell % Nodes);
                best[from][to] = Math.Min(best[from][to], best[from][via] + best[via][to]);
            }

            Osm([.. ways]);
            TravelTimes times = Read(Roads, [.. Enumerable.Range(0, Nodes).Select(node => At(node % Side, node / Side))]).Scenario.Truck.TimesMin!;
            bool IsLinked(int node) => double.IsFinite(best[0][node] + best[node][0]);
            for (int from = 0; from < Nodes; from++)
                for (int to = from + 1; to < Nodes; to++)
                    Assert.Equal(IsLinked(from) && IsLinked(to) ? best[from][to] : NoWay, times[from, to], 0.005);
        }
    }

    [Theory]
    [InlineData("<osm><node id='1' lat='50' lon='8'/><node id='2' lat='50' lon='9'/><way><nd ref='1'/><nd ref='2'/><tag k='highway' v='primary'/></way></osm>", "has none in that area")]
    [InlineData("<osm><node id='1' lat='NaN' lon='8'/></osm>", "line 1: lat=\"NaN\"")]
    [InlineData("<osm><node id='1' lat='0' lon='30'/>", "not valid XML")]
    [InlineData("<osm/>", "no road that the truck can use")]
    [InlineData("<html/>", "<html>, not an OpenStreetMap extract")]
    [InlineData("\0\0\0\r\n", "cut short")]
    [InlineData("{ \"code\": \"Ok\" }", "OSRM server's saved reply")]
    public void A_useless_extract_says_why(string content, string message)
    {
        Scratch.Write("roads.osm", content);
        Assert.Contains(message, Refusal(() => Read(Roads, At(0, 0), At(1, 0))));
    }
}

using System.Text.Json.Nodes;
using Tandem.Formats;
using Tandem.Reports.Exports;

namespace Tandem.Reports.Tests;

public class MissionTests
{
    // Frame, command, latitude, longitude and altitude: take-off, speed, the bend, over the island, delivery, over the clinic, landing.
    private static readonly double[][] Steps =
    [
        [10, 22, 42.50, 1.50, 80], [2, 178, 0, 0, 0], [10, 16, 42.54, 1.50, 80], [10, 16, 42.55, 1.55, 80],
        [10, 94, 42.55, 1.55, 80], [10, 16, 42.50, 1.60, 80], [10, 21, 42.50, 1.60, 0],
    ];

    [Fact]
    public void A_plan_file_takes_off_goes_round_the_zone_delivers_and_lands_at_the_recovery_stop()
    {
        JsonNode mission = Qgc(Samples.Real)["mission"]!;
        JsonArray items = mission["items"]!.AsArray();

        Assert.Equal(Steps, items.Select(item => Numbers([item!["frame"], item["command"], .. item["params"]!.AsArray().Skip(4)])));
        Assert.Equal([1, 2, 3, 4, 5, 6, 7], items.Select(item => (int)item!["doJumpId"]!));
        // 120 km/h.
        Assert.Equal(33.33, (double)items[1]!["params"]![1]!);
        Assert.Equal([42.5, 1.5, 0], Numbers(mission["plannedHomePosition"]!.AsArray()));
    }

    [Fact]
    public void Only_the_near_zone_is_a_fence_and_it_runs_clockwise()
    {
        JsonNode fence = Assert.Single(Qgc(Samples.Real)["geoFence"]!["polygons"]!.AsArray())!;

        Assert.False((bool)fence["inclusion"]!);
        Assert.Equal(
            [[42.52, 1.52], [42.53, 1.52], [42.53, 1.53], [42.52, 1.53]], fence["polygon"]!.AsArray().Select(corner => Numbers(corner!.AsArray())));
    }

    [Fact]
    public void A_flight_in_the_hole_of_a_zone_is_fenced_into_the_hole()
    {
        static GeoPoint[] Around(double degrees) =>
            [.. new[] { (-1, -1), (1, -1), (1, 1), (-1, 1), (-1, -1) }
                .Select(corner => new GeoPoint(1.5 + corner.Item1 * degrees, 42.5 + corner.Item2 * degrees))];

        JsonNode plan = Qgc(Samples.Real with { Atlas = Samples.Real.Atlas! with { Zones = [new("Ring", [Around(1), Around(0.5)])] } });

        JsonNode fence = Assert.Single(plan["geoFence"]!["polygons"]!.AsArray())!;
        Assert.True((bool)fence["inclusion"]!);
        Assert.Equal([42, 1], Numbers(fence["polygon"]![0]!.AsArray()));
    }

    [Fact]
    public void A_waypoint_file_has_home_and_then_the_same_steps()
    {
        string[] lines = Files("wpl", Samples.Real, Samples.Plan).Single().Text.TrimEnd('\n').Split('\n');
        double[][] rows = [.. lines.Skip(1).Select(line => line.Split('\t').Select(double.Parse).ToArray())];

        Assert.Equal("QGC WPL 110", lines[0]);
        Assert.Equal([0, 1, 0, 16, 0, 0, 0, 0, 42.5, 1.5, 0, 1], rows[0]);
        Assert.Equal(Steps, rows.Skip(1).Select(row => (double[])[.. row[2..4], .. row[8..11]]));
        Assert.All(rows.Index(), row => Assert.Equal((12, row.Index), (row.Item.Length, (int)row.Item[0])));
    }

    [Fact]
    public void A_hovering_drone_holds_until_the_truck_comes_and_relative_altitudes_are_a_choice()
    {
        Input hovering = Samples.Real with { Scenario = Samples.Real.Scenario.With(drone: new() { Waits = Waiting.Hovering }) };

        JsonNode mission =
            JsonNode.Parse(Export.Named("qgc", "").Files(new(hovering, Samples.Plan), AltitudeFrame.Relative).Single().Text)!["mission"]!;

        // It is over the clinic at minute 35, and the truck comes at 37.
        JsonNode overClinic = mission["items"]![5]!;
        Assert.Equal(
            [120, 3, 1, 1], Numbers([overClinic["params"]![0], overClinic["frame"], overClinic["AltitudeMode"], mission["globalPlanAltitudeMode"]]));
    }

    [Theory]
    [InlineData(Samples.Upwards, "sortie-01-up.plan")]
    [InlineData(Samples.Accented, "sortie-01-llorts-sornás.plan")]
    [InlineData(Samples.Script, "sortie-01-script-img-src-x-onerror-alert-1.plan")]
    [InlineData(@"\\?*:", "sortie-01-site.plan")]
    public void A_name_is_harmless_in_a_file_name(string name, string file)
    {
        Scenario old = Samples.Real.Scenario;
        var scenario = new Scenario(old.Depot, old.Sites.Select(site => site with { Name = name }));

        Assert.Equal(file, Files("qgc", Samples.Real with { Scenario = scenario }, Samples.Plan).Single().Name);
    }

    [Fact]
    public void History_gets_no_mission_and_the_rest_keep_their_numbers() =>
        Assert.Equal("sortie-02-up.waypoints", Files("wpl", Samples.Real, Samples.Replanned).Single().Name);

    [Fact]
    public void A_plan_file_has_the_structure_of_those_that_QGroundControl_saves()
    {
        HashSet<string> Sample(string name) => Structure(JsonNode.Parse(File.ReadAllText(Locations.Data($"samples/missions/{name}"))), "");
        (HashSet<string> plain, HashSet<string> fenced, HashSet<string> ours) =
            (Sample("qgc_sample.plan"), Sample("qgc_geofence_exclusion.plan"), Structure(Qgc(Samples.Real), ""));

        Assert.Empty(plain.Except(ours));
        Assert.Empty(ours.Except(plain).Except(fenced));
    }

    [Fact]
    public void A_waypoint_file_has_the_structure_of_the_sample()
    {
        static string[] Structure(string text) => [.. text.ReplaceLineEndings("\n").Trim().Split('\n')
            .Select((line, index) => index == 0 ? line : $"{line.Split('\t').Length} fields").Distinct()];

        Assert.Equal(
            Structure(File.ReadAllText(Locations.Data("samples/missions/wpl_simple.waypoints"))),
            Structure(Files("wpl", Samples.Real, Samples.Plan).Single().Text));
    }

    // Each path in the document, with the kind of value that it has.
    private static HashSet<string> Structure(JsonNode? node, string path) =>
    [
        $"{path}: {node?.GetValueKind()}".Replace("True", "False"),
        .. node switch
        {
            JsonObject members => members.SelectMany(member => Structure(member.Value, $"{path}.{member.Key}")),
            JsonArray items => items.SelectMany(item => Structure(item, $"{path}[]")),
            _ => [],
        },
    ];

    private static IReadOnlyList<ExportedFile> Files(string format, Input input, Plan plan) => Export.Named(format, "format").Files(new(input, plan));

    private static JsonNode Qgc(Input input) => JsonNode.Parse(Files("qgc", input, Samples.Plan).Single().Text)!;

    private static double[] Numbers(IEnumerable<JsonNode?> nodes) => [.. nodes.Select(node => (double)node!)];
}

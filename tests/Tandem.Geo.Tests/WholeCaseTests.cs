using System.Text.Json;
using NetTopologySuite.Geometries;
using Tandem.Formats;
using Tandem.Geo.Geodesy;
using Tandem.Reports.Timetables;

namespace Tandem.Geo.Tests;

public sealed class WholeCaseTests : TestMap
{
    private static readonly Lazy<Input> AndorraRead = new(() => InputReader.Read(Locations.Data("regions/andorra/scenario.json")));

    [Fact]
    public void The_example_is_planned_and_explained()
    {
        Input input = InputReader.Read(Locations.Repository("examples/island/scenario.json"));
        Plan plan = Solve(input);
        string[] lines = [.. TextTimetable.Lines(input, plan)];

        Assert.Empty(input.Warnings);
        Assert.Empty(plan.Unserved);
        Assert.Equal(24, input.Scenario.Drone.EnduranceMin);
        Assert.Contains("Assumed: 6 of the drone's 30 min are kept in reserve (drone.reserveMin)", lines);
        Assert.Contains("Monday 2026-10-05, times at UTC-04:00", lines);
        Assert.Contains("Drone only, cut off by a road closure: Over River.", lines);
        Assert.Contains("Drone only, no road within 300 m: Gull Rock.", lines);
        Assert.Contains("No flights, inside the no-fly zone \"Airstrip (made up)\": Airstrip Clinic.", lines);
    }

    [Fact]
    public void Handling_times_that_are_left_out_are_named_as_assumed()
    {
        Input input = InputReader.Read(Locations.Repository("examples/island/sites.csv"), new() { Overrides = ["drone.launchMin=2"] });

        Assert.Equal(
            [
                "a delivery by drone takes no time (drone.serviceMin)",
                "a recovery takes no time (drone.recoveryMin)",
                "the truck unloads in no time (truck.serviceMin)",
            ],
            input.Assumptions.Where(line => line.Contains("no time")).Order());
    }

    [Fact]
    public void A_long_hold_is_marked_with_its_cause()
    {
        // The sun rises at 05:52, so the first whole window of daylight begins at 06:00.
        string path = Scenario("\"start\": \"2026-09-14T04:00+02:00\"", At(0, 0), At(5, 0));
        Input input = InputReader.Read(path, new() { Overrides = ["sites.0.access=drone"] });
        Assert.Contains("04:00  ! drone  holds 2 h 00 min at p0: night at p0", TextTimetable.Lines(input, Solve(input)));
    }

    [Fact]
    public void A_site_closed_to_the_drone_and_off_the_road_is_unserved_for_both_reasons()
    {
        Osm([("highway=primary", [(0, 0), (10, 0)])]);
        Input input = InputReader.Read(
            Scenario("\"truck\": { \"roads\": \"roads.osm\" }", At(0, 0), At(5, 2)), new() { Overrides = ["sites.0.access=truck"] });
        Assert.StartsWith("no road within 300 m, and it is closed to the drone", Assert.Single(Solve(input).Unserved).Reason);
    }

    [Fact]
    public void Andorra_is_flown_clear_of_zones_thunder_and_night()
    {
        Input input = AndorraRead.Value;
        Plan plan = Solve(input);
        ScenarioFile.Write(Scratch["plain.json"], input.Scenario);
        using JsonDocument file = JsonDocument.Parse(File.ReadAllText(Locations.Data("regions/andorra/zones.geojson")));
        Polygon[] zones = [.. file.RootElement.GetProperty("features").EnumerateArray()
            .Select(zone => zone.GetProperty("geometry").GetProperty("coordinates")[0])
            .Select(ring => new Polygon(new([.. ring.EnumerateArray().Select(at => new Coordinate(at[0].GetDouble(), at[1].GetDouble()))])))];

        Assert.Empty(Checker.Check(ScenarioFile.Read(Scratch["plain.json"]), plan));
        Assert.Equal(new("Refugi de l'Illa", "no road within 300 m, and it is inside the no-fly zone \"Exercise zone 2\""),
            Assert.Single(plan.Unserved));
        Assert.Equal(2, input.Scenario.Sites.Count(site => site.Id.StartsWith("l’Aldosa de Canillo (", StringComparison.Ordinal)));
        Assert.NotEmpty(plan.Sorties);
        foreach (Sortie sortie in plan.Sorties)
        {
            var line = new LineString([.. sortie.Path!.Select(point => new Coordinate(point.Lon, point.Lat))]);
            Assert.DoesNotContain(zones, line.Intersects);
            // The sun rises at 07:33. Thunder is stamped 10:00, 11:00 and 12:00 from west to east.
            double lon = input.Atlas!.Places[input.Scenario.IndexOf(sortie.Site)].Lon, thunderMin = lon < 1.5125 ? 180 : lon < 1.639 ? 240 : 300;
            Assert.True(sortie.Launch >= 33 && (sortie.Land <= thunderMin - 60 || sortie.Launch >= thunderMin + 60 - 1e-6), $"{sortie}");
        }
    }

    [Fact]
    public void Andorras_road_lengths_match_Routinos()
    {
        Input input = AndorraRead.Value;
        double[] ratios = [.. Locations.DataRows("regions/andorra/routino.tsv")
            .Select(row => Earth.LengthM(input.Atlas!.Road(input.Scenario.IndexOf(row[0]), input.Scenario.IndexOf(row[1]))) / 1000 / row[2]
            .Number())];

        Assert.InRange(ratios.Count(ratio => Math.Abs(ratio - 1) <= 0.1), 36, 40);
        Assert.InRange(input.Atlas!.MainRoads.Sum(road => road.Count), 500, 15_000);
    }

    private static Plan Solve(Input input) => input.Complete(Planner.Solve(input.Scenario, new() { Iterations = 2000, Threads = 1 }));
}

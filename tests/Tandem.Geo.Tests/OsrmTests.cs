using System.Text.Json;
using System.Web;
using Tandem.Formats;
using Tandem.Formats.Json;
using Tandem.Formats.Roads;

namespace Tandem.Geo.Tests;

public sealed class OsrmTests : TestMap
{
    [Theory]
    [InlineData(100)]
    [InlineData(20)]
    public void A_large_table_is_asked_for_in_blocks_that_the_server_takes(int maxTableSize)
    {
        using var server = new StandInServer(url => Table(url, maxTableSize));
        TravelTimes times = Read(Roads(server), [.. Enumerable.Range(0, 101).Select(place => At(place, 0))]).Scenario.Truck.TimesMin!;

        for (int from = 0; from < 101; from++)
            for (int to = 0; to < 101; to++) Assert.Equal(to > from ? to - from : 2 * (from - to), times[from, to], 0.001);
        Assert.All(server.Requests, url => Assert.StartsWith("/table/v1/driving/", url.AbsolutePath));
    }

    [Fact]
    public void Null_and_a_long_walk_make_a_site_drone_only()
    {
        using var server = new StandInServer(url => Table(url, 100));
        Scenario scenario = Read(Roads(server), At(0, 0), At(1, 0.2), At(2, 0.4), At(-3, 0)).Scenario;
        Assert.Equal([null, "no road within 300 m", "no road that the truck can reach and leave"], scenario.Sites.Select(site => site.NoRoadCause));
    }

    [Fact]
    public void Lines_come_from_the_route_service_and_a_failure_loses_no_plan()
    {
        int routes = 0;
        using var server = new StandInServer(url => url.AbsolutePath.StartsWith("/osrm/table/v1/truck/", StringComparison.Ordinal) ? Table(url, 100)
            : routes++ == 0
            ? (200, """{ "code": "Ok", "routes": [{ "geometry": { "type": "LineString", "coordinates": [[30, 0], [30.1, 0.1], [30.2, 0]] } }] }""")
            : (400, """{ "code": "NoRoute" }"""));
        List<string> late = [];
        string scenario = Scenario($"\"truck\": {{ \"roads\": \"{server.Url}/osrm/route/v1/truck\" }}", new(30, 0), new(30.2, 0));
        Atlas atlas = InputReader.Read(scenario, new() { LateWarning = late.Add }).Atlas!;

        Assert.Equal([new(30, 0), new(30.1, 0.1), new(30.2, 0)], atlas.Road(0, 1));
        Assert.Equal([new(30.2, 0), new(30, 0)], atlas.Road(1, 0));
        Assert.Contains("NoRoute", Assert.Single(late));
    }

    [Theory]
    [InlineData(400, """{ "code": "NoSegment", "message": "Could not find a matching segment" }""",
        "OSRM answered NoSegment (Could not find a matching segment)")]
    [InlineData(404, "<html>Not found</html>", "HTTP 404, and not as OSRM does")]
    [InlineData(200, """{ "code": "Ok", "durations": [[0]] }""", "not the table of 2 × 2")]
    [InlineData(200, """{ "code": "Ok", "durations": [[0, 1e300], [1, 0]] }""", "is no driving time")]
    public void A_bad_answer_is_named(int status, string body, string message)
    {
        using var server = new StandInServer(_ => (status, body));
        Assert.Contains(message, Refusal(() => Read(Roads(server), At(0, 0), At(1, 0))));
    }

    [Fact]
    public void Closures_are_refused_before_anything_is_asked()
    {
        using var server = new StandInServer(url => Table(url, 100));
        string keys = $"\"truck\": {{ \"roads\": \"{server.Url}\", \"closures\": \"closures.geojson\" }}";
        Assert.Contains("truck.closures: an OSRM server cannot apply this", Refusal(() => Read(keys, At(0, 0), At(1, 0))));
        Assert.Empty(server.Requests);
    }

    [Fact]
    public void Real_replies_are_understood()
    {
        GeoPoint[] places = [new(-73.990195, 40.714703), new(-73.991817, 40.717536), new(-73.985746, 40.715655)];
        (string table, string error) = (File.ReadAllText(Locations.Data("samples/roads/osrm_table_3x3.json")),
            File.ReadAllText(Locations.Data("samples/roads/osrm_error_invalid_query.json")));
        using StandInServer good = new(_ => (200, table)), bad = new(_ => (400, error));
        TravelTimes times = Read(Roads(good), places).Scenario.Truck.TimesMin!;
        GeoPoint[] line = OsrmServer.ReadLine(JsonFile.Read(Locations.Data("samples/roads/osrm_route_steps.json")), places[0]);

        Assert.Equal((39 / 60.0, 39.5 / 60, 47.2 / 60), (times[0, 1], times[1, 0], times[2, 0]));
        Assert.Contains("InvalidQuery (Query string malformed close to position 28)", Refusal(() => Read(Roads(bad), places)));
        Assert.InRange(Geodesy.Earth.DistanceM(line[0], places[0]), 0, 2);
        Assert.Equal(1190.5, Geodesy.Earth.LengthM(line), 12.0);
    }

    private static string Roads(StandInServer server) => $"\"truck\": {{ \"roads\": \"{server.Url}\" }}";

    // One road along the equator: a minute a km eastwards, two westwards, and no way west of the origin.
    private static (int, string) Table(Uri url, int maxTableSize)
    {
        double[] lons = [.. url.Segments[^1].Split(';').Select(pair => pair.Split(',')[0].Number())];
        double[] Picked(string key) => [.. HttpUtility.ParseQueryString(url.Query)[key]!.Split(';').Select(index => lons[(int)index.Number()])];
        (double[] sources, double[] targets) = (Picked("sources"), Picked("destinations"));
        if (lons.Length < 2) return (400, """{ "code": "InvalidOptions" }""");
        if (sources.Length * targets.Length > maxTableSize * maxTableSize)
            return (400, """{ "code": "TooBig", "message": "Too many table coordinates" }""");
        return (200, JsonSerializer.Serialize(new
        {
            code = "Ok",
            durations =
                sources.Select(from => targets.Select(to => to < 30 ? (double?)null : 60 * LonKm * (to > from ? to - from : 2 * (from - to)))),
            sources = sources.Select(lon => new { location = new[] { lon, 0 } }),
        }));
    }
}

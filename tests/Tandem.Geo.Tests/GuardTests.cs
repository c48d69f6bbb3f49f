using System.IO.Compression;
using System.Text;
using Tandem.Formats;
using Tandem.Formats.Zones;

namespace Tandem.Geo.Tests;

/// <summary>Paths, limits and damaged files.</summary>
public sealed class GuardTests : TestMap
{
    private const string Sites = "name,lat,lon\nA,0.01,30\nB,0.02,30";

    [Theory]
    [InlineData("\"sites\": \"../sites.csv\"")]
    [InlineData("\"sites\": \"..\\\\sites.csv\"")]
    [InlineData("\"sites\": \"sub/../../sites.csv\"")]
    [InlineData("\"sites\": \"../upload2/sites.csv\"")]
    [InlineData("\"sites\": \"SCRATCH/upload/sites.csv\"")]
    [InlineData("\"sites\": \"C:\\\\sites.csv\"")]
    [InlineData("\"sites\": \"sites.csv\", \"zones\": [\"../sites.csv\"]")]
    [InlineData("\"sites\": \"sites.csv\", \"truck\": { \"roads\": \"../sites.csv\" }")]
    [InlineData("\"sites\": \"sites.csv\", \"truck\": { \"roads\": \"sites.csv\", \"closures\": \"../sites.csv\" }")]
    [InlineData("\"sites\": \"sites.csv\", \"weather\": { \"forecast\": \"../sites.csv\" }")]
    [InlineData("\"sites\": \"SERVER/sites.csv\"")]
    [InlineData("\"sites\": \"sites.csv\", \"truck\": { \"roads\": \"SERVER\" }")]
    [InlineData("\"sites\": \"sites.csv\", \"weather\": { \"forecast\": \"open-meteo\", \"url\": \"SERVER\" }")]
    public void A_confined_scenario_reaches_nothing_outside_its_folder(string keys)
    {
        using var server = new StandInServer(_ => (200, Sites));
        foreach (string folder in (string[])["", "upload/", "upload2/"]) Scratch.Write(folder + "sites.csv", Sites);
        Assert.Contains("not allowed here",
            Refusal(() => Confined(keys.Replace("SERVER", server.Url).Replace("SCRATCH", Scratch.Folder.Replace('\\', '/')))));
        Assert.Empty(server.Requests);
    }

    [Fact]
    public void A_confined_scenario_reads_its_own_files_and_follows_no_link()
    {
        Scratch.Write("upload/sub/sites.csv", Sites);
        Assert.Single(Confined("\"sites\": \"sub/sites.csv\"").Scenario.Sites);
        Assert.SkipWhen(OperatingSystem.IsWindows(), "Making a link needs a privilege.");
        File.CreateSymbolicLink(Scratch["upload/link.csv"], Scratch.Write("sites.csv", Sites));
        Assert.Contains("not allowed here", Refusal(() => Confined("\"sites\": \"link.csv\"")));
    }

    [Fact]
    public void Windows_paths_work_in_any_case_and_every_file_is_listed()
    {
        string sites = Scratch.Write("data/sites.csv", Sites), scenario = Scratch.Write("scenario.json", """{ "Sites": ".\\Data\\Sites.CSV" }""");
        Assert.Equal([scenario, sites], InputReader.Read(scenario).Files.Select(Path.GetFullPath), StringComparer.OrdinalIgnoreCase);
    }

    [Theory]
    [InlineData("sites.csv")]
    [InlineData("towns.csv")]
    [InlineData("users.csv")]
    public void So_do_those_pasted_in_with_single_backslashes(string name)
    {
        Scratch.Write($"data/{name}", Sites);
        Assert.Single(ScenarioFile.Read(Scratch.Write("scenario.json", $$"""{ "sites": "data\{{name}}" }""")).Sites);
    }

    [Theory]
    [InlineData("zones=zones.geojson")]
    [InlineData("truck.roads=roads.osm")]
    [InlineData("drone.reserveMin=3")]
    [InlineData("weather.forecast=forecast.json")]
    public void A_map_key_on_a_plane_is_explained(string assignment) =>
        Assert.Contains("this key needs a real map", Refusal(() => ScenarioFile.Read(Locations.Repository("examples/valley.json"), assignment)));

    [Theory]
    [InlineData("\"drone\": { \"reserveMin\": 31 }", "drone.reserveMin: 31 is out of range")]
    [InlineData("\"drone\": { \"zoneMarginM\": 1e300 }", "drone.zoneMarginM")]
    [InlineData("\"drone\": { \"hours\": \"daylight\" }", "without a start")]
    [InlineData("\"truck\": { \"detourFactor\": 0.5 }", "truck.detourFactor")]
    [InlineData("\"truck\": { \"closures\": \"x\" }", "no roads to apply this to")]
    [InlineData("\"truck\": { \"raods\": \"x\" }", "Did you mean \"roads\"?")]
    [InlineData("\"weather\": { \"forecast\": \"forecast.json\" }", "start: it is missing")]
    [InlineData("\"start\": \"2026-09-14T07:00Z\", \"weather\": { \"windowMin\": 1e-7 }", "weather.windowMin")]
    [InlineData("\"start\": \"2026-09-14T07:00Z\", \"weather\": { \"horizonMin\": 1e7 }", "Give a shorter horizon")]
    [InlineData("\"zones\": \"absent.kml\"", "zones: there is no file")]
    public void A_bad_key_is_named(string keys, string message) => Assert.Contains(message, Refusal(() => Read(keys, At(0, 0), At(1, 0))));

    [Theory]
    [InlineData("sites.xlsx")]
    [InlineData("sites.kmz")]
    public void An_archive_that_unpacks_past_the_limit_is_refused(string name)
    {
        using (ZipArchive zip = ZipFile.Open(Scratch[name], ZipArchiveMode.Create))
        using (Stream stream = zip.CreateEntry("doc.kml", CompressionLevel.Fastest).Open())
        {
            var megabyte = new byte[1 << 20];
            for (int count = 0; count < 129; count++) stream.Write(megabyte);
        }

        Assert.Contains("unpacks to more than the limit of 128 MB", Refusal(() => InputReader.Read(Scratch[name])));
    }

    [Fact]
    public void Too_many_vertices_and_too_much_nesting_are_refused()
    {
        string arcs = "AC R\nV X=00:00:00 N 030:00:00 E\n" + string.Concat(Enumerable.Repeat("DA 500,0,359\n", 1100));
        Assert.Contains("limit of 2,000,000 vertices", Refusal(() => ZoneFile.Read(Scratch.Write("zones.txt", arcs), [])));
        Assert.Contains("nested more than 64",
            Refusal(() => ZoneFile.Read(Scratch.Write("zones.kml", "<kml>" + string.Concat(Enumerable.Repeat("<Folder>", 100_000))), [])));
    }

    [Fact]
    public void More_sites_than_a_matrix_holds_are_planned_in_straight_lines_only()
    {
        IEnumerable<string> rows = Enumerable.Range(0, 5002).Select(site => $"s{site},{site / 1e4},30.5\n");
        string path = Scratch.Write("sites.csv", "name,lat,lon\n" + string.Concat(rows));
        Scenario scenario = ScenarioFile.Read(path);

        Assert.Equal((null, 40 / 1.3), (scenario.Truck.TimesMin, scenario.Truck.SpeedKmh));
        Assert.Equal(0.5001 * LatKm, scenario.Sites[^1].Y - scenario.Depot.Y, 0.001);
        Assert.Contains("the limit is 5,000", Refusal(() => ScenarioFile.Read(path, "zones=zones.geojson")));
    }

    [Fact]
    public void An_entity_from_a_Dtd_is_never_expanded()
    {
        const string Kml = "<!DOCTYPE kml [<!ENTITY a \"30,0\">]><kml><Placemark><Point><coordinates>&a;</coordinates></Point></Placemark></kml>";
        Assert.Contains("undeclared entity", Refusal(() => InputReader.Read(Scratch.Write("sites.kml", Kml))));
    }

    // TANDEM_MUTATIONS sets the rounds, for a longer run.
    [Theory]
    [InlineData("scenario.json")]
    [InlineData("sites.csv")]
    [InlineData("roads.osm")]
    [InlineData("zones.geojson")]
    [InlineData("closures.geojson")]
    [InlineData("forecast.json")]
    public void A_damaged_file_gives_a_scenario_or_a_clear_error(string name)
    {
        foreach (string file in Directory.GetFiles(Locations.Repository("examples/island"))) File.Copy(file, Scratch[Path.GetFileName(file)]);
        Mutate(name, File.ReadAllBytes(Scratch[name]), Scratch["scenario.json"]);
    }

    [Theory]
    [InlineData("zones",
        "AC R\nAN A\nAL 90 ft AGL\nAA NONE/2027-01-01T00:00Z\nV X=00:00:00 N 030:01:00 E\nDC 0.2\nV D=-\nDA 0.5,10,90\nDB 00:01:00 N 030:01:00 E,00:00:00 N 030:02:00 E")]
    [InlineData("zones",
        "<kml><Placemark><Polygon><outerBoundaryIs><coordinates>30.01,-0.01,5 30.02,-0.01,5 30.02,0.01,5</coordinates></outerBoundaryIs></Polygon></Placemark></kml>")]
    [InlineData("zones",
        """{"features":[{"applicability":[{"schedule":[{"day":["MON"],"startTime":"07:00Z"}]}],"geometry":[{"lowerLimit":0,"horizontalProjection":{"type":"Circle","center":[30.02,0],"radius":300}}]}]}""")]
    [InlineData("forecast",
        "latitude,longitude,utc_offset_seconds\n0,30,0\n\ntime,wind_speed_10m (kn),wind_direction_10m (°)\n2026-09-14T07:00,3,10\n2026-09-14T08:00,4,20")]
    [InlineData("forecast",
        """{"geometry":{"coordinates":[30,0]},"properties":{"timeseries":[{"time":"2026-09-14T07:00Z","data":{"instant":{"details":{"wind_speed":3}}}},{"time":"2026-09-14T08:00Z","data":{"instant":{"details":{"wind_speed":4}}}}]}}""")]
    public void So_does_a_damaged_file_in_each_other_format(string key, string content) => Mutate("file", Encoding.UTF8.GetBytes(content), Scenario(
        $"\"start\": \"2026-09-14T07:00Z\", {(key == "zones" ? "\"zones\": \"file\"" : "\"weather\": { \"forecast\": \"file\" }")}",
        At(0, 0), At(5, 0)));

    [Fact]
    public void So_does_a_damaged_Pbf()
    {
        byte[] pbf = AsPbf(Osm([("highway=primary", [(0, 0), (5, 0), (10, 0)])], ("barrier=gate", (5, 0))), compress: false);
        Mutate("roads.pbf", pbf, Scenario("\"truck\": { \"roads\": \"roads.pbf\" }", At(0, 0), At(10, 0)));
    }

    private void Mutate(string name, byte[] whole, string scenario)
    {
        Scratch.Write(name, whole);
        Assert.NotEmpty(InputReader.Read(scenario).Scenario.Sites);
        string[] splices = ["", "", "-", "0", "9", "99", "1e308", "NaN", "null", "\"", ",", "\n", "[]", "{}", ".", "\0"];
        int rounds = int.TryParse(Environment.GetEnvironmentVariable("TANDEM_MUTATIONS"), out int asked) ? asked : 40, refused = 0;
        for (int seed = 0; seed < rounds; seed++)
        {
            var random = new Random(seed);
            int at = random.Next(whole.Length), cut = Math.Min(whole.Length - at, random.Next(4) == 0 ? random.Next(30) : random.Next(2));
            Scratch.Write(name, [.. whole[..at], .. Encoding.UTF8.GetBytes(splices[random.Next(splices.Length)]), .. whole[(at + cut)..]]);
            Exception? error = Record.Exception(() => InputReader.Read(scenario));
            Assert.True(error is null or InputException { File: not null }, $"Seed {seed}: {error}");
            if (error is not null) refused++;
        }

        Assert.InRange(refused, name.EndsWith(".csv", StringComparison.Ordinal) ? 0 : 1, rounds);
    }

    private Input Confined(string keys) =>
        InputReader.Read(Scratch.Write("upload/scenario.json", $"{{ \"start\": \"2026-09-14T07:00Z\", {keys} }}"),
            new() { ConfinedTo = Scratch["upload"] });
}

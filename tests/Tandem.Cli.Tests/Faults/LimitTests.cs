namespace Tandem.Cli.Tests.Faults;

/// <summary>Input past a limit is refused. The limits of archives and zone files are tested with their readers.</summary>
public sealed class LimitTests : IDisposable
{
    private const string Depot = """ "depot": { "x": 0, "y": 0 } """;

    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Theory]
    [InlineData("a billion sites", "count: 1000000000 is out of range. Give a number of sites from 0 to 100000")]
    [InlineData("a billion nodes", "Give the number of nodes, from 1 to 100001")]
    [InlineData("nesting", "depth of 64")]
    [InlineData("short windows", "windowMin: 1E-07 is out of range")]
    [InlineData("sites times windows", "100001 places can have 199")]
    [InlineData("a large file", "larger than the limit of 256 MB")]
    [InlineData("a matrix that is only claimed", "it has 1 entries")]
    [InlineData("more than the heap holds", "not enough memory")]
    public void It_is_refused_under_a_heap_of_512_MB(string fault, string message)
    {
        Run run = Child.Tandem(scratch.Folder, ["plan", Write(fault)], ("DOTNET_GCHeapHardLimit", $"{512 << 20:X}"));

        Assert.Contains(message, run.Error);
        Assert.Equal((2, ""), (run.ExitCode, run.Output));
    }

    [Theory]
    [InlineData("listed sites", "100001 is out of range")]
    [InlineData("rows of sites", "100,000")]
    [InlineData("empty rows", "limit of 1,048,576 rows")]
    [InlineData("columns", "limit of 16,384 cells")]
    [InlineData("listed windows", "Give a number of windows from 0 to 20000")]
    [InlineData("simulated windows", "21 places can have 20000")]
    [InlineData("samples", "the most is 1000")]
    [InlineData("corners", "the limit is 30,000")]
    public void It_is_refused(string fault, string message) => AssertRefused(message, "plan", Write(fault));

    [Theory]
    [InlineData("exact", 17, "16")]
    [InlineData("milp", 41, "40")]
    [InlineData("genetic", 2001, "2000")]
    public void A_method_refuses_more_sites_than_it_can_take(string method, int sites, string limit)
    {
        Run run = Run.Tandem("plan", Scenario(Drawn(sites)), "--method", method, "--iterations", "1");
        Assert.Equal(2, run.ExitCode);
        Assert.Contains(limit, run.Error.Replace(",", ""));
    }

    [Theory]
    [InlineData("the most is 100000", "--vary", "sites.random.seed=1..1000", "--seeds", "1000")]
    [InlineData("less than 100000 apart", "--vary", "sites.random.seed=1..1000000000")]
    [InlineData("from 1 to 100000", "--seeds", "1000000000")]
    public void A_sweep_of_too_many_runs_is_refused_and_writes_nothing(string message, params string[] flags)
    {
        AssertRefused(message, ["sweep", Scenario(Drawn(3)), "--out", scratch["study"], .. flags]);
        Assert.False(Path.Exists(scratch["study"]));
    }

    [Theory]
    [InlineData("depot.x")]
    [InlineData("sites.0.y")]
    [InlineData("truck.speedKmh")]
    [InlineData("truck.serviceMin")]
    [InlineData("truck.timesMin.0.1")]
    [InlineData("drone.speedKmh")]
    [InlineData("drone.serviceMin")]
    [InlineData("drone.enduranceMin")]
    [InlineData("drone.launchMin")]
    [InlineData("drone.recoveryMin")]
    [InlineData("weather.windowMin")]
    [InlineData("weather.maxRisk")]
    [InlineData("weather.risk.base.0")]
    [InlineData("weather.windMs.base.0.0")]
    [InlineData("weather.bands.edges.0")]
    [InlineData("weather.bands.multipliers.0")]
    public void No_absurd_number_reaches_a_solver(string key)
    {
        string scenario = Locations.Repository("tests/Tandem.Formats.Tests/Version1/plain.scenario.json");
        foreach (string value in (string[])["NaN", "Infinity", "1e999", "1e300", "-1e300"])
            AssertRefused(key.Split('.')[0], "plan", scenario, "--set", $"{key}={value}");
    }

    [Theory]
    [InlineData("plan", "--time-limit")]
    [InlineData("plan", "--threads")]
    [InlineData("replan", "--at")]
    [InlineData("replan", "--late", "--at", "5")]
    [InlineData("replan", "--min-gain", "--at", "5")]
    [InlineData("stress", "--runs")]
    [InlineData("stress", "--error")]
    [InlineData("stress", "--patience")]
    public void Nor_does_one_in_a_flag(string command, string flag, params string[] others)
    {
        string scenario = Scenario(Drawn(3));
        Run.Tandem("plan", scenario, "--out", scratch["plan.json"]);
        string[] inputs = command == "plan" ? [scenario] : [scenario, scratch["plan.json"]];
        foreach (string value in (string[])["NaN", "Infinity", "1e300", "2000000000", "-1"])
            AssertRefused("error: ", [command, .. inputs, flag, value, .. others]);
    }

    private static void AssertRefused(string message, params string[] arguments)
    {
        Run run = Run.Tandem(arguments);
        Assert.True(run is { ExitCode: 2, Output: "" }, $"{string.Join(' ', arguments)}: {run}");
        Assert.Contains(message, run.Error);
    }

    private static string Drawn(long count) => $$""" "sites": { "random": { "count": {{count}} } } """;

    private static string Many(int count, Func<int, string> item, char separator = ',') => string.Join(separator, Enumerable.Range(0, count).Select(item));

    // The parser takes 12 bytes for each.
    private static byte[] Zeros(int count)
    {
        var json = new byte[2 * count + 1];
        for (int index = 0; index < count; index++) (json[2 * index + 1], json[2 * index + 2]) = ((byte)'0', (byte)',');
        (json[0], json[^1]) = ((byte)'[', (byte)']');
        return json;
    }

    private string Scenario(params string[] keys) => scratch.Write("scenario.json", $"{{{string.Join(',', keys)}}}");

    private string Write(string fault) => fault switch
    {
        "a billion sites" => Scenario(Drawn(1_000_000_000)),
        "a billion nodes" => scratch.Write("agatz.txt", "1.0\n0.5\n1000000000\n0 0 depot\n"),
        "nesting" => scratch.Write("scenario.json", new string('[', 100_000)),
        "short windows" => Scenario(Drawn(20), """ "weather": { "simulate": {}, "windowMin": 1e-7 } """),
        "sites times windows" => Scenario(Drawn(100_000), """ "weather": { "simulate": {}, "horizonMin": 300000 } """),
        "a large file" => Sparse((256 << 20) + 1),
        "a matrix that is only claimed" => Scenario(Drawn(100_000), $$""" "truck": { "timesMin": [{{Many(100_001, _ => "[0]")}}] } """),
        "more than the heap holds" => scratch.Write("scenario.json", Zeros(25_000_000)),
        "listed sites" => Scenario(Depot, $"\"sites\": [{Many(100_001, _ => "{}")}]"),
        "rows of sites" => scratch.Write("sites.csv", "name,lat,lon\n" + Many(100_002, row => $"s{row},1.5,2.5", '\n')),
        "empty rows" => scratch.Write("sites.csv", "name,lat,lon\n" + new string('\n', 1 << 20) + "a,1.5,2.5"),
        "columns" => scratch.Write("sites.csv", "name,lat,lon" + new string(',', 20_000)),
        "listed windows" => Scenario(Depot, $$""" "sites": [], "weather": { "risk": { "depot": [{{Many(20_001, _ => "0")}}] } } """),
        "simulated windows" => Scenario(Drawn(20), """ "weather": { "simulate": {}, "windowMin": 1, "horizonMin": 20001 } """),
        "samples" => Scenario(Drawn(20), """ "weather": { "simulate": { "stepMin": 0.01 } } """),
        "corners" => RoundZone(),
        _ => throw new ArgumentOutOfRangeException(nameof(fault)),
    };

    // It takes no room on the disk.
    private string Sparse(long length)
    {
        using FileStream file = File.Create(scratch["scenario.json"]);
        file.SetLength(length);
        return file.Name;
    }

    // Without a margin, none of its corners is smoothed away.
    private string RoundZone()
    {
        const int Corners = 31_000;
        static double Turn(int index) => 2.0 * (index % Corners) / Corners;
        static string Corner(int index) => $"[{30.1 + double.CosPi(Turn(index)) / 20}, {double.SinPi(Turn(index)) / 20}]";
        scratch.Write("zones.geojson", $$"""{ "type": "Polygon", "coordinates": [[{{Many(Corners + 1, Corner)}}]] }""");
        return Scenario(
            """ "depot": { "lat": 0, "lon": 30 }, "sites": [{ "id": "a", "lat": 0, "lon": 30.2 }] """,
            """ "zones": "zones.geojson", "drone": { "zoneMarginM": 0 } """);
    }
}

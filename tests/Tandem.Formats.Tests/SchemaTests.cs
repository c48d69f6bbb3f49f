using System.Text.Json;
using System.Text.RegularExpressions;
using Tandem.Formats.Scenarios;
using Tandem.Formats.Sites;

namespace Tandem.Formats.Tests;

public sealed class SchemaTests : IDisposable
{
    private const string Places = """ "depot": { "x": 0, "y": 0 }, "sites": [{ "id": "a", "x": 1, "y": 1 }] """;

    private readonly Scratch scratch = new();

    public static TheoryData<string> Examples => [.. Directory.GetFiles(Locations.Repository("examples"), "*.json", SearchOption.AllDirectories)
        .Where(path => File.ReadAllText(path).Contains("\"sites\"")).Select(path => Path.GetRelativePath(Locations.Repository(""), path))];

    public void Dispose() => scratch.Dispose();

    [Theory]
    [MemberData(nameof(Examples))]
    public void An_example_its_expansion_and_its_plans_are_accepted(string example)
    {
        Published.Scenario.AssertAccepts(Locations.Repository(example));
        Input input = InputReader.Read(Locations.Repository(example));
        ScenarioFile.Write(scratch["plain.json"], input.Scenario);
        Published.Scenario.AssertAccepts(scratch["plain.json"]);

        SolveOptions quick = new() { Solver = Solver.Search, Iterations = 2000, Threads = 1 };
        Plan plan = Planner.Solve(input.Scenario, quick);
        Plan bred = Planner.Solve(input.Scenario, quick with { Solver = Solver.Genetic, Iterations = 2 });
        Plan late = Planner.Replan(input.Scenario, plan, plan.Sorties[0].Launch + 1, lateMin: 20, quick);
        foreach (Plan each in (Plan[])[input.Complete(plan), bred, late])
        {
            PlanFile.Write(scratch["plan.json"], each);
            Published.Plan.AssertAccepts(scratch["plan.json"]);
        }
    }

    [Fact]
    public void The_manuals_scenarios_and_plans_are_accepted()
    {
        string[] blocks = [.. Locations.Manual().SelectMany(page => Regex.Matches(File.ReadAllText(page), "```json\n(\\{.*?)```", RegexOptions.Singleline))
            .Select(block => block.Groups[1].Value)];
        string[] scenarios = [.. blocks.Where(json => json.Contains("\"sites\":"))], plans = [.. blocks.Where(json => json.Contains("\"sorties\":"))];

        Assert.True(scenarios.Length > 0 && plans.Length > 0);
        Assert.All(scenarios, json => Assert.True(Published.Scenario.Accepts(json)));
        Assert.All(plans, json => Assert.True(Published.Plan.Accepts(json)));
    }

    [Theory]
    [InlineData($"{Places}, \"version\": 2")]
    [InlineData($"{Places}, \"drone\": {{ \"endurance\": 20 }}")]
    [InlineData($"{Places}, \"drone\": {{ \"waits\": \"circling\" }}")]
    [InlineData($"{Places}, \"drone\": {{ \"reserveMin\": 5 }}")]
    [InlineData($"{Places}, \"truck\": {{ \"speedKmh\": 0 }}")]
    [InlineData($"{Places}, \"truck\": {{ \"timesMin\": [[0, -1], [1, 0]] }}")]
    [InlineData($"{Places}, \"zones\": \"zones.kml\"")]
    [InlineData($"{Places}, \"weather\": {{}}")]
    [InlineData($"{Places}, \"weather\": {{ \"risk\": {{ \"depot\": [0], \"a\": [1.5] }} }}")]
    [InlineData($"{Places}, \"weather\": {{ \"risk\": {{ \"depot\": [0], \"a\": [0] }}, \"simulate\": {{}} }}")]
    [InlineData(""" "sites": [{ "id": "a", "x": 1, "y": 1 }] """)]
    [InlineData(""" "depot": { "x": 0, "y": 0, "access": "drone" }, "sites": [] """)]
    [InlineData(""" "depot": { "x": 0, "y": 0 }, "sites": [{ "x": 1, "y": 1 }] """)]
    [InlineData(""" "depot": { "x": 0, "y": 0 }, "sites": [{ "id": "a", "lat": 1, "lon": 1 }] """)]
    [InlineData(""" "depot": { "lat": 142, "lon": 1 }, "sites": [] """)]
    [InlineData(""" "depot": { "lat": 1, "lon": 1 }, "sites": [], "weather": { "forecast": "forecast.json" } """)]
    [InlineData(""" "sites": { "random": { "count": 1000000000 } } """)]
    public void A_scenario_that_the_reader_refuses_is_refused(string keys)
    {
        Assert.True(Published.Scenario.Accepts($"{{{Places}}}"));
        Assert.Throws<InputException>(() => ScenarioFile.Read(scratch.Write("bad.json", $"{{{keys}}}")));
        Assert.False(Published.Scenario.Accepts($"{{{keys}}}"));
    }

    [Theory]
    [InlineData("\"version\": 1", "\"version\": 2")]
    [InlineData("\"makespanMin\": 61.5", "\"makespanMin\": \"soon\"")]
    [InlineData("\"arrive\": 17,", "")]
    [InlineData("\"from\": 0", "\"from\": 0.5")]
    [InlineData("\"towards\": \"hut\",", "")]
    [InlineData("[30, 0.5]", "[30]")]
    public void A_plan_that_the_reader_refuses_is_refused(string good, string bad)
    {
        string plan = File.ReadAllText(Version1Tests.Frozen("every-key.plan.json")).Replace(good, bad);
        Assert.Throws<InputException>(() => PlanFile.Read(scratch.Write("bad.json", plan)));
        Assert.False(Published.Plan.Accepts(plan));
    }

    [Fact]
    public void The_scenario_schema_has_exactly_the_readers_keys()
    {
        string[] place = [.. ScenarioKeys.Site.Union(ScenarioKeys.MapSite)];
        AssertKeys(
            Published.Scenario,
            ("", ScenarioKeys.MapRoot), ("depot.", place), ("sites.", [.. place, "random"]), ("sites.random.", GeneratorReader.RandomKeys),
            ("columns.", Enum.GetNames<Column>().Select(JsonNamingPolicy.CamelCase.ConvertName)), ("truck.", ScenarioKeys.MapTruck),
            ("drone.", ScenarioKeys.MapDrone), ("drone.limits.", ScenarioKeys.DroneLimits), ("weather.", ScenarioKeys.MapWeather),
            ("weather.bands.", ScenarioKeys.Bands), ("weather.simulate.", GeneratorReader.SimulateKeys));

        static IEnumerable<string?> Allowed(string path) =>
            Published.Scenario.At($"$defs/{path}/propertyNames/enum").EnumerateArray().Select(key => key.GetString());
        Assert.Equal(ScenarioKeys.Root, Allowed("planar"));
        Assert.Equal(ScenarioKeys.Site, Allowed("planarPlace"));
        Assert.Equal(ScenarioKeys.MapSite.Order(), Allowed("mapPlace").Order());
        Assert.Equal(ScenarioKeys.Truck, Allowed("planar/properties/truck"));
        Assert.Equal(ScenarioKeys.Drone, Allowed("planar/properties/drone"));
        Assert.Equal(ScenarioKeys.Weather, Allowed("planar/properties/weather"));
    }

    // Version1Tests shows that the reader and the writer handle each of these.
    [Fact]
    public void The_plan_schema_has_exactly_the_keys_of_a_plan()
    {
        static IEnumerable<string> Of<T>() => typeof(T).GetProperties().Select(property => JsonNamingPolicy.CamelCase.ConvertName(property.Name));
        AssertKeys(
            Published.Plan,
            ("", Of<Plan>().Append("version")), ("truck.", Of<Stop>()), ("sorties.", Of<Sortie>()), ("sorties.turn.", Of<Turn>()),
            ("unserved.", Of<UnservedSite>()), ("skipped.", Of<SkippedRow>()), ("truckAlone.", Of<TruckAlone>()),
            ("replanned.", Of<Replanned>()), ("solver.", Of<SolverReport>()));
    }

    private static void AssertKeys(Published schema, params (string Prefix, IEnumerable<string> Keys)[] known)
    {
        Assert.Equal(known.SelectMany(part => part.Keys.Select(key => part.Prefix + key)).Order(), schema.Keys().Keys.Order());
        Assert.All(schema.Keys(), key => Assert.True(key.Value.TryGetProperty("description", out _), $"{key.Key} has no description."));
    }
}

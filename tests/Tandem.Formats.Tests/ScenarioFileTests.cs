using System.Text;

namespace Tandem.Formats.Tests;

public sealed class ScenarioFileTests : IDisposable
{
    private const string Valid = """
        {
          "version": 1,
          "depot": { "id": "base", "x": 0, "y": 0 },
          "sites": [{ "id": "Sornás", "x": 3, "y": 4 }, { "id": "hut", "x": 6, "y": 8 }],
          "truck": { "speedKmh": 50, "timesMin": [[0, 1, null], [2, 0, 3], [4, 5, 0]] },
          "drone": { "enduranceMin": 30 },
          "weather": { "risk": { "base": [0, 0.1], "Sornás": [0.2, 0.3], "hut": [0.4, 0.5] } }
        }
        """;

    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Theory]
    [InlineData("\"y\": 0 },", "\"y\": 0 }", "line 4, column 3", "missing comma")]
    [InlineData("enduranceMin", "endurance", "drone.endurance", "Did you mean \"enduranceMin\"?")]
    [InlineData("\"truck\"", "\"trukc\"", "trukc", "Did you mean \"truck\"?")]
    [InlineData("\"speedKmh\": 50", "\"speedKmh\": -50", "truck.speedKmh", "-50 is out of range. Give a speed")]
    [InlineData("\"speedKmh\": 50", "\"speedKmh\": \"fast\"", "truck.speedKmh", "\"fast\" does not fit here. Give a number")]
    [InlineData("\"speedKmh\": 50", "\"speedKmh\": 1e999", "truck.speedKmh", "Give a number")]
    [InlineData("\"speedKmh\": 50", "\"speedKmh\": 50, \"SpeedKmh\": 40", "truck.speedKmh", "given twice")]
    [InlineData("\"id\": \"hut\"", "\"id\": \"base\"", "sites[1].id", "already the id of the depot")]
    [InlineData(", \"y\": 8", "", "sites[1].y", "it is missing. Give a number")]
    [InlineData("\"y\": 8", "\"y\": 8, \"access\": \"boat\"", "sites[1].access", "Give \"any\" or \"truck\" or \"drone\"")]
    [InlineData(", \"hut\": [0.4, 0.5]", "", "weather.risk", "\"hut\" has no series")]
    [InlineData("[0.4, 0.5]", "[0.4]", "weather.risk.hut", "it has 1 windows. Give 2")]
    [InlineData("[0.4, 0.5]", "[0.4, 50]", "weather.risk.hut[1]", "Give a risk from 0 to 1")]
    [InlineData(", [4, 5, 0]", "", "truck.timesMin", "it has 2 rows. Give 3")]
    [InlineData("[2, 0, 3]", "[2, 0]", "truck.timesMin[1]", "it has 2 entries. Give 3")]
    [InlineData("[2, 0, 3]", "[2, 0, -3]", "truck.timesMin[1][2]", "-3 is out of range")]
    [InlineData("\"version\": 1", "\"version\": 2, \"fleet\": 3", "version", "Update Tandem")]
    [InlineData("\"version\": 1", "\"start\": \"2026-09-14 07:00\"", "start", "with its offset")]
    [InlineData("\"version\": 1", "\"start\": \"05/10/2026 07:00Z\"", "start", "year first")]
    [InlineData("\"version\": 1", "\"start\": \"5 Smarch 2026 07:00Z\"", "start", "year first")]
    public void A_fault_is_named_with_its_file_place_and_remedy(string good, string bad, string place, string problem)
    {
        string path = scratch.Write("bad.json", Valid.Replace(good, bad));

        InputException error = Assert.Throws<InputException>(() => ScenarioFile.Read(path));

        Assert.Equal((path, place), (error.File, error.Place));
        Assert.Contains(problem, error.Problem);
    }

    [Fact]
    public void Reads_each_value_into_its_place()
    {
        Scenario scenario = ScenarioFile.Read(scratch.Write("valid.json", Valid));

        Assert.Equal(new Site("Sornás", 3, 4).X, scenario.Sites[0].X);
        Assert.Equal((double.PositiveInfinity, 5), (scenario.Truck.TimesMin![0, 2], scenario.Truck.TimesMin[2, 1]));
        Assert.Equal((0.3, 30, 0.8), (scenario.Weather!.Risk(1, 1), scenario.Weather.WindowMin, scenario.Weather.MaxRisk));
        Assert.Equal(new Drone { EnduranceMin = 30 }, scenario.Drone);
    }

    [Theory]
    [InlineData("utf-8", true)]
    [InlineData("utf-16", true)]
    [InlineData("utf-16", false)]
    [InlineData("utf-16BE", true)]
    [InlineData("iso-8859-1", false)]
    public void Reads_untidy_json_in_any_encoding(string name, bool marked)
    {
        var encoding = Encoding.GetEncoding(name);
        string untidy = Valid.Replace("\"enduranceMin\": 30", "/* spare battery */ \"EnduranceMIN\": 30, // tested\n").ReplaceLineEndings("\r\n");

        Scenario scenario = ScenarioFile.Read(scratch.Write("untidy.json", [.. marked ? encoding.Preamble : [], .. encoding.GetBytes(untidy)]), "name=Test");

        Assert.Equal(("Sornás", 30, "Test"), (scenario.Sites[0].Id, scenario.Drone.EnduranceMin, scenario.Name));
    }

    [Theory]
    [InlineData("2026-09-14T07:00:00+02:00")]
    [InlineData("2026-09-14 7:00 +2")]
    [InlineData("2026/9/14 07:00 UTC+02")]
    [InlineData("20260914T070000+0200")]
    [InlineData("14.09.2026 07:00 +02:00")]
    [InlineData("14/09/2026 7h00 GMT+2")]
    [InlineData("9/14/2026 1:00 PM +08:00")]
    [InlineData("Mon, 14 Sep 2026 05:00:00 GMT")]
    [InlineData("September 14, 2026 12:00 a.m. -5")]
    [InlineData("2026-09-14T05:00:00.000Z")]
    public void Reads_the_usual_spellings_of_a_start(string start) =>
        Assert.Equal(new DateTime(2026, 9, 14, 5, 0, 0), ScenarioFile.Read(scratch.Write("valid.json", Valid), $"start={start}").Start!.Value.UtcDateTime);

    [Fact]
    public void Overrides_reach_into_lists_add_keys_and_remove_them()
    {
        Scenario scenario = ScenarioFile.Read(scratch.Write("valid.json", Valid), "sites[1].noFly=true", "weather.bands.linear=true",
            "drone.enduranceMin=null");

        Assert.Equal((true, true, double.PositiveInfinity), (scenario.Sites[1].NoFly, scenario.Weather!.Bands.Linear, scenario.Drone.EnduranceMin));
    }

    [Fact]
    public void Scenarios_and_plans_survive_being_saved()
    {
        for (int seed = 0; seed < 40; seed++)
        {
            Scenario scenario = RandomScenarios.WithEveryRule(seed, 0, 6);
            Plan plan = Planner.Solve(scenario);
            ScenarioFile.Write(scratch["scenario.json"], scenario);
            PlanFile.Write(scratch["plan.json"], plan);

            Plan again = Planner.Solve(ScenarioFile.Read(scratch["scenario.json"])), saved = PlanFile.Read(scratch["plan.json"]);

            foreach (Plan copy in (Plan[])[again, saved])
            {
                Assert.Equal(plan.Truck, copy.Truck);
                Assert.Equal(plan.Sorties, copy.Sorties);
                Assert.Equal(plan.Unserved, copy.Unserved);
            }
        }
    }
}

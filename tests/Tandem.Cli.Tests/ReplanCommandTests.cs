using System.Text.Json;

namespace Tandem.Cli.Tests;

public sealed class ReplanCommandTests : IDisposable
{
    // Made up. The truck drives 1 km a minute, and the drone flies 2.
    private const string Coast = """
        {
          "start": "2026-05-04T07:00+02:00",
          "depot": { "id": "base", "x": 0, "y": 0 },
          "sites": [{ "id": "a", "x": 10, "y": 0 }, { "id": "b", "x": 16, "y": 0 }, { "id": "c", "x": 22, "y": 0 }, { "id": "island", "x": 16, "y": 8 }],
          "drone": { "enduranceMin": 14 },
          "weather": { "windowMin": 15, "risk": { "base": [0, 0, 0, 0], "a": [0, 0, 0, 0], "b": [0, 0, 0, 0], "c": [0, 0, 0, 0], "island": [0, 0, 0, 0] } }
        }
        """;

    private const string Followed = """
        {
          "makespanMin": 44,
          "truck": [
            { "site": "base", "arrive": 0, "depart": 0 }, { "site": "a", "arrive": 10, "depart": 10, "path": [[1, 2], [3, 4]] },
            { "site": "b", "arrive": 16, "depart": 16 }, { "site": "c", "arrive": 22, "depart": 22 }, { "site": "base", "arrive": 44, "depart": 44 }
          ],
          "sorties": [{ "from": 1, "site": "island", "to": 3, "launch": 10, "deliver": 15, "land": 20 }]
        }
        """;

    private readonly Scratch scratch = new();
    private readonly string scenario, plan;

    public ReplanCommandTests() => (scenario, plan) = (scratch.Write("coast.json", Coast), scratch.Write("plan.json", Followed));

    public void Dispose() => scratch.Dispose();

    [Theory]
    [InlineData("30")]
    [InlineData("7:30")]
    [InlineData("2026-05-04T05:30Z")]
    public void Takes_the_present_in_any_form_and_writes_a_plan_that_check_accepts(string at)
    {
        Run run = Run.Tandem("replan", scenario, plan, "--at", at, "--late", "6", "--out", scratch["new.json"]);
        Plan written = PlanFile.Read(scratch["new.json"]);
        Run check = Run.Tandem("check", scenario, scratch["new.json"]);

        Assert.Equal((0, "", new Replanned(30, 6), 0), (run.ExitCode, run.Error, written.Replanned, check.ExitCode));
        Assert.Equal([new(1, 2), new(3, 4)], written.Truck[1].Path!);
        Assert.Contains("The day ends at 07:50, 6 min later than planned.", run.Output);
        Assert.Contains("taken as given", check.Output);
    }

    [Fact]
    public void Tells_the_crew_of_a_diversion_and_of_the_site_that_moves()
    {
        string[] storm = ["--set", "weather.risk.island=[0,1,1,1]"];
        Run run = Run.Tandem(["replan", scenario, plan, "--at", "11", "--out", scratch["new.json"], .. storm]);

        Assert.Contains("Divert the drone to b, without delivering to island.", run.Output);
        Assert.Contains("island moves from the drone to the truck.", run.Output);
        Assert.Equal(0, Run.Tandem(["check", scenario, scratch["new.json"], .. storm]).ExitCode);
        Assert.Equal(0, Run.Tandem(["replan", scenario, scratch["new.json"], "--at", "12", .. storm]).ExitCode);
    }

    [Fact]
    public void Tells_the_crew_of_a_new_hold()
    {
        Run run = Run.Tandem("replan", scenario, plan, "--at", "5", "--min-gain", "60", "--set", "weather.risk.a=[1,0,0,0]");

        Assert.Contains("Hold the sortie to island at a for 5 min, until 07:15: thunderstorm at a.", run.Output);
        Assert.Contains("under the threshold", run.Output);
    }

    [Fact]
    public void Says_first_that_the_drone_can_land_nowhere()
    {
        // At 07:12 it has flown two fifths of the way from (10, 0) to (16, 8). It took off at 07:10 with 14 minutes.
        Run run = Run.Tandem("replan", scenario, plan, "--at", "07:12", "--set", "weather.maxRisk=0", "--out", scratch["new.json"]);

        Assert.Equal(3, run.ExitCode);
        Assert.StartsWith("THE DRONE CAN LAND NOWHERE within the rules. At 07:12 it is 2 min out of a and 3 min short of island (x 12.4, y 3.2). "
            + "Its endurance ends at 07:24.", run.Output);
        Assert.Contains("stranded", Run.Tandem("check", scenario, scratch["new.json"], "--set", "weather.maxRisk=0").Output);
    }

    [Theory]
    [InlineData("replan --at soon", "--at: \"soon\" is not a time")]
    [InlineData("replan --at 06:30", "before the start")]
    [InlineData("replan --at -1", "--at: -1 is out of range")]
    [InlineData("replan --at 07:30 --set start=null", "no valid start")]
    [InlineData("replan --at 5 --late -2", "--late: -2 is out of range")]
    [InlineData("replan --at 5 --out PLAN", "is an input")]
    [InlineData("stress --runs 0", "--runs: 0 is out of range")]
    [InlineData("stress --error -1", "--error: -1 is out of range")]
    [InlineData("stress --set truck.speedKmh=30", "the plan is not valid for this scenario")]
    public void Bad_input_gets_a_clear_error(string line, string message)
    {
        string[] words = [.. line.Split(' ').Select(word => word == "PLAN" ? plan : word)];
        Run run = Run.Tandem([words[0], scenario, plan, .. words[1..]]);

        Assert.Equal((2, ""), (run.ExitCode, run.Output));
        Assert.Contains(message, run.Error);
    }

    [Fact]
    public void Stress_without_error_gives_the_plans_own_makespan()
    {
        Run run = Run.Tandem("stress", scenario, plan, "--runs", "20", "--error", "0", "--compare", "--out", scratch["result.json"]);
        JsonElement result = JsonElement.Parse(File.ReadAllText(scratch["result.json"]));

        Assert.Equal((0, ""), (run.ExitCode, run.Error));
        Assert.Equal([44, 44, 1, 20], new[] { "medianMin", "p90Min", "allServedShare", "runs" }.Select(key => result.GetProperty(key).GetDouble()));
        Assert.Equal([0.8, 0.7, 0.6, 0.5], result.GetProperty("compare").EnumerateArray().Select(row => row.GetProperty("maxRisk").GetDouble()));
        Assert.Contains("All sites are served on 100% of days.", run.Output);
    }
}

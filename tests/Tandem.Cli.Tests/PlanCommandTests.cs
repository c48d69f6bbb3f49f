namespace Tandem.Cli.Tests;

public sealed class PlanCommandTests : IDisposable
{
    private const string TwoSites = """
        { "depot": { "id": "base", "x": 0, "y": 0 }, "sites": [{ "id": "east", "x": 10, "y": 0 }, { "id": "west", "x": -20, "y": 0 }] }
        """;

    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void Prints_the_timetable_the_makespan_and_the_saving()
    {
        // The truck drives 20 km for east while the drone flies 40 km for west at twice the speed. Alone, the truck drives 60 km.
        Run run = Run.Tandem("plan", scratch.Write("two.json", TwoSites));

        Assert.Equal((0, ""), (run.ExitCode, run.Error));
        Assert.Contains("10.0    drone  delivers to west", run.Output);
        Assert.Contains("Makespan 20.00 min", run.Output);
        Assert.Contains("Saves 40.00 min (66.7%) over the truck alone", run.Output);
    }

    [Fact]
    public void An_unreachable_site_gives_a_plan_a_reason_and_exit_code_3()
    {
        Run run = Run.Tandem("plan", scratch.Write("two.json", TwoSites), "--set", "sites.1.access=drone", "--set", "drone.enduranceMin=15", "--out",
            scratch["plan.json"]);

        Assert.Equal(3, run.ExitCode);
        Assert.Equal(new("west", "no road, and 20 min there and back from the nearest stop; the drone flies 15"),
            PlanFile.Read(scratch["plan.json"]).Unserved.Single());
    }

    [Fact]
    public void Check_accepts_our_plan_and_names_the_rule_that_another_scenario_breaks()
    {
        string scenario = scratch.Write("two.json", TwoSites);
        Run.Tandem("plan", scenario, "--out", scratch["plan.json"]);

        Assert.Equal(0, Run.Tandem("check", scenario, scratch["plan.json"]).ExitCode);
        Run run = Run.Tandem("check", scenario, scratch["plan.json"], "--set", "drone.enduranceMin=19");
        Assert.Equal(1, run.ExitCode);
        Assert.Contains("Endurance: the sortie to west at 0 is in the air for 20 min; the drone flies 19", run.Output);
    }

    [Fact]
    public void Expand_writes_the_overrides_into_the_scenario()
    {
        Assert.Equal(0, Run.Tandem("expand", scratch.Write("two.json", TwoSites), "--set", "drone.waits=hovering", "--out", scratch["plain.json"]).ExitCode);
        Assert.Equal(Waiting.Hovering, ScenarioFile.Read(scratch["plain.json"]).Drone.Waits);
    }

    [Theory]
    [InlineData("--set", "drone.endurance=5", "--set, drone.endurance: \"endurance\" is not a known key. Did you mean \"enduranceMin\"?")]
    [InlineData("--set", "truck.speedKmh=-4", "--set, truck.speedKmh: -4 is out of range")]
    [InlineData("--set", "nonsense", "is not KEY=VALUE")]
    [InlineData("--method", "magic", "\"magic\" is not a method")]
    [InlineData("--time-limit", "-1", "--time-limit: -1 is out of range")]
    [InlineData("--time-limit", "soon", "soon")]
    [InlineData("--threads", "0", "threads: 0 is out of range")]
    [InlineData("--initial", "absent.json", "absent.json: there is no such file")]
    [InlineData("--bogus", "1", "See `tandem plan --help`")]
    public void Bad_input_exits_with_2_and_leaves_the_old_output(string flag, string value, string message)
    {
        Run run = Run.Tandem("plan", scratch.Write("two.json", TwoSites), "--out", scratch.Write("plan.json", "old"), flag, value);

        Assert.Equal((2, "", "old"), (run.ExitCode, run.Output, File.ReadAllText(scratch["plan.json"])));
        Assert.Contains(message, run.Error);
    }

    [Fact]
    public void An_input_is_never_overwritten()
    {
        string scenario = scratch.Write("two.json", TwoSites);
        Assert.Equal((2, TwoSites), (Run.Tandem("plan", scenario, "--out", scenario).ExitCode, File.ReadAllText(scenario)));
    }

    [Fact]
    public void Ctrl_C_writes_the_best_plan_so_far()
    {
        Scenario scenario = RandomScenarios.Uniform(1, 200);
        ScenarioFile.Write(scratch["large.json"], scenario);
        using var interrupt = new CancellationTokenSource(TimeSpan.FromSeconds(1.5));

        Run run = Run.Tandem(interrupt.Token, "plan", scratch["large.json"], "--time-limit", "3600", "--threads", "1", "--out", scratch["plan.json"]);

        Assert.Equal(0, run.ExitCode);
        Assert.Empty(Checker.Check(scenario, PlanFile.Read(scratch["plan.json"])));
    }

    [Fact]
    public void A_name_cannot_send_commands_to_the_terminal()
    {
        Run run = Run.Tandem("plan", scratch.Write("two.json", TwoSites), "--set", "sites.0.name=\"a\\u001b[2Jb\"");
        Assert.Contains("a\uFFFD[2Jb", run.Output);
    }
}

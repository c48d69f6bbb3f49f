using System.CommandLine;
using System.CommandLine.Parsing;
using Tandem.Cli.Tests.Manual;

namespace Tandem.Cli.Tests;

public sealed class FirstStepsTests : IDisposable
{
    private readonly Scratch scratch = new();

    public static TheoryData<string> Commands => [.. Page.Tandem().Subcommands.Select(command => command.Name)];

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void Init_writes_a_case_that_is_planned_whole_and_gives_missions()
    {
        Run init = Run.Tandem("init", scratch["day one"]);
        (string scenario, string plan) = (scratch["day one/scenario.json"], scratch["plan.json"]);

        Assert.Equal(0, init.ExitCode);
        Assert.Contains($"tandem plan \"{scenario}\"", init.Output);
        Assert.Equal(0, Run.Tandem("plan", scenario, "--out", plan).ExitCode);
        Assert.Equal(0, Run.Tandem("export", scenario, plan, "--format", "qgc", "--out", scratch["missions"]).ExitCode);
        Assert.NotEmpty(Directory.GetFiles(scratch["missions"]));
    }

    [Fact]
    public void Init_keeps_a_site_list_that_is_already_there()
    {
        scratch.Write("sites.csv", "name,lat,lon\nbase,1.5,2.5\nmine,1.5,2.6\n");

        Assert.Equal(0, Run.Tandem("init", scratch.Folder).ExitCode);
        Assert.Equal("mine", ScenarioFile.Read(scratch["scenario.json"]).Sites.Single().Name);
    }

    [Theory]
    [InlineData("plan", "pln", "scenario.json")]
    [InlineData("--time-limit", "plan", "scenario.json", "--timelimit", "5")]
    public void A_mistyped_word_is_set_right(string meant, params string[] arguments) =>
        Assert.Contains($"Did you mean \"{meant}\"?", Run.Tandem(arguments).Error);

    [Fact]
    public void The_version_is_the_packages() => Assert.StartsWith(
        typeof(Planner).Assembly.GetName().Version!.ToString(3), Child.Tandem(scratch.Folder, ["--version"]).Output);

    [Theory]
    [MemberData(nameof(Commands))]
    public void A_commands_help_ends_with_an_example_that_parses(string command)
    {
        Run help = Run.Tandem(command, "--help");
        string[] lines = help.Output.Split('\n', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries);
        ParseResult example = Page.Tandem().Parse([.. CommandLineParser.SplitCommandLine(lines[^1]).Skip(1)]);

        Assert.Equal((0, "Example:", command), (help.ExitCode, lines[^2], example.CommandResult.Command.Name));
        Assert.Empty(example.Errors);
    }
}

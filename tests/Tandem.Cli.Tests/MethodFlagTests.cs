using System.Diagnostics;
using Tandem.Formats;

namespace Tandem.Cli.Tests;

public sealed class MethodFlagTests : IDisposable
{
    private static readonly string[] PlanThreeSites = ["plan", Locations.Repository("examples/study.json"), "--set", "sites.random.count=3"];

    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Fact]
    public async Task Milp_writes_its_model_and_no_banner()
    {
        // Native code writes past the Terminal, so this takes a process of its own.
        string[] arguments =
            [Path.Combine(AppContext.BaseDirectory, "tandem.dll"), .. PlanThreeSites, "--method", "milp", "--write-model", scratch["model.lp"]];
        using Process tandem = Process.Start(new ProcessStartInfo("dotnet", arguments) { RedirectStandardOutput = true, RedirectStandardError = true })!;
        string[] said = await Task.WhenAll(tandem.StandardOutput.ReadToEndAsync(), tandem.StandardError.ReadToEndAsync());

        Assert.Equal("", said[1]);
        Assert.Equal(Run.Tandem([.. PlanThreeSites, "--method", "milp"]).Output.Split("Found by")[0], said[0].Split("Found by")[0]);
        Assert.EndsWith("proven optimal.", said[0].TrimEnd());
        Assert.StartsWith("Minimize\n makespan: + 1 depart_4\nSubject To\n", File.ReadAllText(scratch["model.lp"]));
    }

    [Theory]
    [InlineData("--method milp --write-model model.txt", "End it in .lp or .mps")]
    [InlineData("--write-model model.lp", "Add --method milp")]
    [InlineData("--genetic population=10", "Add --method genetic")]
    [InlineData("--method genetic --genetic populaton=10", "--genetic, populaton: \"populaton\" is not a known key. Did you mean \"population\"?")]
    [InlineData("--method genetic --genetic routeCrossover=cx", "\"pmx\"")]
    [InlineData("--method genetic --genetic mutationRate=5", "--genetic, mutationRate: 5 is out of range")]
    public void Bad_settings_are_refused(string flags, string message)
    {
        Run run = Run.Tandem([.. PlanThreeSites, .. flags.Split(' ')]);
        Assert.Equal(2, run.ExitCode);
        Assert.Contains(message, run.Error);
    }

    [Fact]
    public void Each_genetic_setting_can_be_set_by_its_name()
    {
        Assert.All(typeof(GeneticSettings).GetProperties(), setting =>
        {
            string value = setting.PropertyType.IsEnum ? Enum.GetNames(setting.PropertyType)[^1] : setting.PropertyType == typeof(int) ? "77" : "0.77";
            Assert.Equal(value, $"{setting.GetValue(GeneticSettingsReader.Read([$"{setting.Name}={value}"]))}");
        });
    }
}

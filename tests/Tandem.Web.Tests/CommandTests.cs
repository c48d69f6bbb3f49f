using System.Reflection;
using System.Runtime.Loader;
using Tandem.Cli;
using Tandem.Cli.Shell;

namespace Tandem.Web.Tests;

public sealed class CommandTests : IDisposable
{
    private readonly Scratch scratch = new();
    private readonly string sites, plan;

    public CommandTests()
    {
        (sites, plan) = (scratch.Write("sites.csv", MadeUp.SiteList), scratch["plan.json"]);
        Assert.Equal(3, MadeUp.Tandem("plan", sites, "--out", plan).Code);
    }

    public void Dispose() => scratch.Dispose();

    [Theory]
    [InlineData("html", "<!doctype html>")]
    [InlineData("svg", "<svg")]
    [InlineData("geojson", "{")]
    [InlineData("csv", "minute,")]
    [InlineData("gpx", "<?xml")]
    public void Export_writes_one_file(string format, string start)
    {
        Assert.Equal(0, MadeUp.Tandem("export", sites, plan, "--format", format, "--out", scratch["new/out"]).Code);
        Assert.StartsWith(start, File.ReadAllText(scratch["new/out"]));
    }

    [Fact]
    public void Export_checks_the_plan_first()
    {
        (int code, _, string error) = MadeUp.Tandem(
            "export", sites, plan, "--format", "qgc", "--out", scratch["missions"], "--set", "drone.enduranceMin=1");

        Assert.Equal(1, code);
        Assert.Contains("Endurance:", error);
        Assert.False(Path.Exists(scratch["missions"]));
    }

    [Fact]
    public void Missions_of_an_earlier_plan_are_set_aside_and_nothing_is_lost()
    {
        string[] export = ["export", sites, plan, "--format", "wpl", "--out", scratch["missions"]];
        string[] first = MadeUp.Tandem(export).Output.Split(Environment.NewLine, StringSplitOptions.RemoveEmptyEntries);
        File.WriteAllText(first[0], "edited by the pilot");
        scratch.Write("missions/sortie-99-gone.waypoints", "old");
        string own = scratch.Write("missions/survey.waypoints", "not ours");

        Assert.Equal(0, MadeUp.Tandem(export).Code);

        Assert.Equal(PlanFile.Read(plan).Sorties.Count, first.Length);
        Assert.Equal([.. first, own], Directory.GetFiles(scratch["missions"]).Order());
        Assert.Equal(["edited by the pilot", "old"], Directory.GetFiles(scratch["missions/superseded"]).Order().Select(File.ReadAllText));
    }

    [Fact]
    public void The_reports_of_replan_and_stress_have_their_results()
    {
        MadeUp.Tandem("replan", sites, plan, "--at", "1", "--late", "10", "--report", scratch["replan.html"]);
        MadeUp.Tandem("stress", sites, plan, "--runs", "7", "--report", scratch["stress.html"]);

        Assert.Contains("The truck is 10 min late", File.ReadAllText(scratch["replan.html"]));
        Assert.Contains("Finish times of 7 simulated days", File.ReadAllText(scratch["stress.html"]));
    }

    [Fact]
    public void No_output_overwrites_an_input_or_another_output()
    {
        string before = File.ReadAllText(plan);

        Assert.Equal(2, MadeUp.Tandem("export", sites, plan, "--format", "csv", "--out", sites).Code);
        Assert.Equal(2, MadeUp.Tandem("export", sites, plan, "--format", "geojson", "--out", plan).Code);
        Assert.Equal(2, MadeUp.Tandem("export", sites, plan, "--format", "qgc", "--out", plan).Code);
        Assert.Equal(2, MadeUp.Tandem("plan", sites, "--report", sites).Code);
        Assert.Equal(2, MadeUp.Tandem("plan", sites, "--out", plan, "--report", plan).Code);
        Assert.Equal((MadeUp.SiteList, before), (File.ReadAllText(sites), File.ReadAllText(plan)));
    }

    [Fact]
    public void A_plain_plan_loads_nothing_of_the_server_or_the_charts()
    {
        var context = new Watching();
        Assembly program = context.LoadFromAssemblyPath(typeof(CommandLine).Assembly.Location);
        using var output = new StringWriter();
        object terminal = Activator.CreateInstance(program.GetType(typeof(Terminal).FullName!)!, output, output, false, CancellationToken.None)!;
        string[] args = ["plan", scratch.Write("one.json", MadeUp.OneSite(3))];

        program.GetType(typeof(CommandLine).FullName!)!.GetMethod(nameof(CommandLine.Run))!.Invoke(null, [args, terminal]);

        Assert.Contains("Makespan 3.00 min", $"{output}");
        Assert.Contains("Tandem.Core", context.Asked);
        Assert.DoesNotContain(
            context.Asked, name => name.StartsWith("Microsoft.", StringComparison.Ordinal) || name is "OxyPlot" or "NetTopologySuite");
    }

    /// <summary>Loads the program afresh, and notes each assembly that it asks for.</summary>
    private sealed class Watching : AssemblyLoadContext
    {
        public System.Collections.Concurrent.ConcurrentBag<string> Asked { get; } = [];

        protected override Assembly? Load(AssemblyName name)
        {
            Asked.Add(name.Name!);
            return name.Name!.StartsWith("Tandem.", StringComparison.Ordinal)
                ? LoadFromAssemblyPath(Path.Combine(AppContext.BaseDirectory, name.Name + ".dll"))
                : null;
        }
    }
}

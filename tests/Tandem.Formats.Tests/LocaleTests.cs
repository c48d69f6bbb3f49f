using System.Globalization;

namespace Tandem.Formats.Tests;

/// <summary>The library gives the same results in a program whose locale has decimal commas, a dotless i, its own minus or its own calendar.</summary>
public sealed class LocaleTests : IDisposable
{
    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Theory]
    [InlineData("de-DE")]
    [InlineData("tr-TR")]
    [InlineData("sv-SE")]
    [InlineData("th-TH")]
    public void Files_and_messages_are_the_same(string locale)
    {
        Assert.SkipUnless(CultureInfo.GetCultures(CultureTypes.SpecificCultures).Any(known => known.Name == locale), "This machine has no locales.");
        scratch.Write("twins.csv", "NAME,LATITUDE,LONGITUDE\nbase,-1.5,30.25\nIrmak,-1.55,30.3\nIrmak,-1.6,30.2\nlost,142.5,30\n");
        scratch.Write("agatz.txt", "#MAXFLY 12.5\n2.0\n0.5\n3\n0 0 home\n-3.5 4 a\n6 8.25 b\n");

        string[] expected = Day(CultureInfo.InvariantCulture);
        Assert.Equal(expected, Day(new(locale)));
        Assert.Contains("the drone flies 2.5", string.Concat(expected));
        Assert.Equal(locale, CultureInfo.CurrentCulture.Name);
    }

    private string[] Day(CultureInfo culture)
    {
        CultureInfo.CurrentCulture = culture;
        string valley = Locations.Repository("examples/valley.json");
        Plan plan = Planner.Solve(ScenarioFile.Read(valley));
        return
        [
            .. Outputs(Locations.Repository("examples/island/scenario.json"), "DRONE.LIMITS.WINDMS=11.5"),
            .. Outputs(Locations.Repository("examples/showers.json"), "start=2026-09-14T07:00-03:30"),
            .. Outputs(valley, "drone.enduranceMin=2.5", "drone.waits=HOVERING"),
            .. Outputs(scratch["twins.csv"]),
            .. Outputs(scratch["agatz.txt"]),
            .. Checker.Check(ScenarioFile.Read(valley, "truck.speedKmh=20.5"), plan).Select(violation => violation.Message),
            Text(Planner.Replan(ScenarioFile.Read(valley, "drone.enduranceMin=2.5"), plan, atMin: 0)),
            Assert.Throws<InputException>(() => ScenarioFile.Read(valley, "truck.speedKmh=-0.5")).Message,
            Assert.Throws<InputException>(() => new Truck { SpeedKmh = -0.5 }).Message,
        ];
    }

    private string[] Outputs(string path, params string[] overrides)
    {
        Scenario scenario = ScenarioFile.Read(path, overrides);
        ScenarioFile.Write(scratch["plain.json"], scenario);
        return [File.ReadAllText(scratch["plain.json"]), Text(Planner.Solve(scenario, new() { Solver = Solver.Search, Iterations = 500, Threads = 2 }))];
    }

    private string Text(Plan plan)
    {
        PlanFile.Write(scratch["plan.json"], plan with { Solver = plan.Solver! with { Seconds = 0.5 } });
        PlanFile.Write(scratch["plan.json"], PlanFile.Read(scratch["plan.json"]));
        return File.ReadAllText(scratch["plan.json"]);
    }
}

using System.Text.RegularExpressions;
using Microsoft.Playwright;
using Tandem.Formats;
using Tandem.Reports.Changes;
using Tandem.Reports.Pages;
using Tandem.Stress;
using static Microsoft.Playwright.Assertions;

namespace Tandem.Web.Tests.Browser;

[Collection(nameof(Chromium))]
public sealed class ReportPageTests(Chromium chromium) : IDisposable
{
    // The truck drives 20 km east and back at 1 km a minute. A storm closes the island until minute 10, so the drone, 5 minutes
    // away, holds until minute 5, delivers at 10, and is at the farm at 21.2, before the truck at 25.
    private const string Day = """
        {
          "version": 1, "depot": { "id": "base", "x": 0, "y": 0 },
          "sites": [{ "id": "farm", "x": 20, "y": 0, "access": "truck" }, { "id": "island", "x": 0, "y": 10, "access": "drone" }],
          "weather": { "windowMin": 10, "risk": { "base": [0, 1, 1, 1, 1], "farm": [0, 0, 0, 0, 0], "island": [1, 0, 1, 1, 1] } }
        }
        """;

    private readonly Scratch scratch = new();

    private string Address => new Uri(scratch["report.html"]).AbsoluteUri;

    public void Dispose() => scratch.Dispose();

    [Fact]
    public async Task The_slider_moves_both_vehicles_and_colours_the_sites()
    {
        MadeUp.Tandem("plan", scratch.Write("day.json", Day), "--report", scratch["report.html"]);
        await using Tab tab = await chromium.OpenAsync(Address);
        ILocator island = tab[".pin[title=island] .mark"];
        async Task Halfway(string vehicle, string from, string to)
        {
            Task<(float X, float Y)> Site(string name) => Tab.MiddleAsync(tab[$".pin[title={name}] .mark"]);
            var (at, start, end) = (await Tab.MiddleAsync(tab[vehicle]), await Site(from), await Site(to));
            Assert.InRange(float.Hypot(at.X - (start.X + end.X) / 2, at.Y - (start.Y + end.Y) / 2), 0, 3);
        }

        await Expect(tab["#drone-now"]).ToHaveTextAsync("holds at base: thunderstorm at island");
        await tab["#slider"].FillAsync("7.5");
        await Halfway("#drone-marker", "base", "island");
        await Expect(island).ToHaveClassAsync(new Regex("grounded"));
        await tab["#slider"].FillAsync("15");
        await Halfway("#truck-marker", "base", "farm");
        await Expect(island).Not.ToHaveClassAsync(new Regex("grounded"));

        await tab.Page.GetByLabel("Zoom").And(tab["select"]).SelectOptionAsync("16");
        await tab["#slider"].PressAsync("End");
        await Expect(tab["#timeline .cursor"]).ToBeInViewportAsync();
        await Expect(tab["#clock"]).ToHaveTextAsync("45 min");
        await tab["#play"].PressAsync("Enter");
        await Expect(tab["#truck-now"]).ToHaveTextAsync("drives to farm");
        await tab.PressAsync("Pause");
        await tab.AssertSoundAsync();
    }

    [Fact]
    public async Task On_a_phone_names_stay_text_and_tiles_wait_for_their_switch_and_print_has_both_sheets()
    {
        MadeUp.Tandem("plan", scratch.Write("sites.csv", MadeUp.SiteList), "--report", scratch["report.html"]);
        await using Tab tab = await chromium.OpenAsync(Address, new() { ViewportSize = new() { Width = 360, Height = 740 } });

        foreach (string name in MadeUp.Names) await Expect(tab["#timetable"]).ToContainTextAsync(name);
        await tab.Page.GetByTitle(MadeUp.Script, new() { Exact = true }).PressAsync("Enter");
        await Expect(tab[".leaflet-popup strong"]).ToHaveTextAsync(MadeUp.Script);
        await Expect(tab["#omissions"]).ToContainTextAsync("row 7");
        await Expect(tab["img"]).ToHaveCountAsync(0);
        await tab.PressAsync("Pilot's sheet");
        await tab.AssertSoundAsync();

        await tab.Page.GetByLabel("Online tiles").SetCheckedAsync(true, new() { Force = true });
        await Expect(tab[".leaflet-tile-loaded"].First).ToBeAttachedAsync();
        await Expect(tab[".leaflet-control-attribution"]).ToContainTextAsync("OpenStreetMap contributors");
        Assert.All(tab.OutsideRequests, url => Assert.Equal("tile.openstreetmap.org", new Uri(url).Host));

        await tab.Page.EmulateMediaAsync(new() { Media = Media.Print });
        foreach (string shown in (string[])["#driver", "#pilot", "#still-map"]) await Expect(tab[shown]).ToBeVisibleAsync();
        foreach (string hidden in (string[])["#player", "#live-map", "#timetable"]) await Expect(tab[hidden]).ToBeHiddenAsync();
    }

    [Fact]
    public async Task Without_Leaflet_the_still_map_shows_and_the_rest_works()
    {
        Input input = InputReader.Read(scratch.Write("day.json", Day));
        scratch.Write("report.html", new Report(input, Planner.Solve(input.Scenario)) { HasLiveMap = false }.Page());
        await using Tab tab = await chromium.OpenAsync(Address, needsLeaflet: false);

        await tab["#slider"].FillAsync("23");

        await Expect(tab["#still-map svg"]).ToBeVisibleAsync();
        await Expect(tab["#drone-now"]).ToHaveTextAsync("waits for the truck at farm");
        await tab.AssertSoundAsync();
    }

    [Fact]
    public async Task A_replanned_day_greys_its_history_and_a_stressed_one_marks_fragile_sorties()
    {
        Input Read(params string[] overrides) => InputReader.Read(scratch.Write("day.json", Day), new() { Overrides = overrides });

        // At minute 7 the drone is on its way, and now nowhere is flyable after minute 10 but the base.
        Input storm = Read("""weather.risk={ "base": [0, 0, 0, 0, 0], "farm": [1, 1, 1, 1, 1], "island": [1, 1, 1, 1, 1] }""");
        var revision = Revision.Make(storm, Planner.Solve(Read().Scenario), new(7));
        scratch.Write("report.html", new Report(storm, revision.Plan) { Changes = revision.Changes }.Page());
        await using Tab tab = await chromium.OpenAsync(Address);

        await Expect(tab["#clock"]).ToHaveTextAsync("7 min");
        await Expect(tab["#changes"]).ToContainTextAsync("Divert the drone to base");
        await Expect(tab["#timetable tr.history"].Last).ToContainTextAsync("5.0");
        await Expect(tab[".pin[title=island] .mark"]).ToHaveClassAsync(new Regex("flagged"));
        await tab.AssertSoundAsync();

        // A risk just under the limit of 0.8 is over it on about half of the days.
        Input close = Read("weather.risk.island=[1, 0.79, 1, 1, 1]");
        Plan plan = Planner.Solve(close.Scenario);
        scratch.Write(
            "report.html", new Report(close, plan) { Stress = StressTest.Run(close.Scenario, plan, new() { Runs = 200, Compare = true }) }.Page());
        await tab.Page.ReloadAsync();

        await Expect(tab["#stress .histogram"]).ToBeVisibleAsync();
        await Expect(tab["#pilot"]).ToContainTextAsync("Fragile: fails on");
        await tab.AssertSoundAsync();
    }
}

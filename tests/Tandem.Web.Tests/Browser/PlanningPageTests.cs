using System.IO.Compression;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using Microsoft.Playwright;
using static Microsoft.Playwright.Assertions;

namespace Tandem.Web.Tests.Browser;

[Collection(nameof(Chromium))]
public class PlanningPageTests(Chromium chromium)
{
    [Fact]
    public async Task From_a_dropped_list_to_a_downloaded_mission()
    {
        await using LiveServer server = await LiveServer.StartAsync();
        await using Tab tab = await chromium.OpenAsync(server.Address.AbsoluteUri);
        await tab.AssertSoundAsync();

        await tab.DropAsync(("villages.csv", MadeUp.SiteList));
        await Expect(tab["#place-count"]).ToHaveTextAsync("4 sites, from Base");
        await Expect(tab["#place-list span"]).ToHaveTextAsync(MadeUp.Names[1..]);
        await tab.Page.GetByLabel("Drone speed, km/h").FillAsync("72");
        await tab.PressAsync("Plan the day");
        await Expect(tab.Page.FrameLocator("#report").Locator("#answer")).ToContainTextAsync("4 of 4");
        await Expect(tab.Page.FrameLocator("#report").Locator("#omissions")).ToContainTextAsync("villages.csv, row 7");

        using ZipArchive missions = ZipFile.OpenRead(await DownloadAsync(tab, tab.Page.GetByRole(AriaRole.Link, new() { Name = "Missions (QGC)" })));
        JsonNode mission =
            JsonNode.Parse(missions.Entries.Single(entry => entry.Name.EndsWith("-up.plan", StringComparison.Ordinal)).Open())!["mission"]!;
        JsonNode delivery = mission["items"]!.AsArray().Single(item => (int)item!["command"]! == 94)!["params"]!;
        Assert.Equal((42.53, 1.52, 20), ((double)delivery[4]!, (double)delivery[5]!, (double)mission["cruiseSpeed"]!));
        await Expect(tab["img"]).ToHaveCountAsync(0);
        await tab.AssertSoundAsync();
    }

    [Fact]
    public async Task The_map_edits_places_and_closes_a_road_and_the_saved_scenario_plans_on_the_command_line()
    {
        using var scratch = new Scratch();
        await using LiveServer server = await LiveServer.StartAsync();
        await using Tab tab = await chromium.OpenAsync(server.Address.AbsoluteUri);
        ILocator Pin(string name) => tab[$".pin[title='{name}'] .mark"];

        await tab.DropAsync(
            ("roads.osm", MadeUp.Roads), ("villages.csv", "name,lat,lon\nMiddle,42.5,1.53\nWest,42.5,1.50\nEast,42.5,1.56\nHut,42.51,1.53\n"));
        await Expect(Pin("Hut")).ToHaveClassAsync(new Regex("drone"));
        var (middle, east) = (await Tab.MiddleAsync(Pin("Middle")), await Tab.MiddleAsync(Pin("East")));
        await tab.PressAsync("Set the depot");
        await Pin("West").ClickAsync();
        await tab.PressAsync("Remove a site");
        await Pin("Hut").ClickAsync();
        await tab.PressAsync("Add a site");
        await tab.Page.Mouse.ClickAsync(middle.X, middle.Y + 80);
        await tab.PressAsync("Close a road");
        await tab.Page.Mouse.ClickAsync((middle.X + east.X) / 2, middle.Y + 8);
        await Expect(Pin("East")).ToHaveClassAsync(new Regex("drone"));
        await tab.AssertSoundAsync();

        ZipFile.ExtractToDirectory(await DownloadAsync(tab, tab["#save"]), scratch.Folder);
        Scenario saved = ScenarioFile.Read(scratch["scenario.json"]);
        Assert.Equal(
            [("West", Access.Any), ("Middle", Access.Any), ("East", Access.Drone), ("New site", Access.Drone)],
            saved.Places.Select(place => (place.Id, place.Access)));
    }

    [Fact]
    public async Task An_example_is_planned_stressed_and_replanned_on_a_phone()
    {
        await using LiveServer server = await LiveServer.StartAsync();
        await using Tab tab = await chromium.OpenAsync(server.Address.AbsoluteUri, new() { ViewportSize = new() { Width = 380, Height = 760 } });
        IFrameLocator report = tab.Page.FrameLocator("#report");

        await tab.PressAsync("Flooded valley (made up)");
        await Expect(tab.Page.GetByLabel("Endurance, min")).ToHaveValueAsync("25");
        await tab.PressAsync("Plan the day");
        await tab.Page.GetByText("How fragile is this plan?").ClickAsync();
        await tab.Page.GetByLabel("Days to simulate").FillAsync("50");
        await tab.PressAsync("Run the stress test");
        await Expect(report.Locator("#stress")).ToContainTextAsync("Simulated days: 50");

        await tab.Page.GetByText("The day has changed").ClickAsync();
        await tab.Page.GetByLabel("The minute now").FillAsync("25");
        await tab.Page.GetByLabel("Truck is late by").FillAsync("15");
        await tab.Page.Keyboard.PressAsync("Enter");
        await Expect(report.Locator("#changes")).ToContainTextAsync("The truck is 15 min late");
        await tab.AssertSoundAsync();
    }

    [Fact]
    public async Task Stop_keeps_the_best_plan_and_a_mistake_is_explained()
    {
        await using LiveServer server = await LiveServer.StartAsync();
        await using Tab tab = await chromium.OpenAsync(server.Address.AbsoluteUri, needsLeaflet: false);

        await tab.DropAsync(("large.json", MadeUp.Large));
        await tab.Page.GetByText("More settings").ClickAsync();
        await tab.Page.GetByLabel("Time to solve").FillAsync("200");
        await tab.PressAsync("Plan the day");
        await Expect(tab["#status"]).ToContainTextAsync("min so far");
        await tab.PressAsync("Stop");
        await Expect(tab["#status"]).ToContainTextAsync("Stopped early");
        await Expect(tab.Page.FrameLocator("#report").Locator("#answer")).ToContainTextAsync("60 of 60");

        await tab.Page.GetByLabel("Drone speed").FillAsync("0");
        await tab.Page.Keyboard.PressAsync("Tab");
        await Expect(tab["#error"]).ToContainTextAsync("drone.speedKmh: 0 is out of range");
        await Expect(tab["#stale"]).ToBeVisibleAsync();
    }

    [Fact]
    public async Task A_list_that_cannot_be_read_loses_nothing_and_a_new_one_keeps_the_depot_and_the_plan()
    {
        await using LiveServer server = await LiveServer.StartAsync();
        await using Tab tab = await chromium.OpenAsync(server.Address.AbsoluteUri, needsLeaflet: false);
        const string Day = """{ "depot": { "id": "Store", "lat": 42.49, "lon": 1.49 }, "sites": "villages.csv" } // As people write it.""";

        await tab.DropAsync(("day.json", Day), ("villages.csv", MadeUp.SiteList));
        await tab.PressAsync("Plan the day");
        await Expect(tab["#downloads"]).ToBeVisibleAsync();
        await tab.DropAsync(("odd.csv", "name,up,across\nMill,42.51,1.51\n"));
        await Expect(tab["#error"]).ToContainTextAsync("odd.csv");
        await Expect(tab["#place-count"]).ToHaveTextAsync("5 sites, from Store");

        await tab.Page.GetByText("Any other key").ClickAsync();
        await tab["#overrides"].FillAsync("columns.lat=up\ncolumns.lon=across");
        await tab["#overrides"].BlurAsync();
        await Expect(tab["#place-count"]).ToHaveTextAsync("1 site, from Store");
        await Expect(tab["#downloads"]).ToBeVisibleAsync();
    }

    private static async Task<string> DownloadAsync(Tab tab, ILocator link) =>
        await (await tab.Page.RunAndWaitForDownloadAsync(() => link.ClickAsync())).PathAsync();
}

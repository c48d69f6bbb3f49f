using System.Text.Json;
using Tandem.Formats.Json;

namespace Tandem.Formats.Scenarios;

/// <summary>Reads a planar scenario from JSON.</summary>
internal static class ScenarioReader
{
    public static Scenario Read(JsonCursor root)
    {
        root.Only(ScenarioKeys.Root);
        (Site depot, Site[] sites) = root["sites"].Kind == JsonValueKind.Object ? DrawPlaces(root) : ListPlaces(root);
        Truck truck = VehicleReader.Truck(root["truck"].Only(ScenarioKeys.Truck), new(), sites.Length + 1);
        Drone drone = VehicleReader.Drone(root["drone"].Only(ScenarioKeys.Drone), new(), sites.Length + 1);
        Scenario clear = root.Build(() => new Scenario(depot, sites, truck, drone) { Name = root["name"].OptionalText(), Start = ReadStart(root["start"]) });
        return root["weather"].Exists ? clear.With(weather: WeatherReader.Read(root["weather"].Only(ScenarioKeys.Weather), clear)) : clear;
    }

    public static DateTimeOffset? ReadStart(JsonCursor start) => !start.Exists ? null
        : DateAndTime.TryParse(start.Text(), out DateTimeOffset moment) ? moment
        : throw start.Unexpected("a date and time with its offset from UTC, year first, like \"2026-09-14T07:00+02:00\"");

    /// <summary>A site's keys other than its position.</summary>
    public static Site Describe(Site site, JsonCursor json) => site with
    {
        Name = json["name"].OptionalText() ?? site.Name,
        Access = json["access"].Choice(Access.Any),
        NoFly = json["noFly"].Flag(false),
        NoRoadCause = json["noRoadCause"].OptionalText(),
        NoFlyCause = json["noFlyCause"].OptionalText(),
    };

    private static (Site Depot, Site[] Sites) ListPlaces(JsonCursor root) => (
        ReadSite(root["depot"].Required("the depot, like { \"id\": \"base\", \"x\": 0, \"y\": 0 }"), "depot"),
        ReadSites(root["sites"].Required("a list of sites, which may be empty")));

    // The depot is drawn too, but any of its keys may be given.
    private static (Site Depot, Site[] Sites) DrawPlaces(JsonCursor root)
    {
        JsonCursor sites = root["sites"], depot = root["depot"].Only(ScenarioKeys.Site);
        if (!sites["random"].Exists) throw sites.Unexpected("a list in [ ], or { \"random\": { \"count\": 20 } }");
        Site[] places = GeneratorReader.Sites(sites.Only("random")["random"]).Draw();
        Site Depot() => new(depot["id"].OptionalText() ?? places[0].Id, depot["x"].Number(places[0].X), depot["y"].Number(places[0].Y));
        return (depot.Build(() => Describe(Depot(), depot)), places[1..]);
    }

    private static Site[] ReadSites(JsonCursor sites)
    {
        sites.Build(() => Require.Within(sites.Count, 0, Limits.Sites, "count", "a number of sites"));
        return [.. sites.Items().Select(site => ReadSite(site.Required("a site"), null))];
    }

    private static Site ReadSite(JsonCursor json, string? defaultId)
    {
        json.Only(ScenarioKeys.Site);
        string id = json["id"].OptionalText() ?? defaultId ?? json["id"].Text();
        return json.Build(() => Describe(new Site(id, json["x"].Number(), json["y"].Number()), json));
    }
}

using Tandem.Formats.Json;

namespace Tandem.Formats.Scenarios;

/// <summary>Reads a planar scenario from JSON.</summary>
internal static class ScenarioReader
{
    public static Scenario Read(JsonCursor root)
    {
        root.Only(ScenarioKeys.Root);
        Site depot = ReadSite(root["depot"].Required("the depot, like { \"id\": \"base\", \"x\": 0, \"y\": 0 }"), "depot");
        Site[] sites = ReadSites(root["sites"].Required("a list of sites, which may be empty"));
        Truck truck = VehicleReader.Truck(root["truck"].Only(ScenarioKeys.Truck), new(), sites.Length + 1);
        Drone drone = VehicleReader.Drone(root["drone"].Only(ScenarioKeys.Drone), new(), sites.Length + 1);
        Scenario clear = root.Build(() => new Scenario(depot, sites, truck, drone) { Name = root["name"].OptionalText(), Start = ReadStart(root["start"]) });
        return root["weather"].Exists ? clear.With(weather: WeatherReader.Read(root["weather"].Only(ScenarioKeys.Weather), clear)) : clear;
    }

    public static DateTimeOffset? ReadStart(JsonCursor start) => !start.Exists ? null
        : DateAndTime.TryParse(start.Text(), out DateTimeOffset moment) ? moment
        : throw start.Unexpected("a date and time with its offset from UTC, like \"2026-09-14T07:00+02:00\"");

    /// <summary>A site's keys other than its position.</summary>
    public static Site Describe(Site site, JsonCursor json) => site with
    {
        Name = json["name"].OptionalText() ?? site.Name,
        Access = json["access"].Choice(Access.Any),
        NoFly = json["noFly"].Flag(false),
        NoRoadCause = json["noRoadCause"].OptionalText(),
        NoFlyCause = json["noFlyCause"].OptionalText(),
    };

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

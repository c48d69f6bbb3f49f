using System.Text.Json;
using Tandem.Formats.Benchmarks;
using Tandem.Formats.Files;
using Tandem.Formats.Json;
using Tandem.Formats.Maps;
using Tandem.Formats.Scenarios;
using Tandem.Formats.Sites;

namespace Tandem.Formats;

/// <summary>Reads any kind of input. Each kind first becomes a scenario in JSON, so that overrides and checks are the same for all.</summary>
internal static class InputReader
{
    public static Input Read(string path, ReadOptions? options = null)
    {
        Input input = ReadScenario(path, options ?? new());
        return input.Scenario.Places.Select(place => place.Name).Append(input.Scenario.Name ?? "").FirstOrDefault(InputFile.LooksGarbled) is { } name
            ? input with { Warnings = [.. input.Warnings, $"the name {Words.Quote(name)} looks garbled. Save the file that holds it as UTF-8."] }
            : input;
    }

    /// <summary>The scenario's keys with the overrides applied, before any file that they name is read.</summary>
    public static JsonCursor ReadJson(string path, IEnumerable<string> overrides)
    {
        JsonCursor root = AsJson(path);
        FormatVersion.Require(root);
        return Overrides.Apply(root, overrides);
    }

    private static Input ReadScenario(string path, ReadOptions options)
    {
        JsonCursor root = ReadJson(path, options.Overrides);
        if (IsOnMap(root)) return MapScenarioReader.Read(root, path, options);
        RefuseMapKeys(root);
        return new(ScenarioReader.Read(root)) { Files = Directory.Exists(path) ? MurrayChuFolder.Files(path) : [path] };
    }

    private static JsonCursor AsJson(string path)
    {
        if (Directory.Exists(path)) return AsJson(path, MurrayChuFolder.Read(path));
        if (!path.EndsWith(".json", StringComparison.OrdinalIgnoreCase) && SiteListFile.Is(path)) return NamingSiteList(path);
        if (path.EndsWith(".txt", StringComparison.OrdinalIgnoreCase)) return AsJson(path, AgatzFile.Read(path));
        JsonCursor root = JsonFile.Read(path);
        return root.Kind == JsonValueKind.Object && root["features"].Exists ? NamingSiteList(path) : root;
    }

    private static JsonCursor AsJson(string path, Scenario scenario) => JsonFile.Build(path, json => ScenarioWriter.Write(json, scenario));

    private static JsonCursor NamingSiteList(string path)
    {
        InputFile.Open(path).Dispose();
        return JsonFile.Build(path, json => json.Object(null, () => json.WriteString("sites", Path.GetFileName(path))));
    }

    private static bool IsOnMap(JsonCursor root)
    {
        JsonCursor sites = root["sites"], depot = root["depot"];
        JsonCursor first = depot.Kind != JsonValueKind.Object && sites.Kind == JsonValueKind.Array ? sites.Items().FirstOrDefault() : depot;
        return sites.Kind == JsonValueKind.String || (first.Kind == JsonValueKind.Object && HasDegrees(first));
    }

    private static bool HasDegrees(JsonCursor place) => place["lat"].Exists || place["lon"].Exists || place["latitude"].Exists;

    private static void RefuseMapKeys(JsonCursor root)
    {
        Refuse(root, ScenarioKeys.MapRoot, ScenarioKeys.Root);
        Refuse(root["truck"], ScenarioKeys.MapTruck, ScenarioKeys.Truck);
        Refuse(root["drone"], ScenarioKeys.MapDrone, ScenarioKeys.Drone);
        Refuse(root["weather"], ScenarioKeys.MapWeather, ScenarioKeys.Weather);
        if (root["sites"].Kind == JsonValueKind.Array) Refuse(root["sites"].Items().FirstOrDefault(), ScenarioKeys.MapSite, ScenarioKeys.Site);

        static void Refuse(JsonCursor part, string[] mapKeys, string[] planarKeys)
        {
            if (part.Kind != JsonValueKind.Object) return;
            foreach (string key in mapKeys)
            {
                if (Array.IndexOf(planarKeys, key) < 0 && part[key].Exists)
                    throw part[key]
                        .Error("this key needs a real map, and this scenario is on a plane. "
                        + "Give the depot and the sites lat and lon in place of x and y, or remove the key.");
            }
        }
    }
}

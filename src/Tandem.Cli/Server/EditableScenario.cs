using System.ComponentModel;
using System.Text.Json;
using System.Text.Json.Nodes;
using Tandem.Formats;
using Tandem.Formats.Json;
using Tandem.Formats.Scenarios;

namespace Tandem.Cli.Server;

/// <summary>Any input as a scenario whose depot and sites stand in it, as the user gave them: before roads and zones have closed any.</summary>
internal sealed record EditableScenario(
    JsonObject Scenario,
    [property: Description("Rows of the site list that could not be used. Send them on as \"skipped\", and the plan lists them.")]
    IReadOnlyList<SkippedRow> Skipped,
    [property: Description("How the site list was read.")] IReadOnlyList<string> Notes)
{
    private static readonly string[] ListKeys = ["sheet", "columns"], PlaceKeys = ["version", "depot", "sites", .. ListKeys];

    public static EditableScenario Of(Upload upload)
    {
        JsonObject? given = Given(upload.ScenarioPath);
        if (given is not null)
        {
            // Only the places are read, so a scenario opens even while its other files are missing.
            var placesOnly = new JsonObject(
                given.Where(member => Has(PlaceKeys, member.Key)).Select(member => KeyValuePair.Create(member.Key, member.Value?.DeepClone())));
            File.WriteAllText(upload.ScenarioPath, placesOnly.ToJsonString());
        }

        Input input = upload.Read();
        JsonObject scenario = given ?? (input.Atlas is null
            ? Node(JsonFile.Build("", json => ScenarioWriter.Write(json, input.Scenario)))
            : new() { ["version"] = FormatVersion.Current, ["name"] = Path.GetFileNameWithoutExtension(upload.ScenarioPath) });
        foreach (string key in scenario.Select(member => member.Key).Where(key => Has([.. ListKeys, "depot", "sites", "$schema"], key)).ToArray())
            scenario.Remove(key);
        scenario["depot"] = Place(input, 0);
        scenario["sites"] = new JsonArray([.. Enumerable.Range(1, input.Scenario.Sites.Count).Select(index => Place(input, index))]);
        return new(scenario, input.Skipped, [.. input.Assumptions.Where(note => IsAboutList(note, input))]);
    }

    private static bool IsAboutList(string note, Input input) =>
        note.StartsWith("the depot", StringComparison.Ordinal)
        || input.Files.Any(file => note.StartsWith(Path.GetFileName(file), StringComparison.Ordinal));

    // Null for a site list or a benchmark file.
    private static JsonObject? Given(string path) =>
        path.EndsWith(".json", StringComparison.OrdinalIgnoreCase) && JsonFile.Read(path) is { Kind: JsonValueKind.Object } root && !root["features"].Exists
            ? Node(root)
            : null;

    private static JsonObject Node(JsonCursor root) =>
        new(root.Members().Select(member => KeyValuePair.Create(member.Key, JsonSerializer.SerializeToNode(member.Value.Element))));

    private static bool Has(string[] keys, string key) => keys.Contains(key, StringComparer.OrdinalIgnoreCase);

    private static JsonObject Place(Input input, int index)
    {
        Site site = input.Scenario.Places[index];
        var place = new JsonObject { ["id"] = site.Id };
        if (site.Name != site.Id) place["name"] = site.Name;
        if (input.Atlas is { } atlas) (place["lat"], place["lon"]) = (atlas.Places[index].Lat, atlas.Places[index].Lon);
        else (place["x"], place["y"]) = (site.X, site.Y);
        if (site.Access != Access.Any) place["access"] = JsonWriting.Word(site.Access);
        if (site.NoFly) place["noFly"] = true;
        if (site.NoRoadCause is not null) place["noRoadCause"] = site.NoRoadCause;
        if (site.NoFlyCause is not null) place["noFlyCause"] = site.NoFlyCause;
        return place;
    }
}

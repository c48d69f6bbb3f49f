using System.Text.Json;
using Json.Schema;

namespace Tandem.Formats.Tests;

/// <summary>One of the JSON Schemas in <c>schemas/</c>.</summary>
internal sealed class Published
{
    private readonly JsonSchema schema;

    private Published(string name)
    {
        string text = File.ReadAllText(Locations.Repository($"schemas/{name}.schema.json"));
        (schema, Root) = (JsonSchema.FromText(text), JsonElement.Parse(text));
    }

    public static Published Scenario { get; } = new("scenario");

    public static Published Plan { get; } = new("plan");

    public JsonElement Root { get; }

    public bool Accepts(string json) => schema.Evaluate(JsonElement.Parse(json)).IsValid;

    public void AssertAccepts(string path) => Assert.True(Accepts(File.ReadAllText(path)), $"The schema refuses {path}.");

    /// <summary>The part at a path like <c>properties/truck</c>.</summary>
    public JsonElement At(string path) =>
        path.Split('/', StringSplitOptions.RemoveEmptyEntries).Aggregate(Root, (part, step) => part.GetProperty(step));

    /// <summary>Each key that the schema describes, by the path that it has in a file, with no step for a list.</summary>
    public Dictionary<string, JsonElement> Keys() => KeysOf(Root, "").DistinctBy(key => key.Key).ToDictionary();

    /// <summary>The keys of a file, named in the same way.</summary>
    public static IEnumerable<string> KeysIn(JsonElement value, string prefix = "") => value.ValueKind switch
    {
        JsonValueKind.Object => value.EnumerateObject().SelectMany(key => KeysIn(key.Value, $"{prefix}{key.Name}.").Prepend(prefix + key.Name)),
        JsonValueKind.Array => value.EnumerateArray().SelectMany(item => KeysIn(item, prefix)),
        _ => [],
    };

    private IEnumerable<KeyValuePair<string, JsonElement>> KeysOf(JsonElement part, string prefix) =>
        part.EnumerateObject().SelectMany(word => word.Name switch
        {
            "properties" => word.Value.EnumerateObject()
                .SelectMany(key => KeysOf(key.Value, $"{prefix}{key.Name}.").Prepend(new(prefix + key.Name, key.Value))),
            "items" => KeysOf(word.Value, prefix),
            "$ref" => KeysOf(At(word.Value.GetString()![1..]), prefix),
            "anyOf" => word.Value.EnumerateArray().SelectMany(choice => KeysOf(choice, prefix)),
            _ => [],
        });
}

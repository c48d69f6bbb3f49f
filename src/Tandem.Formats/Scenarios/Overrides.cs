using System.Text;
using System.Text.Json;
using Tandem.Formats.Json;

namespace Tandem.Formats.Scenarios;

/// <summary>Applies <c>KEY=VALUE</c> to a scenario before it is read, so that an override is checked like any other value.</summary>
internal static class Overrides
{
    private const int MaxSteps = 8;

    public static JsonCursor Apply(JsonCursor root, IEnumerable<string> assignments) => assignments.Aggregate(root, Apply);

    private static JsonCursor Apply(JsonCursor root, string assignment)
    {
        string[] sides = assignment.Split('=', 2, StringSplitOptions.TrimEntries);
        string[] steps = sides[0].Replace("]", "").Split('.', '[');
        if (sides.Length < 2 || steps.Contains("") || steps.Length > MaxSteps)
            throw new InputException($"\"{assignment}\" is not KEY=VALUE. Write it like drone.enduranceMin=20.", file: "--set");

        string changed = "";
        void Write(Utf8JsonWriter json, JsonCursor old, ReadOnlySpan<string> rest)
        {
            if (changed.Length == 0 && (rest.IsEmpty || !old.Exists)) changed = old.Path;
            if (rest.IsEmpty)
            {
                WriteValue(json, sides[1]);
            }
            else if (old.Kind == JsonValueKind.Array)
            {
                if (!int.TryParse(rest[0], out int index) || index < 0 || index >= old.Count)
                    throw new InputException($"{old.Path} is a list of {old.Count}. Follow it with a position, counted from 0.", sides[0], "--set");
                json.WriteStartArray();
                foreach ((int position, JsonCursor item) in old.Items().Index())
                    if (position == index) Write(json, item, rest[1..]); else Copy(json, item);
                json.WriteEndArray();
            }
            else
            {
                if (old.Exists && old.Kind != JsonValueKind.Object)
                    throw new InputException($"{old.Path} is a single value, and has no key \"{rest[0]}\". Set it as a whole.", sides[0], "--set");
                string step = rest[0];
                Dictionary<string, JsonCursor> members = old.Exists ? old.Members() : [];
                string key = members.ContainsKey(step)
                    ? step : members.Keys.FirstOrDefault(name => name.Equals(step, StringComparison.OrdinalIgnoreCase)) ?? step;
                json.WriteStartObject();
                foreach ((string name, JsonCursor member) in members.Where(member => member.Key != key))
                {
                    json.WritePropertyName(name);
                    Copy(json, member);
                }

                json.WritePropertyName(key);
                Write(json, members.TryGetValue(key, out JsonCursor child) ? child : old[key], rest[1..]);
                json.WriteEndObject();
            }
        }

        JsonCursor result = JsonFile.Build(root.File, json => Write(json, root, steps));
        return result with { Overridden = [.. root.Overridden, changed] };
    }

    // The raw text keeps comments, which the lenient parser accepts again.
    private static void Copy(Utf8JsonWriter json, JsonCursor value) => json.WriteRawValue(value.Element.GetRawText(), skipInputValidation: true);

    // Whatever is not JSON is text, so that `drone.waits=hovering` needs no quotes.
    private static void WriteValue(Utf8JsonWriter json, string value)
    {
        try
        {
            Copy(json, JsonFile.Parse(Encoding.UTF8.GetBytes(value), "--set"));
        }
        catch (InputException)
        {
            json.WriteStringValue(value);
        }
    }
}

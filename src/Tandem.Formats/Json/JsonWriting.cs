using System.Globalization;
using System.Text.Json;

namespace Tandem.Formats.Json;

/// <summary>Shorthands that let a writer read like the file that it writes.</summary>
internal static class JsonWriting
{
    private const int FlushBytes = 1 << 16;

    public static void Object(this Utf8JsonWriter json, string? key, Action members)
    {
        if (key is not null) json.WritePropertyName(key);
        json.WriteStartObject();
        members();
        json.WriteEndObject();
    }

    public static void Objects<T>(this Utf8JsonWriter json, string key, IEnumerable<T> items, Action<T> members)
    {
        json.WriteStartArray(key);
        foreach (T item in items) json.Object(null, () => members(item));
        json.WriteEndArray();
    }

    public static void Optional(this Utf8JsonWriter json, string key, double? value)
    {
        if (value is { } number && double.IsFinite(number)) json.WriteNumber(key, number);
    }

    public static void Optional(this Utf8JsonWriter json, string key, string? value)
    {
        if (value is not null) json.WriteString(key, value);
    }

    /// <summary>A list of numbers on one line, with null for infinity.</summary>
    public static void Numbers(this Utf8JsonWriter json, string key, IEnumerable<double> numbers) => json.Line(key, List(numbers));

    /// <summary>A list of pairs on one line.</summary>
    public static void Pairs(this Utf8JsonWriter json, string key, IEnumerable<(double, double)> pairs) =>
        json.Line(key, $"[{string.Join(", ", pairs.Select(pair => List([pair.Item1, pair.Item2])))}]");

    /// <summary>A list of texts on one line.</summary>
    public static void Texts(this Utf8JsonWriter json, string key, IEnumerable<string?> texts) =>
        json.Line(key, $"[{string.Join(", ", texts.Select(text => text is null ? "null" : $"\"{JsonEncodedText.Encode(text, json.Options.Encoder)}\""))}]");

    /// <summary>A square matrix, a row to a line.</summary>
    public static void Matrix(this Utf8JsonWriter json, string key, int size, Func<int, int, double> cell)
    {
        json.WriteStartArray(key);
        string indent = "\n" + new string(' ', 2 * json.CurrentDepth);
        for (int row = 0; row < size; row++) json.Line(null, indent + List(Enumerable.Range(0, size).Select(column => cell(row, column))));
        json.WriteEndArray();
    }

    public static string Word<T>(T choice) where T : struct, Enum => JsonNamingPolicy.CamelCase.ConvertName(choice.ToString());

    private static string List(IEnumerable<double> numbers) =>
        $"[{string.Join(", ", numbers.Select(number => double.IsFinite(number) ? number.ToString("R", CultureInfo.InvariantCulture) : "null"))}]";

    private static void Line(this Utf8JsonWriter json, string? key, string raw)
    {
        if (key is not null) json.WritePropertyName(key);
        json.WriteRawValue(raw, skipInputValidation: true);
        if (json.BytesPending > FlushBytes) json.Flush();
    }
}

using System.Text.Json;

namespace Tandem.Formats.Json;

/// <summary>
/// A JSON value that knows its file and its path, so that each fault can name them. Keys match in any case.
/// A key that is missing or null gives a cursor that does not exist: it reads as a fallback, or fails as "missing".
/// </summary>
internal readonly record struct JsonCursor(JsonElement Element, string File, string Path = "")
{
    private const int LongestQuote = 40;

    /// <summary>Paths whose values came from the command line, and must not be blamed on the file.</summary>
    public IReadOnlyList<string> Overridden { get; init; } = [];

    public bool IsOverridden => Path is var path && Overridden.Any(key => IsWithin(path, key));

    public JsonValueKind Kind => Element.ValueKind;

    public bool Exists => Kind is not (JsonValueKind.Undefined or JsonValueKind.Null);

    public int Count => Expect(JsonValueKind.Array, "a list in [ ]").GetArrayLength();

    public JsonCursor this[string key]
    {
        get
        {
            JsonCursor child = Child(key, default);
            if (!Exists) return child;
            foreach (JsonProperty member in Expect(JsonValueKind.Object, "an object in { }").EnumerateObject())
            {
                if (!string.Equals(NameOf(member), key, StringComparison.OrdinalIgnoreCase)) continue;
                if (child.Kind != JsonValueKind.Undefined) throw child.Error("this key is given twice. Keep one.");
                child = child with { Element = member.Value };
            }

            return child;
        }
    }

    /// <summary>The members of an object whose keys are data, such as ids. These match exactly.</summary>
    public Dictionary<string, JsonCursor> Members()
    {
        var members = new Dictionary<string, JsonCursor>();
        foreach (JsonProperty member in Expect(JsonValueKind.Object, "an object in { }").EnumerateObject())
        {
            JsonCursor child = Child(NameOf(member), member.Value);
            if (!members.TryAdd(member.Name, child)) throw child.Error("this key is given twice. Keep one.");
        }

        return members;
    }

    /// <summary>The items of a list; none if it does not exist.</summary>
    public IEnumerable<JsonCursor> Items()
    {
        if (!Exists) yield break;
        int index = 0;
        foreach (JsonElement item in Expect(JsonValueKind.Array, "a list in [ ]").EnumerateArray()) yield return ItemAt(index++, item);
    }

    /// <summary>Refuses any other key, and suggests the nearest.</summary>
    public JsonCursor Only(params string[] keys)
    {
        if (!Exists) return this;
        foreach ((string key, JsonCursor member) in Members())
        {
            if (keys.Contains(key, StringComparer.OrdinalIgnoreCase)) continue;
            string remedy = Spelling.Nearest(key, keys) is { } meant ? $"Did you mean \"{meant}\"?" : $"The keys here are {string.Join(", ", keys)}.";
            throw member.Error($"\"{key}\" is not a known key. {remedy}");
        }

        return this;
    }

    public JsonCursor Required(string what) => Exists ? this : throw Unexpected(what);

    public double Number() => IsNumber(Element, out double number) ? number : throw Unexpected("a number");

    public double Number(double fallback) => Exists ? Number() : fallback;

    /// <summary>The number under a key, which must be in a range. <paramref name="what"/> names its unit.</summary>
    public double Within(string key, double fallback, double min, double max, string what)
    {
        double number = this[key].Number(fallback);
        return Build(() => Require.Within(number, min, max, key, what));
    }

    public double? OptionalNumber() => Exists ? Number() : null;

    public long Long() => Kind == JsonValueKind.Number && Element.TryGetInt64(out long whole) ? whole
        : IsNumber(Element, out double number) && double.IsInteger(number) && Math.Abs(number) < 1e18 ? (long)number
        : throw Unexpected("a whole number");

    public long Long(long fallback) => Exists ? Long() : fallback;

    public int Integer() => Long() is >= int.MinValue and <= int.MaxValue and var whole ? (int)whole : throw Unexpected("a smaller whole number");

    public int Integer(int fallback) => Exists ? Integer() : fallback;

    public bool Flag(bool fallback) =>
        !Exists ? fallback : Kind is JsonValueKind.True or JsonValueKind.False ? Element.GetBoolean() : throw Unexpected("true or false");

    /// <summary>Text. A number counts as its digits, since ids are often written without quotes.</summary>
    public string Text()
    {
        if (Kind == JsonValueKind.Number) return Element.GetRawText();
        JsonElement text = Expect(JsonValueKind.String, "text in quotes");
        return Unescape(() => text.GetString()!);
    }

    public string? OptionalText() => Exists ? Text() : null;

    public T Choice<T>(T fallback) where T : struct, Enum
    {
        if (!Exists) return fallback;
        foreach (T choice in Enum.GetValues<T>())
            if (Kind == JsonValueKind.String && string.Equals(Text(), choice.ToString(), StringComparison.OrdinalIgnoreCase)) return choice;
        throw Unexpected(string.Join(" or ", Enum.GetValues<T>().Select(choice => $"\"{JsonWriting.Word(choice)}\"")));
    }

    /// <summary>A list of numbers, in which null is allowed only if it is given a meaning.</summary>
    public double[] Numbers(double? nullMeans = null)
    {
        var numbers = new double[Count];
        int index = 0;
        foreach (JsonElement item in Element.EnumerateArray())
        {
            numbers[index] = IsNumber(item, out double number) ? number
                : item.ValueKind == JsonValueKind.Null && nullMeans is { } meaning ? meaning
                : throw ItemAt(index, item).Unexpected("a number");
            index++;
        }

        return numbers;
    }

    /// <summary>Builds a model value, and places the model's own complaints under this path.</summary>
    public T Build<T>(Func<T> build)
    {
        try
        {
            return build();
        }
        catch (InputException error) when (error.File is null)
        {
            throw (error.Place is null ? this : Child(error.Place, default)).Error(error.Problem);
        }
    }

    public InputException Error(string problem) => new(problem, Path, IsOverridden ? "--set" : File);

    /// <summary>The fault of a value that is missing or of the wrong kind.</summary>
    public InputException Unexpected(string wanted)
    {
        if (!Exists) return Error($"it is missing. Give {wanted}.");
        string found = Kind switch { JsonValueKind.Object => "an object", JsonValueKind.Array => "a list", _ => Element.GetRawText() };
        return Error($"{(found.Length > LongestQuote ? found[..LongestQuote] + "…" : found)} does not fit here. Give {wanted}.");
    }

    private static bool IsWithin(string path, string parent) =>
        path.StartsWith(parent, StringComparison.OrdinalIgnoreCase) && (path.Length == parent.Length || path[parent.Length] is '.' or '[');

    private static bool IsNumber(JsonElement element, out double number)
    {
        number = 0;
        return element.ValueKind == JsonValueKind.Number && element.TryGetDouble(out number) && double.IsFinite(number);
    }

    private JsonElement Expect(JsonValueKind kind, string wanted) => Kind == kind ? Element : throw Unexpected(wanted);

    private JsonCursor Child(string key, JsonElement element) => this with { Element = element, Path = Path.Length == 0 ? key : $"{Path}.{key}" };

    private JsonCursor ItemAt(int index, JsonElement element) => this with { Element = element, Path = $"{Path}[{index}]" };

    private string NameOf(JsonProperty member) => Unescape(() => member.Name);

    private string Unescape(Func<string> read)
    {
        try
        {
            return read();
        }
        catch (InvalidOperationException)
        {
            throw Error("its text has a \\u escape that is only half a character. Remove it.");
        }
    }
}

using System.ComponentModel;
using System.Text.Json;
using Microsoft.AspNetCore.Http;
using Tandem.Formats.Json;

namespace Tandem.Cli.Server;

/// <summary>A scenario of the <c>examples</c> folder, which is embedded in the program.</summary>
internal sealed record Example(
    string Name, [property: Description("Paths under /api/examples/: the scenario, then the files that it names.")] IReadOnlyList<string> Files)
{
    private const string Prefix = "examples/";

    // A build on Windows puts its own separator into resource names.
    private static readonly Dictionary<string, string> Resources = typeof(Example).Assembly.GetManifestResourceNames()
        .Where(name => name.StartsWith(Prefix, StringComparison.Ordinal)).ToDictionary(name => name[Prefix.Length..].Replace('\\', '/'));

    /// <summary>Those with the most files, which are on real maps, come first.</summary>
    public static IReadOnlyList<Example> All { get; } =
        [.. Resources.Keys.Where(path => path.EndsWith(".json", StringComparison.Ordinal)).Order().Select(Read).OfType<Example>()
            .OrderByDescending(example => example.Files.Count)];

    public static byte[] Open(string path)
    {
        string name = Resources.GetValueOrDefault(path)
            ?? throw new Refusal(StatusCodes.Status404NotFound, $"There is no example file {path}. See /api/examples.");
        using var reader = new BinaryReader(typeof(Example).Assembly.GetManifestResourceStream(name)!);
        return reader.ReadBytes((int)reader.BaseStream.Length);
    }

    private static Example? Read(string path)
    {
        JsonCursor root = JsonFile.Parse(Open(path), path);
        if (root.Kind != JsonValueKind.Object || !root["sites"].Exists) return null;
        string folder = path[..(path.LastIndexOf('/') + 1)], text = root.Element.GetRawText();
        IEnumerable<string> named = Resources.Keys.Where(
            other => other.StartsWith(folder, StringComparison.Ordinal) && text.Contains($"\"{other[folder.Length..]}\""));
        return new(root["name"].OptionalText() ?? path, [path, .. named.Order()]);
    }
}

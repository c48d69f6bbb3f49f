using Tandem.Formats.Benchmarks;
using Tandem.Formats.Json;
using Tandem.Formats.Scenarios;

namespace Tandem.Formats;

/// <summary>Reads any kind of input. Each kind first becomes a scenario in JSON, so that overrides and checks are the same for all.</summary>
internal static class InputReader
{
    public static Input Read(string path, ReadOptions? options = null)
    {
        options ??= new();
        JsonCursor root = AsJson(path);
        FormatVersion.Require(root);
        root = Overrides.Apply(root, options.Overrides);
        return new(ScenarioReader.Read(root)) { Files = [path] };
    }

    private static JsonCursor AsJson(string path) => Directory.Exists(path) ? AsJson(path, MurrayChuFolder.Read(path))
        : Path.GetExtension(path).Equals(".txt", StringComparison.OrdinalIgnoreCase) ? AsJson(path, AgatzFile.Read(path))
        : JsonFile.Read(path);

    private static JsonCursor AsJson(string path, Scenario scenario) => JsonFile.Build(path, json => ScenarioWriter.Write(json, scenario));
}

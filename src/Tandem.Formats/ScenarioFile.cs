using Tandem.Formats;
using Tandem.Formats.Files;
using Tandem.Formats.Scenarios;

namespace Tandem;

/// <summary>Reads and writes scenarios.</summary>
public static class ScenarioFile
{
    /// <summary>Reads any input that the command line takes.</summary>
    /// <param name="path">A scenario, a site list, or a benchmark's file or folder.</param>
    /// <param name="overrides">Changes to scenario keys, each like <c>drone.enduranceMin=20</c>.</param>
    /// <exception cref="InputException">The input cannot be used.</exception>
    public static Scenario Read(string path, params IEnumerable<string> overrides)
    {
        using var culture = InvariantCulture.Enter();
        return InputReader.Read(path, new() { Overrides = [.. overrides] }).Scenario;
    }

    /// <summary>Writes a plain scenario. An existing file is replaced whole, or not at all.</summary>
    /// <exception cref="InputException">The file cannot be written.</exception>
    public static void Write(string path, Scenario scenario) => OutputFile.Write(path, stream => ScenarioWriter.Write(stream, scenario));
}

using Tandem.Formats.Files;
using Tandem.Formats.Json;

namespace Tandem.Formats.Maps;

/// <summary>One reading of a scenario on a real map: how to reach its files, and what people must be told afterwards.</summary>
internal sealed class MapReading(string scenarioPath, ReadOptions options)
{
    private const int MostWarningsOfAKind = 20;

    public ReadOptions Options => options;

    public NamedFiles Files { get; } = new(scenarioPath, options.ConfinedTo);

    public List<string> Assumptions { get; } = [];

    public List<string> Warnings { get; } = [];

    public List<string> Credits { get; } = [];

    public List<SkippedRow> Skipped { get; } = [];

    /// <summary>Notes the default that stands in for a key, unless the key is given.</summary>
    public void Assume(JsonCursor key, string assumption)
    {
        if (!key.Exists) Assumptions.Add($"{assumption} ({key.Path})");
    }

    /// <summary>Reports a step's progress, and stops it if the reading is cancelled.</summary>
    public Action<double> Step(string name) => share =>
    {
        options.Cancellation.ThrowIfCancellationRequested();
        options.Progress?.Invoke(name, share);
    };

    /// <summary>Warnings of one kind, cut short where they would bury all others.</summary>
    public void WarnOfEach(IEnumerable<string> warnings)
    {
        string[] all = [.. warnings];
        Warnings.AddRange(all.Take(MostWarningsOfAKind));
        if (all.Length > MostWarningsOfAKind) Warnings.Add($"and {all.Length - MostWarningsOfAKind} more like that.");
    }
}

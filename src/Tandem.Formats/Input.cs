using Tandem.Geo;

namespace Tandem.Formats;

/// <summary>A scenario, and what people should know about how it was made from their files.</summary>
internal sealed record Input(Scenario Scenario)
{
    /// <summary>Null for a planar scenario.</summary>
    public Atlas? Atlas { get; init; }

    /// <summary>Every file that was read, so that none is overwritten.</summary>
    public IReadOnlyList<string> Files { get; init; } = [];

    /// <summary>The defaults that stood in for figures that were not given.</summary>
    public IReadOnlyList<string> Assumptions { get; init; } = [];

    public IReadOnlyList<string> Warnings { get; init; } = [];

    public IReadOnlyList<SkippedRow> Skipped { get; init; } = [];

    /// <summary>A solver's plan with what only the files know: the skipped rows, and the lines on the map.</summary>
    public Plan Complete(Plan plan) => (Atlas?.WithPaths(Scenario, plan) ?? plan) with { Skipped = Skipped };
}

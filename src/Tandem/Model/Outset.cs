namespace Tandem;

/// <summary>The state that planning starts from: the truck stands at a place with the drone aboard, and some sites are still to serve.</summary>
/// <param name="Place">Where the truck stands, as an index into the scenario's places.</param>
/// <param name="ReadyMin">The earliest minute at which it may leave.</param>
/// <param name="LaunchReadyMin">The earliest minute of the first launch from there, with the crew's time already counted.</param>
/// <param name="Pending">The sites to serve, as indices into the scenario's places.</param>
internal sealed record Outset(int Place, double ReadyMin, double LaunchReadyMin, IReadOnlyList<int> Pending)
{
    /// <summary>Minute 0 at the depot, with every site to serve.</summary>
    public static Outset Morning(Scenario scenario) => new(0, 0, 0, [.. Enumerable.Range(1, scenario.Sites.Count)]);
}

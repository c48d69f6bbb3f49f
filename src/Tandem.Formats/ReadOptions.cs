namespace Tandem.Formats;

/// <summary>How to read an input.</summary>
internal sealed record ReadOptions
{
    /// <summary><c>KEY=VALUE</c> overrides of scenario keys, applied in order.</summary>
    public IReadOnlyList<string> Overrides { get; init; } = [];

    /// <summary>
    /// If set, the scenario is not trusted: every file that it names must be in this folder, and it may name no URL and download nothing.
    /// </summary>
    public string? ConfinedTo { get; init; }

    /// <summary>Where a downloaded forecast is saved; nowhere if null.</summary>
    public string? DownloadFolder { get; init; }

    /// <summary>The present minute. A forecast need only cover the time from then on; earlier windows that it lacks have risk 1.</summary>
    public double FromMin { get; init; }

    /// <summary>How long to wait for each answer from a server.</summary>
    public TimeSpan Timeout { get; init; } = TimeSpan.FromSeconds(15);

    /// <summary>Told of trouble that comes after the reading, as when a road server fails to give a line for the map.</summary>
    public Action<string>? LateWarning { get; init; }

    /// <summary>Told the step at hand, such as "Reading roads", and the share of it that is done.</summary>
    public Action<string, double>? Progress { get; init; }

    public CancellationToken Cancellation { get; init; }
}

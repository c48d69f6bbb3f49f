using System.ComponentModel;
using Microsoft.AspNetCore.Mvc;

namespace Tandem.Cli.Server;

internal enum JobState
{
    Queued,
    Running,
    Done,
    Cancelled,
    Failed,
}

/// <summary>What a client is told of a job.</summary>
internal sealed record JobStatus(string Id, [property: Description("done, cancelled and failed are final. Only done has results.")] JobState State)
{
    [Description("The share of the work that is done, from 0 to 1.")]
    public double Progress { get; init; }

    [Description("The best makespan so far; once the job is done, the plan's.")]
    public double? MakespanMin { get; init; }

    [Description("Whether a cancellation or the server's time limit cut the job short. Its result is the best until then.")]
    public bool StoppedEarly { get; init; }

    [Description("The outcome in sentences, with a line for each site that is left out.")]
    public IReadOnlyList<string> Summary { get; init; } = [];

    public IReadOnlyList<string> Warnings { get; init; } = [];

    [Description("Why the job failed.")]
    public ProblemDetails? Error { get; init; }

    [Description("Where to poll (self), and each result that can be fetched.")]
    public IReadOnlyDictionary<string, string> Links { get; init; } = new Dictionary<string, string>();
}

using System.Diagnostics.CodeAnalysis;
using System.Security.Cryptography;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Mvc;
using Tandem.Formats;
using Tandem.Reports.Exports;
using Tandem.Reports.Pages;
using Tandem.Reports.Risks;
using Tandem.Reports.Timetables;

namespace Tandem.Cli.Server;

/// <summary>A piece of long work, from its submission to its result.</summary>
[SuppressMessage("Design", "CA1001", Justification = "A job can be cancelled at any time, and its source holds no timer once it has run.")]
internal sealed class QueuedJob : IProgress<SolveProgress>
{
    private readonly CancellationTokenSource stop = new();
    private readonly Lock gate = new();
    private readonly Func<QueuedJob, Report> work;
    private JobStatus status;
    private Report? result;

    public QueuedJob(Input input, Func<QueuedJob, Report> work)
    {
        this.work = work;
        status = new(Id, JobState.Queued) { Warnings = input.Warnings, Links = new Dictionary<string, string> { ["self"] = Address } };
    }

    public string Id { get; } = RandomNumberGenerator.GetHexString(24, lowercase: true);

    public string Address => $"/api/jobs/{Id}";

    public CancellationToken Cancellation => stop.Token;

    public JobStatus Status => Volatile.Read(ref status);

    public bool HasEnded => Status.State is not (JobState.Queued or JobState.Running);

    public Report Result => Status switch
    {
        { State: JobState.Done } => result!,
        { Error: { Status: int code, Detail: { } detail } } => throw new Refusal(code, detail),
        { State: JobState.Cancelled } =>
            throw new Refusal(StatusCodes.Status409Conflict, "The job was stopped before there was a result. Submit it again."),
        _ => throw new Refusal(StatusCodes.Status409Conflict, $"The job is not done yet. Poll {Address} until it is."),
    };

    public void Cancel() => stop.Cancel();

    public void Report(SolveProgress value) => Update(now => now.State != JobState.Running ? now
        : now with { Progress = value.Fraction, MakespanMin = value.BestMakespanMin is { } best && double.IsFinite(best) ? best : now.MakespanMin });

    public Report Run(TimeSpan limit)
    {
        Update(now => now with { State = JobState.Running });
        using var timer = new Timer(_ => Cancel(), null, limit, Timeout.InfiniteTimeSpan);
        return work(this);
    }

    /// <summary>With neither a report nor an error, the job was cancelled.</summary>
    public void End(Report? report, ProblemDetails? error)
    {
        result = report;
        Update(now => report is null ? now with { State = error is null ? JobState.Cancelled : JobState.Failed, Error = error } : now with
        {
            State = JobState.Done,
            Progress = 1,
            MakespanMin = report.Plan.MakespanMin,
            StoppedEarly = stop.IsCancellationRequested,
            Summary = Sentences(report),
            Links = Links(report),
        });
    }

    private static string[] Sentences(Report report) =>
    [
        .. report.Changes.Select(change => change.Text),
        .. report.Stress is { } stress ? StressText.Headline(report.Scenario, stress) : [],
        .. new[] { Summary.Finish(report.Scenario, report.Plan), Summary.Saving(report.Plan), Summary.Shares(report.Plan) }.OfType<string>(),
        .. Summary.Omissions(report.Scenario, report.Plan),
    ];

    private Dictionary<string, string> Links(Report report)
    {
        Dictionary<string, string> links = new()
        {
            ["self"] = Address,
            ["plan"] = $"{Address}/plan",
            ["report"] = $"{Address}/report",
            ["scenario"] = $"{Address}/scenario",
        };
        bool hasMissions = report.Plan.Sorties.Any(sortie => Mission.IsToFly(report.Plan, sortie));
        foreach (Export export in Export.All.Where(export => export.Suits(report.Input) && (hasMissions || !export.IsMissions)))
            links[export.Name] = $"{Address}/exports/{export.Name}";
        if (report.Stress is not null) links["stress"] = $"{Address}/stress";
        return links;
    }

    private void Update(Func<JobStatus, JobStatus> change)
    {
        lock (gate) status = change(status);
    }
}

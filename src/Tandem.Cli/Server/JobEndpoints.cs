using System.ComponentModel;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Http.HttpResults;
using Microsoft.AspNetCore.Routing;
using Tandem.Formats.Plans;
using Tandem.Formats.Scenarios;
using Tandem.Reports.Exports;
using Tandem.Reports.Pages;

namespace Tandem.Cli.Server;

/// <summary>Polling, cancelling, and fetching a job's results.</summary>
internal static class JobEndpoints
{
    public static void Map(IEndpointRouteBuilder job)
    {
        job.MapGet("", (string id, JobQueue queue) => queue.Find(id).Status).WithName("pollJob")
            .WithSummary("The job's state and progress, and once it is done, links to its results.");
        job.MapPost("/cancel", Cancel).WithName("cancelJob")
            .WithSummary("Stops the job. One that is running ends as done, with its best result so far; one that is queued ends as cancelled.");
        job.MapDelete("", Forget).WithName("deleteJob")
            .WithSummary("Stops the job and forgets it.");

        job.MapGet("/plan", (string id, JobQueue queue) => Download.Json("plan.json", stream => PlanWriter.Write(stream, queue.Find(id).Result.Plan)))
            .GivesResult("application/json").WithName("fetchPlan").WithSummary("The plan, as `tandem plan --out` writes it.");
        job.MapGet(
            "/scenario",
            (string id, JobQueue queue) => Download.Json("expanded.json", stream => ScenarioWriter.Write(stream, queue.Find(id).Result.Scenario)))
            .GivesResult("application/json").WithName("fetchScenario").WithSummary("The plain scenario that was solved, as `tandem expand` writes it.");
        job.MapGet("/stress", Stress)
            .GivesResult("application/json").WithName("fetchStress").WithSummary("A stress test's result, as `tandem stress --out` writes it.");
        job.MapGet("/report", (string id, JobQueue queue) => Results.Content(queue.Find(id).Result.Page(), "text/html; charset=utf-8"))
            .GivesResult("text/html").WithName("fetchReport").WithSummary("The report, to show in a browser.");
        job.MapGet("/exports/{format}", Exported)
            .GivesResult("application/octet-stream").WithName("fetchExport")
            .WithSummary("An export to save, like `tandem export`. Missions come in a ZIP file.");
    }

    private static JobStatus Cancel(string id, JobQueue queue)
    {
        QueuedJob job = queue.Find(id);
        job.Cancel();
        return job.Status;
    }

    private static NoContent Forget(string id, JobQueue queue)
    {
        queue.Forget(id);
        return TypedResults.NoContent();
    }

    private static IResult Stress(string id, JobQueue queue) => queue.Find(id).Result.Stress is { } result
        ? Download.Json("stress.json", stream => StressWriter.Write(stream, result))
        : throw new Refusal(StatusCodes.Status404NotFound, "This job is not a stress test. Submit its plan to /api/stress-tests.");

    private static IResult Exported(
        string id,
        [Description("html, svg, geojson, csv, gpx, qgc or wpl.")] string format,
        [Description("For missions: terrain (the default) or relative.")] string? altitudeFrame,
        JobQueue queue)
    {
        var export = Export.Named(format, nameof(format));
        Report report = queue.Find(id).Result;
        IReadOnlyList<ExportedFile> files = export.Files(report, Mission.FrameNamed(altitudeFrame ?? "terrain", nameof(altitudeFrame)));
        return export.IsMissions
            ? Download.Zip($"missions-{export.Name}.zip", files.Select(file => (file.Name, file.Bytes)))
            : Results.File(files[0].Bytes, export.MediaType, files[0].Name);
    }

    private static RouteHandlerBuilder GivesResult(this RouteHandlerBuilder route, string mediaType) => route
        .Produces<object>(contentType: mediaType).ProducesProblem(StatusCodes.Status400BadRequest).ProducesProblem(StatusCodes.Status409Conflict);
}

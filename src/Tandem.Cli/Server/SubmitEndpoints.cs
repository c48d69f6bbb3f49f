using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Http.HttpResults;
using Microsoft.AspNetCore.Routing;
using Tandem.Formats;
using Tandem.Replanning;
using Tandem.Reports.Changes;
using Tandem.Stress;

namespace Tandem.Cli.Server;

/// <summary>The requests that carry a scenario to work on.</summary>
internal static class SubmitEndpoints
{
    public static void Map(IEndpointRouteBuilder api)
    {
        api.MapPost("/plans", PlanAsync).TakesScenario().WithName("submitPlan")
            .WithSummary("Plans a day, like `tandem plan`.")
            .WithDescription("The files are read before the answer, so bad input gets 400. Solving is queued: poll the job at its Location.");
        api.MapPost("/replans", ReplanAsync).TakesScenario(withPlan: true).WithName("submitReplan")
            .WithSummary("Keeps what has happened and plans the rest, like `tandem replan`.")
            .WithDescription("Send the scenario as it is now known, and the plan being followed. The job's summary says what changes.");
        api.MapPost("/stress-tests", StressAsync).TakesScenario(withPlan: true).WithName("submitStressTest")
            .WithSummary("Plays a plan through many days that differ from the forecast, like `tandem stress`.");
        api.MapPost("/check", (HttpContext context, JobQueue queue) => queue.AnswerAsync(context, Check)).TakesScenario(withPlan: true)
            .WithName("checkPlan")
            .WithSummary("Names each rule that a plan breaks, like `tandem check`.");
    }

    private static Task<Accepted<JobStatus>> PlanAsync(HttpContext context, JobQueue queue, [AsParameters] SolveQuery query) =>
        SubmitAsync(context, queue, upload =>
        {
            SolveOptions options = query.Options(queue.Limits);
            Input input = upload.Read();
            return new(input, job => new(input, input.Complete(Planner.Solve(input.Scenario, options with { Progress = job }, job.Cancellation))));
        });

    private static Task<Accepted<JobStatus>> ReplanAsync(
        HttpContext context, JobQueue queue, [AsParameters] ReplanQuery now, [AsParameters] SolveQuery query) =>
        SubmitAsync(context, queue, upload =>
        {
            var options = new ReplanOptions(now.At, now.Late ?? 0) { MinGainMin = now.MinGain, Solve = query.Options(queue.Limits) };
            (Plan followed, Input input) = (upload.ReadPlan(), upload.Read(options.AtMin));
            return new(input, job =>
            {
                var revision = Revision.Make(input, followed, options with { Solve = options.Solve with { Progress = job } }, job.Cancellation);
                return new(input, revision.Plan) { Changes = revision.Changes };
            });
        });

    private static Task<Accepted<JobStatus>> StressAsync(HttpContext context, JobQueue queue, [AsParameters] StressQuery query) =>
        SubmitAsync(context, queue, upload =>
        {
            (StressOptions options, Plan plan) = (query.Options(), upload.ReadPlan());
            Input input = upload.Read(plan.Replanned?.AtMin ?? 0);
            return new(input, job =>
            {
                StressResult result = StressTest.Run(
                    input.Scenario, plan, options with { Progress = share => job.Report(new(share, null)) }, job.Cancellation);
                return new(input, input.Complete(plan)) { Stress = result };
            });
        });

    private static Verdict Check(Upload upload)
    {
        Plan plan = upload.ReadPlan();
        IReadOnlyList<Violation> broken = Checker.Check(upload.Read(plan.Replanned?.AtMin ?? 0).Scenario, plan);
        return new(broken.Count == 0, broken);
    }

    private static async Task<Accepted<JobStatus>> SubmitAsync(HttpContext context, JobQueue queue, Func<Upload, QueuedJob> prepare)
    {
        QueuedJob job = await queue.SubmitAsync(context, prepare);
        return TypedResults.Accepted(job.Address, job.Status);
    }
}

internal sealed record Verdict(bool Valid, IReadOnlyList<Violation> Violations);

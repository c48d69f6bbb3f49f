using System.Net;
using System.Text.Json.Nodes;
using static Tandem.Web.Tests.LiveServer;

namespace Tandem.Web.Tests;

public class QueueTests
{
    private const string Endless = "/api/plans?method=search&iterations=1000000000000";

    [Fact]
    public async Task Twenty_simultaneous_requests_each_get_their_own_plan_or_429()
    {
        await using LiveServer server = await StartAsync();

        bool[] planned = await Task.WhenAll(Enumerable.Range(1, 20).Select(async km =>
        {
            // Every request uses the same file name, with content of its own.
            using HttpResponseMessage response = await server.Client.PostAsync("/api/plans", Form(("scenario", "day.json", MadeUp.OneSite(km))));
            if (response.StatusCode == HttpStatusCode.TooManyRequests) return false;
            JsonNode job = await server.PollAsync(response.Headers.Location!.OriginalString), plan = await server.GetAsync(
                (string)job["links"]!["plan"]!);
            Assert.Equal(($"site {km}", km), ((string)plan["sorties"]![0]!["site"]!, (double)plan["makespanMin"]!));
            return true;
        }));

        Assert.InRange(planned.Count(isPlanned => isPlanned), 8, 20);
    }

    [Fact]
    public async Task A_full_queue_gives_429_and_still_answers_and_cancelling_keeps_the_best_plan()
    {
        await using LiveServer server = await StartAsync("--max-jobs", "3");
        Task<string> Submit() => server.SubmitAsync(Endless, Json(MadeUp.Large));
        string[] jobs = [await Submit(), await Submit(), await Submit()];
        await server.PollAsync(jobs[0], until: "running");

        using HttpResponseMessage refused = await server.Client.PostAsync("/api/plans", Json(MadeUp.Valley));
        Assert.NotNull(refused.Headers.RetryAfter);
        Assert.Contains("limit of 3 jobs", await ProblemAsync(HttpStatusCode.TooManyRequests, Task.FromResult(refused)));
        Assert.Contains("not done yet", await ProblemAsync(HttpStatusCode.Conflict, server.Client.GetAsync($"{jobs[0]}/plan")));

        (await server.Client.PostAsync($"{jobs[2]}/cancel", null)).EnsureSuccessStatusCode();
        Assert.Equal("cancelled", (string)(await server.PollAsync(jobs[2]))["state"]!);
        (await server.Client.PostAsync($"{jobs[0]}/cancel", null)).EnsureSuccessStatusCode();
        JsonNode stopped = await server.PollAsync(jobs[0]);
        Assert.Equal(("done", true), ((string)stopped["state"]!, (bool)stopped["stoppedEarly"]!));
        Assert.Empty((await server.GetAsync($"{jobs[0]}/plan"))["unserved"]!.AsArray());

        (await server.Client.DeleteAsync(jobs[1])).EnsureSuccessStatusCode();
        await ProblemAsync(HttpStatusCode.NotFound, server.Client.GetAsync(jobs[1]));
        Assert.Equal("done", (string)(await server.PollAsync(await server.SubmitAsync("/api/plans", Json(MadeUp.Valley))))["state"]!);
    }

    [Fact]
    public async Task The_time_limit_ends_a_job_with_its_best_plan()
    {
        await using LiveServer server = await StartAsync("--max-time", "1");

        JsonNode job = await server.PollAsync(await server.SubmitAsync(Endless, Json(MadeUp.Large)));

        Assert.Equal(("done", true), ((string)job["state"]!, (bool)job["stoppedEarly"]!));
    }
}

using System.IO.Compression;
using System.Net;
using System.Net.Http.Json;
using System.Text.Json.Nodes;
using static Tandem.Web.Tests.LiveServer;

namespace Tandem.Web.Tests;

public class ApiTests
{
    [Fact]
    public async Task A_scenario_is_submitted_polled_fetched_and_checked()
    {
        await using LiveServer server = await StartAsync();

        JsonNode job = await server.PollAsync(await server.SubmitAsync("/api/plans?set=drone.speedKmh=240", Json(MadeUp.OneSite(12))));
        string plan = await server.Client.GetStringAsync((string)job["links"]!["plan"]!);
        async Task<JsonNode> Check(string query) =>
            (await (await server.Client.PostAsync($"/api/check{query}", Json($$"""{ "scenario": {{MadeUp.OneSite(12)}}, "plan": {{plan}} }""")))
                .Content.ReadFromJsonAsync<JsonNode>())!;

        // 24 km at 4 km a minute.
        Assert.Equal(("done", 6, 6), ((string)job["state"]!, (double)job["makespanMin"]!, (double)JsonNode.Parse(plan)!["makespanMin"]!));
        Assert.True((bool)(await Check("?set=drone.speedKmh=240"))["valid"]!);
        Assert.Equal("flightTime", (string)(await Check(""))["violations"]![0]!["rule"]!);
        Assert.Contains(
            "needs latitudes", await ProblemAsync(HttpStatusCode.BadRequest, server.Client.GetAsync($"{job["links"]!["self"]}/exports/gpx")));
    }

    [Fact]
    public async Task A_site_list_gives_every_export_and_no_answer_shows_a_server_path()
    {
        await using LiveServer server = await StartAsync();

        JsonNode job = await server.PollAsync(await server.SubmitAsync("/api/plans", Form(("scenario", "villages.csv", MadeUp.SiteList))));

        Assert.Equal(
            ["self", "plan", "report", "scenario", "html", "svg", "geojson", "csv", "gpx", "qgc", "wpl"],
            job["links"]!.AsObject().Select(link => link.Key));
        foreach ((_, JsonNode? link) in job["links"]!.AsObject())
            Assert.DoesNotContain("tandem-upload", await server.Client.GetStringAsync((string)link!));
        Assert.Contains(job["summary"]!.AsArray(), line => ((string)line!).StartsWith("Skipped: villages.csv, row 7", StringComparison.Ordinal));
        using var missions = new ZipArchive(await server.Client.GetStreamAsync((string)job["links"]!["qgc"]!));
        Assert.Contains(missions.Entries, entry => entry.FullName.EndsWith("-up.plan", StringComparison.Ordinal));
    }

    [Fact]
    public async Task An_error_has_the_command_lines_message()
    {
        using var scratch = new Scratch();
        await using LiveServer server = await StartAsync();
        string scenario = MadeUp.Valley.Replace("\"enduranceMin\": 25", "\"enduranceMin\": -5");

        string detail = await ProblemAsync(HttpStatusCode.BadRequest, server.Client.PostAsync("/api/plans", Form(("scenario", "day.json", scenario))));

        Assert.StartsWith("day.json, drone.enduranceMin: -5", detail);
        Assert.EndsWith(detail, MadeUp.Tandem("plan", scratch.Write("day.json", scenario)).Error.TrimEnd());
    }

    [Fact]
    public async Task Every_kind_of_mistake_gets_problem_details()
    {
        await using LiveServer server = await StartAsync();
        HttpClient client = server.Client;
        async Task Refused(HttpStatusCode status, string words, Task<HttpResponseMessage> request) =>
            Assert.Contains(words, await ProblemAsync(status, request));
        var cutShort = new StringContent("--x\r\nContent-Disposition: form-data; name=scenario\r\n\r\n{");
        cutShort.Headers.ContentType = new("multipart/form-data") { Parameters = { new("boundary", "x") } };

        await Refused(HttpStatusCode.BadRequest, "not valid JSON", client.PostAsync("/api/plans", Json("{ oops")));
        await Refused(HttpStatusCode.BadRequest, "is empty", client.PostAsync("/api/plans", Json("")));
        await Refused(HttpStatusCode.BadRequest, "an object", client.PostAsync("/api/open", Json("[1]")));
        await Refused(HttpStatusCode.BadRequest, "form cannot be read", client.PostAsync("/api/plans", cutShort));
        await Refused(HttpStatusCode.BadRequest, "there is no scenario", client.PostAsync("/api/plans", Form(("files", "a.csv", ""))));
        await Refused(HttpStatusCode.BadRequest, "\"soon\"", client.PostAsync("/api/plans?timeLimit=soon", Json(MadeUp.Valley)));
        await Refused(HttpStatusCode.BadRequest, "from 0 to 300", client.PostAsync("/api/plans?timeLimit=301", Json(MadeUp.Valley)));
        await Refused(HttpStatusCode.BadRequest, "not a method", client.PostAsync("/api/plans?method=magic", Json(MadeUp.Valley)));
        await Refused(HttpStatusCode.BadRequest, "Give the plan", client.PostAsync("/api/check", Json(MadeUp.Valley)));
        await Refused(HttpStatusCode.UnsupportedMediaType, "application/json", client.PostAsync("/api/plans", new StringContent(MadeUp.Valley)));
        await Refused(HttpStatusCode.NotFound, "no job", client.GetAsync("/api/jobs/1"));
        await Refused(HttpStatusCode.NotFound, "no example", client.GetAsync("/api/examples/none.json"));
        await Refused(HttpStatusCode.MethodNotAllowed, "no GET /api/plans", client.GetAsync("/api/plans"));

        string tooLarge = await server.SubmitAsync("/api/plans?method=exact", Json(MadeUp.Large));
        Assert.Equal("failed", (string)(await server.PollAsync(tooLarge))["state"]!);
        await Refused(HttpStatusCode.BadRequest, "60", client.GetAsync($"{tooLarge}/plan"));
    }

    [Fact]
    public async Task A_plan_is_replanned_and_stressed()
    {
        await using LiveServer server = await StartAsync();
        string scenario = MadeUp.OneSite(12).Replace("\"y\": 0 }]", "\"y\": 0, \"access\": \"truck\" }]");
        JsonNode planned = await server.PollAsync(await server.SubmitAsync("/api/plans", Json(scenario)));
        string plan = await server.Client.GetStringAsync((string)planned["links"]!["plan"]!);
        async Task<JsonNode> Run(string path) =>
            await server.PollAsync(await server.SubmitAsync(path, Form(("scenario", "day.json", scenario), ("plan", "plan.json", plan))));

        (JsonNode replanned, JsonNode stressed) = (await Run("/api/replans?at=5&late=10"), await Run("/api/stress-tests?runs=20&error=0"));

        // 24 minutes of driving, and 10 late. Without errors, every simulated day goes as planned.
        Assert.Equal(34, (double)replanned["makespanMin"]!, 1e-6);
        Assert.Contains("The truck is 10 min late", await server.Client.GetStringAsync((string)replanned["links"]!["report"]!));
        Assert.Equal(24, (double)(await server.GetAsync((string)stressed["links"]!["stress"]!))["p90Min"]!, 1e-6);
    }

    [Fact]
    public async Task Each_example_can_be_fetched_and_planned()
    {
        await using LiveServer server = await StartAsync();
        JsonArray examples = (await server.GetAsync("/api/examples")).AsArray();

        Assert.NotEmpty(examples);
        foreach (JsonNode? example in examples)
        {
            using MultipartFormDataContent form = [];
            foreach ((int index, string path) in example!["files"]!.AsArray().GetValues<string>().Index())
                form.Add(
                    new ByteArrayContent(await server.Client.GetByteArrayAsync($"/api/examples/{path}")),
                    index == 0 ? "scenario" : "files",
                    Path.GetFileName(path));
            Assert.Equal("done", (string)(await server.PollAsync(await server.SubmitAsync("/api/plans?iterations=100", form)))["state"]!);
        }
    }

    [Fact]
    public async Task The_description_covers_each_route_with_its_body_and_its_refusals()
    {
        await using LiveServer server = await StartAsync();

        JsonObject paths = (await server.GetAsync("/openapi/v1.json"))["paths"]!.AsObject();

        Assert.All(
            ["/api/plans", "/api/jobs/{id}", "/api/jobs/{id}/cancel", "/api/jobs/{id}/plan", "/api/check"], path => Assert.Contains(path, paths));
        Assert.All(paths.SelectMany(path => path.Value!.AsObject()), operation => Assert.NotEmpty((string)operation.Value!["summary"]!));
        JsonNode submit = paths["/api/plans"]!["post"]!;
        Assert.Equal(["202", "400", "403", "413", "415", "429"], submit["responses"]!.AsObject().Select(response => response.Key).Order());
        Assert.Equal(["application/json", "multipart/form-data"], submit["requestBody"]!["content"]!.AsObject().Select(body => body.Key));
    }
}

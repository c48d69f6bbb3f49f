using System.ComponentModel;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Routing;
using Tandem.Formats;
using Tandem.Formats.Json;
using Tandem.Formats.Scenarios;
using Tandem.Reports.Pages;

namespace Tandem.Cli.Server;

/// <summary>What an editor such as the planning page needs before there is a plan.</summary>
internal static class ScenarioEndpoints
{
    public static void Map(IEndpointRouteBuilder api)
    {
        api.MapGet("/limits", (ServerLimits limits) => limits).WithName("getLimits").WithSummary("This server's limits.");
        api.MapGet("/examples", () => Example.All).WithName("listExamples").WithSummary("The made-up examples that come with Tandem.");
        api.MapGet("/examples/{**path}", (string path) => Results.File(Example.Open(path), "application/octet-stream"))
            .Produces<object>(contentType: "application/octet-stream").ProducesProblem(StatusCodes.Status404NotFound)
            .WithName("fetchExampleFile").WithSummary("One file of an example.");

        api.MapPost("/open", (HttpContext context, JobQueue queue) => queue.AnswerAsync(context, EditableScenario.Of)).TakesScenario()
            .WithName("openScenario")
            .WithSummary("Turns a scenario, a site list or a benchmark file into a scenario that lists its places itself, ready to be edited.");
        api.MapPost("/preview", PreviewAsync).TakesScenario().WithName("previewScenario")
            .WithSummary("Reads a scenario without planning it: which vehicles can reach each place, the roads and zones to draw, and any warnings.");
        api.MapPost("/bundle", (HttpContext context, JobQueue queue) => queue.AnswerAsync(context, Bundle)).TakesScenario().WithName("bundleScenario")
            .Produces<object>(contentType: "application/json", additionalContentTypes: "application/zip")
            .WithSummary("A JSON scenario with its overrides applied, to save for the command line; in a ZIP file, if other files come with it.");
    }

    private static Task<Preview> PreviewAsync(
        HttpContext context, JobQueue queue, [Description("The present minute, from which a forecast is needed.")] double? at) =>
        queue.AnswerAsync(context, upload => Preview.Of(upload.Read(Require.Minutes(at ?? 0, nameof(at)))));

    private static IResult Bundle(Upload upload)
    {
        const string Name = "scenario.json";
        JsonCursor scenario = Overrides.Apply(JsonFile.Read(upload.ScenarioPath), upload.Overrides);
        using var text = new MemoryStream();
        JsonFile.Write(text, scenario.Element.WriteTo);
        return upload.OtherFiles.Any()
            ? Download.Zip(
                "scenario.zip", upload.OtherFiles.Select(path => (Path.GetFileName(path), File.ReadAllBytes(path))).Prepend((Name, text.ToArray())))
            : Download.Json(Name, text.WriteTo);
    }
}

internal sealed record Preview(IEnumerable<PreviewPlace> Places, Backdrop Backdrop, IReadOnlyList<string> Warnings, IReadOnlyList<string> Assumptions)
{
    public static Preview Of(Input input) => new(
        input.Scenario.Places.Select(place => new PreviewPlace(
            place.Id,
            ByTruck: place.Access != Access.Drone,
            ByDrone: place.Access != Access.Truck && !place.NoFly,
            [.. new[] { place.NoRoadCause, place.NoFlyCause }.OfType<string>()])),
        new MapData(input).Backdrop(),
        input.Warnings,
        input.Assumptions);
}

internal sealed record PreviewPlace(string Id, bool ByTruck, bool ByDrone, IReadOnlyList<string> Causes);

using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.OpenApi;
using Microsoft.OpenApi;

namespace Tandem.Cli.Server;

/// <summary>The parts of <c>/openapi/v1.json</c> that cannot be seen from the routes' signatures.</summary>
internal static class ApiDescription
{
    public static Task Introduce(OpenApiDocument document, OpenApiDocumentTransformerContext context, CancellationToken cancellation)
    {
        document.Info = new()
        {
            Title = "Tandem",
            Version = "1",
            Description =
                "Plans relief deliveries by one truck that carries one drone. Submit a scenario to /api/plans, poll its job, and fetch the results "
                + "that the job links to. Errors are RFC 9457 problem details. The server answers on loopback only, within the limits at /api/limits.",
        };
        return Task.CompletedTask;
    }

    /// <summary>Describes a request that <see cref="Upload"/> reads.</summary>
    public static RouteHandlerBuilder TakesScenario(this RouteHandlerBuilder route, bool withPlan = false) => route
        .ProducesProblem(StatusCodes.Status400BadRequest)
        .ProducesProblem(StatusCodes.Status413PayloadTooLarge)
        .ProducesProblem(StatusCodes.Status415UnsupportedMediaType)
        .ProducesProblem(StatusCodes.Status429TooManyRequests)
        .AddOpenApiOperationTransformer((operation, _, _) =>
        {
            (operation.Parameters ??= []).Add(new OpenApiParameter
            {
                Name = "set",
                In = ParameterLocation.Query,
                Description = "Overrides a scenario key by its dotted path, as in drone.enduranceMin=20. May be repeated.",
                Schema = new OpenApiSchema { Type = JsonSchemaType.Array, Items = new OpenApiSchema { Type = JsonSchemaType.String } },
            });
            operation.RequestBody = new OpenApiRequestBody
            {
                Required = true,
                Content = new Dictionary<string, OpenApiMediaType>
                {
                    ["application/json"] = new()
                    {
                        Schema = withPlan ? Parts(Json("A scenario that names no file."), Json("The plan.")) : Json("A scenario that names no file."),
                    },
                    ["multipart/form-data"] = new() { Schema = Form(withPlan) },
                },
            };
            return Task.CompletedTask;
        });

    private static OpenApiSchema Form(bool withPlan)
    {
        OpenApiSchema form = Parts(
            File("A scenario, a site list or an Agatz file. The ending of its file name tells which."), withPlan ? File("The plan.") : null);
        form.Properties![Upload.FilesPart] = new OpenApiSchema
        {
            Type = JsonSchemaType.Array,
            Items = File("A file that the scenario names, under that name, without folders. A scenario can name nothing else: no path and no URL."),
        };
        form.Properties[Upload.SkippedPart] = new OpenApiSchema
        {
            Type = JsonSchemaType.String,
            Description = "The JSON list of skipped rows that /api/open gave.",
        };
        return form;
    }

    private static OpenApiSchema Parts(OpenApiSchema scenario, OpenApiSchema? plan)
    {
        Dictionary<string, IOpenApiSchema> parts = new() { [Upload.ScenarioPart] = scenario };
        if (plan is not null) parts[Upload.PlanPart] = plan;
        return new() { Type = JsonSchemaType.Object, Properties = parts, Required = parts.Keys.ToHashSet() };
    }

    private static OpenApiSchema Json(string description) => new() { Type = JsonSchemaType.Object, Description = description };

    private static OpenApiSchema File(string description) => new() { Type = JsonSchemaType.String, Format = "binary", Description = description };
}

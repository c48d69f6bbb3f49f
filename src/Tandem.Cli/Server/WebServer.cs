using System.Net;
using System.Net.Sockets;
using System.Text.Json;
using System.Text.Json.Serialization;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Hosting;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Routing;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;
using Tandem.Cli.Shell;
using Tandem.Reports.Pages;

namespace Tandem.Cli.Server;

/// <summary>The planning page and the API, on loopback.</summary>
internal static class WebServer
{
    public static async Task RunAsync(int port, ServerLimits limits, Terminal terminal)
    {
        await using WebApplication app = Build(port, limits, terminal);
        try
        {
            await app.StartAsync();
        }
        catch (Exception error) when (error is IOException or SocketException)
        {
            throw new InputException(
                $"port {port} cannot be opened ({error.GetBaseException().Message}). Choose another, or 0 for any free one.", "--port");
        }

        terminal.Print($"{app.Urls.Single()}/");
        terminal.Note("Open that address in a browser on this computer. The API is described at /openapi/v1.json. Ctrl-C stops the server.");
        await app.WaitForShutdownAsync(terminal.Interrupt);
    }

    private static WebApplication Build(int port, ServerLimits limits, Terminal terminal)
    {
        // The empty builder reads no settings file and no environment variable, so nothing can add an address to listen on.
        WebApplicationBuilder builder = WebApplication.CreateEmptyBuilder(new() { ContentRootPath = AppContext.BaseDirectory });
        builder.WebHost.UseKestrelCore().ConfigureKestrel(kestrel =>
        {
            kestrel.Listen(IPAddress.Loopback, port);
            kestrel.Limits.MaxRequestBodySize = limits.UploadBytes;
        });
        builder.Services
            .AddRouting()
            .AddSingleton(limits)
            .AddSingleton(_ => new JobQueue(limits, terminal))
            .AddOpenApi(options => options.AddDocumentTransformer(ApiDescription.Introduce))
            .Configure<HostOptions>(host => host.ShutdownTimeout = TimeSpan.FromSeconds(3))
            .Configure<RouteHandlerOptions>(routes => routes.ThrowOnBadRequest = true)
            .ConfigureHttpJsonOptions(json =>
            {
                json.SerializerOptions.Converters.Add(new JsonStringEnumConverter(JsonNamingPolicy.CamelCase));
                json.SerializerOptions.NumberHandling = JsonNumberHandling.Strict;
            });

        WebApplication app = builder.Build();
        app.Use((context, next) => Problems.Answer(context, next, limits, terminal));
        app.Use(LocalOnly.Guard);
        app.MapOpenApi();
        var page = new Lazy<string>(PlanningPage);
        app.MapGet("/", () => Results.Content(page.Value, "text/html; charset=utf-8")).ExcludeFromDescription();

        RouteGroupBuilder api = app.MapGroup("/api").ProducesProblem(StatusCodes.Status403Forbidden);
        SubmitEndpoints.Map(api.MapGroup("").WithTags("Submit"));
        JobEndpoints.Map(api.MapGroup("/jobs/{id}").WithTags("Jobs").ProducesProblem(StatusCodes.Status404NotFound));
        ScenarioEndpoints.Map(api.MapGroup("").WithTags("Scenarios"));
        return app;
    }

    private static string PlanningPage()
    {
        var body = new Html(WebPage.Asset("planner/body.html").Replace("<!-- logo -->", WebPage.Logo.Markup));
        return WebPage.Compose("planner", "Tandem", body, WebPage.HasLeaflet, "connect-src 'self'; frame-src 'self'");
    }
}

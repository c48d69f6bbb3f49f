using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Http.Features;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.WebUtilities;
using Tandem.Cli.Shell;

namespace Tandem.Cli.Server;

/// <summary>A request that the server will not carry out, with the status that says why.</summary>
internal sealed class Refusal(int status, string message) : Exception(message)
{
    public int Status => status;
}

/// <summary>Turns whatever goes wrong into RFC 9457 problem details, with the command line's messages.</summary>
internal static class Problems
{
    private const string RetrySeconds = "2";

    public static async Task Answer(HttpContext context, RequestDelegate next, ServerLimits limits, Terminal terminal)
    {
        ProblemDetails? problem;
        try
        {
            await next(context);
            problem = context.Response is { HasStarted: false, StatusCode: >= 400 and int status }
                ? Of(status, $"There is no {context.Request.Method} {context.Request.Path}. See /openapi/v1.json.")
                : null;
        }
        catch (Exception error) when (!context.Response.HasStarted && !context.RequestAborted.IsCancellationRequested)
        {
            problem = Of(error is BadHttpRequestException { StatusCode: StatusCodes.Status413PayloadTooLarge } ? TooLarge(limits) : error, terminal);
        }

        if (problem is null) return;
        if (problem.Status == StatusCodes.Status429TooManyRequests) context.Response.Headers.RetryAfter = RetrySeconds;

        // A client that is still sending sees the answer only if the rest is let in, and dropped, rather than cut off.
        if (context.Features.Get<IHttpMaxRequestBodySizeFeature>() is { IsReadOnly: false } size) size.MaxRequestBodySize = null;
        await Results.Problem(problem).ExecuteAsync(context);
    }

    public static Refusal TooLarge(ServerLimits limits) => new(
        StatusCodes.Status413PayloadTooLarge,
        $"The request is larger than the limit of {limits.UploadMb} MB. "
            + "Cut the files down to the area that you need, or start the server with a larger --max-upload.");

    public static ProblemDetails Of(Exception error, Terminal terminal)
    {
        switch (error)
        {
            case InputException input:
                ProblemDetails problem = Of(StatusCodes.Status400BadRequest, input.Message);
                (problem.Extensions["file"], problem.Extensions["place"]) = (input.File, input.Place);
                return problem;
            case Refusal refusal:
                return Of(refusal.Status, refusal.Message);
            case BadHttpRequestException request:
                return Of(request.StatusCode, $"{request.Message} See /openapi/v1.json.");
            default:
                terminal.Note($"internal error: {error.Message}");
                if (Environment.GetEnvironmentVariable("TANDEM_TRACE") is not null) terminal.Error.WriteLine(error);
                return Of(
                    StatusCodes.Status500InternalServerError,
                    "This is a fault in Tandem: please report it with the input, and with what the server's terminal shows.");
        }
    }

    private static ProblemDetails Of(int status, string detail) =>
        new() { Status = status, Title = ReasonPhrases.GetReasonPhrase(status), Detail = detail };
}

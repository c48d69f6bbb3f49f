using Microsoft.AspNetCore.Http;

namespace Tandem.Cli.Server;

/// <summary>A browser lets any web site send requests to loopback, also under the site's own name. Those are turned away here.</summary>
internal static class LocalOnly
{
    private static readonly string[] OwnNames = ["127.0.0.1", "localhost", "[::1]"];

    public static Task Guard(HttpContext context, RequestDelegate next)
    {
        IHeaderDictionary asked = context.Request.Headers, answer = context.Response.Headers;
        answer.XContentTypeOptions = "nosniff";
        answer.CacheControl = "no-store";
        answer.ContentSecurityPolicy = "frame-ancestors 'self'";

        HostString host = context.Request.Host;
        if (!OwnNames.Contains(host.Host, StringComparer.OrdinalIgnoreCase))
            throw Refuse($"The Host \"{host}\" is not this computer. Use 127.0.0.1 or localhost.");
        if (asked.Origin.Count > 0 && !string.Equals(asked.Origin, $"http://{host}", StringComparison.OrdinalIgnoreCase))
            throw Refuse($"The Origin \"{asked.Origin}\" is not this server. Only its own page may call it from a browser.");

        // A picture or a script on another site sends no Origin. A link to the page is harmless.
        if (asked["Sec-Fetch-Site"] is ["cross-site" or "same-site"] && context.Request.Path != "/")
            throw Refuse("This request comes from another site. Only the server's own page may call it from a browser.");
        return next(context);
    }

    private static Refusal Refuse(string why) => new(StatusCodes.Status403Forbidden, why);
}

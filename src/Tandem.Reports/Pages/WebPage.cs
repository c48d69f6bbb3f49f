using System.Security.Cryptography;
using System.Text;
using System.Text.RegularExpressions;

namespace Tandem.Reports.Pages;

/// <summary>Joins a body and the embedded scripts and styles of one folder of <c>src/web</c> into a page that needs no other file.</summary>
internal static partial class WebPage
{
    /// <summary>The only outside host that a page may reach, and only when its reader switches tiles on.</summary>
    private const string TileHost = "https://tile.openstreetmap.org";

    public static bool HasLeaflet => typeof(WebPage).Assembly.GetManifestResourceInfo("leaflet/leaflet.js") is not null;

    public static Html Logo => new(Asset("shared/logo.svg"));

    /// <param name="folder">It holds <c>main.js</c> and <c>style.css</c>.</param>
    /// <param name="title">The window's title.</param>
    /// <param name="body">The content.</param>
    /// <param name="withLeaflet">Whether to include the map library.</param>
    /// <param name="alsoAllowed">More directives for the content security policy.</param>
    public static string Compose(string folder, string title, Html body, bool withLeaflet, string alsoAllowed = "")
    {
        string own = $"(() => {{\n\"use strict\";\n{Bundle($"{folder}/main.js", [])}}})();";
        string[] scripts = withLeaflet ? [$"/*\n{Asset("leaflet/LICENSE")}*/\n{SourceMap().Replace(Asset("leaflet/leaflet.js"), "")}", own] : [own];
        string styles = (withLeaflet ? Asset("leaflet/leaflet.css") : "")
            + Asset("shared/base.css") + Asset("shared/map.css") + Asset($"{folder}/style.css");

        // Only these very scripts may run, so even markup that slipped through could do nothing.
        string hashes = string.Join(
            ' ', scripts.Select(script => $"'sha256-{Convert.ToBase64String(SHA256.HashData(Encoding.UTF8.GetBytes(script)))}'"));
        string policy = $"default-src 'none'; script-src {hashes}; style-src 'unsafe-inline'; img-src data: {TileHost}; "
            + $"base-uri 'none'; form-action 'none'; {alsoAllowed}";
        return Html.Of($"""
            <!doctype html>
            <html lang="en">
            <head>
            <meta charset="utf-8">
            <meta http-equiv="Content-Security-Policy" content="{policy}">
            <meta name="viewport" content="width=device-width, initial-scale=1">
            <title>{title}</title>
            <link rel="icon" href="data:image/svg+xml,{Uri.EscapeDataString(Logo.Markup)}">
            <style>{new Html(styles)}</style>
            </head>
            <body>
            {body}
            {scripts.Select(script => new Html($"<script>{script}</script>\n"))}</body>
            </html>

            """).Markup;
    }

    /// <summary>An embedded file, with the line endings that a browser hashes.</summary>
    public static string Asset(string name)
    {
        using var reader = new StreamReader(
            typeof(WebPage).Assembly.GetManifestResourceStream(name) ?? throw new FileNotFoundException($"{name} is not embedded."));
        return reader.ReadToEnd().Replace("\r\n", "\n");
    }

    // A saved page cannot import files, so each module is put in place of its first import. They then share one scope.
    private static string Bundle(string module, HashSet<string> included) => !included.Add(module) ? "" : Imports().Replace(
        ExportKeyword().Replace(Asset(module), ""),
        import => Bundle(
            $"{(import.Groups["folder"].Success ? import.Groups["folder"].Value : module.Split('/')[0])}/{import.Groups["file"].Value}", included));

    [GeneratedRegex("""^import \{[^}]*\} from "(\./|\.\./(?<folder>\w+)/)(?<file>[\w.-]+)";\n""", RegexOptions.Multiline)]
    private static partial Regex Imports();

    [GeneratedRegex("^export ", RegexOptions.Multiline)]
    private static partial Regex ExportKeyword();

    [GeneratedRegex("//# sourceMappingURL=.*")]
    private static partial Regex SourceMap();
}

using Tandem.Cli;

namespace Tandem.Web.Tests;

/// <summary>Made-up inputs, and the command line to run them through.</summary>
internal static class MadeUp
{
    public const string Script = "</script><img src=x onerror=alert(1)>";

    public static readonly string[] Names = ["Base", Script, "=1+1", "../up", "Llorts & Sornás"];

    /// <summary>Five places a few km apart, with names that must stay text, and a row without coordinates.</summary>
    public static string SiteList { get; } = $"""
        name,lat,lon,access
        {Names[0]},42.50,1.50,
        {Names[1]},42.50,1.56,
        {Names[2]},42.53,1.58,
        {Names[3]},42.53,1.52,drone
        {Names[4]},42.47,1.54,
        Nowhere,,,
        """;

    /// <summary>A road east from the base through two villages.</summary>
    public const string Roads = """
        <?xml version="1.0" encoding="UTF-8"?>
        <osm version="0.6">
          <node id="1" lat="42.5" lon="1.50"/><node id="2" lat="42.5" lon="1.53"/><node id="3" lat="42.5" lon="1.56"/>
          <way id="1"><nd ref="1"/><nd ref="2"/><nd ref="3"/><tag k="highway" v="primary"/></way>
        </osm>
        """;

    /// <summary>The truck alone drives 2 × km at 1 km a minute, and the drone is twice as fast: the best makespan is km minutes.</summary>
    public static string OneSite(int km) =>
        $$"""{ "version": 1, "depot": { "id": "base", "x": 0, "y": 0 }, "sites": [{ "id": "site {{km}}", "x": {{km}}, "y": 0 }] }""";

    /// <summary>Too large to solve exactly, so a search uses all of its time limit.</summary>
    public const string Large = """{ "version": 1, "sites": { "random": { "count": 60 } } }""";

    public static string Valley => File.ReadAllText(Locations.Repository("examples/valley.json"));

    public static (int Code, string Output, string Error) Tandem(params string[] args)
    {
        using StringWriter output = new(), error = new();
        return ((int)CommandLine.Run(args, new(output, error, IsInteractive: false, CancellationToken.None)), $"{output}", $"{error}");
    }
}

using System.Collections.Concurrent;
using System.Net;
using System.Text.Json;
using Tandem.Formats.Features;
using Tandem.Formats.Files;
using Tandem.Formats.Json;
using Tandem.Geo;
using Tandem.Geo.Geodesy;

namespace Tandem.Formats.Roads;

/// <summary>Takes driving times from an OSRM server's table service, and each line, when it is wanted, from its route service.</summary>
internal sealed class OsrmServer(Uri url, IReadOnlyList<GeoPoint> places, ReadOptions options)
{
    // Two blocks of this size stay under the 100 places that a server allows by default.
    private const int LargestBlock = 50;

    private readonly Http http = new(url, options.Timeout);
    private readonly double[][] minutes = [.. places.Select(_ => new double[places.Count])];
    private readonly double[] walkM = new double[places.Count];
    private readonly ConcurrentDictionary<(int, int), GeoPoint[]> lines = [];
    private bool givesLines = true;

    /// <summary>How far the depot is from the server's nearest road.</summary>
    public double DepotWalkM => walkM[0];

    public Travel Drive(double maxWalkM, Action<double> progress)
    {
        int block = LargestBlock;
        while (!FillTable(block, progress)) block /= 2;
        string? Obstacle(int place) => walkM[place] > maxWalkM ? $"no road within {Earth.Describe(maxWalkM)}"
            : double.IsInfinity(minutes[0][place] + minutes[place][0]) ? "no road that the truck can reach and leave"
            : null;
        bool[] hasRoad = [.. places.Select((_, place) => Obstacle(place) is null)];
        return new((from, to) => hasRoad[from] && hasRoad[to] ? minutes[from][to] : double.PositiveInfinity, Line) { Obstacle = Obstacle };
    }

    /// <summary>The line of a route reply, from its overview or else its steps, in GeoJSON or as encoded polylines.</summary>
    public static GeoPoint[] ReadLine(JsonCursor reply, GeoPoint start)
    {
        JsonCursor route = reply["routes"].Items().FirstOrDefault(reply["routes"]).Required("a route");
        var geoJson = new GeoJsonFile(reply.File);
        IEnumerable<JsonCursor> parts = route["geometry"].Exists
            ? [route["geometry"]]
            : route["legs"].Items().SelectMany(leg => leg["steps"].Items()).Select(step => step["geometry"]);
        GeoPoint[] line = [.. parts.SelectMany(part => part.Kind == JsonValueKind.String
            ? Decode(part, start)
            : part["coordinates"].Items().Select(geoJson.Position))];
        return line.Length >= 2 ? line : throw route.Error("it has no line. Check that the server gives geometries.");
    }

    // Differences of latitude and longitude in five bits to a letter. Only the size of the numbers tells whether they have five decimals or six.
    private static IEnumerable<GeoPoint> Decode(JsonCursor polyline, GeoPoint near)
    {
        var vertices = new Vertices(polyline.File);
        (long[] sums, long bits, int shift, int count) = (new long[2], 0, 0, 0);
        foreach (int letter in polyline.Text().Select(letter => letter - 63))
        {
            (bits, shift) = (bits | (long)(letter & 31) << shift, shift + 5);
            if (letter >= 32) continue;
            sums[count++ % 2] += bits % 2 == 0 ? bits >> 1 : ~(bits >> 1);
            (bits, shift) = (0, 0);
            if (count % 2 == 1) continue;
            double scale = double.Hypot(sums[1], sums[0]) > 3e5 * double.Hypot(near.Lon, near.Lat) ? 1e6 : 1e5;
            yield return vertices.At(sums[1] / scale, sums[0] / scale, polyline.Path);
        }
    }

    // False if the server wants smaller blocks.
    private bool FillTable(int size, Action<double> progress)
    {
        int[][] blocks = [.. Enumerable.Range(0, places.Count).Chunk(size)];
        foreach ((int done, (int[] sources, int[] targets)) in blocks.SelectMany(_ => blocks, (sources, targets) => (sources, targets)).Index())
        {
            progress((double)done / blocks.Length / blocks.Length);
            int[] asked = [.. sources.Union(targets)];
            string Indices(int[] some) => string.Join(';', some.Select(place => Array.IndexOf(asked, place)));
            // The service wants two places at least.
            int[] listed = asked.Length > 1 ? asked : [asked[0], asked[0]];
            JsonCursor reply = Ask("table", listed, $"sources={Indices(sources)}&destinations={Indices(targets)}", options.Cancellation);
            if (reply["code"].Text() == "TooBig" && size > 1) return false;
            RequireOk(reply);
            ReadBlock(reply, sources, targets);
        }

        return true;
    }

    private void ReadBlock(JsonCursor reply, int[] sources, int[] targets)
    {
        JsonCursor durations = reply["durations"];
        if (durations.Count != sources.Length || durations.Items().Any(row => row.Count != targets.Length))
            throw durations.Error(
                $"it is not the table of {sources.Length} × {targets.Length} that was asked for. Check that this is an OSRM server.");
        foreach ((int from, JsonCursor row) in sources.Zip(durations.Items()))
        {
            foreach ((int to, double seconds) in targets.Zip(row.Numbers(nullMeans: double.PositiveInfinity)))
            {
                if (double.IsFinite(seconds) && (seconds < -1 || seconds > 60 * Limits.Minutes))
                    throw row.Error($"{seconds} s is no driving time. Check the server's data.");
                minutes[from][to] = from == to ? 0 : Math.Max(0, seconds) / 60;
            }
        }

        foreach ((int place, JsonCursor waypoint) in sources.Zip(reply["sources"].Items()))
            if (waypoint["location"].Exists)
                walkM[place] = Earth.DistanceM(places[place], new GeoJsonFile(reply.File).Position(waypoint["location"]));
    }

    // The plan is made by now, and must not be lost for want of a line to draw.
    private GeoPoint[] Line(int from, int to) => lines.GetOrAdd((from, to), _ =>
    {
        try
        {
            if (givesLines && from != to)
                return ReadLine(RequireOk(Ask("route", [from, to], "overview=full&geometries=geojson", CancellationToken.None)), places[from]);
        }
        catch (InputException error)
        {
            givesLines = false;
            options.LateWarning?.Invoke($"some roads are drawn as straight lines, though their times are right. {error.Message}");
        }

        return [places[from], places[to]];
    });

    private JsonCursor Ask(string service, int[] asked, string query, CancellationToken cancellation)
    {
        // People paste the server's root, or the URL of one of its services with its profile.
        string[] steps = url.AbsolutePath.Split('/', StringSplitOptions.RemoveEmptyEntries);
        int version = Array.IndexOf(steps, "v1");
        (string[] prefix, string profile) = version > 0
            ? (steps[..(version - 1)], steps.ElementAtOrDefault(version + 1) ?? "driving")
            : (steps, "driving");
        string positions = string.Join(';', asked.Select(place => $"{places[place].Lon:0.######},{places[place].Lat:0.######}"));
        (HttpStatusCode status, byte[] body) = http.Get("/" + string.Join('/', [.. prefix, service, "v1", profile, positions]), query, cancellation);
        return InputFile.FirstCharacter(body) == '{' && JsonFile.Parse(body, http.Name) is var reply && reply["code"].Exists ? reply
            : throw new InputException(
                $"the server answered HTTP {(int)status}, and not as OSRM does. Check the URL in truck.roads, or try later.", file: http.Name);
    }

    private JsonCursor RequireOk(JsonCursor reply) => reply["code"].Text() == "Ok" ? reply : throw new InputException(
        $"OSRM answered {reply["code"].Text()}{(reply["message"].Exists ? $" ({reply["message"].Text()})" : "")}. "
            + "Check that its map covers the places, or use an extract.",
        file: http.Name);
}

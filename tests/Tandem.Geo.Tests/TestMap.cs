using System.Text;
using OsmSharp.Streams;
using Tandem.Formats;

namespace Tandem.Geo.Tests;

/// <summary>Tests on a made-up map, laid out in km east and north of 0° N, 30° E, where the length of a degree is in every table.</summary>
public abstract class TestMap : IDisposable
{
    protected const double LonKm = 111.31949, LatKm = 110.57428;

    protected Scratch Scratch { get; } = new();

    public void Dispose()
    {
        Scratch.Dispose();
        GC.SuppressFinalize(this);
    }

    protected static GeoPoint At(double x, double y) => new(30 + x / LonKm, y / LatKm);

    protected static (double X, double Y) Km(GeoPoint point) => ((point.Lon - 30) * LonKm, point.Lat * LatKm);

    protected static string Position(double x, double y) => $"[{At(x, y).Lon}, {At(x, y).Lat}]";

    protected static string Ring(params (double X, double Y)[] corners) =>
        $"[{string.Join(", ", corners.Append(corners[0]).Select(at => Position(at.X, at.Y)))}]";

    protected static string Box(double west, double south, double east, double north) =>
        Ring((west, south), (east, south), (east, north), (west, north));

    protected static string Feature(string type, string coordinates, string properties = "") =>
        $$"""{ "type": "Feature", "properties": { {{properties}} }, "geometry": { "type": "{{type}}", "coordinates": {{coordinates}} } }""";

    protected static string Collection(params IEnumerable<string> features) =>
        $$"""{ "type": "FeatureCollection", "features": [{{string.Join(", ", features)}}] }""";

    protected static string Refusal(Func<object> read) => Assert.Throws<InputException>(read).Message;

    protected static byte[] AsPbf(string xmlPath, bool compress)
    {
        using FileStream xml = File.OpenRead(xmlPath);
        using var pbf = new MemoryStream();
        var target = new PBFOsmStreamTarget(pbf, compress: compress);
        target.RegisterSource(new XmlOsmStreamSource(xml).Select(item =>
        {
            (item.Version, item.ChangeSetId, item.UserId, item.UserName, item.TimeStamp) = (1, 1, 1, "", DateTime.UnixEpoch);
            // OsmSharp's writer ends only tagged nodes' lists of tags, where the format ends every node's.
            if (item.Tags is not { Count: > 0 }) item.Tags = new OsmSharp.Tags.TagsCollection(new OsmSharp.Tags.Tag("source", "test"));
            return item;
        }));
        target.Pull();
        return pbf.ToArray();
    }

    /// <summary>A scenario whose places are called p0 (the depot), p1 and so on.</summary>
    protected string Scenario(string keys, params GeoPoint[] places)
    {
        string[] json = [.. places.Select((at, index) => $$"""{ "id": "p{{index}}", "lat": {{at.Lat}}, "lon": {{at.Lon}} }""")];
        return Scratch.Write("scenario.json", $$"""{ "depot": {{json[0]}}, "sites": [{{string.Join(", ", json.Skip(1))}}], {{keys}} }""");
    }

    private protected Input Read(string keys, params GeoPoint[] places) => InputReader.Read(Scenario(keys, places));

    /// <summary>Writes roads.osm. Ways that share a corner meet there; tags are written like "highway=primary oneway=yes".</summary>
    protected string Osm((string Tags, (double X, double Y)[] Corners)[] ways, params (string Tags, (double X, double Y) At)[] nodes)
    {
        static string Tags(string tags) =>
            string.Concat(tags.Split(' ').Select(tag => tag.Split('='))
                .Select(tag => $"<tag k=\"{tag[0]}\" v=\"{tag[1].Replace("_mph", " mph")}\"/>"));
        List<(double X, double Y)> corners = [.. ways.SelectMany(way => way.Corners).Distinct()];
        var xml = new StringBuilder("<osm version=\"0.6\">\n");
        foreach ((int index, (double x, double y)) in corners.Index())
        {
            string tags = string.Concat(nodes.Where(node => node.At == (x, y)).Select(node => Tags(node.Tags)));
            xml.Append($"<node id=\"{index + 1}\" lat=\"{At(x, y).Lat:0.0000000}\" lon=\"{At(x, y).Lon:0.0000000}\">{tags}</node>\n");
        }

        foreach ((int index, (string tags, (double, double)[] line)) in ways.Index())
            xml.Append(
                $"<way id=\"{index + 1}\">{string.Concat(line.Select(corner => $"<nd ref=\"{corners.IndexOf(corner) + 1}\"/>"))}{Tags(tags)}</way>\n");
        return Scratch.Write("roads.osm", xml + "</osm>");
    }
}

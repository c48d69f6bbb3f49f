using Tandem.Formats.Files;
using Tandem.Geo.Roads;

namespace Tandem.Formats.Roads;

/// <summary>Reads an OpenStreetMap extract, in whichever form its first bytes show.</summary>
internal static class OsmFile
{
    public const string Credit = "Roads © OpenStreetMap contributors (ODbL)";

    public static void Read(string path, RoadCollector roads, Action<double> progress)
    {
        using FileStream stream = InputFile.Open(path);
        if (!stream.CanSeek) throw new InputException("an extract cannot be read from a pipe. Save it as a file.", file: path);
        var head = new byte[256];
        head = head[..stream.ReadAtLeast(head, head.Length, throwOnEndOfStream: false)];
        stream.Position = 0;
        if (head is [0, 0, ..]) OsmPbfFile.Read(stream, path, roads, progress);
        else if (InputFile.FirstCharacter(head) == '<') OsmXmlFile.Read(stream, path, roads, progress);
        else throw new InputException(WhyNot(head), file: path);
        if (!roads.SawRoads)
            throw new InputException("it has no road that the truck can use. Give an extract with its highways and their nodes.", file: path);
    }

    private static string WhyNot(byte[] head) => head switch
    {
        [] => "the file is empty. Download the extract again.",
        [0x1F, 0x8B, ..] or [(byte)'B', (byte)'Z', (byte)'h', ..] or [(byte)'P', (byte)'K', ..] =>
            "this is a packed archive. Unpack it, or download the .osm.pbf file.",
        _ when InputFile.FirstCharacter(head) == '{' =>
            "this is JSON, such as GeoJSON or an OSRM server's saved reply. Give an .osm.pbf or .osm extract, or the server's URL.",
        _ => "this is not an OpenStreetMap extract. Give an .osm.pbf or .osm file.",
    };
}

using System.Globalization;
using System.Xml;
using Tandem.Formats.Files;
using Tandem.Geo.Roads;

namespace Tandem.Formats.Roads;

/// <summary>Streams an <c>.osm</c> extract, as the OpenStreetMap site, JOSM and Overpass write it.</summary>
internal sealed class OsmXmlFile(XmlReader xml, string file, RoadCollector roads)
{
    private const int LinesBetweenReports = 50_000;

    private readonly Dictionary<string, string> tags = [];
    private readonly List<long> wayNodes = [];
    private string? open;
    private long nodeId;

    public static void Read(Stream stream, string file, RoadCollector roads, Action<double> progress) =>
        XmlFile.Read(new StreamReader(stream), file, xml => new OsmXmlFile(xml, file, roads)
            .Scan(() => progress((double)stream.Position / stream.Length)));

    private void Scan(Action report)
    {
        if (xml.MoveToContent() != XmlNodeType.Element || xml.LocalName != "osm")
            throw new InputException($"this is XML of the kind <{xml.LocalName}>, not an OpenStreetMap extract. Give an .osm.pbf or .osm file.",
                file: file);
        for (long count = 1; xml.Next(file); count++)
        {
            if (count % LinesBetweenReports == 0) report();
            if (xml.NodeType != XmlNodeType.Element) continue;
            if (xml.Depth == 1) Begin();
            else if (xml.LocalName == "tag" && xml.GetAttribute("k") is { } key) tags[key] = xml.GetAttribute("v") ?? "";
            else if (xml.LocalName == "nd" && open == "way") wayNodes.Add(ReadNode("ref"));
        }

        Finish();
    }

    private void Begin()
    {
        Finish();
        open = xml.GetAttribute("action") == "delete" || xml.GetAttribute("visible") == "false" ? null : xml.LocalName;
        if (open == "node") nodeId = ReadNode("id");
    }

    private void Finish()
    {
        if (open == "node" && tags.Count > 0 && roads.Rules.Blocks(tags.GetValueOrDefault)) roads.AddBarrier(nodeId);
        if (open == "way" && roads.Rules.Use(tags.GetValueOrDefault) is { } use) roads.AddWay([.. wayNodes], use);
        tags.Clear();
        wayNodes.Clear();
    }

    // Overpass can put each node's position in the way itself.
    private long ReadNode(string idKey)
    {
        if (!long.TryParse(xml.GetAttribute(idKey), CultureInfo.InvariantCulture, out long id)) throw Bad(idKey);
        if (idKey == "id" || xml.GetAttribute("lat") is not null) roads.AddNode(id, new(Degrees("lon", 180), Degrees("lat", 90)));
        return id;
    }

    private double Degrees(string key, double most) =>
        double.TryParse(xml.GetAttribute(key), NumberStyles.Float, CultureInfo.InvariantCulture, out double degrees) && Math.Abs(degrees) <= most
            ? degrees
            : throw Bad(key);

    private InputException Bad(string key) =>
        new($"{key}={Words.Quote(xml.GetAttribute(key) ?? "")} does not fit here. Download the extract again.", xml.Line(), file);
}

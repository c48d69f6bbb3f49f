using System.Globalization;
using System.Xml;
using Tandem.Formats.Files;
using Tandem.Geo.Geodesy;
using Tandem.Geo.Zones;

namespace Tandem.Formats.Features;

/// <summary>Reads the placemarks of KML and KMZ, in any namespace and any depth of folders.</summary>
internal sealed class KmlFile(string file)
{
    private readonly Vertices vertices = new(file);
    private readonly List<Feature> features = [];

    // The placemark at hand, and the geometry at hand in it.
    private List<(string Key, string Value)> properties = [];
    private List<Shape> shapes = [];
    private List<GeoPoint[]> parts = [];
    private string place = "", text = "", dataName = "", altitudeMode = "";
    private double lowestM;
    private bool isExtruded, isHole;
    private InputException? fault;

    /// <summary>Whether some of the content is in other files, which are never fetched.</summary>
    public bool HasLinks { get; private set; }

    public IReadOnlyList<Feature> Features => features;

    public static KmlFile Read(byte[] bytes, string file)
    {
        var kml = new KmlFile(file);
        byte[][] documents = !Archive.IsZip(bytes) ? [bytes] : Archive.Read(bytes, file, archive => archive.Entries
            .Where(entry => entry.Name.EndsWith(".kml", StringComparison.OrdinalIgnoreCase) && !entry.Name.StartsWith("._", StringComparison.Ordinal))
            .Select(Archive.Unpack).ToArray());
        if (documents.Length == 0)
            throw new InputException("this archive holds no KML file. Unpack it, and name the file that you mean.", file: file);
        foreach (byte[] document in documents)
            XmlFile.Read(new StringReader(InputFile.Decode(document)), file, xml => kml.Scan(xml, documents.Length > 1));
        return kml;
    }

    private void Scan(XmlReader xml, bool hasSiblings)
    {
        xml.MoveToContent();
        if (xml.LocalName is not ("kml" or "Document" or "Folder" or "Placemark"))
            throw new InputException($"this is XML of the kind <{xml.LocalName}>, not KML. Save it as KML or GeoJSON.", file: file);
        do
        {
            if (xml.NodeType == XmlNodeType.Element) Open(xml);
            else if (xml.NodeType is XmlNodeType.Text or XmlNodeType.CDATA) text = text.Length == 0 ? xml.Value : text + xml.Value;
            else if (xml.NodeType == XmlNodeType.EndElement) Close(xml.LocalName, hasSiblings);
        }
        while (xml.Next(file));
    }

    private void Open(XmlReader xml)
    {
        text = "";
        switch (xml.LocalName)
        {
            case "Placemark": (properties, shapes, place, fault) = ([], [], xml.Line(), null); break;
            case "Point" or "LineString" or "Polygon":
                (parts, altitudeMode, lowestM, isExtruded, isHole) = ([], "", double.PositiveInfinity, false, false);
                break;
            case "outerBoundaryIs" or "innerBoundaryIs": isHole = xml.LocalName == "innerBoundaryIs"; break;
            case "Data" or "SimpleData": dataName = xml.GetAttribute("name") ?? ""; break;
        }
    }

    private void Close(string element, bool hasSiblings)
    {
        switch (element)
        {
            case "name" or "description": properties.Add((element, CsvFile.Clean(text))); break;
            case "value" or "SimpleData": properties.Add((dataName, CsvFile.Clean(text))); break;
            case "altitudeMode": altitudeMode = text.Trim(); break;
            case "extrude": isExtruded = text.Trim() is "1" or "true"; break;
            case "coordinates": ReadCoordinates(); break;
            case "Point": AddShape(ShapeKind.Point); break;
            case "LineString": AddShape(ShapeKind.Line); break;
            case "Polygon": AddShape(ShapeKind.Area); break;
            case "href": dataName = text; break;
            case "NetworkLink": HasLinks |= !hasSiblings || NamedFiles.IsUrl(dataName); break;
            case "Placemark":
                // A ring may stand alone, outside any polygon.
                AddShape(ShapeKind.Area);
                features.Add(new(file, place, properties, shapes) { Fault = fault });
                (properties, shapes) = ([], []);
                break;
        }
    }

    private void AddShape(ShapeKind kind)
    {
        bool floats = !isExtruded && altitudeMode is "relativeToGround" or "absolute" && lowestM > 0;
        if (parts.Count > 0) shapes.Add(new(kind, parts) { Floor = floats ? new Height(lowestM, AboveSea: altitudeMode == "absolute") : null });
        parts = [];
    }

    private void ReadCoordinates()
    {
        try
        {
            // Spaces round the commas are against the standard, and common.
            string tidy = string.Join(',', text.Split(',', StringSplitOptions.TrimEntries));
            GeoPoint[] points = [.. tidy.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries).Select(ReadTuple)];
            if (points.Length > 0) parts.Insert(isHole ? parts.Count : 0, points);
        }
        catch (InputException error) when (!vertices.IsOverLimit)
        {
            fault ??= error;
        }
    }

    private GeoPoint ReadTuple(string tuple)
    {
        double[] numbers = [.. tuple.TrimEnd(',').Split(',')
            .Select(part => double.TryParse(part, NumberStyles.Float, CultureInfo.InvariantCulture, out double number) ? number : double.NaN)];
        if (numbers.Length is < 2 or > 3 || !numbers.All(double.IsFinite))
            throw new InputException($"{Words.Quote(tuple)} is not a position. Give longitude,latitude with decimal points.", place, file);
        lowestM = Math.Min(lowestM, numbers.ElementAtOrDefault(2));
        return vertices.At(numbers[0], numbers[1], place);
    }
}

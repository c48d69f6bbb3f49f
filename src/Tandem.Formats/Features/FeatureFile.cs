using Tandem.Formats.Files;
using Tandem.Formats.Json;

namespace Tandem.Formats.Features;

/// <summary>Reads GeoJSON, KML or KMZ, whichever a file turns out to hold.</summary>
internal static class FeatureFile
{
    public static bool IsKml(byte[] bytes) => Archive.IsZip(bytes) || InputFile.FirstCharacter(bytes) == '<';

    public static IReadOnlyList<Feature> Read(byte[] bytes, string file)
    {
        if (!IsKml(bytes)) return [.. GeoJsonFile.Read(JsonFile.Parse(bytes, file)).Select(read => read.Feature)];
        KmlFile kml = KmlFile.Read(bytes, file);
        return !kml.HasLinks ? kml.Features
            : throw new InputException(
                "it has a NetworkLink to content elsewhere, which is not fetched. Save the linked layer itself as KML.", file: file);
    }
}

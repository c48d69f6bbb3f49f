using System.Text.Json;
using Tandem.Formats.Features;
using Tandem.Formats.Files;
using Tandem.Formats.Json;
using Tandem.Geo.Zones;

namespace Tandem.Formats.Zones;

/// <summary>Reads a file of no-fly zones, in whichever format its content shows. What cannot be understood is an error.</summary>
internal static class ZoneFile
{
    /// <summary>What is left out on purpose is added to <paramref name="warnings"/>.</summary>
    public static IReadOnlyList<Zone> Read(string path, List<string> warnings)
    {
        byte[] bytes = InputFile.ReadBytes(path);
        var zones = new ZoneList(path);
        if (FeatureFile.IsKml(bytes))
        {
            foreach (Feature feature in FeatureFile.Read(bytes, path)) FeatureZones.AddKml(feature, zones);
        }
        else if (InputFile.FirstCharacter(bytes) is '{' or '[' or '/')
        {
            JsonCursor root = JsonFile.Parse(bytes, path);
            if (Ed269File.ListIn(root) is { Kind: JsonValueKind.Array } list) Ed269File.Read(list, zones);
            else foreach ((Feature feature, JsonCursor json) in GeoJsonFile.Read(root)) FeatureZones.AddGeoJson(feature, json, zones);
        }
        else
        {
            OpenAirFile.Read(InputFile.Decode(bytes), path, zones);
        }

        warnings.AddRange(zones.Warnings());
        return zones.Zones;
    }
}

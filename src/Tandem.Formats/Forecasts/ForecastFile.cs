using System.Text.Json;
using Tandem.Formats.Files;
using Tandem.Formats.Json;
using Tandem.Geo.Forecasts;

namespace Tandem.Formats.Forecasts;

/// <summary>Reads a saved forecast, in whichever format its content shows.</summary>
internal static class ForecastFile
{
    /// <summary>Its points, each with some wind, and the credit that its licence asks for.</summary>
    public static (IReadOnlyList<ForecastPoint> Points, string Credit) Read(byte[] bytes, string file, double altitudeM)
    {
        JsonCursor? json = InputFile.FirstCharacter(bytes) is '{' or '[' or '/' or '\0' ? JsonFile.Parse(bytes, file) : null;
        bool isMetNorway = json is { Kind: JsonValueKind.Object } root && root["properties"].Exists;
        ForecastPoint[] points = [.. json is null ? OpenMeteoCsv.Read(InputFile.Decode(bytes), file, altitudeM)
            : isMetNorway ? [MetNorwayFile.Read(json.Value)] : OpenMeteoJson.Read(json.Value, altitudeM)];
        if (points.Length == 0 || points.Any(point => point.Readings.GetValueOrDefault(Quantity.Wind) is null or []))
            throw new InputException("it has no wind speed over time, which is required. Ask for the hourly variable wind_speed_10m.", file: file);
        return (points, isMetNorway ? "Weather data from MET Norway (CC BY 4.0)" : "Weather data by Open-Meteo.com (CC BY 4.0)");
    }
}

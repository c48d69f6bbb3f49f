using System.Net;
using Tandem.Formats.Files;
using Tandem.Formats.Json;

namespace Tandem.Formats.Forecasts;

/// <summary>Downloads a forecast for some places from Open-Meteo, in one request.</summary>
internal static class OpenMeteoServer
{
    public const string PublicUrl = "https://api.open-meteo.com";

    // Each point counts as a call against the free tier's limits.
    private const int MostPoints = 100;
    private const double FinestCellDegrees = 0.025;

    private const string Variables = "wind_speed_10m,wind_direction_10m,wind_speed_80m,wind_direction_80m,wind_speed_120m,wind_direction_120m,"
        + "wind_speed_180m,wind_direction_180m,wind_gusts_10m,precipitation,visibility,weather_code";

    /// <summary>The answer's JSON, and the name of the server that gave it.</summary>
    public static (byte[] Body, string Server) Download(
        Uri url, IReadOnlyList<GeoPoint> places, DateTimeOffset from, DateTimeOffset to, ReadOptions options)
    {
        GeoPoint[] points = OnePerCell(places, FinestCellDegrees);
        string Join(Func<GeoPoint, double> part) => string.Join(',', points.Select(point => $"{part(point):0.####}"));
        string query = $"latitude={Join(point => point.Lat)}&longitude={Join(point => point.Lon)}&hourly={Variables}&wind_speed_unit=ms"
            + $"&start_date={from.UtcDateTime:yyyy-MM-dd}&end_date={to.UtcDateTime:yyyy-MM-dd}";
        var http = new Http(url, options.Timeout);
        (HttpStatusCode status, byte[] body) = http.Get(url.AbsolutePath == "/" ? "/v1/forecast" : url.AbsolutePath, query, options.Cancellation);
        if (status == HttpStatusCode.OK) return (body, http.Name);

        string reason = InputFile.FirstCharacter(body) == '{' && JsonFile.Parse(body, http.Name)["reason"].OptionalText() is { } text
            ? $" ({text})"
            : "";
        string remedy = status == HttpStatusCode.BadRequest ? "Check that \"start\" is within the next two weeks" : "Try again later";
        throw new InputException($"the forecast was refused with HTTP {(int)status}{reason}. {remedy}, or name a saved one in weather.forecast.",
            file: http.Name);
    }

    private static GeoPoint[] OnePerCell(IReadOnlyList<GeoPoint> places, double cell) =>
        places.DistinctBy(place => (Math.Floor(place.Lon / cell), Math.Floor(place.Lat / cell))).ToArray() is { Length: <= MostPoints } points
            ? points
            : OnePerCell(places, 1.5 * cell);
}

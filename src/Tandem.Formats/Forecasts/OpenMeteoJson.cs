using System.Text.Json;
using Tandem.Formats.Features;
using Tandem.Formats.Json;
using Tandem.Geo.Forecasts;

namespace Tandem.Formats.Forecasts;

/// <summary>Reads Open-Meteo's JSON, for one point or many.</summary>
internal static class OpenMeteoJson
{
    public const double LargestOffsetSeconds = 18 * 3600;

    public static IEnumerable<ForecastPoint> Read(JsonCursor root, double altitudeM) =>
        (root.Kind == JsonValueKind.Array ? root.Items() : [root]).Select(point => ReadPoint(point, altitudeM));

    private static ForecastPoint ReadPoint(JsonCursor json, double altitudeM)
    {
        if (json["error"].Kind == JsonValueKind.True)
            throw json.Error(
                $"this is Open-Meteo's refusal, not a forecast: \"{json["reason"].OptionalText()}\". Correct the request, and download it again.");
        if (!json["latitude"].Exists) throw json.Error("this is not a forecast. Give one from Open-Meteo (JSON or CSV) or MET Norway (JSON).");
        GeoPoint place = new Vertices(json.File).At(json["longitude"].Number(), json["latitude"].Number(), json.Path);
        double offset = json.Within("utc_offset_seconds", 0, -LargestOffsetSeconds, LargestOffsetSeconds, "seconds");

        OpenMeteoTable Table(string key) => new(
            [.. json[key]["time"].Required("a list of times").Items()
                .Select(time => OpenMeteoTable.Time(time.Text(), offset) ?? throw time.Unexpected("a time, like \"2026-07-08T00:00\""))],
            [.. json[key].Members().Select(member => new Variable(
                member.Key.ToLowerInvariant(),
                json[$"{key}_units"][member.Key].OptionalText(),
                () => member.Value.Numbers(nullMeans: double.NaN),
                member.Value.Error))]);
        return OpenMeteoTable.Read(
            json.File, place, [.. ((string[])["hourly", "minutely_15"]).Where(key => json[key].Exists).Select(Table)], altitudeM);
    }
}

using Tandem.Formats.Features;
using Tandem.Formats.Json;
using Tandem.Formats.Scenarios;
using Tandem.Geo.Forecasts;

namespace Tandem.Formats.Forecasts;

/// <summary>
/// Reads MET Norway's Locationforecast, compact or complete. Its sums and symbols look forward from their step, and its wind is at 10 m.
/// </summary>
internal static class MetNorwayFile
{
    private static readonly int[] PeriodHours = [1, 6, 12];

    public static ForecastPoint Read(JsonCursor root)
    {
        JsonCursor units = root["properties"]["meta"]["units"];
        (DateTimeOffset Time, JsonCursor Data)[] steps =
            [.. root["properties"]["timeseries"].Required("MET Norway's list of steps").Items().Select(step => (Time(step["time"]), step["data"]))];
        var point = new ForecastPoint(root.File, new GeoJsonFile(root.File).Position(root["geometry"]["coordinates"]));

        double Value(JsonCursor details, string key, Quantity quantity)
        {
            double factor = Series.Factor(quantity, units[key].OptionalText() ?? (quantity == Quantity.Rain ? "mm" : "m/s"))
                ?? throw units[key].Unexpected("m/s for wind, and mm for rain");
            double value = details[key].Number(double.NaN) * factor;
            return Series.IsPossible(quantity, value) ? value : throw details[key].Unexpected("possible weather");
        }

        bool Has(string key) => steps.Any(step => step.Data["instant"]["details"][key].Exists);
        void AddInstants(Quantity quantity, string key, string? directionKey = null)
        {
            Reading At(DateTimeOffset time, JsonCursor details) =>
                new(time, time, Value(details, key, quantity), directionKey is null ? null : details[directionKey].Number(double.NaN));
            Reading[] instants = [.. steps.Select(step => At(step.Time, step.Data["instant"]["details"]))];
            foreach ((Reading first, Reading second) in instants.Zip(instants.Skip(1))) Series.AddBetween(point.Of(quantity), first, second);
        }

        AddInstants(Quantity.Wind, "wind_speed", Has("wind_from_direction") ? "wind_from_direction" : null);
        if (Has("wind_speed_of_gust")) AddInstants(Quantity.Gusts, "wind_speed_of_gust");
        foreach (((DateTimeOffset time, JsonCursor data), (DateTimeOffset next, JsonCursor nextData)) in steps.Zip(steps.Skip(1)))
        {
            if (next <= time) throw nextData.Error("its time is not after that of the step before. Download the forecast again.");
            // The shortest period that reaches the next step says the most about it.
            int[] given = [.. PeriodHours.Where(hours => data[$"next_{hours}_hours"].Exists)];
            if (given.Length == 0) continue;
            int hours = given.FirstOrDefault(hours => time.AddHours(hours) >= next, given[^1]);
            (JsonCursor period, DateTimeOffset end) = (data[$"next_{hours}_hours"], time.AddHours(hours) < next ? time.AddHours(hours) : next);
            if (Value(period["details"], "precipitation_amount", Quantity.Rain) is >= 0 and double mm)
                point.Of(Quantity.Rain).Add(new(time, end, mm / hours));
            if (period["summary"]["symbol_code"].OptionalText() is { } symbol)
                point.Of(Quantity.Hazard).Add(new(time, end, (double)HazardOf(symbol)));
        }

        return point;
    }

    private static Hazard HazardOf(string symbol) =>
        symbol.Contains("thunder") ? Hazard.Thunderstorm : symbol.Contains("fog") ? Hazard.Fog : Hazard.None;

    private static DateTimeOffset Time(JsonCursor json) =>
        DateAndTime.TryParse(json.Text(), out DateTimeOffset time) ? time : throw json.Unexpected("a time, like \"2026-02-06T21:00:00Z\"");
}

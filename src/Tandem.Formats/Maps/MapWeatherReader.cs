using System.Text.Json;
using System.Text.RegularExpressions;
using Tandem.Formats.Json;
using Tandem.Formats.Scenarios;
using Tandem.Geo.Forecasts;
using Tandem.Geo.Geodesy;

namespace Tandem.Formats.Maps;

/// <summary>Reads the weather on a real map, whether forecast, listed or simulated, and grounds the drone outside its hours.</summary>
internal static partial class MapWeatherReader
{
    private const double DefaultWindowMin = 30;

    /// <summary>Null if the drone may always fly.</summary>
    public static WeatherTable? Read(
        JsonCursor root, Scenario scenario, IReadOnlyList<GeoPoint> places, LocalPlane plane, double altitudeM, MapReading reading)
    {
        JsonCursor weather = root["weather"].Only(ScenarioKeys.MapWeather);
        FlyingHours? hours = ReadHours(root["drone"]["hours"], scenario.Start, reading);
        WeatherTable? table = null;
        if (weather["forecast"].Exists)
        {
            if (((string[])["risk", "simulate", "windMs", "causes"]).FirstOrDefault(key => weather[key].Exists) is { } other)
                throw weather[other].Error($"a forecast is given too. Keep either \"forecast\" or \"{other}\".");
            root["start"].Required("the date and time at which the plan begins, like \"2026-09-14T07:00+02:00\": a forecast needs it");
            table = WeatherReader.WithRules(weather, new ForecastReader(weather, scenario, places, reading).Read(root["drone"], altitudeM, plane));
        }
        else if (weather["risk"].Exists || weather["simulate"].Exists)
        {
            table = WeatherReader.Read(weather, scenario);
        }
        else
        {
            if (((string[])["url", "windMs", "causes"]).FirstOrDefault(key => weather[key].Exists) is { } idle)
                throw weather[idle].Error("there is no weather to use it with. Add \"forecast\" or \"risk\", or remove the key.");
            reading.Assumptions.Add("the weather is clear and calm (weather.forecast)");
            if (hours is null) return null;
            Windows clear = WindowsUpTo(weather, scenario, Horizon.DefaultMin(scenario), wholeOnly: false);
            table = WeatherReader.WithRules(
                weather, new(places.Count, clear.Count, (_, _) => 0, cause: (_, _) => "no forecast") { WindowMin = clear.WindowMin });
        }

        if (hours is null) return table;
        Func<int, int, bool> allows = hours.Allows(new(scenario.Start!.Value, table.WindowMin, table.Windows), places);
        return new(
            table.Places,
            table.Windows,
            (place, window) => allows(place, window) ? table.Risk(place, window) : 1,
            table.HasWind ? table.Wind : null,
            (place, window) => allows(place, window) ? table.Cause(place, window) : hours.Cause)
        { WindowMin = table.WindowMin, MaxRisk = table.MaxRisk, Check = table.Check, Bands = table.Bands };
    }

    /// <summary>The windows up to <c>horizonMin</c>, or without that key up to a default, of which a last part may be left off.</summary>
    public static Windows WindowsUpTo(JsonCursor weather, Scenario scenario, double defaultMin, bool wholeOnly)
    {
        double windowMin = weather.Within("windowMin", DefaultWindowMin, Limits.ShortestWindowMin, Limits.Minutes, "minutes");
        double horizonMin = weather.Within("horizonMin", Math.Clamp(defaultMin, 0, Limits.Minutes), 0, Limits.Minutes, "minutes");
        double count = wholeOnly && !weather["horizonMin"].Exists ? Math.Floor(horizonMin / windowMin + 1e-9)
            : Math.Ceiling(horizonMin / windowMin - 1e-9);
        int most = Math.Min(Limits.Windows, Limits.WeatherCells / scenario.Places.Count);
        return count <= most ? new(scenario.Start!.Value, windowMin, (int)count) : throw weather["horizonMin"].Error(
            $"{horizonMin} min make {count} windows of {windowMin} min, and {scenario.Places.Count} places can have {most}. "
                + "Give a shorter horizon or longer windows.");
    }

    private static FlyingHours? ReadHours(JsonCursor json, DateTimeOffset? start, MapReading reading)
    {
        const string Wanted = "\"daylight\", \"any\", or two local times like [\"08:00\", \"17:30\"]";
        reading.Assume(json, start is null ? "with no start given, the drone may fly at any hour" : "the drone flies only in daylight");
        FlyingHours Between(TimeSpan[] times) =>
            times is [TimeSpan from, TimeSpan to] && from != to ? FlyingHours.Between(from, to) : throw json.Unexpected(Wanted);
        FlyingHours? hours = json.Kind == JsonValueKind.Array
            ? Between([.. json.Items().Select(TimeOfDay)])
            : json.OptionalText()?.ToLowerInvariant() switch
            {
                null => start is null ? null : FlyingHours.Daylight,
                "daylight" => FlyingHours.Daylight,
                "any" => null,
                _ => throw json.Unexpected(Wanted),
            };
        return hours is null || start is not null
            ? hours
            : throw json.Error("hours mean nothing without a start. Add one, like \"start\": \"2026-09-14T07:00+02:00\".");
    }

    private static TimeSpan TimeOfDay(JsonCursor json) => Time().Match(json.Text().Trim()) is { Success: true } time
        && new TimeSpan(int.Parse(time.Groups["hour"].Value), int.Parse("0" + time.Groups["minute"].Value), 0) is { TotalHours: <= 24 } sinceMidnight
            ? sinceMidnight
            : throw json.Unexpected("a local time, like \"08:00\"");

    [GeneratedRegex("^(?<hour>[0-9]{1,2})(h|[:h](?<minute>[0-5][0-9])(:00)?)?$")]
    private static partial Regex Time();
}

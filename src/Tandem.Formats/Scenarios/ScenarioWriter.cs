using System.Globalization;
using System.Text.Json;
using Tandem.Formats.Json;

namespace Tandem.Formats.Scenarios;

/// <summary>Writes a plain scenario: coordinates, lists and matrices, with nothing left to look up or draw.</summary>
internal static class ScenarioWriter
{
    public static void Write(Stream stream, Scenario scenario) => JsonFile.Write(stream, json => Write(json, scenario));

    public static void Write(Utf8JsonWriter json, Scenario scenario) => json.Object(null, () =>
    {
        json.WriteNumber("version", FormatVersion.Current);
        json.Optional("name", scenario.Name);
        json.Optional("start", scenario.Start?.ToString("yyyy-MM-dd'T'HH:mm:ss.FFFFFFFzzz", CultureInfo.InvariantCulture));
        json.Object("depot", () => WriteSite(json, scenario.Depot));
        json.Objects("sites", scenario.Sites, site => WriteSite(json, site));
        json.Object("truck", () => WriteTravel(json, scenario.Truck.SpeedKmh, scenario.Truck.ServiceMin, scenario.Truck.TimesMin));
        json.Object("drone", () => WriteDrone(json, scenario.Drone));
        if (scenario.Weather is { } weather) json.Object("weather", () => WriteWeather(json, scenario, weather));
    });

    private static void WriteSite(Utf8JsonWriter json, Site site)
    {
        json.WriteString("id", site.Id);
        if (site.Name != site.Id) json.WriteString("name", site.Name);
        json.WriteNumber("x", site.X);
        json.WriteNumber("y", site.Y);
        if (site.Access != Access.Any) json.WriteString("access", JsonWriting.Word(site.Access));
        if (site.NoFly) json.WriteBoolean("noFly", true);
        json.Optional("noRoadCause", site.NoRoadCause);
        json.Optional("noFlyCause", site.NoFlyCause);
    }

    private static void WriteDrone(Utf8JsonWriter json, Drone drone)
    {
        json.Optional("enduranceMin", drone.EnduranceMin);
        json.WriteNumber("launchMin", drone.LaunchMin);
        json.WriteNumber("recoveryMin", drone.RecoveryMin);
        json.WriteString("waits", JsonWriting.Word(drone.Waits));
        json.WriteBoolean("loops", drone.Loops);
        WriteTravel(json, drone.SpeedKmh, drone.ServiceMin, drone.TimesMin);
    }

    private static void WriteTravel(Utf8JsonWriter json, double speedKmh, double serviceMin, TravelTimes? times)
    {
        json.WriteNumber("speedKmh", speedKmh);
        json.WriteNumber("serviceMin", serviceMin);
        if (times is not null) json.Matrix("timesMin", times.Size, (from, to) => times[from, to]);
    }

    private static void WriteWeather(Utf8JsonWriter json, Scenario scenario, WeatherTable weather)
    {
        json.WriteNumber("windowMin", weather.WindowMin);
        json.WriteNumber("maxRisk", weather.MaxRisk);
        json.WriteString("check", JsonWriting.Word(weather.Check));
        json.Object("bands", () =>
        {
            json.Numbers("edges", weather.Bands.Edges);
            json.Numbers("multipliers", weather.Bands.Multipliers);
            json.WriteBoolean("linear", weather.Bands.Linear);
        });

        void ByPlace<T>(string key, Func<int, int, T> cell, Action<string, IEnumerable<T>> writeSeries) => json.Object(key, () =>
        {
            foreach ((int place, Site site) in scenario.Places.Index())
                writeSeries(site.Id, Enumerable.Range(0, weather.Windows).Select(window => cell(place, window)));
        });

        ByPlace("risk", weather.Risk, json.Numbers);
        if (weather.HasWind) ByPlace("windMs", weather.Wind, (id, winds) => json.Pairs(id, winds.Select(wind => (wind.East, wind.North))));
        if (weather.HasCauses) ByPlace("causes", weather.Cause, json.Texts);
    }
}

using Tandem.Formats.Json;

namespace Tandem.Formats.Scenarios;

/// <summary>Reads weather that is given as a series for each place, or is simulated.</summary>
internal static class WeatherReader
{
    private const double DefaultWindowMin = 30;

    /// <summary>The table that a <c>weather</c> object with <c>risk</c> or <c>simulate</c> gives for a clear scenario.</summary>
    public static WeatherTable Read(JsonCursor json, Scenario scenario)
    {
        (int windows, Func<int, int, double> risk) = json["simulate"].Exists ? Simulated(json, scenario) : Listed(json, scenario);
        Wind[][]? winds = Optional(json["windMs"], scenario, windows, ReadWind);
        string?[][]? causes = Optional(json["causes"], scenario, windows, cause => cause.OptionalText());
        return WithRules(json, json.Build(() => new WeatherTable(
            scenario.Places.Count,
            windows,
            risk,
            winds is null ? null : (place, window) => winds[place][window],
            causes is null ? null : (place, window) => causes[place][window])));
    }

    /// <summary>The table with the keys that say how to read it. Those that are not given stay as the table has them.</summary>
    public static WeatherTable WithRules(JsonCursor json, WeatherTable table) => json.Build(() => table with
    {
        WindowMin = json["windowMin"].Number(table.WindowMin),
        MaxRisk = json["maxRisk"].Number(table.MaxRisk),
        Check = json["check"].Choice(table.Check),
        Bands = ReadBands(json["bands"].Only(ScenarioKeys.Bands), table.Bands),
    });

    private static (int Windows, Func<int, int, double> Risk) Simulated(JsonCursor json, Scenario scenario)
    {
        if (json["risk"].Exists) throw json["simulate"].Error("the risk is listed too. Keep either \"risk\" or \"simulate\".");
        WeatherSimulator simulator = GeneratorReader.Weather(json["simulate"], scenario.Start);
        double horizonMin = json["horizonMin"].OptionalNumber() ?? Horizon.DefaultMin(scenario);
        WeatherTable drawn = json.Build(() => simulator.Draw(scenario.Places, json["windowMin"].Number(DefaultWindowMin), horizonMin));
        return (drawn.Windows, drawn.Risk);
    }

    private static (int Windows, Func<int, int, double> Risk) Listed(JsonCursor json, Scenario scenario)
    {
        JsonCursor[] series = Series(json["risk"].Required("a list of risks for each id, or \"simulate\" in its place"), scenario, null);
        if (json["horizonMin"].Exists) throw json["horizonMin"].Error("listed risks end where their lists do. Remove this key, or shorten the lists.");
        double[][] risks = [.. series.Select(Risks)];
        return (series[0].Count, (place, window) => risks[place][window]);
    }

    private static Bands ReadBands(JsonCursor json, Bands defaults) => json.Build(() => new Bands(
        json["edges"].Exists ? json["edges"].Numbers() : defaults.Edges,
        json["multipliers"].Exists ? json["multipliers"].Numbers() : defaults.Multipliers,
        json["linear"].Flag(defaults.Linear)));

    private static double[] Risks(JsonCursor series)
    {
        double[] risks = series.Numbers();
        int wrong = Array.FindIndex(risks, risk => risk is < 0 or > 1);
        return wrong < 0 ? risks : throw series.Items().ElementAt(wrong).Unexpected("a risk from 0 to 1");
    }

    private static Wind ReadWind(JsonCursor json) =>
        json.Numbers() is [double east, double north] ? new(east, north) : throw json.Error($"it has {json.Count} numbers. Give [east, north] in m/s.");

    private static T[][]? Optional<T>(JsonCursor json, Scenario scenario, int windows, Func<JsonCursor, T> read) =>
        json.Exists ? [.. Series(json, scenario, windows).Select(series => series.Items().Select(read).ToArray())] : null;

    // Series of ids that the scenario lacks are allowed, so that a site can be withdrawn without editing the forecast.
    private static JsonCursor[] Series(JsonCursor json, Scenario scenario, int? windows)
    {
        Dictionary<string, JsonCursor> byId = json.Members();
        return [.. scenario.Places.Select(place =>
        {
            if (!byId.TryGetValue(place.Id, out JsonCursor series))
            {
                string? near = Spelling.Nearest(place.Id, byId.Keys.Where(id => scenario.IndexOf(id) < 0));
                throw json.Error($"\"{place.Id}\" has no series. Give it one value for each window{(near is null ? "" : $", or correct \"{near}\"")}.");
            }

            windows ??= series.Count;
            return series.Count == windows ? series : throw series.Error($"it has {series.Count} windows. Give {windows}, as the depot's risk has.");
        })];
    }
}

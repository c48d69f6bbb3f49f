using Tandem.Formats.Json;

namespace Tandem.Formats.Scenarios;

/// <summary>Reads the settings under <c>sites.random</c> and <c>weather.simulate</c>.</summary>
internal static class GeneratorReader
{
    public static readonly string[] RandomKeys = ["count", "seed", "sideKm", "droneShare", "noFlyShare"];

    public static readonly string[] SimulateKeys =
    [
        "baseline", "seed", "baseGain", "baseExponent", "baseSpread", "amplitude", "disturbance", "correlation", "startHour", "clockRatio", "stepMin",
    ];

    public static SiteGenerator Sites(JsonCursor json)
    {
        json.Only(RandomKeys);
        var usual = new SiteGenerator();
        return json.Build(() => new SiteGenerator
        {
            Count = json["count"].Long(usual.Count),
            Seed = json["seed"].Long(usual.Seed),
            SideKm = json["sideKm"].Number(usual.SideKm),
            DroneShare = json["droneShare"].Number(usual.DroneShare),
            NoFlyShare = json["noFlyShare"].Number(usual.NoFlyShare),
        });
    }

    /// <summary>The daily cycle follows the scenario's start, if it has one.</summary>
    public static WeatherSimulator Weather(JsonCursor json, DateTimeOffset? start)
    {
        json.Only(SimulateKeys);
        var usual = new WeatherSimulator();
        return json.Build(() => new WeatherSimulator
        {
            Baseline = json["baseline"].Number(usual.Baseline),
            Seed = json["seed"].Long(usual.Seed),
            BaseGain = json["baseGain"].Number(usual.BaseGain),
            BaseExponent = json["baseExponent"].Number(usual.BaseExponent),
            BaseSpread = json["baseSpread"].Number(usual.BaseSpread),
            Amplitude = json["amplitude"].Number(usual.Amplitude),
            Disturbance = json["disturbance"].Number(usual.Disturbance),
            Correlation = json["correlation"].Number(usual.Correlation),
            StartHour = json["startHour"].Number(start?.TimeOfDay.TotalHours ?? usual.StartHour),
            ClockRatio = json["clockRatio"].Number(usual.ClockRatio),
            StepMin = json["stepMin"].Number(usual.StepMin),
        });
    }
}

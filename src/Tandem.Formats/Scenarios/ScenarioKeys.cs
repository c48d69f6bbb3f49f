namespace Tandem.Formats.Scenarios;

/// <summary>The keys of each part of a scenario file. A test holds the published schema to these.</summary>
internal static class ScenarioKeys
{
    public static readonly string[] Root = ["$schema", "version", "name", "start", "depot", "sites", "truck", "drone", "weather"];

    public static readonly string[] Site = ["id", "name", "x", "y", "access", "noFly", "noRoadCause", "noFlyCause"];

    public static readonly string[] Truck = ["speedKmh", "timesMin", "serviceMin"];

    public static readonly string[] Drone = ["speedKmh", "timesMin", "serviceMin", "enduranceMin", "launchMin", "recoveryMin", "waits", "loops"];

    public static readonly string[] Weather = ["windowMin", "risk", "maxRisk", "check", "bands", "windMs", "causes", "simulate", "horizonMin"];

    public static readonly string[] Bands = ["edges", "multipliers", "linear"];

    public static readonly string[] MapRoot = [.. Root, "zones", "sheet", "columns"];

    public static readonly string[] MapSite = [.. Site.Except(["x", "y"]), "lat", "lon"];

    public static readonly string[] MapTruck =
        [.. Truck, "roads", "closures", "maxWalkM", "detourFactor", "roadSpeedsKmh", "surfaceSpeedsKmh", "weightT", "heightM", "widthM"];

    public static readonly string[] MapDrone = [.. Drone, "reserveMin", "hours", "altitudeM", "ceilingM", "zoneMarginM", "limits"];

    public static readonly string[] MapWeather = [.. Weather, "forecast", "url", "maxDistanceKm"];

    public static readonly string[] DroneLimits = ["windMs", "gustMs", "rainMmH", "visibilityM"];
}

using System.Security.Cryptography;
using System.Text.Json;
using Tandem.Formats.Files;
using Tandem.Formats.Forecasts;
using Tandem.Formats.Json;
using Tandem.Formats.Scenarios;
using Tandem.Geo.Forecasts;
using Tandem.Geo.Geodesy;

namespace Tandem.Formats.Maps;

/// <summary>Reads or downloads a scenario's forecasts, and gives each place the weather of its nearest point.</summary>
internal sealed class ForecastReader(JsonCursor weather, Scenario scenario, IReadOnlyList<GeoPoint> places, MapReading reading)
{
    private const double DoubtfulM = 25_000;
    private const double DayMin = 24 * 60;

    private readonly DateTimeOffset start = scenario.Start!.Value;

    public WeatherTable Read(JsonCursor drone, double altitudeM, LocalPlane plane)
    {
        DroneLimits limits = ReadLimits(drone["limits"].Only(ScenarioKeys.DroneLimits));
        ForecastPoint[] points = ForecastPoint.Merged(NamedFiles.Each(weather["forecast"]).SelectMany(name => Points(name, altitudeM)));
        if (points.Length == 0) throw weather["forecast"].Error("the list is empty. Name a saved forecast, or give \"open-meteo\".");
        Vector3D[] inSpace = [.. points.Select(point => Earth.InSpace(point.Point))];
        (ForecastPoint Point, double AwayM)[] nearest = [.. places.Select(Earth.InSpace)
            .Select(place => points.Select((point, index) => (point, Earth.DistanceM(place, inSpace[index]))).MinBy(pair => pair.Item2))];
        ForecastPoint[] used = [.. nearest.Select(pair => pair.Point).Distinct()];
        double farthestM = 1000 * weather.Within("maxDistanceKm", 100, 0, 20_000, "km");
        WarnOfDistance(nearest, farthestM);
        CheckCoverage(used);
        WarnOfMissing(used);

        Windows windows = MapWeatherReader.WindowsUpTo(weather, scenario, (used.Max(point => point.Ends) - start).TotalMinutes, wholeOnly: true);
        Dictionary<ForecastPoint, Conditions[]> judged =
            used.ToDictionary(point => point, point => limits.Judge(point, windows, reading.Options.FromMin));
        Conditions[][] byPlace = [.. nearest.Select(pair => pair.AwayM <= farthestM ? judged[pair.Point]
            : [.. Enumerable.Repeat(new Conditions(1, $"no forecast: the nearest point is {Earth.Describe(pair.AwayM)} away"), windows.Count)])];

        // Bearings are taken on the plane, so the wind turns with the meridians.
        Point2D[] norths = [.. places.Select(plane.NorthAt)];
        Wind OnPlane(Wind wind, Point2D north) =>
            new(Math.Round(wind.East * north.Y + wind.North * north.X, 3) + 0.0, Math.Round(wind.North * north.Y - wind.East * north.X, 3) + 0.0);
        return new(
            places.Count,
            windows.Count,
            (place, window) => byPlace[place][window].Risk,
            used.Any(HasDirection) ? (place, window) => OnPlane(byPlace[place][window].Wind, norths[place]) : null,
            (place, window) => byPlace[place][window].Cause)
        {
            WindowMin = windows.WindowMin,
            Check = WeatherCheck.Throughout,
            Bands = new(Bands.Default.Edges, [1, 1.05, 1.1, 1.2, 2]),
        };
    }

    private static bool HasDirection(ForecastPoint point) => point.Readings[Quantity.Wind].Any(wind => wind.FromDegrees is not null);

    private static (byte[], string) Open(string path) => (InputFile.ReadBytes(path), path);

    private DroneLimits ReadLimits(JsonCursor json)
    {
        var usual = new DroneLimits();
        DroneLimits limits = json.Build(() => new DroneLimits
        {
            WindMs = json["windMs"].Number(usual.WindMs),
            GustMs = json["gustMs"].Number(usual.GustMs),
            RainMmH = json["rainMmH"].Number(usual.RainMmH),
            VisibilityM = json["visibilityM"].Number(usual.VisibilityM),
        });
        string[] phrases = [$"wind of {limits.WindMs} m/s", $"gusts of {limits.GustMs} m/s",
            $"rain of {limits.RainMmH} mm/h", $"visibility under {limits.VisibilityM} m"];
        if (phrases.Where((_, index) => !json[ScenarioKeys.DroneLimits[index]].Exists).ToArray() is [_, ..] assumed)
            reading.Assumptions.Add($"the drone is grounded by {string.Join(", ", assumed)} (drone.limits)");
        return limits;
    }

    private IReadOnlyList<ForecastPoint> Points(JsonCursor name, double altitudeM)
    {
        bool isDownload = name.Kind == JsonValueKind.String && name.Text().Trim().Equals("open-meteo", StringComparison.OrdinalIgnoreCase);
        (byte[] bytes, string source) = isDownload ? Download(name) : Open(reading.Files.Resolve(name));
        (IReadOnlyList<ForecastPoint> points, string credit) = ForecastFile.Read(bytes, source, altitudeM);
        reading.Credits.Add(credit);
        if (isDownload && reading.Options.DownloadFolder is { } folder) Save(bytes, folder);
        return points;
    }

    private (byte[], string) Download(JsonCursor name)
    {
        reading.Files.RequireNetwork(name);
        Uri url = reading.Files.Server(weather["url"], OpenMeteoServer.PublicUrl);
        double horizonMin = Math.Min(
            14 * DayMin, weather.Within("horizonMin", Horizon.DefaultMin(scenario) + reading.Options.FromMin, 0, Limits.Minutes, "minutes"));
        reading.Step("Downloading the forecast")(0);
        return OpenMeteoServer.Download(url, places, start, start.AddMinutes(horizonMin + 60), reading.Options);
    }

    // Named by its content, so that a later download never replaces the one that an earlier plan was made with.
    private void Save(byte[] bytes, string folder)
    {
        string path = Path.Combine(folder, $"forecast-{start:yyyy-MM-dd}-{Convert.ToHexStringLower(SHA256.HashData(bytes))[..8]}.json");
        OutputFile.Write(path, stream => stream.Write(bytes));
        reading.Files.Add(path);
        reading.Warnings.Add(
            $"the forecast was downloaded, and the next one will differ. To check or repeat this plan, add --set weather.forecast=\"{path}\"");
    }

    private void CheckCoverage(ForecastPoint[] used)
    {
        DateTimeOffset now = start.AddMinutes(reading.Options.FromMin);
        string Show(DateTimeOffset moment) => $"{moment.ToOffset(start.Offset):yyyy-MM-dd HH:mm}";
        string Problem(ForecastPoint point) =>
            $"the forecast runs from {Show(point.Begins)} to {Show(point.Ends)}, "
                + $"and does not cover {(now == start ? "the start" : "the present")}, {Show(now)}";
        // A forecast for other days is a mistake. In the middle of the day, though, the truck must get its plan whatever has run out.
        if (now == start && used.All(point => point.Ends <= now || point.Begins >= now.AddDays(1)))
            throw new InputException($"{Problem(used[0])}. Get a forecast for that day, or correct \"start\".", file: used[0].File);
        foreach (ForecastPoint point in used.Where(point => point.Begins > now || point.Ends <= now).DistinctBy(point => point.File))
            reading.Warnings.Add($"{point.File}: {Problem(point)}. The drone stays on the ground while there is none.");
    }

    private void WarnOfDistance((ForecastPoint Point, double AwayM)[] nearest, double farthestM)
    {
        string[] Between(double fromM, double toM) => [.. nearest.Index().Where(place => place.Item.AwayM > fromM && place.Item.AwayM <= toM)
            .OrderByDescending(place => place.Item.AwayM)
            .Select(place => $"{scenario.Places[place.Index].Name} ({Earth.Describe(place.Item.AwayM)})")];
        if (Between(farthestM, double.MaxValue) is [_, ..] grounded)
            reading.Warnings.Add(
                $"the nearest forecast point is too far from {Words.Some(grounded)}, so the drone does not fly there. "
                + "Get a nearer forecast, or raise weather.maxDistanceKm.");
        if (Between(DoubtfulM, farthestM) is [_, ..] doubtful)
            reading.Warnings.Add($"the nearest forecast point is far from {Words.Some(doubtful)}. The weather there may differ.");
    }

    private void WarnOfMissing(ForecastPoint[] used)
    {
        (Quantity Quantity, string Name)[] optional =
            [(Quantity.Gusts, "gusts"), (Quantity.Rain, "rain"), (Quantity.Visibility, "visibility"),
                (Quantity.Hazard, "weather code (thunder, fog, freezing rain)")];
        foreach (IGrouping<string, ForecastPoint> file in used.GroupBy(point => point.File))
        {
            List<string> missing = [.. optional.Where(wanted => file.Any(point => !point.Readings.ContainsKey(wanted.Quantity)))
                .Select(wanted => wanted.Name)];
            if (!file.All(HasDirection)) missing.Add("wind direction");
            if (missing.Count > 0)
                reading.Warnings.Add(
                    $"{file.Key} has no {string.Join(", no ", missing)}, so the plan does not allow for {(missing.Count == 1 ? "it" : "them")}.");
        }
    }
}

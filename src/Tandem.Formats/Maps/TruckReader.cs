using Tandem.Formats.Features;
using Tandem.Formats.Files;
using Tandem.Formats.Json;
using Tandem.Formats.Roads;
using Tandem.Formats.Zones;
using Tandem.Geo;
using Tandem.Geo.Geodesy;
using Tandem.Geo.Roads;
using Tandem.Geo.Zones;

namespace Tandem.Formats.Maps;

/// <summary>Reads how the truck gets about a real map: on an extract's roads, by an OSRM server, or in straight lines.</summary>
internal sealed class TruckReader(JsonCursor json, IReadOnlyList<GeoPoint> places, LocalPlane plane, MapReading reading)
{
    public const double DefaultSpeedKmh = 40;

    private const double LeastSurroundM = 30_000;
    private const int Widenings = 2;

    private static readonly string[] ExtractKeys = ["closures", "roadSpeedsKmh", "surfaceSpeedsKmh", "weightT", "heightM", "widthM"];

    private readonly double maxWalkM = json.Within("maxWalkM", 300, 0, 100_000, "metres");

    public double DetourFactor { get; } = json.Within("detourFactor", 1.3, 1, 100, "a factor");

    public IReadOnlyList<IReadOnlyList<GeoPoint>> MainRoads { get; private set; } = [];

    public Travel Drive(Truck truck)
    {
        reading.Assume(json["serviceMin"], "the truck unloads in no time");
        JsonCursor roads = json["roads"];
        if (roads.Exists && truck.TimesMin is not null) throw roads.Error("the driving times are listed too. Keep either \"roads\" or \"timesMin\".");
        bool isServer = roads.Exists && NamedFiles.IsUrl(roads.Text());
        if (roads.Exists && !isServer) return OnExtract(reading.Files.Resolve(roads), truck);
        Uri? server = isServer ? reading.Files.Server(roads) : null;
        if (ExtractKeys.Select(key => json[key]).FirstOrDefault(key => key.Exists) is { Exists: true } unusable)
        {
            throw unusable.Error($"{(isServer ? "an OSRM server cannot apply this" : "there are no roads to apply this to")}. "
                + "Give an OpenStreetMap extract in truck.roads, or remove the key.");
        }

        if (server is not null) return ByServer(server);
        if (truck.TimesMin is null)
        {
            reading.Warnings.Add(
                $"no roads are given, so driving times are guessed from straight lines × {DetourFactor}. "
                + "Name an OpenStreetMap extract in truck.roads.");
            reading.Assume(json["speedKmh"], $"the truck drives at {truck.SpeedKmh} km/h");
            reading.Assume(json["detourFactor"], $"roads are {DetourFactor} times as long as straight lines");
        }

        return Travel.Straight(places, truck.SpeedKmh / DetourFactor);
    }

    private Travel ByServer(Uri url)
    {
        var server = new OsrmServer(url, places, reading.Options);
        Travel travel = server.Drive(maxWalkM, reading.Step("Asking for driving times"));
        if (server.DepotWalkM > maxWalkM) throw NoRoadAtDepot($"; the server's nearest is {Earth.Describe(server.DepotWalkM)} away");
        reading.Assume(json["maxWalkM"], $"supplies are carried up to {maxWalkM} m from the road");
        reading.Credits.Add(OsmFile.Credit);
        return travel;
    }

    private Travel OnExtract(string path, Truck truck)
    {
        RoadRules rules = ReadRules(truck);
        Closure[] listed = [.. NamedFiles.Each(json["closures"]).Select(reading.Files.Resolve).SelectMany(ReadClosures)];
        Region around = Region.Around(places);
        Point2D[] flat = [.. places.Select(plane.Project)];
        // Only the surroundings are read, unless the way to some place may lead out of them.
        for (int widened = 0; ; widened++)
        {
            Region region = around.Widened(Math.Max(LeastSurroundM, around.DiagonalM / 3) * Math.Pow(4, widened));
            RoadNetwork network = ReadNetwork(path, new(region, rules));
            Closures? closures = listed.Length == 0 ? null : new(listed, network, region);
            var parking = new Parking(network, flat, maxWalkM, closures);
            if (!parking.DepotHasRoad) throw NoRoadAtDepot(network.Flat.Count == 0 ? $", and {path} has none in that area" : "");
            if (widened < Widenings && parking.MayLinkOutside()) continue;

            reading.WarnOfEach((closures?.Idle ?? [])
                .Select(closure => $"{closure.Name} touches no road that the truck uses, and shuts nothing. Check where it is drawn."));
            if (parking.Stops[0] is null) reading.Warnings.Add("a closure shuts the road at the depot itself, so the truck cannot leave.");
            reading.Assume(json["roadSpeedsKmh"],
                $"lorry speeds by class of road, such as {Math.Min(rules.SpeedsKmh["primary"], rules.TopSpeedKmh)} km/h on primary roads");
            reading.Assume(json["weightT"], $"the truck weighs {rules.WeightT} t, and is {rules.HeightM} m high and {rules.WidthM} m wide");
            reading.Assume(json["maxWalkM"], $"supplies are carried up to {maxWalkM} m from the road");
            reading.Credits.Add(OsmFile.Credit);
            MainRoads = RoadSketch.Of(network, places);
            return Router.Drive(network, parking, places, reading.Step("Finding the quickest roads"));
        }
    }

    private RoadNetwork ReadNetwork(string path, RoadCollector collector)
    {
        OsmFile.Read(path, collector, reading.Step("Reading roads"));
        return collector.Build(plane);
    }

    private InputException NoRoadAtDepot(string detail) => json["roads"].Error(
        $"there is no road for the truck within {Earth.Describe(maxWalkM)} of the depot at {places[0].Lat}, {places[0].Lon}{detail}. "
        + "Check the depot's coordinates and that the map covers them, or raise truck.maxWalkM.");

    private RoadRules ReadRules(Truck truck)
    {
        var usual = new RoadRules();
        return json.Build(() => usual with
        {
            SpeedsKmh = Speeds(json["roadSpeedsKmh"], usual.SpeedsKmh),
            SurfaceSpeedsKmh = Speeds(json["surfaceSpeedsKmh"], usual.SurfaceSpeedsKmh),
            TopSpeedKmh = json["speedKmh"].Exists ? truck.SpeedKmh : usual.TopSpeedKmh,
            WeightT = json["weightT"].Number(usual.WeightT),
            HeightM = json["heightM"].Number(usual.HeightM),
            WidthM = json["widthM"].Number(usual.WidthM),
        });
    }

    // Any tag value may be given a speed, so only a near miss of a usual one is doubted.
    private Dictionary<string, double> Speeds(JsonCursor given, IReadOnlyDictionary<string, double> usual)
    {
        Dictionary<string, double> speeds = new(usual);
        foreach ((string key, JsonCursor speed) in given.Exists ? given.Members() : [])
        {
            string tag = key.ToLowerInvariant();
            if (!usual.ContainsKey(tag) && Spelling.Nearest(tag, usual.Keys) is { } meant)
                reading.Warnings.Add($"{speed.Path}: did you mean \"{meant}\"?");
            speeds[tag] = speed.Number() is 0 or (>= 0.5 and <= 300)
                ? speed.Number()
                : throw speed.Unexpected("km/h from 0.5 to 300, or 0 for not driven");
        }

        return speeds;
    }

    private static IEnumerable<Closure> ReadClosures(string path) => FeatureFile.Read(InputFile.ReadBytes(path), path).SelectMany(feature =>
    {
        if (feature.Fault is { } fault) throw fault;
        if (feature.Shapes.Count == 0) throw feature.Error("it has no geometry. Draw the closure as a point, a line or an area.");
        double? radiusM = FeatureZones.RadiusOf(feature);
        if (feature.Shapes.Any(shape => (shape.RadiusM ?? radiusM) is < 0 or > Zone.LargestRadiusM))
            throw feature.Error("its radius is out of range. Give metres, like 500.");
        string name = $"the closure {(feature.Name is { } title ? Words.Quote(title) : feature.Place)} in {path}";
        return feature.Shapes.Select(shape =>
            new Closure(name, shape.Kind == ShapeKind.Area ? shape : shape with { RadiusM = shape.RadiusM ?? radiusM }));
    });
}

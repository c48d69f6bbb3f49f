using Tandem.Formats.Json;
using Tandem.Formats.Scenarios;
using Tandem.Geo;
using Tandem.Geo.Geodesy;
using Tandem.Geo.Places;

namespace Tandem.Formats.Maps;

/// <summary>Turns a scenario on a real map into a plain one: places, then roads, then weather, then zones, since each needs the one before.</summary>
internal static class MapScenarioReader
{
    public static Input Read(JsonCursor root, string path, ReadOptions options)
    {
        root.Only(ScenarioKeys.MapRoot);
        var reading = new MapReading(path, options);
        DateTimeOffset? start = ScenarioReader.ReadStart(root["start"]);
        Place[] places = PlaceReader.Read(root, reading);
        GeoPoint[] points = [.. places.Select(place => place.Point)];
        LocalPlane plane = LocalPlane.Around(points);
        Site[] sites = [.. places.Select(place => place.On(plane))];
        Scenario Assemble(Truck truck, Drone drone, WeatherTable? weather = null) =>
            root.Build(() => new Scenario(sites[0], sites.Skip(1), truck, drone, weather) { Name = root["name"].OptionalText(), Start = start });

        // Past the limit of a matrix, straight lines are left to the plane.
        bool fitsMatrix = places.Length <= Limits.MatrixSites + 1;
        if (!fitsMatrix && (root["truck"]["roads"].Exists || root["zones"].Exists))
            throw root["sites"].Error(
                $"there are {places.Length - 1:N0}, and with roads or zones the limit is {Limits.MatrixSites:N0}. Split the list.");
        TravelTimes? Times(string vehicle, Travel travel) =>
            fitsMatrix ? root[vehicle].Build(() => new TravelTimes(places.Length, travel.Minutes)) : null;

        var truckReader = new TruckReader(root["truck"].Only(ScenarioKeys.MapTruck), points, plane, reading);
        var droneReader = new DroneReader(root["drone"].Only(ScenarioKeys.MapDrone), reading);
        Truck truck = VehicleReader.Truck(root["truck"], new() { SpeedKmh = TruckReader.DefaultSpeedKmh }, places.Length);
        Travel driving = truckReader.Drive(truck);
        truck = fitsMatrix ? truck with { TimesMin = truck.TimesMin ?? Times("truck", driving) }
            : truck with { SpeedKmh = truck.SpeedKmh / truckReader.DetourFactor };
        for (int place = 1; place < sites.Length; place++)
            if (driving.Obstacle(place) is { } cause) sites[place] = WithoutRoad(sites[place], cause);

        Drone drone = droneReader.Figures(places.Length);
        Scenario clear = Assemble(truck, drone);
        WeatherTable? weather = MapWeatherReader.Read(root, clear, points, plane, droneReader.AltitudeM, reading);
        double horizonMin = weather?.Windows * weather?.WindowMin
            ?? root["weather"].Within("horizonMin", Horizon.DefaultMin(clear), 0, Limits.Minutes, "minutes");
        Travel flying = droneReader.Fly(root["zones"], clear, Math.Min(horizonMin, Limits.Minutes), points, plane);
        for (int place = 0; place < sites.Length; place++)
            if (flying.Obstacle(place) is { } cause) sites[place] = sites[place] with { NoFly = true, NoFlyCause = cause };

        return new(Assemble(truck, drone with { TimesMin = drone.TimesMin ?? Times("drone", flying) }, weather))
        {
            Atlas = new(points, driving.RoundedLine, flying.RoundedLine)
            {
                Zones = droneReader.Outlines,
                MainRoads = truckReader.MainRoads,
                AltitudeM = droneReader.AltitudeM,
                Credits = [.. reading.Credits.Distinct()],
            },
            Files = reading.Files.Used,
            Assumptions = reading.Assumptions,
            Warnings = reading.Warnings,
            Skipped = reading.Skipped,
        };
    }

    // A site that is closed to the drone stays so: with no way in the matrix, it is unserved.
    private static Site WithoutRoad(Site site, string cause) =>
        site with { Access = site.Access == Access.Truck ? Access.Truck : Access.Drone, NoRoadCause = site.NoRoadCause ?? cause };
}

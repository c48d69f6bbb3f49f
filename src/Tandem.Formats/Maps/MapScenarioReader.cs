using System.Text.Json;
using Tandem.Formats.Json;
using Tandem.Formats.Scenarios;
using Tandem.Geo;
using Tandem.Geo.Geodesy;
using Tandem.Geo.Places;

namespace Tandem.Formats.Maps;

/// <summary>Turns a scenario on a real map into a plain one.</summary>
internal static class MapScenarioReader
{
    public static Input Read(JsonCursor root, string path, ReadOptions options)
    {
        root.Only(ScenarioKeys.MapRoot);
        var reading = new MapReading(path, options);
        Place[] places = PlaceReader.Read(root, reading);
        GeoPoint[] points = [.. places.Select(place => place.Point)];
        LocalPlane plane = LocalPlane.Around(points);
        Truck truck = VehicleReader.Truck(root["truck"].Only(ScenarioKeys.Truck), new() { SpeedKmh = 40 }, places.Length);
        Drone drone = VehicleReader.Drone(root["drone"].Only(ScenarioKeys.Drone), new() { SpeedKmh = 60, EnduranceMin = 30 }, places.Length);
        (Travel driving, Travel flying) = (Travel.Straight(points, truck.SpeedKmh / 1.3), Travel.Straight(points, drone.SpeedKmh));
        Scenario scenario = root.Build(() => new Scenario(
            places[0].On(plane),
            places.Skip(1).Select(place => place.On(plane)),
            truck with { TimesMin = truck.TimesMin ?? new(places.Length, driving.Minutes) },
            drone with { TimesMin = drone.TimesMin ?? new(places.Length, flying.Minutes), EnduranceMin = 0.8 * drone.EnduranceMin })
        { Name = root["name"].OptionalText(), Start = ScenarioReader.ReadStart(root["start"]) });
        if (root["weather"].Kind == JsonValueKind.Object) scenario = scenario.With(weather: WeatherReader.Read(root["weather"].Only(ScenarioKeys.Weather), scenario));
        return new(scenario)
        {
            Atlas = new(points, driving.RoundedLine, flying.RoundedLine),
            Files = reading.Files.Used,
            Assumptions = reading.Assumptions,
            Warnings = reading.Warnings,
            Skipped = reading.Skipped,
        };
    }
}

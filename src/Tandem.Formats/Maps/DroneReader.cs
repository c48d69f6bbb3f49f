using Tandem.Formats.Files;
using Tandem.Formats.Json;
using Tandem.Formats.Scenarios;
using Tandem.Formats.Zones;
using Tandem.Geo;
using Tandem.Geo.Geodesy;
using Tandem.Geo.Zones;

namespace Tandem.Formats.Maps;

/// <summary>Reads the drone's figures on a real map, and how it flies among the zones.</summary>
internal sealed class DroneReader(JsonCursor json, MapReading reading)
{
    private const double HighestM = 20_000;

    private readonly double marginM = json.Within("zoneMarginM", 50, 0, 10_000, "metres");
    private readonly double? ceilingM = json["ceilingM"].Exists ? json.Within("ceilingM", 0, -500, HighestM, "metres above sea level") : null;

    public double AltitudeM { get; } = json.Within("altitudeM", 100, 0, HighestM, "metres above ground");

    public IReadOnlyList<ZoneOutline> Outlines { get; private set; } = [];

    /// <summary>The drone, with its reserve taken off its endurance.</summary>
    public Drone Figures(int places)
    {
        Drone drone = VehicleReader.Drone(json, new() { SpeedKmh = 60, EnduranceMin = 30 }, places);
        double reserveMin = json.Within("reserveMin", drone.EnduranceMin / 5, 0, drone.EnduranceMin, "a reserve within the endurance: minutes");
        reading.Assume(json["speedKmh"], $"the drone flies at {drone.SpeedKmh} km/h");
        reading.Assume(json["enduranceMin"], $"its endurance is {drone.EnduranceMin} min");
        reading.Assume(json["reserveMin"], $"{reserveMin:0.##} of the drone's {drone.EnduranceMin} min are kept in reserve");
        reading.Assume(json["launchMin"], "a launch takes no time");
        reading.Assume(json["serviceMin"], "a delivery by drone takes no time");
        reading.Assume(json["recoveryMin"], "a recovery takes no time");
        return drone with { EnduranceMin = drone.EnduranceMin - reserveMin };
    }

    /// <summary>
    /// The flights round the zones that are active at some time from <see cref="ReadOptions.FromMin"/> to <paramref name="horizonMin"/>.
    /// </summary>
    public Travel Fly(JsonCursor files, Scenario scenario, double horizonMin, IReadOnlyList<GeoPoint> places, LocalPlane plane)
    {
        Drone drone = scenario.Drone;
        Zone[] zones = [.. NamedFiles.Each(files).Select(reading.Files.Resolve).SelectMany(path => ZoneFile.Read(path, reading.Warnings))];
        if (zones.Length == 0) return Travel.Straight(places, drone.SpeedKmh);
        if (drone.TimesMin is not null)
            throw files.Error("the flight times are listed too, so no detour can be added. Keep either \"zones\" or \"drone.timesMin\".");

        bool IsActive(Zone zone) => scenario.Start is not { } start
            || zone.IsActiveWithin(start.AddMinutes(reading.Options.FromMin), start.AddMinutes(Math.Max(horizonMin, reading.Options.FromMin)));
        Zone[] counted = [.. zones.Where(zone => IsActive(zone) && !zone.IsAbove(AltitudeM, ceilingM))];
        var airspace = new Airspace(counted, places, plane, drone.EnduranceMin * drone.SpeedKmh / 0.06);
        (Travel travel, IReadOnlyList<int> squeezed) = airspace.Fly(drone.SpeedKmh, marginM, reading.Step("Finding ways round the zones"));
        Outlines = [.. airspace.Outlines];

        string[] Names(IEnumerable<Zone> some) => [.. some.Select(zone => Words.Quote(zone.Name)).Distinct()];
        if (ceilingM is null && Names(airspace.Zones.Where(zone => zone.Floor.AboveSea)) is [_, ..] raised)
        {
            reading.Warnings.Add($"zones with a floor above sea level count from the ground up: {Words.Some(raised)}. "
                + "To fly under them, set drone.ceilingM to the drone's highest altitude above sea level.");
        }

        if (counted.Length > 0 && !airspace.Zones.Any())
            reading.Warnings.Add("no zone is near the places. Check that the zone files cover them, with longitude before latitude.");
        reading.WarnOfEach(squeezed.Select(place =>
            $"{scenario.Places[place].Name} lies in a narrow gap between zones, so flights to it keep less than the {marginM} m margin."));
        if (Names(zones.Where(zone => !IsActive(zone))) is [_, ..] asleep)
            reading.Assumptions.Add($"by their own times, these zones are not active: {Words.Some(asleep)}");
        reading.Assume(json["altitudeM"], $"the drone cruises {AltitudeM} m above ground, and passes under zones that begin higher");
        reading.Assume(json["zoneMarginM"], $"it keeps {marginM} m from zones");
        return travel;
    }
}

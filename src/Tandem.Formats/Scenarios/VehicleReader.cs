using Tandem.Formats.Json;

namespace Tandem.Formats.Scenarios;

/// <summary>Reads the truck's and the drone's figures over given defaults.</summary>
internal static class VehicleReader
{
    public static Truck Truck(JsonCursor json, Truck defaults, int places) => json.Build(() => defaults with
    {
        SpeedKmh = json["speedKmh"].Number(defaults.SpeedKmh),
        ServiceMin = json["serviceMin"].Number(defaults.ServiceMin),
        TimesMin = Matrix(json["timesMin"], places),
    });

    public static Drone Drone(JsonCursor json, Drone defaults, int places) => json.Build(() => defaults with
    {
        SpeedKmh = json["speedKmh"].Number(defaults.SpeedKmh),
        ServiceMin = json["serviceMin"].Number(defaults.ServiceMin),
        EnduranceMin = json["enduranceMin"].Number(defaults.EnduranceMin),
        LaunchMin = json["launchMin"].Number(defaults.LaunchMin),
        RecoveryMin = json["recoveryMin"].Number(defaults.RecoveryMin),
        Waits = json["waits"].Choice(defaults.Waits),
        Loops = json["loops"].Flag(defaults.Loops),
        TimesMin = Matrix(json["timesMin"], places),
    });

    private static TravelTimes? Matrix(JsonCursor json, int places)
    {
        if (!json.Exists) return null;
        string remedy = $"Give {places}: the depot, then each site in order.";
        if (json.Count != places) throw json.Error($"it has {json.Count} rows. {remedy}");
        double[][] rows = [.. json.Items().Select(row => row.Count == places
            ? row.Numbers(nullMeans: double.PositiveInfinity)
            : throw row.Error($"it has {row.Count} entries. {remedy}"))];
        return new(places, (from, to) => rows[from][to]);
    }
}

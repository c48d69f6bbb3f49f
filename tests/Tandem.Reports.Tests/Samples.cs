using Tandem.Formats;

namespace Tandem.Reports.Tests;

/// <summary>A made-up day, small enough to work out by hand.</summary>
internal static class Samples
{
    public const string Script = "</script><img src=x onerror=alert(1)>", Formula = "=1+1", Upwards = "../up", Accented = "Llorts & Sornás";

    public static readonly GeoPoint[] Points = [new(1.50, 42.50), new(1.60, 42.50), new(1.55, 42.55), new(1.60, 42.60), new(1.70, 42.40)];

    /// <summary>Where the flight from the depot to the island bends round the zone.</summary>
    public static readonly GeoPoint Bend = new(1.50, 42.54);

    /// <summary>
    /// The truck drives base, clinic, mill, base at 1 km a minute. The island is in a storm until minute 30, so the drone holds at
    /// the depot until 25, delivers at 30 and lands at the clinic at 35, where the truck arrives at 37. The hut is out of reach.
    /// </summary>
    public static Plan Plan { get; } = new(
        73,
        [new("base", 0, 25), new("clinic", 37, 37), new("mill", 53, 53), new("base", 73, 73)],
        [new(0, "island", 1, 25, 30, 35)],
        [new("hut", "no road, and too far to fly")])
    {
        TruckAlone = new(48, 2),
        Solver = new("search") { History = [new(0, 90), new(500, 73)], Iterations = 1000 },
    };

    public static Input Planar { get; } = new(new Scenario(
        new("base", 0, 0),
        [
            new("clinic", 12, 0) { Name = Script },
            new("island", 6, 8) { Name = Upwards, Access = Access.Drone },
            new("mill", 12, 16) { Name = Formula },
            new("hut", 40, -30) { Name = Accented, Access = Access.Drone },
        ],
        drone: new() { EnduranceMin = 20 },
        weather: new(5, 4, (place, window) => (place, window) switch { (2, 0) => 0.9, (3, 1) => 0.5, _ => 0.1 }))
    {
        Name = "Made-up \u0001day",
        Start = new DateTimeOffset(2026, 9, 14, 7, 0, 0, TimeSpan.FromHours(2)),
    });

    public static Input Real { get; } = Planar with
    {
        Atlas = new(
            Points,
            (from, to) => [Points[from], Points[to]],
            (from, to) => (from, to) == (0, 2) ? [Points[0], Bend, Points[2]] : [Points[from], Points[to]])
        {
            // Counter-clockwise, as GeoJSON has it.
            Zones = [new("Airfield", [Square(1.52, 42.52)]), new("Far away", [Square(3, 44)])],
            AltitudeM = 80,
            Credits = ["© Made-up roads"],
        },
    };

    /// <summary>The same day replanned at minute 40: the sortie turned back before it delivered, and the scenario has dropped a stop in the history.</summary>
    public static Plan Replanned { get; } = Plan with
    {
        Truck = [new("base", 0, 25), new("dropped", 30, 30), .. Plan.Truck.Skip(1)],
        Sorties = [new(0, "island", 1, 25, null, 29) { Diverted = true }, new(2, "island", 3, 42, 47, 52)],
        Replanned = new(40, 0),
    };

    private static GeoPoint[] Square(double lon, double lat) =>
        [new(lon, lat), new(lon + 0.01, lat), new(lon + 0.01, lat + 0.01), new(lon, lat + 0.01), new(lon, lat)];
}

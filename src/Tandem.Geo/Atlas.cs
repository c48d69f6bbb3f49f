namespace Tandem.Geo;

/// <summary>What is left of a real map once it has become a plain scenario: all that people and exports need, and no solver does.</summary>
/// <param name="Places">The position of each of the scenario's places, in the same order.</param>
/// <param name="Road">The line that the truck drives between two places, given by their indices.</param>
/// <param name="Flight">The line that the drone flies between two places.</param>
internal sealed record Atlas(
    IReadOnlyList<GeoPoint> Places, Func<int, int, IReadOnlyList<GeoPoint>> Road, Func<int, int, IReadOnlyList<GeoPoint>> Flight)
{
    /// <summary>The zones that count for this plan.</summary>
    public IReadOnlyList<ZoneOutline> Zones { get; init; } = [];

    /// <summary>The larger roads around the places, to draw where there are no map tiles.</summary>
    public IReadOnlyList<IReadOnlyList<GeoPoint>> MainRoads { get; init; } = [];

    /// <summary>Cruise height above ground.</summary>
    public double AltitudeM { get; init; } = 100;

    /// <summary>Credits that must be shown with the map's data.</summary>
    public IReadOnlyList<string> Credits { get; init; } = [];

    /// <summary>The plan with the lines driven and flown. Those that it already has, as history does, are kept.</summary>
    public Plan WithPaths(Scenario scenario, Plan plan)
    {
        IReadOnlyList<GeoPoint>? Line(Func<int, int, IReadOnlyList<GeoPoint>> between, string from, string to) =>
            scenario.IndexOf(from) is >= 0 and int start && scenario.IndexOf(to) is >= 0 and int end ? between(start, end) : null;

        IReadOnlyList<GeoPoint>? Flown(Sortie sortie) =>
            Line(Flight, plan.Truck[sortie.From].Site, sortie.Site) is { } outward
                && Line(Flight, sortie.Site, plan.Truck[sortie.To].Site) is { } back
                ? [.. outward, .. back.Skip(1)]
                : null;

        return plan with
        {
            Truck = [.. plan.Truck.Select((stop, index) => index == 0
                ? stop
                : stop with { Path = stop.Path ?? Line(Road, plan.Truck[index - 1].Site, stop.Site) })],
            Sorties = [.. plan.Sorties.Select(sortie => sortie with { Path = sortie.Path ?? Flown(sortie) })],
        };
    }
}

/// <summary>One polygon of a no-fly zone: its outer ring, then its holes. Each ring ends where it began.</summary>
internal sealed record ZoneOutline(string Name, IReadOnlyList<IReadOnlyList<GeoPoint>> Rings);

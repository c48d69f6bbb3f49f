namespace Tandem.Replanning;

/// <summary>The first part of a day, up to a stop that the truck has not yet left.</summary>
/// <param name="Stops">The truck's stops. The last one's departure is still open.</param>
/// <param name="Sorties">The sorties.</param>
/// <param name="FreeMin">When the work at the last stop ends, which may be in the past.</param>
/// <param name="NotBeforeMin">The present, or the end of the truck's lateness if it stands.</param>
internal sealed record Opening(Stop[] Stops, Sortie[] Sorties, double FreeMin, double NotBeforeMin)
{
    /// <summary>Whether nothing was chosen on the way here, so that the best rest of the day makes the best day.</summary>
    public bool IsForced { get; init; }

    public string Place => Stops[^1].Site;

    public double ReadyMin => Math.Max(FreeMin, NotBeforeMin);

    /// <summary>Whether the last stop is the end of the truck's day.</summary>
    public bool IsHome => Stops.Length > 1 && Place == Stops[0].Site;

    /// <summary>When the crew could launch at the last stop, if neither the present nor lateness stood in the way.</summary>
    public double PreparedMin(Drone drone) => Stops.Length == 1 && Sorties.Length == 0 ? FreeMin : FreeMin + drone.LaunchMin;

    /// <summary>Drives on through some places, and serves each. The times are infinite if there is no way.</summary>
    public Opening Drive(KnownRoads roads, IEnumerable<string> way)
    {
        List<Stop> stops = [.. Stops];
        double free = FreeMin;
        foreach (string id in way)
        {
            stops[^1] = stops[^1] with { Depart = Math.Max(free, NotBeforeMin) };
            double arrive = roads.ArrivalMin(stops, id);
            free = arrive + roads.ServiceMin(id);
            stops.Add(new(id, arrive, free));
        }

        return new([.. stops], Sorties, free, NotBeforeMin);
    }

    /// <summary>Takes the last sortie aboard at the last stop.</summary>
    public Opening Recover(Drone drone) => new(
        Stops, [.. Sorties[..^1], Sorties[^1] with { To = Stops.Length - 1 }], Math.Max(FreeMin, Sorties[^1].Land) + drone.RecoveryMin, NotBeforeMin);

    /// <summary>The whole day: this opening, then a plan that starts at its last stop.</summary>
    public Plan Then(Plan rest)
    {
        int last = Stops.Length - 1;
        Stop[] stops = IsHome
            ? [.. Stops[..^1], Stops[^1] with { Depart = rest.Sorties.Count > 0 ? rest.MakespanMin : FreeMin }]
            : [.. Stops[..^1], Stops[^1] with { Depart = rest.Truck[0].Depart }, .. rest.Truck.Skip(1)];
        int Shift(int stop) => Math.Min(last + stop, stops.Length - 1);
        Sortie[] sorties = [.. Sorties, .. rest.Sorties.Select(sortie => sortie with { From = Shift(sortie.From), To = Shift(sortie.To) })];
        return new(stops[^1].Depart, stops, sorties, rest.Unserved) { Solver = rest.Solver };
    }
}

namespace Tandem.Checking;

/// <summary>When a sortie that has left its course reaches a stop. Like <see cref="Physics"/>, it repeats the replanner's arithmetic on purpose.</summary>
internal sealed class DiversionTimes(Scenario scenario, Plan plan, Sortie sortie)
{
    private readonly Physics physics = new(scenario);

    /// <summary>The landing time; for a sortie that does not say where it turned, only the earliest that it could be.</summary>
    public double Landing(int stop)
    {
        string id = plan.Truck[stop].Site;
        return sortie.Turn is { } turn ? Math.Max(Earliest(id), turn.AtMin + FromTurn(turn, id)) : Earliest(id);
    }

    // Wherever the drone claims to have turned, it cannot beat a clear flight from where it last stood.
    private double Earliest(string id)
    {
        (string last, double left) = sortie.Deliver is { } deliver
            ? (sortie.Site, deliver + scenario.Drone.ServiceMin)
            : (plan.Truck[sortie.From].Site, sortie.Launch);
        (int from, int to) = (scenario.IndexOf(last), scenario.IndexOf(id));
        return from >= 0 && to >= 0 && double.IsFinite(physics.ClearAirMin(from, to)) ? left + physics.ClearAirMin(from, to) : left;
    }

    private double FromTurn(Turn turn, string id)
    {
        (int behind, int ahead, int to) = (turn.From is null ? -1 : scenario.IndexOf(turn.From), scenario.IndexOf(turn.Towards), scenario.IndexOf(id));
        if (scenario.Drone.TimesMin is not null || behind < 0 || ahead < 0 || to < 0)
        {
            double Through(string? end, int place) =>
                end == id ? 0 : place < 0 || to < 0 ? double.PositiveInfinity : physics.ForcedFlightMin(place, to, turn.AtMin);
            return Math.Min(turn.FlownMin + Through(turn.From, behind), turn.LeftMin + Through(turn.Towards, ahead));
        }

        double share = turn.LeftMin > 0 ? turn.FlownMin / (turn.FlownMin + turn.LeftMin) : 1;
        double dx = scenario.Places[to].X - double.Lerp(scenario.Places[behind].X, scenario.Places[ahead].X, share);
        double dy = scenario.Places[to].Y - double.Lerp(scenario.Places[behind].Y, scenario.Places[ahead].Y, share);
        return physics.Slowed(double.Hypot(dx, dy) * 60 / scenario.Drone.SpeedKmh, share < 0.5 ? behind : ahead, turn.AtMin, dx, dy);
    }
}

using Tandem.Formats;
using Tandem.Geo.Geodesy;

namespace Tandem.Reports.Views;

/// <summary>A position as the scenario gives it: longitude and latitude on a real map, km east and north on a plane.</summary>
internal readonly record struct Spot(double X, double Y)
{
    public static Spot Of(GeoPoint point) => new(point.Lon, point.Lat);
}

/// <summary>The two legs of a sortie. One that was diverted before it delivered is all outward.</summary>
internal sealed record FlightLegs(IReadOnlyList<Spot> Outward, IReadOnlyList<Spot> Back)
{
    public IReadOnlyList<Spot> Whole => [.. Outward, .. Back.Skip(Outward.Count > 0 ? 1 : 0)];
}

/// <summary>Where a plan's places and lines are, for planar and real scenarios alike.</summary>
internal sealed class PlanGeometry(Input input, Plan plan)
{
    private readonly LocalPlane? plane = input.Atlas is null ? null : new(input.Atlas.Places[0]);
    private readonly Plan plan = input.Atlas?.WithPaths(input.Scenario, plan) ?? plan;

    public bool IsReal => input.Atlas is not null;

    /// <summary>Null for a site in the plan's history that the scenario has dropped, unless one of the plan's lines ends there.</summary>
    public Spot? Place(string id)
    {
        if (input.Scenario.IndexOf(id) is >= 0 and int index)
            return input.Atlas is { } atlas ? Spot.Of(atlas.Places[index]) : new(input.Scenario.Places[index].X, input.Scenario.Places[index].Y);
        return IsReal && plan.Truck.FirstOrDefault(stop => stop.Site == id)?.Path is [.., var end] ? Spot.Of(end) : null;
    }

    /// <summary>The line driven to a stop from the one before; empty where it is not known.</summary>
    public IReadOnlyList<Spot> Drive(int stop) =>
        stop == 0 ? [] : Line(plan.Truck[stop].Path) ?? Straight(plan.Truck[stop - 1].Site, plan.Truck[stop].Site);

    public FlightLegs Flight(int index)
    {
        Sortie sortie = plan.Sorties[index];
        (string from, string to) = (plan.Truck[sortie.From].Site, plan.Truck[sortie.To].Site);
        if (Line(sortie.Path) is not { } line)
        {
            Spot[] onward = Known(TurnPoint(sortie.Turn), sortie.Stranded ? null : Place(to));
            return sortie.Deliver is null
                ? new([.. Known(Place(from)), .. onward], [])
                : new(Known(Place(from), Place(sortie.Site)), [.. Known(Place(sortie.Site)), .. onward]);
        }

        if (sortie.Deliver is null) return new(line, []);

        // Without the site, the farthest point from both ends is the best guess at where the drone turned.
        int turn = Place(sortie.Site) is { } site
            ? line.Index().MinBy(point => Km(point.Item, site)).Index
            : line.Index().MaxBy(point => Km(line[0], point.Item) + Km(point.Item, line[^1])).Index;
        return new(line[..(turn + 1)], line[turn..]);
    }

    /// <summary>A spot in km east and north of a fixed origin.</summary>
    public (double East, double North) Flat(Spot spot) =>
        plane?.Project(new(spot.X, spot.Y)) is { } metres ? (metres.X / 1000, metres.Y / 1000) : (spot.X, spot.Y);

    public double Km(Spot from, Spot to) =>
        IsReal ? Earth.DistanceM(new GeoPoint(from.X, from.Y), new(to.X, to.Y)) / 1000 : double.Hypot(to.X - from.X, to.Y - from.Y);

    public double Km(IReadOnlyList<Spot> line) => line.Zip(line.Skip(1), Km).Sum();

    private static Spot[] Known(params Spot?[] spots) => [.. spots.OfType<Spot>()];

    private Spot? TurnPoint(Turn? turn)
    {
        if (turn is null || Place(turn.Towards) is not { } end) return null;
        if (turn.LeftMin <= 0) return end;
        double share = turn.FlownMin / (turn.FlownMin + turn.LeftMin);
        return turn.From is not null && Place(turn.From) is { } start
            ? new(double.Lerp(start.X, end.X, share), double.Lerp(start.Y, end.Y, share))
            : null;
    }

    private Spot[]? Line(IReadOnlyList<GeoPoint>? path) => IsReal && path is { Count: > 1 } ? [.. path.Select(Spot.Of)] : null;

    private Spot[] Straight(string from, string to) => Place(from) is { } start && Place(to) is { } end ? [start, end] : [];
}

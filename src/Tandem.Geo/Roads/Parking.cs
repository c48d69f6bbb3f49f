using Tandem.Geo.Geodesy;

namespace Tandem.Geo.Roads;

/// <summary>Where the truck stops for each place: the nearest point of a road that it can reach from the depot and leave again.</summary>
internal sealed class Parking
{
    // A yard that is mapped without its gateway must not trap the truck.
    private const double LeastShareOfLargest = 0.05;

    private readonly RoadNetwork network;
    private readonly Snap?[] anyRoad;

    public Parking(RoadNetwork network, IReadOnlyList<Point2D> places, double walkM, Closures? closures)
    {
        this.network = network;
        anyRoad = network.Nearest(places, walkM, _ => true);
        int[] component = network.Components(_ => true);
        int home = HomeComponent(component, places[0], walkM);
        bool IsLinked(Segment segment) => component[segment.From] == home && component[segment.To] == home;
        Snap?[] usual = network.Nearest(places, walkM, IsLinked);
        (IsUsable, Stops) = (IsLinked, usual);
        DepotHasRoad = usual[0] is not null;
        if (closures is { Any: true } && DepotHasRoad) (IsUsable, Stops) = AfterClosures(closures, places, walkM, usual, IsLinked);

        Causes = [.. places.Select((_, place) => Stops[place] is not null ? null
            : usual[place] is not null ? "cut off by a road closure"
            : anyRoad[place] is not null ? $"no road within {Earth.Describe(walkM)} that the truck can reach and leave"
            : $"no road within {Earth.Describe(walkM)}")];
    }

    /// <summary>Whether it would have one without the closures.</summary>
    public bool DepotHasRoad { get; }

    public Func<Segment, bool> IsUsable { get; }

    public IReadOnlyList<Snap?> Stops { get; }

    /// <summary>Why a place has no stop.</summary>
    public IReadOnlyList<string?> Causes { get; }

    /// <summary>
    /// Whether a place that was not reached is on a road that leaves the region, as the depot's does, so that the two may meet beyond it.
    /// </summary>
    public bool MayLinkOutside()
    {
        Snap[] lost = [.. anyRoad.Where((_, place) => Stops[place] is null).OfType<Snap>()];
        if (lost.Length == 0 || network.Border.Count == 0 || Stops[0] is not { } depot) return false;
        int[] component = network.Components(segment => !segment.IsShut, ignoreOneWay: true);
        HashSet<int> leaving = [.. network.Border.Select(node => component[node])];
        int Of(Snap snap) => component[network.Segments[snap.Segment].From];
        return leaving.Contains(Of(depot)) && lost.Any(snap => Of(snap) != Of(depot) && leaving.Contains(Of(snap)));
    }

    private int HomeComponent(int[] component, Point2D depot, double walkM)
    {
        var lengthM = new double[component.Length];
        List<(int Component, double WalkM)> near = [];
        foreach ((int index, Segment segment) in network.Segments.Index())
        {
            if (component[segment.From] != component[segment.To]) continue;
            lengthM[component[segment.From]] += (network.Flat[segment.From] - network.Flat[segment.To]).Length;
            if (!segment.Use.IsTunnel && network.SnapTo(index, depot).WalkM is var walk && walk <= walkM) near.Add((component[segment.From], walk));
        }

        if (near.Count == 0) return -1;
        double largestM = near.Max(road => lengthM[road.Component]);
        return near.Where(road => lengthM[road.Component] >= LeastShareOfLargest * largestM).MinBy(road => road.WalkM).Component;
    }

    // A place whose usual stop is lost may use another road, but nobody walks through the closure itself: it may be a fallen bridge.
    private (Func<Segment, bool>, Snap?[]) AfterClosures(
        Closures closures, IReadOnlyList<Point2D> places, double walkM, Snap?[] usual, Func<Segment, bool> isLinked)
    {
        HashSet<int> deadEnds = [.. network.Segments.Where(segment => segment.IsShut).SelectMany(segment => (int[])[segment.From, segment.To])];
        Snap? Allowed(Snap? stop, int place) => stop is not { } snap || snap.At == usual[place]?.At ? stop
            : (snap.Share is 0 or 1 && deadEnds.Contains(snap.Share == 0 ? network.Segments[snap.Segment].From : network.Segments[snap.Segment].To))
                || closures.Across(places[place], snap.At).Any() ? null : stop;

        int[] component = network.Components(segment => !segment.IsShut);
        bool IsOpen(Segment segment) => !segment.IsShut && isLinked(segment) && component[segment.From] == component[segment.To];
        if (network.Nearest([places[0]], walkM, IsOpen)[0] is not { } depot
            || (depot.At != usual[0]?.At && closures.Across(places[0], depot.At).Any()))
            return (_ => false, new Snap?[places.Count]);
        int home = component[network.Segments[depot.Segment].From];
        bool IsUsable(Segment segment) => IsOpen(segment) && component[segment.From] == home;
        return (IsUsable, [depot, .. network.Nearest(places, walkM, IsUsable).Select(Allowed).Skip(1)]);
    }
}

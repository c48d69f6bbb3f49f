using Tandem.Geo.Geodesy;

namespace Tandem.Geo.Roads;

/// <summary>A straight piece of road between two nodes.</summary>
internal readonly record struct Segment(int From, int To, RoadUse Use, bool IsShut = false);

/// <summary>The point of a segment, a share of the way along it, that is nearest to a place.</summary>
internal readonly record struct Snap(int Segment, double Share, Point2D At, double WalkM);

/// <summary>The roads of a region, a segment at a time.</summary>
internal sealed class RoadNetwork(LocalPlane plane, int capacity)
{
    private const double AtNodeM = 1;

    public LocalPlane Plane => plane;

    public List<GeoPoint> Points { get; } = new(capacity);

    /// <summary>The same points on the plane.</summary>
    public List<Point2D> Flat { get; } = new(capacity);

    public List<Segment> Segments { get; } = new(capacity);

    /// <summary>The nodes at which a road leaves the region that was read.</summary>
    public List<int> Border { get; } = [];

    public int AddNode(GeoPoint point)
    {
        Points.Add(point);
        Flat.Add(plane.Project(point));
        return Points.Count - 1;
    }

    /// <summary>Cuts a segment at rising shares of its length, and returns the node at each. The first piece keeps the segment's index.</summary>
    public int[] Split(int index, IReadOnlyList<double> shares)
    {
        Segment whole = Segments[index];
        var nodes = new int[shares.Count];
        for (int cut = 0; cut < shares.Count; cut++)
        {
            if (shares[cut] is 0 or 1 || (cut > 0 && shares[cut] == shares[cut - 1]))
            {
                nodes[cut] = shares[cut] == 0 ? whole.From : shares[cut] == 1 ? whole.To : nodes[cut - 1];
                continue;
            }

            nodes[cut] = AddNode(Earth.Between(Points[whole.From], Points[whole.To], shares[cut]));
            Segments[index] = Segments[index] with { To = nodes[cut] };
            index = Segments.Count;
            Segments.Add(whole with { From = nodes[cut] });
        }

        return nodes;
    }

    public Snap SnapTo(int segment, Point2D place)
    {
        (Point2D from, Point2D to) = (Flat[Segments[segment].From], Flat[Segments[segment].To]);
        (double share, double lengthM) = (place.ShareAlong(from, to), (to - from).Length);
        // A stop a hair past a junction, down a one-way street, would cost a drive round the block.
        if (Math.Min(share, 1 - share) * lengthM < AtNodeM) share = Math.Round(share);
        Point2D at = share == 1 ? to : from + (to - from) * share;
        return new(segment, share, at, (at - place).Length);
    }

    /// <summary>For each place, the nearest of some segments that is within a walk. Nobody stops in a tunnel.</summary>
    public Snap?[] Nearest(IReadOnlyList<Point2D> places, double walkM, Func<Segment, bool> allowed)
    {
        var nearest = new Snap?[places.Count];
        int[] eastward = [.. Enumerable.Range(0, places.Count).OrderBy(place => places[place].X)];
        double[] xs = [.. eastward.Select(place => places[place].X)];
        for (int index = 0; index < Segments.Count; index++)
        {
            Segment segment = Segments[index];
            if (segment.Use.IsTunnel || !allowed(segment)) continue;
            (Point2D from, Point2D to) = (Flat[segment.From], Flat[segment.To]);
            // A little more than the walk, so that the search never lands among equal values.
            int first = Array.BinarySearch(xs, Math.Min(from.X, to.X) - walkM - 0.123);
            for (int rank = first < 0 ? ~first : first; rank < xs.Length && xs[rank] <= Math.Max(from.X, to.X) + walkM; rank++)
            {
                int place = eastward[rank];
                if (places[place].Y < Math.Min(from.Y, to.Y) - walkM || places[place].Y > Math.Max(from.Y, to.Y) + walkM) continue;
                if (SnapTo(index, places[place]) is var snap && snap.WalkM <= walkM && !(nearest[place]?.WalkM <= snap.WalkM)) nearest[place] = snap;
            }
        }

        return nearest;
    }

    /// <summary>A number for each node, which two share if the truck can drive from each to the other.</summary>
    public int[] Components(Func<Segment, bool> allowed, bool ignoreOneWay = false)
    {
        IEnumerable<Arc> Arcs()
        {
            foreach (Segment segment in Segments.Where(allowed))
            {
                if (ignoreOneWay || segment.Use.ForwardKmh > 0) yield return new(segment.From, segment.To, 0);
                if (ignoreOneWay || segment.Use.BackwardKmh > 0) yield return new(segment.To, segment.From, 0);
            }
        }

        return new Graph(Points.Count, Arcs()).StrongComponents();
    }
}

using System.Runtime.InteropServices;
using Tandem.Geo.Geodesy;

namespace Tandem.Geo.Roads;

/// <summary>
/// Gathers an extract's nodes and ways as they stream past, in any order. It keeps 16 bytes for each node in the region, and none for the
/// rest.
/// </summary>
internal sealed class RoadCollector(Region region, RoadRules rules)
{
    private const double UnitsPerDegree = 1e7;

    private readonly List<long> ids = [];
    private readonly List<(int Lon, int Lat)> positions = [];
    private readonly HashSet<long> barriers = [];
    private readonly List<(long[] Nodes, RoadUse Use)> ways = [];
    private bool isSorted = true, isCropped;

    public RoadRules Rules => rules;

    /// <summary>Set where the file promises it. Ways outside the region can then be dropped at once.</summary>
    public bool NodesComeFirst { get; set; }

    /// <summary>Whether the file has any road for the truck, in the region or not.</summary>
    public bool SawRoads { get; private set; }

    public void AddNode(long id, GeoPoint point)
    {
        if (!region.Contains(point))
        {
            isCropped = true;
            return;
        }

        isSorted &= ids.Count == 0 || ids[^1] <= id;
        ids.Add(id);
        positions.Add(((int)Math.Round(Earth.Wrap(point.Lon) * UnitsPerDegree), (int)Math.Round(point.Lat * UnitsPerDegree)));
    }

    public void AddBarrier(long id) => barriers.Add(id);

    public void AddWay(long[] nodes, RoadUse use)
    {
        SawRoads = true;
        if (!NodesComeFirst || Array.Exists(nodes, id => IndexOf(id) >= 0)) ways.Add((nodes, use));
    }

    public RoadNetwork Build(LocalPlane plane)
    {
        // Room for every node and for the cuts that stops make, since a list that doubles would take three times its size.
        var network = new RoadNetwork(plane, (int)Math.Min(ways.Sum(way => (long)way.Nodes.Length), 2L * ids.Count) + Limits.MatrixSites);
        var nodeOf = new int[ids.Count];
        Array.Fill(nodeOf, -1);
        int NewNode(int index) => network.AddNode(new(positions[index].Lon / UnitsPerDegree, positions[index].Lat / UnitsPerDegree));
        // Each side of a barrier ends at a node of its own.
        int Node(int index) => barriers.Contains(ids[index]) ? NewNode(index) : nodeOf[index] >= 0 ? nodeOf[index] : nodeOf[index] = NewNode(index);

        foreach ((long[] nodes, RoadUse use) in ways)
        {
            int previous = -1;
            for (int step = 0; step < nodes.Length; step++)
            {
                int index = IndexOf(nodes[step]);
                if (previous >= 0 && index >= 0 && previous != index) network.Segments.Add(new(Node(previous), Node(index), use));
                else if (isCropped && step > 0 && previous != index) network.Border.Add(Node(Math.Max(previous, index)));
                previous = index;
            }
        }

        return network;
    }

    private int IndexOf(long id)
    {
        if (!isSorted) CollectionsMarshal.AsSpan(ids).Sort(CollectionsMarshal.AsSpan(positions));
        isSorted = true;
        return Math.Max(-1, CollectionsMarshal.AsSpan(ids).BinarySearch(id));
    }
}

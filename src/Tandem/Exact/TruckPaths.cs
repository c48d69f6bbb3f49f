using System.Numerics;
using Tandem.Timing;

namespace Tandem.Exact;

/// <summary>From one node, the truck's quickest way through each set of sites to each other node (Held and Karp).</summary>
internal sealed class TruckPaths
{
    private readonly int origin, nodes;
    private readonly double[] arcs, minutes;

    public TruckPaths(Problem problem, int origin)
    {
        (this.origin, nodes) = (origin, problem.Nodes);
        arcs = new double[nodes * nodes];
        for (int arc = 0; arc < arcs.Length; arc++) arcs[arc] = problem.DriveAndServeMin(arc / nodes, arc % nodes);

        minutes = new double[nodes << problem.Sites];
        arcs.AsSpan(origin * nodes, nodes).CopyTo(minutes);
        for (int via = 1; via < 1 << problem.Sites; via++)
        {
            if ((via & SiteSet.Of(origin)) != 0) continue;
            Span<double> row = minutes.AsSpan(via * nodes, nodes);
            row.Fill(double.PositiveInfinity);
            for (int rest = via; rest != 0; rest &= rest - 1)
            {
                int last = SiteSet.First(rest);
                double reached = Minutes(via ^ SiteSet.Of(last), last);
                for (int to = 1; to < nodes; to++) row[to] = double.MinNative(row[to], reached + arcs[last * nodes + to]);
            }
        }
    }

    /// <summary>From leaving the origin, through all of <paramref name="via"/>, until <paramref name="to"/> is served.</summary>
    public double Minutes(int via, int to) => minutes[via * nodes + to];

    /// <summary>The stops of that way, after the origin.</summary>
    public IEnumerable<int> Stops(int via, int to)
    {
        if (via == 0) return [to];
        int last = Enumerable.Range(1, nodes - 2).Where(site => site != origin && (via & SiteSet.Of(site)) != 0)
            .MinBy(site => Minutes(via ^ SiteSet.Of(site), site) + arcs[site * nodes + to]);
        return Stops(via ^ SiteSet.Of(last), last).Append(to);
    }
}

/// <summary>Sets of sites as bits: site 1 is the lowest. The start is the empty set.</summary>
internal static class SiteSet
{
    public static int Of(int node) => (1 << node) >> 1;

    public static int First(int set) => BitOperations.TrailingZeroCount(set) + 1;
}

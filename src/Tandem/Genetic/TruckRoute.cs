using Tandem.Timing;

namespace Tandem.Genetic;

/// <summary>The truck's stops in a chromosome, and where each node lies among them. It is scratch space, laid out anew for each use.</summary>
internal sealed class TruckRoute(Problem problem)
{
    private readonly int[] stops = new int[problem.Nodes], before = new int[problem.Nodes];
    private readonly double[] minutes = new double[problem.Nodes];
    private readonly bool[] flown = new bool[problem.Nodes];

    /// <summary>The index of the last stop, the depot.</summary>
    public int Last { get; private set; }

    public int this[int index] => stops[index];

    public bool IsFlown(int node) => flown[node];

    public bool IsStop(int node) => stops[before[node]] == node;

    /// <summary>The index of the stop at a node, or else of the last one before it in the order.</summary>
    public int Before(int node) => before[node];

    /// <summary>The index of the stop at a node, or else of the first one after it in the order.</summary>
    public int After(int node) => IsStop(node) ? before[node] : before[node] + 1;

    /// <summary>From leaving one stop until a later one is served, without waiting.</summary>
    public double Minutes(int from, int to) => minutes[to] - minutes[from];

    /// <summary>The truck passes over sites that are flown, and those that it cannot reach from its previous stop.</summary>
    public TruckRoute Lay(Chromosome chromosome)
    {
        Array.Clear(flown);
        foreach (Triplet triplet in chromosome.Triplets) flown[triplet.Site] = true;

        int at = 0;
        foreach (int site in chromosome.Genes)
        {
            if (!flown[site] && problem.DriveAndServeMin(stops[at], site) is var drive and < double.PositiveInfinity)
            {
                (stops[at + 1], minutes[at + 1]) = (site, minutes[at] + drive);
                at++;
            }

            before[site] = at;
        }

        for (; at > 0 && problem.DriveMin(stops[at], problem.End) == double.PositiveInfinity; at--)
            foreach (int site in chromosome.Genes) before[site] = Math.Min(before[site], at - 1);

        before[problem.End] = Last = at + 1;
        (stops[Last], minutes[Last]) = (problem.End, minutes[at] + problem.DriveMin(stops[at], problem.End));
        return this;
    }

    /// <summary>The decisions of the repaired chromosome that was laid out last.</summary>
    public Route ToRoute(Chromosome chromosome) =>
        new(stops[..(Last + 1)], [.. chromosome.Triplets.Select(triplet => new Flight(before[triplet.Launch], triplet.Site, before[triplet.Recovery]))]);
}

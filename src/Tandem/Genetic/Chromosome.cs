using System.Runtime.InteropServices;
using Tandem.Timing;

namespace Tandem.Genetic;

/// <summary>A sortie, by the nodes of its launch stop, its site and its recovery stop.</summary>
internal readonly record struct Triplet(int Launch, int Site, int Recovery);

/// <summary>An individual: every site in route order, and the sorties. The truck serves the sites that no sortie does, where it can.</summary>
internal sealed class Chromosome(IEnumerable<int> order, params IEnumerable<Triplet> triplets)
{
    public List<int> Order { get; } = [.. order];

    public List<Triplet> Triplets { get; } = [.. triplets];

    /// <summary>Set by <see cref="Repair"/>.</summary>
    public Score Score { get; set; } = Score.Impossible;

    public Span<int> Genes => CollectionsMarshal.AsSpan(Order);

    public static Chromosome Of(Route route) => new(
        route.Stops[1..^1].Concat(route.Flights.Select(flight => flight.Site)),
        route.Flights.Select(flight => new Triplet(route.Stops[flight.From], flight.Site, route.Stops[flight.To])));

    public Chromosome Clone() => new(Order, Triplets) { Score = Score };

    public void CopyFrom(Chromosome other)
    {
        Order.Clear();
        Order.AddRange(other.Order);
        Triplets.Clear();
        Triplets.AddRange(other.Triplets);
        Score = other.Score;
    }

    /// <summary>Removes the site's sortie, if it has one.</summary>
    public void Ground(int site)
    {
        for (int index = Triplets.Count - 1; index >= 0; index--)
            if (Triplets[index].Site == site) Triplets.RemoveAt(index);
    }
}

using Tandem.Solving;

namespace Tandem.Genetic.Crossover;

/// <summary>ERX: from the first parent's first site, goes on to the neighbour, in either parent, that has the fewest neighbours left.</summary>
internal static class EdgeRecombination
{
    public static int[] Cross(ReadOnlySpan<int> first, ReadOnlySpan<int> second, Rng rng)
    {
        List<int>[] neighbours = [.. Enumerable.Range(0, first.Length + 1).Select(_ => new List<int>(4))];
        AddEdges(neighbours, first);
        AddEdges(neighbours, second);

        var child = new int[first.Length];
        List<int> left = [.. first];
        for (int index = 0; index < child.Length; index++)
        {
            List<int> choices = neighbours[index == 0 ? 0 : child[index - 1]];
            int site = index == 0 ? first[0] : choices.Count == 0 ? left[rng.Next(left.Count)] : Loneliest(choices, neighbours, rng);
            child[index] = site;
            left.Remove(site);
            foreach (int other in neighbours[site]) neighbours[other].Remove(site);
        }

        return child;
    }

    // Ties are broken at random.
    private static int Loneliest(List<int> choices, List<int>[] neighbours, Rng rng) => choices.MinBy(site => neighbours[site].Count + rng.NextDouble());

    private static void AddEdges(List<int>[] neighbours, ReadOnlySpan<int> parent)
    {
        for (int index = 0; index < parent.Length; index++)
        {
            (int site, int next) = (parent[index], parent[(index + 1) % parent.Length]);
            if (site == next || neighbours[site].Contains(next)) continue;
            neighbours[site].Add(next);
            neighbours[next].Add(site);
        }
    }
}

namespace Tandem.Genetic.Crossover;

/// <summary>OX: keeps a stretch of the first parent, and fills the gaps from the cut onwards, wrapping round, in the second's order.</summary>
internal static class OrderCrossover
{
    public static int[] Cross(ReadOnlySpan<int> first, ReadOnlySpan<int> second, int from, int to)
    {
        var child = new int[first.Length];
        var kept = new bool[first.Length + 1];
        for (int index = from; index <= to; index++) kept[child[index] = first[index]] = true;

        for (int scan = to + 1, gap = to + 1; scan <= to + child.Length; scan++)
            if (second[scan % child.Length] is var site && !kept[site]) child[gap++ % child.Length] = site;
        return child;
    }
}

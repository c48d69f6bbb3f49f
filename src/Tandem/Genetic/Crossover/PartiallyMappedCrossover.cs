namespace Tandem.Genetic.Crossover;

/// <summary>PMX: a stretch of the first parent inside the second. A site that would appear twice gives way to the one that it displaced.</summary>
internal static class PartiallyMappedCrossover
{
    public static int[] Cross(ReadOnlySpan<int> first, ReadOnlySpan<int> second, int from, int to)
    {
        int[] child = [.. second], displaced = new int[first.Length + 1];
        for (int index = from; index <= to; index++) (child[index], displaced[first[index]]) = (first[index], second[index]);

        for (int index = 0; index < child.Length; index++)
            while ((index < from || index > to) && displaced[child[index]] != 0) child[index] = displaced[child[index]];
        return child;
    }
}

namespace Tandem.Genetic.Mutation;

/// <summary>Two chosen sites stay, and those between them are reversed. The depot may be chosen too: it lies just beyond either end.</summary>
internal static class Inversion
{
    /// <summary>False if there is nothing to reverse.</summary>
    public static bool Apply(Chromosome chromosome, int index, int otherIndex)
    {
        int between = Math.Abs(index - otherIndex) - 1;
        if (between > 1) chromosome.Order.Reverse(Math.Min(index, otherIndex) + 1, between);
        return between > 1;
    }
}

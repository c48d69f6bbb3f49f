namespace Tandem.Genetic.Crossover;

/// <summary>Gives a child its parents' sorties that fit its route: the first parent's, then the second's.</summary>
internal static class InheritTriplets
{
    public static void Apply(Chromosome child, Chromosome first, Chromosome second)
    {
        int end = child.Order.Count + 1;
        var position = new int[end + 1];
        for (int index = 1; index <= end; index++) position[index < end ? child.Order[index - 1] : end] = index;

        bool Clash(Triplet one, Triplet other) => one.Site == other.Site || Needs(one, other.Site) || Needs(other, one.Site)
            || (position[one.Launch] < position[other.Recovery] && position[other.Launch] < position[one.Recovery]);

        foreach (Triplet triplet in first.Triplets.Concat(second.Triplets))
            if (position[triplet.Launch] <= position[triplet.Recovery] && !child.Triplets.Exists(other => Clash(triplet, other)))
                child.Triplets.Add(triplet);
    }

    private static bool Needs(Triplet triplet, int stop) => triplet.Launch == stop || triplet.Recovery == stop;
}

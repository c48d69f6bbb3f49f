namespace Tandem.Genetic.Mutation;

/// <summary>Two sites change places, in the route and in the sorties.</summary>
internal static class Swap
{
    public static void Apply(Chromosome chromosome, int index, int otherIndex)
    {
        (int one, int other) = (chromosome.Order[index], chromosome.Order[otherIndex]);
        (chromosome.Order[index], chromosome.Order[otherIndex]) = (other, one);

        int Swapped(int node) => node == one ? other : node == other ? one : node;
        for (int at = 0; at < chromosome.Triplets.Count; at++)
        {
            (int launch, int site, int recovery) = chromosome.Triplets[at];
            chromosome.Triplets[at] = new(Swapped(launch), Swapped(site), Swapped(recovery));
        }
    }
}

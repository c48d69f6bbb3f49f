using Tandem.Solving;

namespace Tandem.Genetic.Crossover;

/// <summary>Inherits the parents' sorties, then deletes a share of them. Their sites go back to the truck.</summary>
internal static class DeleteTriplets
{
    public static void Apply(Chromosome child, Chromosome first, Chromosome second, double share, Rng rng)
    {
        InheritTriplets.Apply(child, first, second);
        child.Triplets.RemoveAll(_ => rng.Chance(share));
    }
}

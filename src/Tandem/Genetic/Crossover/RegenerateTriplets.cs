namespace Tandem.Genetic.Crossover;

/// <summary>Ignores the parents' sorties, and flies wherever the child's own route allows it.</summary>
internal static class RegenerateTriplets
{
    public static void Apply(Chromosome child, Workshop shop) => FirstPopulation.AddSorties(child, shop, cap: int.MaxValue, chance: 1);
}

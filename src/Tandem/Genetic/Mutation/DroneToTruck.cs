using Tandem.Solving;

namespace Tandem.Genetic.Mutation;

/// <summary>A sortie is given up, and the truck serves its site.</summary>
internal static class DroneToTruck
{
    public static bool Apply(Chromosome chromosome, Rng rng)
    {
        if (chromosome.Triplets.Count == 0) return false;
        chromosome.Triplets.RemoveAt(rng.Next(chromosome.Triplets.Count));
        return true;
    }
}

using Tandem.Solving;

namespace Tandem.Genetic;

/// <summary>A parent is the fittest of a few individuals drawn at random.</summary>
internal static class Tournament
{
    public static Chromosome Pick(Chromosome[] population, int size, Rng rng)
    {
        Chromosome winner = population[rng.Next(population.Length)];
        for (int round = 1; round < size; round++)
            if (population[rng.Next(population.Length)] is var rival && rival.Beats(winner)) winner = rival;
        return winner;
    }
}

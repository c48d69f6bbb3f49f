namespace Tandem.Genetic.Mutation;

/// <summary>The mutation rate rises from its base with the number of stagnant generations.</summary>
internal static class MutationRate
{
    public static double After(GeneticSettings settings, int stagnantGenerations) =>
        Math.Min(settings.MutationRate + settings.MutationRise * stagnantGenerations, Math.Max(settings.MutationRate, settings.MaxMutationRate));
}

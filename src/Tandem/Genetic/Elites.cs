namespace Tandem.Genetic;

/// <summary>A share of the best passes on unchanged. The share shrinks while the search stagnates.</summary>
internal static class Elites
{
    public static int Count(GeneticSettings settings, int stagnantGenerations)
    {
        double share = settings.EliteShare, least = Math.Min(share, settings.MinEliteShare);
        for (int generation = 0; generation < stagnantGenerations && share > least; generation++) share *= settings.EliteDecay;
        return (int)Math.Round(settings.Population * Math.Max(share, least));
    }

    /// <summary>The ranked population with the best ever in place of its worst, if it holds nothing as good.</summary>
    public static Chromosome[] PutBack(Chromosome[] ranked, Chromosome bestEver) => bestEver.Beats(ranked[0]) ? [bestEver, .. ranked[..^1]] : ranked;
}

namespace Tandem.Genetic;

/// <summary>Finds individuals with the same genes, so that fresh ones can take their place.</summary>
internal sealed class Duplicates : IEqualityComparer<Chromosome>
{
    public static Chromosome[] Remove(IEnumerable<Chromosome> population) => [.. population.Distinct(new Duplicates())];

    public bool Equals(Chromosome? x, Chromosome? y) => x!.Order.SequenceEqual(y!.Order) && x.Triplets.SequenceEqual(y.Triplets);

    public int GetHashCode(Chromosome obj) => obj.Score.GetHashCode();
}

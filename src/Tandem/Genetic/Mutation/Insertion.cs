using Tandem.Timing;

namespace Tandem.Genetic.Mutation;

/// <summary>A site moves to another place in the truck's route. Sorties that met the truck there stay behind, at the stop next to it.</summary>
internal static class Insertion
{
    public static void Apply(Chromosome chromosome, int index, int newIndex)
    {
        List<int> order = chromosome.Order;
        int site = order[index], previous = index > 0 ? order[index - 1] : Problem.Start;
        int next = index + 1 < order.Count ? order[index + 1] : order.Count + 1;
        order.RemoveAt(index);
        order.Insert(newIndex, site);

        chromosome.Ground(site);
        for (int at = 0; at < chromosome.Triplets.Count; at++)
        {
            (int launch, int flown, int recovery) = chromosome.Triplets[at];
            chromosome.Triplets[at] = new(launch == site ? previous : launch, flown, recovery == site ? next : recovery);
        }
    }

    /// <summary>Moves a site to just before or just after another node.</summary>
    public static void Beside(Chromosome chromosome, int site, int near, Workshop shop)
    {
        int index = chromosome.Order.IndexOf(site);
        int gap = near == Problem.Start ? 0 : near == shop.Problem.End ? chromosome.Order.Count : chromosome.Order.IndexOf(near) + shop.Rng.Next(2);
        Apply(chromosome, index, gap > index ? gap - 1 : gap);
    }
}

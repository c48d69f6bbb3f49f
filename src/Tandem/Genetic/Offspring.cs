using Tandem.Genetic.Crossover;
using Tandem.Genetic.Mutation;
using Tandem.Solving;

namespace Tandem.Genetic;

/// <summary>Breeds one child: selection, crossover and mutation, each with its set probability.</summary>
internal static class Offspring
{
    public static Chromosome Breed(Chromosome[] population, double mutationRate, Workshop shop)
    {
        (GeneticSettings settings, Rng rng) = (shop.Settings, shop.Rng);
        Chromosome Parent() => Tournament.Pick(population, settings.Tournament, rng);
        if (shop.Problem.Sites == 0) return Parent().Clone();

        Chromosome child = rng.Chance(settings.CrossoverRate) ? Cross(Parent(), Parent(), shop) : Parent().Clone();
        if (rng.Chance(mutationRate)) MutateRoute(child, rng);
        if (rng.Chance(mutationRate)) MutateDrone(child, shop);
        return child;
    }

    private static Chromosome Cross(Chromosome first, Chromosome second, Workshop shop)
    {
        (GeneticSettings settings, Rng rng) = (shop.Settings, shop.Rng);
        (int from, int to) = Ordered(rng.Next(first.Order.Count), rng.Next(first.Order.Count));
        var child = new Chromosome((settings.RouteCrossover == RouteCrossover.Any ? RouteCrossover.Ox + rng.Next(3) : settings.RouteCrossover) switch
        {
            RouteCrossover.Ox => OrderCrossover.Cross(first.Genes, second.Genes, from, to),
            RouteCrossover.Pmx => PartiallyMappedCrossover.Cross(first.Genes, second.Genes, from, to),
            _ => EdgeRecombination.Cross(first.Genes, second.Genes, rng),
        });

        switch (settings.TripletCrossover == TripletCrossover.Any ? TripletCrossover.Inherit + rng.Next(3) : settings.TripletCrossover)
        {
            case TripletCrossover.Inherit: InheritTriplets.Apply(child, first, second); break;
            case TripletCrossover.Regenerate: RegenerateTriplets.Apply(child, shop); break;
            default: DeleteTriplets.Apply(child, first, second, settings.DeleteShare, rng); break;
        }

        return child;
    }

    private static void MutateRoute(Chromosome child, Rng rng)
    {
        int sites = child.Order.Count;
        switch (rng.Next(3))
        {
            case 0: Swap.Apply(child, rng.Next(sites), rng.Next(sites)); break;
            case 1: Inversion.Apply(child, rng.Next(sites + 2) - 1, rng.Next(sites + 2) - 1); break;
            default: Insertion.Apply(child, rng.Next(sites), rng.Next(sites)); break;
        }
    }

    private static void MutateDrone(Chromosome child, Workshop shop) => _ = shop.Rng.Next(3) switch
    {
        0 => DroneToTruck.Apply(child, shop.Rng),
        1 => TruckToDrone.Apply(child, shop),
        _ => ChangeStop.Apply(child, shop),
    };

    private static (int, int) Ordered(int one, int other) => one <= other ? (one, other) : (other, one);
}

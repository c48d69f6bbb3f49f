namespace Tandem.Genetic.Mutation;

/// <summary>A sortie's launch stop or its recovery stop moves along the route.</summary>
internal static class ChangeStop
{
    public static bool Apply(Chromosome chromosome, Workshop shop)
    {
        if (chromosome.Triplets.Count == 0) return false;
        TruckRoute route = shop.Route.Lay(chromosome);
        int index = shop.Rng.Next(chromosome.Triplets.Count), shift = (1 + TruckToDrone.Stray(shop)) * (shop.Rng.Chance(0.5) ? 1 : -1);
        Triplet old = chromosome.Triplets[index];
        (int from, int to) = (route.Before(old.Launch), route.After(old.Recovery));
        (from, to) = shop.Rng.Chance(0.5) ? (from + shift, to) : (from, to + shift);
        (from, to) = (Math.Min(from, to), Math.Max(from, to));
        if (from < 0 || to > route.Last || (from == to && !shop.Problem.Scenario.Drone.Loops)) return false;

        chromosome.Triplets.RemoveAt(index);
        if (TruckToDrone.TryAdd(chromosome, new(from, old.Site, to), shop)) return true;
        chromosome.Triplets.Insert(index, old);
        return false;
    }
}

using Tandem.Timing;

namespace Tandem.Genetic.Mutation;

/// <summary>A site goes to the drone, between stops near its place in the route.</summary>
internal static class TruckToDrone
{
    private const int Draws = 4;

    public static bool Apply(Chromosome chromosome, Workshop shop)
    {
        TruckRoute route = shop.Route.Lay(chromosome);
        int[] open = [.. chromosome.Order.Where(site => !route.IsFlown(site) && shop.Problem.DroneMayServe(site))];
        return open.Length > 0 && Fly(chromosome, open[shop.Rng.Next(open.Length)], shop);
    }

    /// <summary>False if no stops within the drone's range were drawn. The truck then has the site.</summary>
    public static bool Fly(Chromosome chromosome, int site, Workshop shop)
    {
        Problem problem = shop.Problem;
        if (!problem.DroneMayServe(site)) return false;
        chromosome.Ground(site);
        chromosome.Triplets.Add(new(site, site, site));
        TruckRoute route = shop.Route.Lay(chromosome);
        chromosome.Ground(site);

        for (int draw = 0; draw < Draws; draw++)
        {
            (int from, int to) = (Math.Max(0, route.Before(site) - Stray(shop)), Math.Min(route.Last, route.After(site) + Stray(shop)));
            if (problem.Scenario.Drone.Loops && shop.Rng.Chance(0.25)) from = to = shop.Rng.Chance(0.5) ? from : to;
            if (TryAdd(chromosome, new(from, site, to), shop)) return true;
        }

        return false;
    }

    /// <summary>Adds a flight on the route that was laid out last, if it is in range. Sorties in its way are shortened or given up.</summary>
    public static bool TryAdd(Chromosome chromosome, Flight flight, Workshop shop)
    {
        (TruckRoute route, List<Triplet> triplets, (int from, int site, int to)) = (shop.Route, chromosome.Triplets, flight);
        if (!(shop.Problem.Timer.ShortestMin(route[from], site, route[to], route.Minutes(from, to)) < double.PositiveInfinity)) return false;

        for (int index = triplets.Count - 1; index >= 0; index--)
        {
            (int launch, int recovery) = (route.Before(triplets[index].Launch), route.After(triplets[index].Recovery));
            if (recovery <= from || launch >= to) continue;
            if (launch < from) triplets[index] = triplets[index] with { Recovery = route[from] };
            else if (recovery > to) triplets[index] = triplets[index] with { Launch = route[to] };
            else triplets.RemoveAt(index);
        }

        // The place in the list decides the order of loops from one stop.
        triplets.Insert(from == to ? shop.Rng.Next(triplets.Count + 1) : triplets.Count, new(route[from], site, route[to]));
        return true;
    }

    /// <summary>A number of stops below the reach, each half as likely as the one before.</summary>
    public static int Stray(Workshop shop)
    {
        int stops = 0;
        while (stops + 1 < shop.Settings.Reach && shop.Rng.Chance(0.5)) stops++;
        return stops;
    }
}

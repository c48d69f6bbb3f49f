using Tandem.Timing;

namespace Tandem.Genetic;

internal enum Kind
{
    TruckOnly,
    Aggressive,
    Conservative,
    Random,
}

/// <summary>The four kinds of individual that have no parents. They also replace duplicates, and fill a restarted population.</summary>
internal static class FirstPopulation
{
    /// <summary>The kinds take turns, so a population has as many of each.</summary>
    public static Kind KindAt(int index) => (Kind)(index % 4);

    public static Chromosome Make(Kind kind, Workshop shop)
    {
        int sites = shop.Problem.Sites;
        var chromosome = new Chromosome(kind == Kind.Random ? Enumerable.Range(1, sites) : NearestNeighbour(shop));
        if (kind == Kind.Random) shop.Rng.Shuffle(chromosome.Genes);
        int cap = kind switch { Kind.TruckOnly => 0, Kind.Conservative => (int)Math.Round(shop.Settings.ConservativeShare * sites), _ => sites };
        AddSorties(chromosome, shop, cap, chance: kind == Kind.Random ? 0.5 : 1);
        return chromosome;
    }

    /// <summary>Along the route, flies each site that the drone can serve between the stops on either side of it.</summary>
    public static void AddSorties(Chromosome chromosome, Workshop shop, int cap, double chance)
    {
        (Problem problem, List<int> order, int launch) = (shop.Problem, chromosome.Order, Problem.Start);
        for (int index = 0; index < order.Count && chromosome.Triplets.Count < cap; index++)
        {
            (int site, int recovery) = (order[index], index + 1 < order.Count ? order[index + 1] : problem.End);
            if (problem.Timer.ShortestMin(launch, site, recovery, problem.DriveAndServeMin(launch, recovery)) < double.PositiveInfinity
                && shop.Rng.Chance(chance))
            {
                chromosome.Triplets.Add(new(launch, site, recovery));
                (launch, index) = (recovery, index + 1);
            }
            else if (problem.TruckMayStop(site))
            {
                launch = site;
            }
        }
    }

    private static IEnumerable<int> NearestNeighbour(Workshop shop)
    {
        List<int> left = [.. Enumerable.Range(1, shop.Problem.Sites)];
        for (int at = Problem.Start; left.Count > 0; left.Remove(at))
        {
            (double Minutes, int Site) first = (double.PositiveInfinity, left[0]), second = (double.PositiveInfinity, left[^1]);
            foreach (int site in left)
            {
                double minutes = Workshop.Separation(shop.Problem, at, site);
                if (minutes < first.Minutes) (first, second) = ((minutes, site), first);
                else if (minutes < second.Minutes) second = (minutes, site);
            }

            yield return at = shop.Rng.Chance(shop.Settings.Greediness) ? first.Site : second.Site;
        }
    }
}

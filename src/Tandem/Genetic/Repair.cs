using Tandem.Genetic.Mutation;
using Tandem.Timing;

namespace Tandem.Genetic;

/// <summary>Turns any chromosome into one that keeps every rule, and scores it.</summary>
internal static class Repair
{
    public static void Whole(Chromosome chromosome, Workshop shop)
    {
        Coverage(chromosome, shop.Problem);
        Sorties(chromosome, shop);
        if (chromosome.Score.Unserved > 0) Stranded(chromosome, shop);
        Align(chromosome, shop);
    }

    /// <summary>Drops duplicates, and inserts each missing site where it lengthens the route least.</summary>
    public static void Coverage(Chromosome chromosome, Problem problem)
    {
        var listed = new bool[problem.Nodes];
        var flown = new bool[problem.Nodes];
        static bool IsRepeat(bool[] seen, int site) => seen[site] || !(seen[site] = true);
        chromosome.Order.RemoveAll(site => IsRepeat(listed, site));
        chromosome.Triplets.RemoveAll(triplet => IsRepeat(flown, triplet.Site));
        for (int site = 1; site <= problem.Sites; site++)
            if (!listed[site]) chromosome.Order.Insert(CheapestGap(chromosome.Order, site, problem), site);
    }

    /// <summary>Fits the sorties to the truck's route. The sites of those that cannot be flown go back to the truck.</summary>
    public static void Sorties(Chromosome chromosome, Workshop shop)
    {
        while (!(TryFit(chromosome.Triplets, shop.Route.Lay(chromosome), shop.Problem) && Fitness.TryScore(shop.Problem, chromosome, shop.Route)))
        {
            // Each failure has removed a sortie, so this ends.
        }
    }

    /// <summary>Lists each flown site just after its launch stop, so that the order alone says where it is served.</summary>
    public static void Align(Chromosome chromosome, Workshop shop)
    {
        TruckRoute route = shop.Route.Lay(chromosome);
        (List<int> order, List<Triplet> triplets, int next) = (shop.Trial.Order, chromosome.Triplets, 0);
        void AddSortiesFrom(int node)
        {
            for (; next < triplets.Count && triplets[next].Launch == node; next++) order.Add(triplets[next].Site);
        }

        order.Clear();
        AddSortiesFrom(Problem.Start);
        foreach (int site in chromosome.Genes)
        {
            if (route.IsFlown(site)) continue;
            order.Add(site);
            AddSortiesFrom(site);
        }

        AddSortiesFrom(shop.Problem.End);
        order.CopyTo(chromosome.Genes);
    }

    // An end that is no longer a stop moves outwards to one, and a sortie that overlaps an earlier one starts where that lands.
    private static bool TryFit(List<Triplet> triplets, TruckRoute route, Problem problem)
    {
        for (int index = 0; index < triplets.Count; index++)
        {
            (int launch, int site, int recovery) = triplets[index];
            if (route.Before(launch) > route.Before(recovery)) (launch, recovery) = (recovery, launch);
            var fitted = new Triplet(route[route.Before(launch)], site, route[route.After(recovery)]);
            int place = index;
            for (; place > 0 && Rank(triplets[place - 1], route) > Rank(fitted, route); place--) triplets[place] = triplets[place - 1];
            triplets[place] = fitted;
        }

        int shortestSpan = problem.Scenario.Drone.Loops ? 0 : 1;
        for (int index = 0, aboard = 0; index < triplets.Count; index++)
        {
            int from = Math.Max(aboard, route.Before(triplets[index].Launch));
            aboard = Math.Max(from + shortestSpan, route.Before(triplets[index].Recovery));
            if (aboard > route.Last)
            {
                triplets.RemoveRange(index, triplets.Count - index);
                return false;
            }

            triplets[index] = new(route[from], triplets[index].Site, route[aboard]);
        }

        return true;
    }

    private static int Rank(Triplet triplet, TruckRoute route) => route.Before(triplet.Launch) * (route.Last + 1) + route.Before(triplet.Recovery);

    // A site that the truck cannot reach from its place in the order is offered to both vehicles beside each of its neighbours.
    private static void Stranded(Chromosome chromosome, Workshop shop)
    {
        TruckRoute route = shop.Route.Lay(chromosome);
        foreach (int site in chromosome.Order.Where(site => !route.IsStop(site) && !route.IsFlown(site)).ToArray())
        {
            int unserved = chromosome.Score.Unserved;
            foreach (int near in shop.Nearest[site])
            {
                if (chromosome.Score.Unserved < unserved || shop.Deadline.IsReached) break;
                foreach (bool flies in (ReadOnlySpan<bool>)[false, true])
                {
                    if (!(flies ? shop.Problem.DroneMayServe(site) : shop.Problem.TruckMayStop(site))) continue;
                    shop.Trial.CopyFrom(chromosome);
                    Insertion.Beside(shop.Trial, site, near, shop);
                    if (!flies || TruckToDrone.Fly(shop.Trial, site, shop)) LocalSearch.KeepTrialIfBetter(chromosome, shop);
                }
            }
        }
    }

    private static int CheapestGap(List<int> order, int site, Problem problem) => Enumerable.Range(0, order.Count + 1).MinBy(gap =>
    {
        (int from, int to) = (gap == 0 ? Problem.Start : order[gap - 1], gap == order.Count ? problem.End : order[gap]);
        double through = problem.DriveMin(from, site) + problem.DriveMin(site, to);
        return through < double.PositiveInfinity ? through - problem.DriveMin(from, to) : through;
    });
}

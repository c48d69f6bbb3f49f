using Tandem.Timing;

namespace Tandem.Genetic;

/// <summary>Fitness is 1 ÷ completion time. Coverage comes first: an individual that serves more sites is fitter whatever its time.</summary>
internal static class Fitness
{
    public static double Of(Chromosome chromosome) => 1 / chromosome.Score.MakespanMin;

    public static bool Beats(this Chromosome first, Chromosome second) =>
        first.Score.Unserved != second.Score.Unserved ? first.Score.Unserved < second.Score.Unserved : Of(first) > Of(second) * (1 + 1e-12);

    /// <summary>The fittest first; equals keep their order.</summary>
    public static Chromosome[] Rank(IEnumerable<Chromosome> population) => [.. population.OrderBy(chromosome => chromosome.Score)];

    /// <summary>
    /// Times sorties that fit the route, and scores the chromosome. At each meeting the later vehicle decides.
    /// Sorties that endurance or weather forbids are removed, and the result is then false: the truck's route has changed.
    /// </summary>
    public static bool TryScore(Problem problem, Chromosome chromosome, TruckRoute route)
    {
        List<Triplet> triplets = chromosome.Triplets;
        (double ready, int at, int kept) = (problem.Outset.ReadyMin, 0, 0);
        for (int index = 0; index < triplets.Count; index++)
        {
            (int launch, int site, int recovery) = triplets[index];
            (int from, int to) = (route.Before(launch), route.Before(recovery));
            double earliest = problem.EarliestLaunch(ready + route.Minutes(at, from), kept == 0 && from == 0);
            SortieTimes times = problem.Timer.Best(launch, site, recovery, earliest, route.Minutes(from, to));
            if (times.IsPossible) (ready, at, triplets[kept++]) = (times.Done, to, triplets[index]);
        }

        if (kept < triplets.Count)
        {
            triplets.RemoveRange(kept, triplets.Count - kept);
            return false;
        }

        double makespan = ready + route.Minutes(at, route.Last);
        chromosome.Score = makespan < double.PositiveInfinity ? new(problem.Sites - (route.Last - 1) - kept, makespan) : Score.Impossible;
        return true;
    }
}

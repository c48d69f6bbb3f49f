using Tandem.Genetic.Mutation;
using Tandem.Solving;
using Tandem.Timing;

namespace Tandem.Genetic;

/// <summary>A population, from its first generation on.</summary>
internal sealed class Evolution
{
    private readonly Job job;
    private readonly GeneticSettings settings;
    private readonly Workshop[] shops;
    private long born;

    public Evolution(Job job, GeneticSettings settings)
    {
        (this.job, this.settings) = (job, settings);
        int[][] nearest = Workshop.FindNearest(job.Problem, settings.Neighbours);
        int threads = Math.Min(job.Options.Threads, settings.Population);
        shops = [.. Enumerable.Range(0, threads).Select(_ => new Workshop(job.Problem, settings, nearest, job.Deadline))];

        // The planner's tour is the first truck-only individual. It is always possible, whatever the roads.
        Route[] given = job.Initial is null ? [job.TruckAlone] : [job.TruckAlone, job.Initial];
        Ranked = Fitness.Rank(Raise(settings.Population, (index, shop) =>
            index < given.Length ? Chromosome.Of(given[index]) : FirstPopulation.Make(FirstPopulation.KindAt(index), shop)));
        BestEver = Ranked[0];
    }

    /// <summary>The population, the fittest first.</summary>
    public Chromosome[] Ranked { get; private set; }

    /// <summary>Kept aside, whatever becomes of the population.</summary>
    public Chromosome BestEver { get; private set; }

    /// <summary>Generations since the best ever was found, or since the last restart.</summary>
    public int Stagnant { get; private set; }

    /// <summary>One generation. True if it beat the best ever.</summary>
    public bool Advance()
    {
        Chromosome[] parents = Stagnant >= settings.PutBackAfter ? Elites.PutBack(Ranked, BestEver) : Ranked;
        Chromosome[] elites = [.. parents.Take(Elites.Count(settings, Stagnant))];
        double mutationRate = MutationRate.After(settings, Stagnant);
        Chromosome[] children = Raise(settings.Population - elites.Length, (_, shop) => Offspring.Breed(parents, mutationRate, shop));
        Chromosome[] distinct = Duplicates.Remove([.. elites, .. children]);
        Ranked = Fitness.Rank([.. distinct, .. Fresh(settings.Population - distinct.Length)]);

        Stagnant++;
        if (Stagnant >= settings.RestartAfter && !Ranked[0].Beats(BestEver)) Restart();
        if (!Ranked[0].Beats(BestEver)) return false;
        (BestEver, Stagnant) = (Ranked[0], 0);
        return true;
    }

    private void Restart() => (Ranked, Stagnant) = (Fitness.Rank(Fresh(settings.Population)), 0);

    private Chromosome[] Fresh(int count)
    {
        int turn = (int)(born % 4);
        return Raise(count, (index, shop) => FirstPopulation.Make(FirstPopulation.KindAt(turn + index), shop));
    }

    /// <summary>Makes, repairs and improves individuals. Past the deadline it makes only the first.</summary>
    private Chromosome[] Raise(int count, Func<int, Workshop, Chromosome> make)
    {
        var raised = new Chromosome?[count];
        int taken = -1;
        void Work(int thread)
        {
            Workshop shop = shops[thread];
            for (int index; (index = Interlocked.Increment(ref taken)) < count && (index == 0 || !job.Deadline.IsReached);)
            {
                shop.Rng = new(job.Options.Seed, born + index);
                Chromosome chromosome = raised[index] = make(index, shop);
                Repair.Whole(chromosome, shop);
                LocalSearch.Improve(chromosome, shop);
            }
        }

        if (shops.Length == 1) Work(0); else Parallel.For(0, shops.Length, Work);
        born += count;
        return [.. raised.OfType<Chromosome>()];
    }
}

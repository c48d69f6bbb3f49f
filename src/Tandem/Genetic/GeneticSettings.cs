namespace Tandem;

/// <summary>Which operator crosses the parents' routes.</summary>
public enum RouteCrossover
{
    /// <summary>One of the three, drawn for each child.</summary>
    Any,

    /// <summary>Order crossover.</summary>
    Ox,

    /// <summary>Partially mapped crossover.</summary>
    Pmx,

    /// <summary>Edge recombination.</summary>
    Erx,
}

/// <summary>Which operator gives a child its sorties.</summary>
public enum TripletCrossover
{
    /// <summary>One of the three, drawn for each child.</summary>
    Any,

    /// <summary>The parents' sorties that fit the child's route.</summary>
    Inherit,

    /// <summary>New sorties, wherever they are feasible.</summary>
    Regenerate,

    /// <summary>The inherited sorties, less some.</summary>
    Delete,
}

/// <summary>The genetic algorithm's settings. The number of generations is <see cref="SolveOptions.Iterations"/>.</summary>
public sealed record GeneticSettings
{
    /// <summary>The number of individuals.</summary>
    public int Population { get; init => field = Count(value, 4, 10_000, "population"); } = 40;

    /// <summary>A conservative individual flies to at most this share of the sites.</summary>
    public double ConservativeShare { get; init => field = Share(value, "conservativeShare"); } = 0.2;

    /// <summary>The chance that a new route goes on to the nearest site, rather than to the second nearest.</summary>
    public double Greediness { get; init => field = Share(value, "greediness"); } = 0.8;

    /// <summary>The share of the population that passes on unchanged while the search improves.</summary>
    public double EliteShare { get; init => field = Share(value, "eliteShare"); } = 0.15;

    /// <summary>Each stagnant generation multiplies the elites' share by this.</summary>
    public double EliteDecay { get; init => field = Share(value, "eliteDecay"); } = 0.95;

    /// <summary>The elites' share shrinks no further than this.</summary>
    public double MinEliteShare { get; init => field = Share(value, "minEliteShare"); } = 0.025;

    /// <summary>How many individuals compete to be a parent.</summary>
    public int Tournament { get; init => field = Count(value, 1, 10_000, "tournament"); } = 3;

    /// <summary>The chance that a child has two parents, rather than being a copy of one.</summary>
    public double CrossoverRate { get; init => field = Share(value, "crossoverRate"); } = 0.8;

    /// <summary>The operator that crosses routes.</summary>
    public RouteCrossover RouteCrossover { get; init; }

    /// <summary>The operator that crosses sorties.</summary>
    public TripletCrossover TripletCrossover { get; init; }

    /// <summary>The chance that the deleting crossover drops an inherited sortie.</summary>
    public double DeleteShare { get; init => field = Share(value, "deleteShare"); } = 0.3;

    /// <summary>The chance of a route mutation, and of a drone mutation, while the search improves.</summary>
    public double MutationRate { get; init => field = Share(value, "mutationRate"); } = 0.1;

    /// <summary>What each stagnant generation adds to the mutation rate.</summary>
    public double MutationRise { get; init => field = Share(value, "mutationRise"); } = 0.02;

    /// <summary>The mutation rate rises no further than this.</summary>
    public double MaxMutationRate { get; init => field = Share(value, "maxMutationRate"); } = 0.6;

    /// <summary>How many stops a new sortie may reach back, or on, from its site's place in the route.</summary>
    public int Reach { get; init => field = Count(value, 1, 10_000, "reach"); } = 4;

    /// <summary>The moves that local search tries on each new individual, for each site; 0 for no local search.</summary>
    public double LocalSearchMoves { get; init => field = Require.Within(value, 0, 10_000, "localSearchMoves", "moves for each site"); } = 4;

    /// <summary>Local search pairs a site with one of this many nearest.</summary>
    public int Neighbours { get; init => field = Count(value, 1, 10_000, "neighbours"); } = 8;

    /// <summary>After this many stagnant generations, the best ever is put back if the population has lost it.</summary>
    public int PutBackAfter { get; init => field = Count(value, 0, int.MaxValue, "putBackAfter"); } = 20;

    /// <summary>After this many stagnant generations, the population is drawn anew.</summary>
    public int RestartAfter { get; init => field = Count(value, 1, int.MaxValue, "restartAfter"); } = 40;

    private static double Share(double value, string key) => Require.Within(value, 0, 1, key, "a share");

    private static int Count(int value, int min, int max, string key) => (int)Require.Within(value, min, max, key, "a whole number");
}

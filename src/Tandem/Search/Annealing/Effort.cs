using Tandem.Solving;

namespace Tandem.Search.Annealing;

/// <summary>How a search divides its budget. Without a time limit it follows from the job alone, so that runs repeat.</summary>
internal sealed class Effort
{
    private const int TinySites = 16, MostTours = 128;

    // The default budget is 2 s for 100 sites on a usual core, and grows with the sites up to this many.
    private const int MostSitesPaidFor = 3000;
    private const double SecondsPerSite = 0.02;

    public Effort(Job job)
    {
        (double sites, Threads) = (job.Problem.Sites, job.Options.Threads);
        bool hasWeather = job.Problem.Scenario.Weather is not null;
        IsTiny = sites <= TinySites;
        Lanes = hasWeather ? 1 : Math.Clamp(job.Problem.Sites / Stretches.FewestSites, 1, Threads);

        double movesPerSecond = Threads * (hasWeather ? 3.5e6 : 10e6) / (IsTiny ? 3 : 1), sitesPaidFor = Math.Clamp(sites, Math.Min(20, sites * sites / 2), MostSitesPaidFor);
        double? timed = job.Deadline.Remaining?.TotalSeconds * movesPerSecond;
        Moves = job.Options.Iterations ?? (timed is null ? sitesPaidFor * SecondsPerSite * movesPerSecond : double.PositiveInfinity);
        double perSite = Math.Min(Moves, timed ?? Moves) / sites;

        ReheatShare = hasWeather || IsTiny ? Tune.D("WRS", 0.15) : Math.Clamp(0.15 * Math.Log2(perSite / 5000), 0.05, Tune.D("CS", 0.7));
        Finalists = Count(perSite * (1 - ReheatShare) / (IsTiny ? Tune.D("TF", 120) * sites : hasWeather ? 1000 * sites : Tune.D("PER", 300) * Math.Max(sites, 50)));
        Starters = hasWeather && !IsTiny ? Math.Max(Finalists, Count(perSite / Tune.D("ST", 2500))) : Finalists;
        Reheats = (int)Math.Clamp(perSite * ReheatShare / Math.Max(Threads, MeanField(Finalists)) / Math.Min(Tune.D("CL", 15) * Math.Sqrt(perSite), 60 * sites), 1, 2000);
        Steps = Finalists == 1 && Lanes > 1 ? (int)Math.Clamp(perSite * (1 - ReheatShare) / 40, 1, 20_000) : IsTiny ? 1 : 16;
    }

    /// <summary>Infinite where only time limits the search.</summary>
    public double Moves { get; }

    public int Threads { get; }

    /// <summary>How many threads can work on one tour.</summary>
    public int Lanes { get; }

    /// <summary>How many tours start the race.</summary>
    public int Starters { get; }

    /// <summary>How many of them are cooled to the end.</summary>
    public int Finalists { get; }

    /// <summary>How often the threads report or join their work while cooling.</summary>
    public int Steps { get; }

    /// <summary>The share of the budget for reheating.</summary>
    public double ReheatShare { get; }

    public int Reheats { get; }

    /// <summary>A tiny problem has a few narrow basins, which many hot restarts find best.</summary>
    public bool IsTiny { get; }

    /// <summary>How many tours are left when a field that shrinks geometrically has run a share of its course.</summary>
    public static int Field(int first, int last, double share) => (int)Math.Round(first * Math.Pow((double)last / first, share));

    private static double MeanField(int first) => first == 1 ? 1 : (first - 1) / Math.Log(first);

    // Whole rounds for the threads, unless they can share one tour.
    private int Count(double affordable) => affordable < Threads && Lanes > 1 ? 1 : Math.Max(1, (int)Math.Min(affordable, MostTours) / Threads) * Threads;
}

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

        double movesPerSecond = Threads * (hasWeather ? 4e6 : 10e6) / (IsTiny ? 3 : 1);
        double sitesPaidFor = Math.Clamp(sites, Math.Min(20, sites * sites / 2), MostSitesPaidFor);
        double? timed = job.Deadline.Remaining?.TotalSeconds * movesPerSecond;
        Moves = job.Options.Iterations ?? (timed is null ? sitesPaidFor * SecondsPerSite * movesPerSecond : double.PositiveInfinity);

        // From here on, moves are counted for each site. The figures were tuned on uniform, single-centre, fast-drone and weather instances.
        double total = Math.Min(Moves, timed ?? Moves) / sites;
        ReheatShare = IsTiny ? 0.15 : hasWeather ? 0.33 : Math.Clamp(0.15 * Math.Log2(total / 5000), 0.05, 0.75);
        double cooling = total * (1 - ReheatShare), forStarter = 2500, forReheat = Math.Min(15 * Math.Sqrt(total), 60 * sites);
        // In clear air, several quick tours that recombine beat one slow one, until tours are too large to share many stretches.
        double forFinalist = IsTiny ? 120 * sites : hasWeather ? 1000 * sites : Math.Max(7500, sites * sites / 25);
        Finalists = Count(cooling / forFinalist);
        Starters = hasWeather && !IsTiny ? Math.Max(Finalists, Count(total / forStarter)) : Finalists;
        Reheats = (int)Math.Clamp(total * ReheatShare / Math.Max(Threads, MeanField(Finalists)) / Math.Max(forReheat, 1), 1, 2000);
        Steps = (int)(Finalists == 1 && Lanes > 1 ? Math.Clamp(cooling / Stretches.MovesPerSite, 1, 20_000) : IsTiny ? 1 : Math.Clamp(cooling / 200, 1, 16));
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

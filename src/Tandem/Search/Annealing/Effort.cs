using Tandem.Solving;

namespace Tandem.Search.Annealing;

/// <summary>How a search spends its budget, worked out from the job alone so that runs repeat.</summary>
internal sealed class Effort
{
    private const int TinySites = 20, MostTours = 256;

    // The default budget is 2 s for 100 sites on a usual core, and grows with the sites up to this many.
    private const int MostSitesPaidFor = 3000;
    private const double SecondsPerSite = 0.02;

    public Effort(Job job)
    {
        int sites = job.Problem.Sites;
        bool hasWeather = job.Problem.Scenario.Weather is not null;
        IsTiny = sites <= TinySites;
        Lanes = hasWeather ? 1 : Math.Clamp(sites / Stretches.FewestSites, 1, job.Options.Threads);
        Threads = Lanes > 1 ? Lanes : job.Options.Threads;

        double movesPerSecond = Threads * (hasWeather ? 3.5e6 : 10e6) / (IsTiny ? 3 : 1);
        double? timed = job.Deadline.Remaining?.TotalSeconds * movesPerSecond;
        Moves = job.Options.Iterations ?? (timed is null ? Math.Min(IsTiny ? Math.Min(TinySites, sites * sites / 2.0) : sites, MostSitesPaidFor) * SecondsPerSite * movesPerSecond : double.PositiveInfinity);
        double expected = Expected = Math.Min(Moves, timed ?? Moves);

        double movesPerTour = (hasWeather ? 2500 : Tune.D("PER", 400) * Math.Max(sites, 50)) * sites;
        int tours = Tune.I("TOURS", (int)Math.Min(MostTours, expected / movesPerTour));
        Tours = Lanes > 1 && tours < 2 * Threads ? 1 : Math.Max(1, tours / Threads) * Threads;
        Steps = (int)Math.Clamp(expected / (Tune.D("STEP", 40) * sites), 1, Lanes > 1 ? 20000 : 40);
    }

    /// <summary>Infinite where only time limits the search.</summary>
    public double Moves { get; }

    public double Expected { get; }

    public int Threads { get; }

    /// <summary>How many threads can work on one tour.</summary>
    public int Lanes { get; }

    /// <summary>How many tours start the race.</summary>
    public int Tours { get; }

    /// <summary>How often the threads compare or join their work in the long cooling.</summary>
    public int Steps { get; }

    public bool IsTiny { get; }
}

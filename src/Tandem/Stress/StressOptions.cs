namespace Tandem.Stress;

/// <summary>How to stress a plan. The same options give the same result, on any number of threads.</summary>
internal sealed record StressOptions
{
    public int Runs { get; init => field = (int)Require.Within(value, 1, 1_000_000, "--runs", "a number of days"); } = 1000;

    /// <summary>Scales the errors of the forecast and of the driving times. At 0, every day goes as planned.</summary>
    public double Error { get; init => field = Require.Within(value, 0, 10, "--error", "a factor"); } = 1;

    /// <summary>How long past its planned time the crew waits for a launch, before it gives the site to the truck.</summary>
    public double PatienceMin { get; init => field = Require.Within(value, 0, 24 * 60, "--patience", "minutes"); } = 30;

    /// <summary>Whether the crew plans again in each weather window.</summary>
    public bool Replan { get; init; }

    /// <summary>Whether to play the same days with plans made under lower limits of risk.</summary>
    public bool Compare { get; init; }

    public long Seed { get; init; } = 1;

    public int Threads
    {
        get;
        init => field = (int)Require.Within(value, 1, Limits.Threads, "--threads", "a number of threads");
    } = Math.Min(Environment.ProcessorCount, Limits.Threads);

    /// <summary>Told the share of the work that is done, from any thread.</summary>
    public Action<double>? Progress { get; init; }

    /// <summary>A search with a budget in moves, on one thread, so that it finds the same plan on any machine.</summary>
    public SolveOptions Search(int movesPerSite, int sites) =>
        new() { Solver = Solver.Search, Iterations = (long)movesPerSite * sites, Seed = Seed, Threads = 1 };
}

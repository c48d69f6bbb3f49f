namespace Tandem;

/// <summary>How to solve. Without a time limit, the same scenario and options always give the same plan.</summary>
public sealed record SolveOptions
{
    /// <summary>The method.</summary>
    public Solver Solver { get; init; } = Solver.Auto;

    /// <summary>How long to solve. A search uses all of it, unless its <see cref="Iterations"/> run out first.</summary>
    public TimeSpan? TimeLimit
    {
        get;
        init => field = value < TimeSpan.Zero ? throw new InputException($"{value.Value.TotalSeconds} is negative. Give seconds from 0.", "time limit") : value;
    }

    /// <summary>How much work to do, in the solver's own unit. With neither this nor a time limit, the solver picks it from the size.</summary>
    public long? Iterations
    {
        get;
        init => field = value < 0 ? throw new InputException($"{value} is negative. Give a count from 0.", "iterations") : value;
    }

    /// <summary>The seed of the solver's random choices.</summary>
    public long Seed { get; init; } = 1;

    /// <summary>How many threads to use; by default, one for each core.</summary>
    public int Threads
    {
        get;
        init => field = (int)Require.Within(value, 1, Limits.Threads, "threads", "a number of threads");
    } = Math.Min(Environment.ProcessorCount, Limits.Threads);

    /// <summary>A plan to start from. If it is valid for the scenario, the result is never worse.</summary>
    public Plan? Initial { get; init; }

    /// <summary>Told how far solving has come, from any thread.</summary>
    public IProgress<SolveProgress>? Progress { get; init; }
}

/// <summary>How far a solver has come.</summary>
/// <param name="Fraction">The share of the budget that is spent, from 0 to 1.</param>
/// <param name="BestMakespanMin">The best makespan so far, if there is one.</param>
public readonly record struct SolveProgress(double Fraction, double? BestMakespanMin);

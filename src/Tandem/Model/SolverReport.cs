namespace Tandem;

/// <summary>How a plan was found.</summary>
/// <param name="Method">The solver's name.</param>
public sealed record SolverReport(string Method)
{
    /// <summary>The seed of its random choices.</summary>
    public long Seed { get; init; }

    /// <summary>Time spent solving, without reading and writing files.</summary>
    public double Seconds { get; init; }

    /// <summary>Work done, in the solver's own unit: moves, states, generations or nodes.</summary>
    public long Iterations { get; init; }

    /// <summary>True only when it is proven that no better plan exists.</summary>
    public bool Optimal { get; init; }

    /// <summary>A proven lower bound on the makespan, from the mixed-integer program.</summary>
    public double? Bound { get; init; }

    /// <summary>(makespan − bound) ÷ makespan, from the mixed-integer program.</summary>
    public double? Gap { get; init; }

    /// <summary>The best makespan in the genetic algorithm's first population.</summary>
    public double? FirstBestMin { get; init; }

    /// <summary>How far the genetic algorithm improved on its first population, in per cent.</summary>
    public double? ImprovementPercent { get; init; }

    /// <summary>The generation in which the genetic algorithm found its best.</summary>
    public int? BestGeneration { get; init; }

    /// <summary>The best makespan so far as the solver worked: its convergence curve.</summary>
    public IReadOnlyList<Milestone> History { get; init; } = [];
}

/// <summary>A point on a convergence curve.</summary>
/// <param name="Iteration">The work done by then.</param>
/// <param name="MakespanMin">The best makespan by then.</param>
public readonly record struct Milestone(long Iteration, double MakespanMin);

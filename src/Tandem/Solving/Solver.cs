using Tandem.Exact;
using Tandem.Genetic;
using Tandem.Search;
using Tandem.Solving;

namespace Tandem;

/// <summary>A way of finding a plan. Give one to <see cref="Planner"/> in <see cref="SolveOptions.Solver"/>.</summary>
public abstract class Solver
{
    private protected Solver()
    {
    }

    /// <summary><see cref="Exact"/> where that takes about a second, else <see cref="Search"/>.</summary>
    public static Solver Auto { get; } = new AutoSolver();

    /// <summary>Simulated annealing: near-optimal plans of any size.</summary>
    public static Solver Search { get; } = new SearchSolver();

    /// <summary>Dynamic programming: the proven optimum, for up to 16 sites.</summary>
    public static Solver Exact { get; } = new ExactSolver();

    /// <summary>The published hybrid genetic algorithm, with its default settings.</summary>
    public static Solver Genetic => GeneticWith(new());

    /// <summary>The published hybrid genetic algorithm, with other settings.</summary>
    public static Solver GeneticWith(GeneticSettings settings) => new GeneticSolver(settings);

    /// <summary>Returns the best route found, which must be possible. When the job says stop, it returns the best so far.</summary>
    internal abstract Solution Solve(Job job);
}

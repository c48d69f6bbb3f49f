using Tandem.Search.Annealing;
using Tandem.Solving;

namespace Tandem.Search;

/// <summary>Simulated annealing over the visiting order, in which each move splits the order again around its cuts.</summary>
internal sealed class SearchSolver : Solver
{
    internal override Solution Solve(Job job) => job.Problem.Sites == 0 ? new(job.TruckAlone, new("search")) : new Campaign(job).Run();
}

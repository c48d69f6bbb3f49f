using Tandem.Exact;

namespace Tandem.Solving;

/// <summary>Proves the optimum where that is quick, and searches otherwise.</summary>
internal sealed class AutoSolver : Solver
{
    private const double PatienceSeconds = 1.5;

    internal override Solution Solve(Job job)
    {
        double available = Math.Min(PatienceSeconds, job.Deadline.Remaining?.TotalSeconds / 2 ?? double.PositiveInfinity);
        return (ExactSolver.EstimateSeconds(job.Problem) <= available ? Exact : Search).Solve(job);
    }
}

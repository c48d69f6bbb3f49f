using Tandem.Solving;
using Tandem.Timing;

namespace Tandem.Genetic;

/// <summary>The published hybrid genetic algorithm. Its iterations are generations.</summary>
internal sealed class GeneticSolver(GeneticSettings settings) : Solver
{
    public const int MaxSites = 2000;
    public const int DefaultGenerations = 200;

    internal override Solution Solve(Job job)
    {
        if (job.Problem.Sites > MaxSites)
            throw new InputException($"genetic handles up to {MaxSites} sites, and there are {job.Problem.Sites}. Use --method search.");

        long generations = Math.Min(job.Options.Iterations ?? (job.Options.TimeLimit is null ? DefaultGenerations : int.MaxValue), int.MaxValue);
        var evolution = new Evolution(job, settings);
        List<Milestone> history = [new(0, evolution.BestEver.Score.MakespanMin)];
        long generation = 0;
        while (generation < generations && job.Problem.Sites > 0 && !job.Deadline.IsReached)
        {
            generation++;
            if (evolution.Advance()) history.Add(new(generation, evolution.BestEver.Score.MakespanMin));
            job.Report((double)generation / generations, evolution.BestEver.Score);
        }

        (double firstMin, (long bestGeneration, double bestMin)) = (history[0].MakespanMin, history[^1]);
        if (bestGeneration < generation) history.Add(new(generation, bestMin));
        Route route = new TruckRoute(job.Problem).Lay(evolution.BestEver).ToRoute(evolution.BestEver);

        // The scheduler adds the same minutes in another order, which could tip a sortie that just fits over its limit.
        return new(Scheduler.Evaluate(job.Problem, route).IsPossible ? route : job.TruckAlone, new("genetic")
        {
            Iterations = generation,
            FirstBestMin = firstMin,
            ImprovementPercent = firstMin > 0 ? 100 * (firstMin - bestMin) / firstMin : 0,
            BestGeneration = (int)bestGeneration,
            History = history,
        });
    }
}

using Tandem.Search.Tours;
using Tandem.Solving;
using Tandem.Timing;

namespace Tandem.Search.Annealing;

/// <summary>The annealers of one search, one for each thread. Work is dealt out by index, never by who is free, so that runs repeat.</summary>
internal sealed class Crew(Job job, int size)
{
    private const int MostMilestones = 100;

    private readonly Annealer[] annealers = [.. Enumerable.Range(0, size).Select(index => new Annealer(job.Problem, new(job.Options.Seed, index)))];
    private readonly List<Milestone> history = [];
    private double nextRecord;

    public int Size => size;

    public Annealer First => annealers[0];

    public long Moves => annealers.Sum(annealer => annealer.Moves);

    public Tour Best => annealers.Select(annealer => annealer.Best).Where(tour => tour.Score.IsPossible).MinBy(tour => tour.Score)!;

    public IReadOnlyList<Milestone> History => history;

    /// <summary>Runs work on the first few annealers at once, and waits for all.</summary>
    public void Run(int count, Action<Annealer, int> work)
    {
        if (count == 1) work(First, 0);
        else Parallel.For(0, count, index => work(annealers[index], index));
    }

    /// <summary>Runs some tasks, each with an equal part of a budget.</summary>
    public void Share(int tasks, Budget budget, Action<Annealer, int, Budget> work)
    {
        int lanes = Math.Min(size, tasks);
        Run(lanes, (annealer, lane) =>
        {
            int turns = (tasks - lane + lanes - 1) / lanes;
            Budget own = budget.Beside((double)turns / tasks);
            for (int task = lane; task < tasks; task += lanes) work(annealer, task, own.Next(1.0 / turns));
        });
    }

    /// <summary>Notes the best so far, for the progress bar and the convergence curve.</summary>
    public void Record(double fraction)
    {
        if (fraction < nextRecord) return;
        nextRecord = Math.Min(1, fraction + 1.0 / MostMilestones);
        Score best = Best.Score;
        if (history.Count == 0 || history[^1].MakespanMin != best.MakespanMin) history.Add(new(Moves, best.MakespanMin));
        job.Report(fraction, best);
    }
}

using Tandem.Search.Tours;
using Tandem.Solving;
using Tandem.Timing;

namespace Tandem.Search.Annealing;

/// <summary>The annealers of one search, one for each thread. Work is dealt out by index, never by who is free, so that runs repeat.</summary>
internal sealed class Crew(Job job, int size)
{
    private readonly Annealer[] annealers = [.. Enumerable.Range(0, size).Select(index => new Annealer(job.Problem, new(job.Options.Seed, index)))];
    private readonly List<Milestone> history = [];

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

    /// <summary>Notes the best so far, for the progress bar and the convergence curve.</summary>
    public void Record(double fraction)
    {
        Score best = Best.Score;
        if (history.Count == 0 || history[^1].MakespanMin != best.MakespanMin) history.Add(new(Moves, best.MakespanMin));
        job.Report(fraction, best);
    }
}

using Tandem.Search.Tours;
using Tandem.Solving;
using Tandem.Timing;

namespace Tandem.Search.Annealing;

/// <summary>One search from start to end: choose among broad shapes, cool the best, then reheat and recombine them.</summary>
internal sealed class Campaign
{
    // A tour loses its shape at Melt, takes a new one between Hot and Warm, and hardly changes below Cold, even with a fast drone.
    private const double Melt = 1.5, Hot = 0.5, Warm = 0.25, Cold = 0.07, CoolestReheat = 0.14, HottestReheat = 0.5;
    private const double MeltShare = 0.18, SelectionShare = 0.31, QuenchShare = 0.1;
    private const int Selections = 8;

    private readonly Job job;
    private readonly Effort effort;
    private readonly Crew crew;
    private readonly Race race;
    private readonly Budget budget;
    private readonly Rng rng;
    private double spent;

    public Campaign(Job job)
    {
        (this.job, effort, rng) = (job, new(job), new(job.Options.Seed, -1));
        crew = new(job, effort.Threads);
        race = new(crew, FirstTours());
        budget = new(effort.Moves, job.Deadline);
        crew.Record(0);
    }

    public Solution Run()
    {
        bool selects = effort.Starters > effort.Finalists;
        if (selects) SelectShapes();
        CoolFinalists(new(selects ? Warm : effort.IsTiny ? Melt : Hot, Cold));
        Reheat();
        if (job.Deadline.Cancellation.IsCancellationRequested) Settle();
        crew.Record(1);
        return new(crew.Best.ToRoute(), new("search") { Iterations = crew.Moves, History = crew.History });
    }

    // The user's plan if it can be used, and the truck's tour both ways round, since the weather tells them apart.
    private List<Tour> FirstTours()
    {
        Route backwards = new([Problem.Start, .. job.TruckAlone.Stops[1..^1].Reverse(), job.Problem.End], []);
        List<Tour> tours = [];
        foreach (Route? route in (Route?[])[job.Initial, job.TruckAlone, backwards])
            if (route is not null && tours.Count < effort.Starters && crew.First.Begin(route, job.Deadline)) tours.Add(crew.First.Tour.Clone());
        return tours;
    }

    private void SelectShapes()
    {
        Phase(MeltShare, 1, (_, part) => race.Cool(effort.Starters, part, new(Melt, Hot)));
        Phase(SelectionShare, Selections, (step, part) =>
        {
            int rounds = Effort.Field(effort.Starters / crew.Size, effort.Finalists / crew.Size, (step + 0.7) / (Selections + 1));
            race.Cool(rounds * crew.Size, part, new Cooling(Hot, Warm).Part(step, Selections));
        });
    }

    private void CoolFinalists(Cooling cooling)
    {
        var stretches = new Stretches(crew, effort.Lanes, rng);
        void Cool(double share, int steps, Cooling fall) => Phase(share, steps, (step, part) =>
        {
            if (effort.Finalists == 1 && effort.Lanes > 1) stretches.Run(race.Leader, part, fall.Part(step, steps));
            else race.Cool(effort.Finalists, part, fall.Part(step, steps));
        });

        double left = 1 - spent - effort.ReheatShare;
        Cool(left * (1 - QuenchShare), effort.Steps, cooling);
        Cool(left * QuenchShare, 1 + effort.Steps / 8, new(Cold, 0));
    }

    private void Reheat()
    {
        if (job.Deadline.IsReached) return;
        // The best so far may be the user's plan, or one that a tour passed on its way.
        if (crew.Best.Score.IsBetterThan(race.Leader.Score)) race.Enter(crew.Best);
        double hottest = effort.IsTiny ? Melt : effort.Reheats < 4 ? CoolestReheat : HottestReheat;
        Phase(effort.ReheatShare, effort.Reheats, (step, part) =>
        {
            int places = Effort.Field(effort.Finalists, 1, (step + 0.5) / effort.Reheats);
            race.Reheat(places, part, new(double.Lerp(CoolestReheat, hottest, rng.NextDouble()), Cold));
        });
    }

    // After Ctrl-C the leader may still be hot, and a moment's descent shortens it by a tenth.
    private void Settle() => race.Cool(1, new(1000.0 * job.Problem.Sites, new(TimeSpan.FromSeconds(0.2), CancellationToken.None)), new(Cold / 2, 0));

    private void Phase(double share, int steps, Action<int, Budget> run)
    {
        for (int step = 0; step < steps && !job.Deadline.IsReached; step++)
        {
            run(step, budget.Next(share / steps));
            crew.Record(spent += share / steps);
        }
    }
}

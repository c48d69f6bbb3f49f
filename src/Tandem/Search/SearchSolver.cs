using Tandem.Search.Annealing;
using Tandem.Search.Tours;
using Tandem.Solving;
using Tandem.Timing;

namespace Tandem.Search;

/// <summary>Simulated annealing over the visiting order, in which each move splits the order again around its cuts.</summary>
internal sealed class SearchSolver : Solver
{
    private static readonly double Melt = Tune.D("MELT", 1.5), Hot = Tune.D("HOT", 0.5), Warm = Tune.D("WARM", 0.25), Cold = Tune.D("COLD", 0.1);
    private static readonly double MeltShare = Tune.D("MELTS", 0.25), RaceShare = Tune.D("RACES", 0.4), QuenchShare = Tune.D("QS", 0.1);
    private const double PolishShare = 0.02;

    internal override Solution Solve(Job job)
    {
        if (job.Problem.Sites == 0) return new(job.TruckAlone, new("search"));
        var effort = new Effort(job);
        var crew = new Crew(job, effort.Threads);
        var race = new Race(crew, Starters(job, crew.First, effort.Tours));
        var budget = new Budget(effort.Moves, job.Deadline);
        var stretches = new Stretches(crew, effort.Lanes, new(job.Options.Seed, -1));
        double done = 0;
        crew.Record(done);

        void Phase(double share, int steps, Cooling cooling, Func<int, int> places)
        {
            for (int step = 0; step < steps && !job.Deadline.IsReached; step++)
            {
                (Budget part, Cooling fall) = (budget.Next(share / steps), cooling.Part(step, steps));
                if (places(step) == 1 && effort.Lanes > 1) stretches.Run(race.Leader, part, fall); else race.Heat(places(step), part, fall);
                crew.Record(done += share / steps);
            }
        }

        int finalists = effort.Lanes > 1 ? 1 : effort.Threads, heats = Tune.I("HEATS", 8);
        bool races = effort.Tours > finalists && !effort.IsTiny;
        if (effort.IsTiny)
        {
            int cycles = (int)Math.Clamp(effort.Expected / effort.Threads / (Tune.D("CYC", 50) * job.Problem.Nodes * job.Problem.Nodes), 1, 10000);
            for (int c = 0; c < cycles; c++) Phase(0.85 / cycles, 1, new(Melt * Math.Pow(Tune.D("MUL", 2), c % 3 - 1), Tune.D("TC", 0.05)), _ => finalists);
        }

        if (races)
        {
            Phase(MeltShare, 1, new(effort.IsTiny ? 4 * Melt : Melt, Hot), _ => effort.Tours);
            Phase(RaceShare, heats, new(Hot, Warm), step => effort.Threads * (int)Math.Ceiling(Math.Pow((double)effort.Tours / effort.Threads, 1 - (step + 1.0) / (heats + 1))));
        }

        double cycleShare = job.Problem.Scenario.Weather is null && !effort.IsTiny ? Tune.D("CS", 0) : 0;
        Phase((1 - done - PolishShare - cycleShare) * (1 - QuenchShare), effort.Steps, new(races ? Warm : Hot, Cold), _ => finalists);
        Phase(1 - done - PolishShare - cycleShare, 1 + effort.Steps / 8, new(Cold, 0), _ => finalists);
        int reheats = (int)(effort.Expected * cycleShare / effort.Threads / (Tune.D("CL", 1000) * job.Problem.Sites));
        Tour champion = crew.Best.Clone();
        var dice = new Rng(job.Options.Seed, -2);
        for (int cycle = 0; cycle < reheats && !job.Deadline.IsReached; cycle++)
        {
            Budget part = budget.Next(cycleShare / reheats);
            double heat = double.Lerp(Tune.D("CT1", 0.25), Tune.D("CT2", 0.25), dice.NextDouble());
            var results = new Tour[crew.Size];
            crew.Run(crew.Size, (annealer, lane) =>
            {
                Budget own = part.Beside(1.0 / crew.Size);
                annealer.Resume(champion);
                annealer.Run(own.Next(0.8), new(heat, Cold));
                annealer.Run(own.Next(0.2), new(Cold, 0));
                (results[lane] = annealer.Tour).TakeBetterStretches(champion);
            });
            foreach (Tour result in results)
            {
                champion.TakeBetterStretches(result);
                if (result.Score.IsBetterThan(champion.Score)) champion.CopyFrom(result);
            }

            crew.First.Resume(champion);
            crew.First.KeepIfBest();
            crew.Record(done += cycleShare / reheats);
        }

        // After Ctrl-C the tour is still hot, and a moment's descent shortens it by a tenth.
        bool wasStopped = job.Deadline.Cancellation.IsCancellationRequested;
        crew.First.Resume(wasStopped ? race.Leader : crew.Best);
        crew.First.Run(wasStopped ? new(1000.0 * job.Problem.Sites, new(TimeSpan.FromSeconds(0.2), default)) : budget.Next(PolishShare), new(Cold / 2, 0));
        crew.Record(1);
        return new(crew.Best.ToRoute(), new("search") { Iterations = crew.Moves, History = crew.History });
    }

    // The user's plan if it can be used, and the truck's tour both ways round, since the weather tells them apart.
    private static List<Tour> Starters(Job job, Annealer annealer, int most)
    {
        Route backwards = new([Problem.Start, .. job.TruckAlone.Stops[1..^1].Reverse(), job.Problem.End], []);
        List<Tour> starters = [];
        foreach (Route? route in (Route?[])[job.Initial, job.TruckAlone, backwards])
            if (route is not null && starters.Count < most && annealer.Begin(route, job.Deadline)) starters.Add(annealer.Tour.Clone());
        return starters;
    }
}

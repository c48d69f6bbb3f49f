using Tandem.Replanning;

namespace Tandem.Stress;

/// <summary>Plays a plan through many days that differ from the forecast.</summary>
internal static class StressTest
{
    private const int CautiousMovesPerSite = 3000;

    private static readonly double[] Margins = [0.1, 0.2, 0.3];

    /// <summary>Cancelling returns the days that were played, and leaves out comparisons that were not finished.</summary>
    /// <exception cref="InputException">The plan is not valid for the scenario.</exception>
    /// <exception cref="OperationCanceledException">Not one day was played.</exception>
    public static StressResult Run(Scenario scenario, Plan plan, StressOptions options, CancellationToken cancellation = default)
    {
        if (Checker.Check(scenario, plan) is [var broken, ..])
            throw new InputException($"the plan is not valid for this scenario: {broken.Message}. Give the scenario that it was made for, "
                + "or replan it first.");

        double? limit = scenario.Weather?.MaxRisk;
        double[] lower = options.Compare && limit is { } given
            ? [.. Margins.Select(margin => Math.Round(Math.Min(given, 1) - margin, 6)).Where(risk => risk > 0)]
            : [];
        long played = 0, total = (long)options.Runs * (1 + lower.Length);
        void Count() => options.Progress?.Invoke((double)Interlocked.Increment(ref played) / total);

        Outcome outcome = Play(scenario, plan, limit, options, Count, cancellation) ?? throw new OperationCanceledException(cancellation);
        List<Outcome> cautious = [];
        foreach (double maxRisk in lower.TakeWhile(_ => !cancellation.IsCancellationRequested))
        {
            Outcome? other = Play(scenario, Cautious(scenario, plan, maxRisk, options, cancellation), maxRisk, options, Count, cancellation);
            if (other?.Days.Count == options.Runs) cautious.Add(other);
        }

        return new(options, outcome, cautious);
    }

    // Starting from the given plan lets a small budget do, and keeps what has happened on a replanned day.
    private static Plan Cautious(Scenario scenario, Plan plan, double maxRisk, StressOptions options, CancellationToken cancellation)
    {
        SolveOptions solve = options.Search(CautiousMovesPerSite, scenario.Sites.Count);
        Scenario stricter = scenario.With(weather: scenario.Weather! with { MaxRisk = maxRisk });
        return Replanner.Run(stricter, plan, new(plan.Replanned?.AtMin ?? 0) { Solve = solve }, cancellation).Plan;
    }

    private static Outcome? Play(Scenario scenario, Plan plan, double? maxRisk, StressOptions options, Action count, CancellationToken cancellation)
    {
        var briefing = new Briefing(scenario, plan);
        int[] sites = [.. briefing.Agenda.Errands.Select(errand => errand.Site)];
        var fates = new int[sites.Length, Enum.GetValues<Fate>().Length];
        var results = new DayResult?[options.Runs];
        Parallel.For(0, options.Runs, new() { MaxDegreeOfParallelism = options.Threads }, (run, loop) =>
        {
            var crew = new Crew(scenario, briefing, new(scenario, options.Error, briefing.PresentMin, new(options.Seed, run)), options, maxRisk ?? 1);
            DayResult result = crew.Play(cancellation);
            if (cancellation.IsCancellationRequested)
            {
                loop.Stop();
                return;
            }

            results[run] = result;
            for (int sortie = 0; sortie < sites.Length; sortie++) Interlocked.Increment(ref fates[sortie, (int)crew.FateOf(sites[sortie])]);
            count();
        });

        DayResult[] days = [.. results.OfType<DayResult>()];
        if (days.Length == 0) return null;
        double Share(int sortie, Fate fate) => (double)fates[sortie, (int)fate] / days.Length;
        IEnumerable<SortieRisk> risks = sites.Select((site, sortie) =>
            new SortieRisk(briefing.FirstSortie + sortie, scenario.Places[site].Id, Share(sortie, Fate.Cancelled), Share(sortie, Fate.Caught),
                Share(sortie, Fate.Delayed)));
        return new(plan, maxRisk, days, [.. risks.OrderByDescending(risk => risk.FailedShare).ThenByDescending(risk => risk.DelayedShare)]);
    }
}

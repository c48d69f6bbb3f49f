namespace Tandem.Replanning;

/// <summary>One opening, and the whole days that can follow from it.</summary>
internal sealed class Candidate
{
    private readonly Situation day;
    private readonly RestOfDay rest;
    private readonly Plan? mended;
    private Plan? best;

    public Candidate(Situation day, Opening opening)
    {
        (this.day, Opening) = (day, opening);
        Scenario scenario = day.Scenario;
        int[] pending = [.. day.Pending(opening.Stops, opening.Sorties).Select(scenario.IndexOf)];
        double launchMin = Math.Max(opening.ReadyMin, opening.PreparedMin(scenario.Drone));
        var outset = new Outset(scenario.IndexOf(opening.Place), opening.ReadyMin, launchMin, pending);
        rest = new(scenario, outset, opening.IsHome, hasDrone: opening.Sorties is not [.., { Stranded: true }]);

        Plan ahead = day.Followed with { Sorties = [.. day.Followed.Sorties.Skip(day.Now.Launched)] };
        best = mended = rest.Mend(ahead, opening.Stops.Length == 1 ? 0 : day.Roads.StopOf(opening.Place));
    }

    public Opening Opening { get; }

    public int Sites => rest.Sites;

    /// <summary>The day on which the crew keeps to the old plan as far as it can; null if it cannot.</summary>
    public Plan? CarryOn() => mended is null ? null : Whole(mended);

    /// <summary>Solves the rest of the day, starting from the best that is known for it.</summary>
    public Plan Solve(SolveOptions options, CancellationToken cancellation)
    {
        if (options.Initial is { } hint && rest.Mend(hint, hint.Truck.Select(stop => stop.Site).ToList().IndexOf(Opening.Place)) is { } hinted
            && (best is null || Replanner.IsWorthIt(hinted, best, 0)))
        {
            best = hinted;
        }

        best = rest.Solve(options with { Initial = best }, cancellation);
        return Whole(best);
    }

    private Plan Whole(Plan remainder) => Opening.Then(remainder) with { Replanned = day.Note(Opening) };
}

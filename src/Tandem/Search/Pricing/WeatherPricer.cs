using System.Runtime.CompilerServices;
using Tandem.Search.Moves;
using Tandem.Search.Nearness;
using Tandem.Search.Tours;

namespace Tandem.Search.Pricing;

/// <summary>
/// In weather, a change shifts all that follows into other windows. So a move is first estimated, with its seams split at about their
/// new times and its cores as long as they were, and only if that is promising is the rest of the day timed exactly.
/// </summary>
internal sealed class WeatherPricer(Tour tour, Distances distances) : Pricer(tour, distances)
{
    private readonly Schedule schedule = new(tour);
    private readonly Outsiders outsiders = tour.Outsiders;

    public override void Adopt() => schedule.Update(0, Tour.Last);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override bool Try(Move move, in Terms terms)
    {
        Seams.Lay(move, terms.Margin);
        double bar = Tour.MakespanMin + terms.Allowance;
        int first = Seams.Core(0).High, span = Span(terms), oldLast = Tour.Last;
        double start = outsiders.AfterLoops(Tour.Slots[first].Node, schedule.Arrival(first));
        if (!terms.IsThorough && !(Estimate(start, span) < bar)) return false;

        double now = start;
        for (int seam = 0; seam < Seams.Count; seam++)
        {
            now = Plain.Run(Seams.Slots, Seams.Start(seam), Seams.End(seam), now, span);
            if (!(now < bar)) return false;
            now = schedule.Replay(Seams.Core(seam + 1), now, bar);
        }

        if (!(now < bar)) return false;
        for (int seam = 0; seam < Seams.Count; seam++) Plain.WriteRoles(Seams.Slots, Seams.Start(seam), Seams.End(seam));
        Seams.Measure();
        int last = Seams.Commit();
        schedule.Update(first, Tour.Last == oldLast ? last : Tour.Last);
        return true;
    }

    private double Estimate(double now, int span)
    {
        for (int seam = 0; seam < Seams.Count; seam++)
        {
            Piece core = Seams.Core(seam + 1);
            now = Plain.Run(Seams.Slots, Seams.Start(seam), Seams.End(seam), now, span) + schedule.Ready(core.High) - schedule.Ready(core.Low);
        }

        return now;
    }
}

using System.Runtime.CompilerServices;
using Tandem.Search.Moves;
using Tandem.Search.Nearness;
using Tandem.Search.Tours;

namespace Tandem.Search.Pricing;

/// <summary>
/// In weather, a change shifts all that follows into other windows. So a move's seams are split in the weather of about their new times,
/// with its cores as long as they were; and only if that is promising is the rest of the day timed exactly.
/// </summary>
internal sealed class WeatherPricer(Tour tour, Distances distances) : Pricer(tour, distances)
{
    // The share of a site's minutes by which the rough weather may overrate a move.
    private const double Tolerance = 0.3;

    private readonly Schedule schedule = new(tour);
    private readonly Outsiders outsiders = tour.Outsiders;
    private readonly Outlook outlook = Outlook.Of(tour.Problem);
    private readonly Distances distances = distances;

    // Minutes of the day for each minute of gap along the order.
    private float pace;

    public override void Adopt()
    {
        schedule.Update(0, Tour.Last);
        float gaps = 0;
        for (int index = 0; index < Tour.Last; index++) gaps += distances.Gap(Tour.Slots[index].Node, Tour.Slots[index + 1].Node);
        pace = gaps > 0 ? (float)(Tour.MakespanMin - Tour.Problem.Outset.ReadyMin) / gaps : 0;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override bool Try(Move move, in Terms terms)
    {
        Seams.Lay(move, terms.Margin);
        double bar = Tour.MakespanMin + terms.Allowance;
        int first = Seams.Core(0).High, span = Span(terms), oldLast = Tour.Last;
        double now = outsiders.AfterLoops(Tour.Slots[first].Node, schedule.Arrival(first));
        bool isExact = terms.IsThorough || Seams.Size > VectorSplit.Capacity;
        if (!isExact)
        {
            if (!(Estimate(now, span) + terms.LoopsMin < bar + Tolerance * Tour.MakespanMin / Tour.Last)) return false;
            Vectors.WriteRoles(Seams);
        }

        for (int seam = 0; seam < Seams.Count && now < bar; seam++)
        {
            Piece core = Seams.Core(seam + 1);
            now = isExact ? SplitExactly(seam, now, span) : Follow(seam, now);
            // The rest of the day seldom wins back a delay.
            if (!isExact && core.High == oldLast && !(now - schedule.Ready(core.Low) < terms.Allowance)) return false;
            if (now < bar) now = schedule.Replay(core, now, bar);
        }

        if (!(now < bar)) return false;
        Seams.Measure();
        int last = Seams.Commit();
        schedule.Update(first, Tour.Last == oldLast ? last : Tour.Last);
        return true;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private double Estimate(double start, int span)
    {
        Vectors.Load(Seams);
        Slot[] slots = Seams.Slots;
        (double kept, float minute) = (start, (float)start);
        for (int seam = 0; seam < Seams.Count; seam++)
        {
            for (int index = Seams.Start(seam), end = Seams.End(seam); ; index++)
            {
                (float waitMin, float multiplier) = outlook.At(slots[index].Node, minute);
                Vectors.SetWeather(index, waitMin, multiplier);
                if (index == end) break;
                minute += pace * distances.Gap(slots[index].Node, slots[index + 1].Node);
            }

            Piece core = Seams.Core(seam + 1);
            double coreMin = schedule.Ready(core.High) - schedule.Ready(core.Low);
            (kept, minute) = (kept + coreMin, minute + (float)coreMin);
        }

        return kept + Vectors.Run(Seams, span);
    }

    private double SplitExactly(int seam, double now, int span)
    {
        now = Plain.Run(Seams.Slots, Seams.Start(seam), Seams.End(seam), now, span);
        if (now < double.PositiveInfinity) Plain.WriteRoles(Seams.Slots, Seams.Start(seam), Seams.End(seam));
        return now;
    }

    private double Follow(int seam, double now)
    {
        Slot[] slots = Seams.Slots;
        for (int from = Seams.Start(seam), to; from < Seams.End(seam); from = to)
        {
            for (to = from + 1; slots[to].Role != Role.Meeting;) to++;
            now = outsiders.AfterLoops(slots[to].Node, Tour.Done(slots, from, to, now));
        }

        return now;
    }
}

using System.Runtime.CompilerServices;
using Tandem.Search.Moves;
using Tandem.Search.Tours;
using Tandem.Timing;

namespace Tandem.Search.Pricing;

/// <summary>
/// When each meeting of a tour happens in weather. Each stage also remembers how far its start may shift before any of its events
/// changes window, so that timing a shifted day is mostly additions.
/// </summary>
internal sealed class Schedule(Tour tour)
{
    private readonly Stage[] stages = new Stage[tour.Slots.Length];
    private readonly Slot[] slots = tour.Slots;
    private readonly Outsiders outsiders = tour.Outsiders;
    private readonly SortieTimer timer = tour.Problem.Timer;

    /// <summary>When both vehicles are at a meeting, before its loops.</summary>
    public double Arrival(int position) => stages[position].Arrival;

    /// <summary>When its loops are done too.</summary>
    public double Ready(int position) => stages[position].Ready;

    /// <summary>Times the tour from a meeting on, given that the stages up to another have changed.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Update(int first, int lastChanged)
    {
        double now = first == 0 ? tour.Problem.Outset.ReadyMin : stages[first].Arrival;
        for (int from = first; ; from = stages[from].Next)
        {
            ref Stage stage = ref stages[from];
            if (from > lastChanged && now == stage.Arrival) return;
            stage.Arrival = now;
            stage.Ready = now = outsiders.AfterLoops(slots[from].Node, now);
            if (from == tour.Last) break;
            if (from < lastChanged)
            {
                stage.Next = from + 1 + slots[from + 1].After;
                (stage.Site, stage.DriveMin) = tour.Work(slots, from, stage.Next);
                stage.Steady = stage.Site == 0 ? Steady.Always(stage.DriveMin) : default;
            }

            if (!stage.Steady.Covers(now)) stage.Steady = Time(from, now);
            now = stage.Steady.Done(now);
        }

        tour.MakespanMin = now;
    }

    /// <summary>When a run of old stages would be done if it began at another minute. It may give up once that cannot be before the bar.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double Replay(Piece core, double now, double bar)
    {
        if (core.IsReversed)
        {
            for (int from = core.High, to; from > core.Low && now < bar; from = to)
            {
                to = from - 1 - slots[from - 1].Before;
                now = outsiders.AfterLoops(slots[to].Node, tour.Done(slots, from, to, now));
            }

            return now;
        }

        for (int from = core.Low; from < core.High; from = stages[from].Next)
        {
            ref Stage stage = ref stages[from];
            if (now == stage.Ready && core.High == tour.Last) return tour.MakespanMin;
            now = outsiders.AfterLoops(slots[stage.Next].Node, stage.Steady.Covers(now) ? stage.Steady.Done(now) : Time(from, now).Done(now));
        }

        return now;
    }

    private Steady Time(int from, double ready)
    {
        ref Stage stage = ref stages[from];
        int origin = slots[from].Node;
        return stage.Site == 0
            ? Steady.Always(stage.DriveMin)
            : timer.Around(origin, stage.Site, slots[stage.Next].Node, ready, outsiders.EarliestLaunch(origin, ready) - ready, stage.DriveMin);
    }

    private struct Stage
    {
        public double Arrival, Ready, DriveMin;
        public Steady Steady;
        public int Next, Site;
    }
}

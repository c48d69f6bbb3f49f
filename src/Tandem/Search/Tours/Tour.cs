using Tandem.Timing;

namespace Tandem.Search.Tours;

/// <summary>The search's mutable state: one visiting order from the start to the end, split into stages, and the sites outside it.</summary>
internal sealed class Tour(Problem problem)
{
    /// <summary>The position of a site that is not in the order.</summary>
    public const int Outside = -1;

    /// <summary>How many slots past the end are kept for sites on their way into the order.</summary>
    public const int SpareSlots = 2;

    public Problem Problem => problem;

    public Slot[] Slots { get; } = new Slot[problem.Nodes + SpareSlots];

    public int[] Position { get; } = new int[problem.Nodes];

    public Outsiders Outsiders { get; } = new(problem);

    /// <summary>The position of the end.</summary>
    public int Last { get; private set; }

    public double MakespanMin { get; set; }

    public Score Score => new(Outsiders.UnservedCount, MakespanMin);

    /// <summary>Puts new slots in place of those from <paramref name="start"/> up to, but not including, <paramref name="end"/>.</summary>
    public void Replace(int start, int end, ReadOnlySpan<Slot> slots)
    {
        int growth = slots.Length - (end - start);
        if (growth != 0) Slots.AsSpan(end..(Last + 1)).CopyTo(Slots.AsSpan(end + growth));
        slots.CopyTo(Slots.AsSpan(start));
        Last += growth;
        Index(start, growth == 0 ? end : Last + 1);
    }

    /// <summary>Starts afresh from an order. Sites that it lacks are unserved.</summary>
    public void Reset(ReadOnlySpan<Slot> slots)
    {
        slots.CopyTo(Slots);
        Last = slots.Length - 1;
        Array.Fill(Position, Outside);
        Index(0, slots.Length);
        Outsiders.Clear();
        for (int site = 1; site <= problem.Sites; site++)
            if (Position[site] == Outside) Outsiders.Move(site, Outsiders.Unserved, 0);
    }

    public Tour Clone()
    {
        var copy = new Tour(problem);
        copy.CopyFrom(this);
        return copy;
    }

    public void CopyFrom(Tour other)
    {
        other.Slots.CopyTo(Slots, 0);
        other.Position.CopyTo(Position, 0);
        Outsiders.CopyFrom(other.Outsiders);
        (Last, MakespanMin) = (other.Last, other.MakespanMin);
    }

    /// <summary>The drone's site in a stage, or 0, and the truck's minutes. The stage runs backwards if <paramref name="to"/> comes first.</summary>
    public (int Site, double DriveMin) Work(Slot[] slots, int from, int to)
    {
        (int site, double drive) = (0, 0);
        for (int step = to > from ? 1 : -1, at = slots[from].Node; from != to;)
        {
            ref Slot slot = ref slots[from += step];
            if (slot.Role == Role.Drone) site = slot.Node;
            else (drive, at) = (drive + problem.DriveAndServeMin(at, slot.Node), slot.Node);
        }

        return (site, drive);
    }

    /// <summary>When a stage is done, if it may begin at a minute. Loops at either end are not part of it.</summary>
    public double Done(Slot[] slots, int from, int to, double ready)
    {
        (int site, double drive) = Work(slots, from, to);
        int origin = slots[from].Node;
        return site == 0 ? ready + drive : problem.Timer.Best(origin, site, slots[to].Node, Outsiders.EarliestLaunch(origin, ready), drive).Done;
    }

    /// <summary>How long a stage takes in clear air.</summary>
    public double ClearMin(Slot[] slots, int from, int to)
    {
        (int site, double drive) = Work(slots, from, to);
        (int origin, double ready) = (slots[from].Node, problem.Outset.ReadyMin);
        return site == 0 ? drive : Outsiders.EarliestLaunch(origin, ready) - ready + problem.Timer.ShortestMin(origin, site, slots[to].Node, drive);
    }

    private void Index(int start, int end)
    {
        for (int index = start; index < end; index++) Position[Slots[index].Node] = index;
    }
}

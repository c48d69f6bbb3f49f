using Tandem.Search.Nearness;
using Tandem.Search.Pricing;
using Tandem.Search.Tours;
using Tandem.Solving;
using Tandem.Timing;

namespace Tandem.Search.Moves;

/// <summary>The moves that take sites into or out of the order: to and from loops, and out of the unserved. None serves fewer sites.</summary>
internal sealed class OutsideMoves(Tour tour, Neighbours neighbours, Pricer pricer, Rng rng)
{
    private const int Margin = 2;

    private readonly Problem problem = tour.Problem;
    private readonly Outsiders outsiders = tour.Outsiders;
    private readonly bool mayLoop = tour.Problem.Scenario.Drone.Loops;
    private readonly Move move = new();
    private readonly Change[] changes = new Change[Tour.SpareSlots];
    private readonly int[] cuts = new int[Move.MostPieces];
    private int changeCount, cutCount, insertAfter;

    public bool AreOfUse => mayLoop || outsiders.Count > 0;

    /// <summary>Tries one move at random, and makes it if it costs less than the allowance or serves more sites.</summary>
    public bool TryOne(double allowance, bool isThorough)
    {
        Begin();
        if (outsiders.Count > 0 && (!mayLoop || rng.Next(outsiders.Count + 2) >= 2)) DrawForOutsider(outsiders[rng.Next(outsiders.Count)]);
        else DrawLoop(tour.Slots[rng.Next(tour.Last)].Node, allowance);
        return Try(allowance, isThorough);
    }

    /// <summary>Serves an unserved site in the first way that works: from beside a near stop, or else by a loop from one.</summary>
    public void Serve(int site)
    {
        for (int way = 0; way < (mayLoop ? 3 : 2) * neighbours.Count && outsiders.HomeOf(site) == Outsiders.Unserved; way++)
        {
            bool byLoop = way >= 2 * neighbours.Count;
            int near = neighbours[site, byLoop ? way - 2 * neighbours.Count : way / 2];
            Begin();
            if (byLoop) Host(site, near); else Insert(site, tour.Position[near] - way % 2);
            Try(0, false);
        }
    }

    private void DrawLoop(int site, double allowance)
    {
        int at = tour.Position[site], host = Near(site);
        if (at == 0) return;
        // In clear air, a loop that is far longer than the truck's visit is not worth a split.
        Distances distances = neighbours.Distances;
        (int before, int after) = (tour.Slots[at - 1].Node, tour.Slots[at + 1].Node);
        double visit = distances.Gap(before, site) + distances.Gap(site, after) + problem.ServiceMin(site);
        bool isComparable = problem.TruckMayStop(site) && problem.Scenario.Weather is null;
        if (!isComparable || problem.Timer.ShortestMin(host, site, host, 0) < visit + allowance) Host(site, host);
    }

    private void DrawForOutsider(int site)
    {
        int near = Near(site), at = tour.Position[near];
        switch (rng.Next(mayLoop ? 8 : 5))
        {
            case 0 or 1: Insert(site, at - rng.Next(2)); break;
            case 2: InsertWithAnother(site, at); break;
            case 3 or 4: InsertInPlaceOfAnother(site, near); break;
            case 5 when outsiders.HomeOf(site) == Outsiders.Unserved: HostInPlaceOfAnother(site, near); break;
            default: Host(site, near); break;
        }
    }

    // Where roads are missing, two sites may only fit in together.
    private void InsertWithAnother(int site, int at)
    {
        int second = outsiders[rng.Next(outsiders.Count)];
        if (Insert(site, at - rng.Next(2)) && second != site) Insert(second, insertAfter);
    }

    // The other site takes a loop, or goes unserved if this one was.
    private void InsertInPlaceOfAnother(int site, int near)
    {
        int at = tour.Position[near];
        if (at < 0) return;
        int other = rng.Chance(0.5) ? near : tour.Slots[Math.Clamp(at + rng.Next(5) - 2, 0, tour.Last)].Node;
        if (rng.Chance(0.25)) other = 1 + rng.Next(problem.Sites);
        if (other == site || !Insert(site, rng.Chance(0.5) && tour.Position[other] > 0 ? tour.Position[other] : at - rng.Next(2))) return;

        bool goesUnserved = outsiders.HomeOf(site) == Outsiders.Unserved && (!mayLoop || rng.Chance(0.5));
        bool hasLeft = goesUnserved ? Leave(other, Outsiders.Unserved) : Host(other, rng.Chance(0.3) ? site : Near(other));
        if (!hasLeft) Begin();
    }

    private void HostInPlaceOfAnother(int site, int host)
    {
        int other = 1 + rng.Next(problem.Sites);
        if (other == site || other == host || !Host(site, host) || !Leave(other, Outsiders.Unserved)) Begin();
    }

    private int Near(int node) => rng.Next(16) == 0
        ? rng.Next(problem.Nodes)
        : neighbours[node, Math.Min(rng.Next(neighbours.Count), rng.Next(neighbours.Count))];

    private void Begin()
    {
        move.Clear();
        (changeCount, cutCount, insertAfter) = (0, 0, -1);
    }

    private bool Insert(int site, int after)
    {
        if (after < 0 || after >= tour.Last) return false;
        Cut(insertAfter = after);
        Add(site, Outsiders.InOrder);
        return true;
    }

    private bool Host(int site, int host)
    {
        bool isInOrder = tour.Position[host] >= 0 || (changeCount > 0 && changes[0].Site == host);
        if (!mayLoop || host == site || !isInOrder || double.IsInfinity(problem.Timer.ShortestMin(host, site, host, 0)) || !Leave(site, host)) return false;
        Cut(tour.Position[host]);
        return true;
    }

    private bool Leave(int site, int home)
    {
        if (!problem.IsSite(site) || outsiders.IsHost(site)) return false;
        if (tour.Position[site] > 0) Cut(move.Dropped = tour.Position[site]);
        Add(site, home);
        return true;
    }

    private void Add(int site, int home)
    {
        int oldHome = outsiders.HomeOf(site);
        if (oldHome >= 0) Cut(tour.Position[oldHome]);
        changes[changeCount++] = new(site, home, oldHome, 0);
    }

    // A cut makes the pricer split the stages around it again.
    private void Cut(int after)
    {
        after = Math.Min(after, tour.Last - 1);
        if (after >= 0 && !cuts.AsSpan(0, cutCount).Contains(after)) cuts[cutCount++] = after;
    }

    private bool Try(double allowance, bool isThorough)
    {
        if (changeCount == 0) return false;
        BuildMove();
        int unserved = outsiders.UnservedCount;
        double loopsMin = 0;
        bool endsLoop = false;
        foreach (ref Change change in changes.AsSpan(0, changeCount))
        {
            loopsMin -= LoopsMin(change);
            change = change with { OldTurn = outsiders.Move(change.Site, change.Home, rng.Next(4)) };
            loopsMin += LoopsMin(change);
            endsLoop |= change.OldHome >= 0;
        }

        // A loop may hold for the weather, and an estimate would miss what ending it saves.
        if (outsiders.UnservedCount < unserved) allowance = double.MaxValue;
        var terms = new Terms(allowance, isThorough ? Slot.LongestStage : Margin, isThorough || endsLoop, loopsMin);
        int dropped = tour.Slots[move.Dropped].Node;
        if (pricer.Try(move, terms))
        {
            if (move.Dropped > 0) tour.Position[dropped] = Tour.Outside;
            return true;
        }

        for (int index = changeCount - 1; index >= 0; index--) outsiders.Move(changes[index].Site, changes[index].OldHome, changes[index].OldTurn);
        return false;
    }

    private void BuildMove()
    {
        Span<int> sorted = cuts.AsSpan(0, cutCount);
        sorted.Sort();
        int low = 0, spare = tour.Last;
        foreach (Change change in changes.AsSpan(0, changeCount))
            if (change.Home == Outsiders.InOrder) tour.Slots[++spare] = new(change.Site, Role.Truck) { Before = Tour.SpareSlots, After = Tour.SpareSlots };
        foreach (int cut in sorted)
        {
            move.Add(low, cut > 0 && cut == move.Dropped ? cut - 1 : cut);
            if (cut == insertAfter) move.Add(tour.Last + 1, spare);
            low = cut + 1;
        }

        move.Add(low, tour.Last);
    }

    private double LoopsMin(Change change) =>
        outsiders.ClearLoopsMin(change.OldHome) + (change.Home == change.OldHome ? 0 : outsiders.ClearLoopsMin(change.Home));

    private readonly record struct Change(int Site, int Home, int OldHome, int OldTurn);
}

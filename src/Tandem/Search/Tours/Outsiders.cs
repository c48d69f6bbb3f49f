using Tandem.Timing;

namespace Tandem.Search.Tours;

/// <summary>
/// The sites that are not in the visiting order. Each is unserved, or the guest of a host: a stop from which the drone serves it by a loop.
/// Keeping loops out of the order means that the split pays nothing for them, beyond making each host a meeting.
/// </summary>
internal sealed class Outsiders
{
    /// <summary>Homes other than a host's node.</summary>
    public const int InOrder = -1, Unserved = -2;

    /// <summary>The end of a list of guests.</summary>
    public const int None = -1;

    private readonly Problem problem;
    private readonly int[] home, firstGuest, nextGuest, members, indexInMembers;

    public Outsiders(Problem problem)
    {
        this.problem = problem;
        int nodes = problem.Nodes;
        (home, firstGuest, nextGuest, members, indexInMembers) = (new int[nodes], new int[nodes], new int[nodes], new int[nodes], new int[nodes]);
        Clear();
    }

    public int Count { get; private set; }

    public int UnservedCount { get; private set; }

    public int this[int index] => members[index];

    public int HomeOf(int site) => home[site];

    public bool IsHost(int node) => firstGuest[node] != None;

    public int FirstGuest(int host) => firstGuest[host];

    public int NextGuest(int guest) => nextGuest[guest];

    public void Clear()
    {
        Array.Fill(home, InOrder);
        Array.Fill(firstGuest, None);
        (Count, UnservedCount) = (0, 0);
    }

    /// <summary>Gives a site a new home, behind <paramref name="turn"/> other guests at most. Returns how many it was behind before.</summary>
    public int Move(int site, int newHome, int turn)
    {
        int oldHome = home[site], oldTurn = 0;
        if (oldHome >= 0)
        {
            ref int link = ref firstGuest[oldHome];
            for (; link != site; oldTurn++) link = ref nextGuest[link];
            link = nextGuest[site];
        }

        if (newHome >= 0)
        {
            ref int link = ref firstGuest[newHome];
            for (; link != None && turn > 0; turn--) link = ref nextGuest[link];
            (nextGuest[site], link) = (link, site);
        }

        if (oldHome == InOrder) (members[Count], indexInMembers[site]) = (site, Count++);
        if (newHome == InOrder)
        {
            int last = members[--Count];
            (members[indexInMembers[site]], indexInMembers[last]) = (last, indexInMembers[site]);
        }

        UnservedCount += (newHome == Unserved ? 1 : 0) - (oldHome == Unserved ? 1 : 0);
        home[site] = newHome;
        return oldTurn;
    }

    /// <summary>When a stop's loops are done, if the crew is free for them at a minute.</summary>
    public double AfterLoops(int host, double ready)
    {
        for (int guest = firstGuest[host]; guest != None; guest = nextGuest[guest])
            ready = problem.Timer.Best(host, guest, host, LoopLaunch(host, guest, ready), 0).Done;
        return ready;
    }

    /// <summary>How long the loops of a home take in clear air; 0 unless it is a host.</summary>
    public double ClearLoopsMin(int host)
    {
        double start = problem.Outset.ReadyMin, ready = start;
        for (int guest = host < 0 ? None : firstGuest[host]; guest != None; guest = nextGuest[guest])
            ready = LoopLaunch(host, guest, ready) + problem.Timer.ShortestMin(host, guest, host, 0);
        return ready - start;
    }

    /// <summary>The earliest launch towards another stop, once a stop's loops are done.</summary>
    public double EarliestLaunch(int node, double ready) => problem.EarliestLaunch(ready, node == Problem.Start && !IsHost(node));

    public void CopyFrom(Outsiders other)
    {
        if (Count == 0 && other.Count == 0) return;
        other.home.CopyTo(home, 0);
        other.firstGuest.CopyTo(firstGuest, 0);
        other.nextGuest.CopyTo(nextGuest, 0);
        other.members.CopyTo(members, 0);
        other.indexInMembers.CopyTo(indexInMembers, 0);
        (Count, UnservedCount) = (other.Count, other.UnservedCount);
    }

    private double LoopLaunch(int host, int guest, double ready) => problem.EarliestLaunch(ready, host == Problem.Start && guest == firstGuest[host]);
}

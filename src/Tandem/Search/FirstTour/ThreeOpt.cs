using System.Runtime.CompilerServices;
using Tandem.Search.Nearness;
using Tandem.Solving;
using Tandem.Timing;

namespace Tandem.Search.FirstTour;

/// <summary>
/// Shortens the truck's path by iterated 3-opt. As in Lin and Kernighan's method, it follows chains of removed and added arcs
/// between neighbours while they still gain; a chain that closes with a gain names three cuts, which are then rejoined in the best way.
/// </summary>
internal sealed class ThreeOpt
{
    private const int Breadth = 6, LongestKick = 30, LongestTrialMove = 2000;
    private const double NoRoadMin = 1e9, LeastGain = 1e-5;

    private readonly Problem problem;
    private readonly Neighbours neighbours;
    private readonly Distances distances;
    private readonly int[] order, position;
    private readonly bool[] isAwake;
    private readonly Stack<int> awake = [];
    private readonly Stack<(int First, int Last)> reversals = [];
    private readonly int breadth, end;
    private readonly bool hasMatrix;
    private int longestMove = int.MaxValue;

    public ThreeOpt(Problem problem, Neighbours neighbours, int[] order)
    {
        (this.problem, this.neighbours, this.order, distances) = (problem, neighbours, order, neighbours.Distances);
        (position, isAwake) = (new int[problem.Nodes], new bool[problem.Nodes]);
        (breadth, end, hasMatrix) = (Math.Min(Breadth, neighbours.Count), order.Length - 1, distances.Drive is not null);
        Array.Fill(position, -1);
        for (int index = 0; index <= end; index++) position[order[index]] = index;
    }

    public int[] Order => order;

    public void Descend(Deadline deadline)
    {
        for (int index = 0; index <= end && (index % 64 != 0 || !deadline.IsReached); index++)
        {
            Wake(index);
            Settle();
            reversals.Clear();
        }
    }

    /// <summary>Swaps two short runs of stops, descends again, and undoes it all unless the path has become shorter.</summary>
    public void Kick(int times, Deadline deadline)
    {
        var rng = new Rng(0);
        longestMove = LongestTrialMove;
        for (int kick = 0; kick < times && end >= 3 && (kick % 8 != 0 || !deadline.IsReached); kick++)
        {
            int p = rng.Next(end - 2), q = p + 1 + rng.Next(Math.Min(LongestKick, end - 2 - p)), r = q + 1 + rng.Next(Math.Min(LongestKick, end - 1 - q));
            double loss = Arc(p, q + 1) + Arc(r, p + 1) + Arc(q, r + 1) - Arc(p, p + 1) - Arc(q, q + 1) - Arc(r, r + 1);
            Rejoin(p, q, r, swap: true, false, false);
            if (Settle() < loss)
                while (reversals.TryPop(out (int First, int Last) run)) Reverse(run.First, run.Last);
            reversals.Clear();
        }
    }

    private double Settle()
    {
        double gained = 0;
        while (awake.TryPop(out int node))
        {
            isAwake[node] = false;
            gained += Improve(position[node], 1) is > 0 and var gain ? gain : Improve(position[node], -1);
        }

        return gained;
    }

    // The chain removes t1–t2, adds t2–t3, removes t3–t4, and closes to t1 or goes on through t5 and t6. All are positions.
    private double Improve(int t2, int side)
    {
        int t1 = t2 + side;
        if ((uint)t1 > (uint)end) return 0;
        double removed = Link(t1, t2);
        for (int rank = 0; rank < breadth; rank++)
        {
            int t3 = position[neighbours[order[t2], rank]];
            if (t3 < 0 || Math.Abs(t3 - t2) == 1) continue;
            double open = removed - Gap(t2, t3);
            if (open <= LeastGain) break;
            for (int t4 = t3 - 1; t4 <= t3 + 1; t4 += 2)
            {
                if ((uint)t4 > (uint)end) continue;
                double gain = Extend(Math.Min(t1, t2), t1, Math.Min(t3, t4), t4, open + Link(t3, t4), mayClose: t4 - t3 == side);
                if (gain > 0) return gain;
            }
        }

        return 0;
    }

    private double Extend(int firstCut, int t1, int secondCut, int t4, double open, bool mayClose)
    {
        if (mayClose && open - Gap(t4, t1) > LeastGain && TryCuts(firstCut, secondCut, secondCut) is > 0 and var twoOpt) return twoOpt;
        for (int rank = 0; rank < breadth; rank++)
        {
            int t5 = position[neighbours[order[t4], rank]];
            if (t5 < 0 || Math.Abs(t5 - t4) == 1) continue;
            double stillOpen = open - Gap(t4, t5);
            if (stillOpen <= LeastGain) break;
            for (int t6 = t5 - 1; t6 <= t5 + 1; t6 += 2)
            {
                bool closesWithGain = (uint)t6 <= (uint)end && stillOpen + Link(t5, t6) - Gap(t6, t1) > LeastGain;
                if (closesWithGain && TryCuts(firstCut, secondCut, Math.Min(t5, t6)) is > 0 and var gain) return gain;
            }
        }

        return 0;
    }

    // Cuts follow positions p, q and r. The runs between them may swap places, and each may turn round.
    private double TryCuts(int a, int b, int c)
    {
        int p = Math.Min(a, Math.Min(b, c)), r = Math.Max(a, Math.Max(b, c)), q = a + b + c - p - r;
        if (r - p > longestMove || r - p < 2) return 0;
        if (q == p || q == r) q = p + 1;
        double old = Arc(p, p + 1) + Arc(q, q + 1) + Arc(r, r + 1), firstTurn = TurnCost(p + 1, q), secondTurn = TurnCost(q + 1, r);
        (int best, double bestGain) = (0, LeastGain + 1e-6 * old);
        for (int way = 1; way < 8; way++)
        {
            bool turnsFirst = (way & 1) != 0, turnsSecond = (way & 2) != 0;
            (int In, int Out) first = turnsFirst ? (q, p + 1) : (p + 1, q), second = turnsSecond ? (r, q + 1) : (q + 1, r);
            if (way >= 4) (first, second) = (second, first);
            double gain = old - Arc(p, first.In) - Arc(first.Out, second.In) - Arc(second.Out, r + 1)
                - (turnsFirst ? firstTurn : 0) - (turnsSecond ? secondTurn : 0);
            if (gain > bestGain) (best, bestGain) = (way, gain);
        }

        if (best == 0) return 0;
        Rejoin(p, q, r, best >= 4, (best & 1) != 0, (best & 2) != 0);
        return bestGain;
    }

    private void Rejoin(int p, int q, int r, bool swap, bool turnsFirst, bool turnsSecond)
    {
        foreach (int index in (ReadOnlySpan<int>)[p, p + 1, q, q + 1, r, r + 1]) Wake(index);
        if (turnsFirst != swap) ReverseOnRecord(p + 1, q);
        if (turnsSecond != swap) ReverseOnRecord(q + 1, r);
        if (swap) ReverseOnRecord(p + 1, r);
    }

    private void ReverseOnRecord(int first, int last)
    {
        reversals.Push((first, last));
        Reverse(first, last);
    }

    private void Reverse(int first, int last)
    {
        order.AsSpan(first..(last + 1)).Reverse();
        for (int index = first; index <= last; index++) position[order[index]] = index;
    }

    private void Wake(int index)
    {
        if (!isAwake[order[index]]) awake.Push(order[index]);
        isAwake[order[index]] = true;
    }

    private double TurnCost(int first, int last)
    {
        double cost = 0;
        for (int index = first; !distances.IsSymmetric && index < last; index++) cost += Arc(index + 1, index) - Arc(index, index + 1);
        return cost;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private double Gap(int a, int b) => distances.Gap(order[a], order[b]);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private double Link(int a, int b) => Arc(Math.Min(a, b), Math.Max(a, b));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private double Arc(int from, int to) => hasMatrix ? double.MinNative(problem.DriveMin(order[from], order[to]), NoRoadMin) : Gap(from, to);
}

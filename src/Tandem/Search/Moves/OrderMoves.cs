using System.Runtime.CompilerServices;
using Tandem.Search.Nearness;
using Tandem.Search.Tours;

namespace Tandem.Search.Moves;

internal enum MoveKind
{
    /// <summary>2-opt: a run turns round.</summary>
    Reverse,

    /// <summary>One site goes elsewhere.</summary>
    Relocate,

    /// <summary>Or-opt: a short run goes elsewhere, either way round.</summary>
    Carry,

    /// <summary>Two sites change places.</summary>
    Swap,

    /// <summary>3-opt: a run of any length goes elsewhere, with both its ends beside near neighbours.</summary>
    Splice,
}

/// <summary>
/// Builds the moves that change only the order. Each brings the nodes at positions i and j together, and returns its detour:
/// how much longer the truck's way gets if all sites keep their roles. That is infinite if the move does not fit between the bounds.
/// </summary>
internal sealed class OrderMoves(Tour tour, Neighbours neighbours, Move move)
{
    private const float Unfit = float.PositiveInfinity;
    private const int LongestCarry = 12;

    // A move that may shift only drone sites is judged by the line through all sites instead, of which this much counts.
    private const float LineWeight = 0.5f;

    private readonly Slot[] slots = tour.Slots;
    private readonly Distances distances = neighbours.Distances;

    /// <summary>The meetings between which moves are made.</summary>
    public int First { get; set; }

    /// <inheritdoc cref="First"/>
    public int Last { get; set; }

    /// <summary>Builds a move of a kind. The random bits choose among its variants.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public float Build(MoveKind kind, int i, int j, uint bits) => kind switch
    {
        MoveKind.Reverse => Reverse(i, j, (int)(bits & 1)),
        MoveKind.Relocate => Carry(i, i, j - (int)(bits & 1), false),
        MoveKind.Carry => Carry(i, j, bits),
        MoveKind.Swap => Swap(Math.Min(i, j), Math.Max(i, j)),
        _ => Splice(i, j, bits),
    };

    private float Reverse(int i, int j, int side)
    {
        int low = Math.Min(i, j) + side, high = Math.Max(i, j) + side - 1;
        if (low <= First || high >= Last || low >= high) return Unfit;
        move.Clear();
        move.Add(First, low - 1);
        move.Add(low, high, true);
        move.Add(high + 1, Last);
        (int left, int first, int last, int right) = (StopUpTo(low - 1), StopFrom(low), StopUpTo(high), StopFrom(high + 1));
        return Gap(left, last) + Gap(first, right) - Gap(left, first) - Gap(last, right);
    }

    private float Carry(int i, int j, uint bits)
    {
        int backwards = (int)(bits & 1), before = (int)(bits >> 1 & 1);
        // The product of two draws favours short runs.
        int extra = 1 + (int)((bits >> 2 & 31) * (bits >> 7 & 31) * LongestCarry >> 10);
        int low = i - extra * backwards;
        return Carry(low, low + extra, j - before, backwards != before);
    }

    // The site beside j, which the run parts from it, chooses the run's other end among its own neighbours.
    private float Splice(int i, int j, uint bits)
    {
        int before = (int)(bits & 1), parted = j + 1 - 2 * before;
        if (parted < First || parted > Last) return Unfit;
        int k = tour.Position[neighbours[slots[parted].Node, (int)((bits >> 1 & 31) * (bits >> 6 & 31) * neighbours.Count >> 11)]];
        return Carry(Math.Min(i, k), Math.Max(i, k), j - before, i > k != (before == 1));
    }

    private float Carry(int low, int high, int after, bool isReversed)
    {
        if (low <= First || high >= Last || after < First || after >= Last || (after >= low - 1 && after <= high)) return Unfit;
        move.Clear();
        if (after < low)
        {
            move.Add(First, after);
            move.Add(low, high, isReversed);
            move.Add(after + 1, low - 1);
            move.Add(high + 1, Last);
        }
        else
        {
            move.Add(First, low - 1);
            move.Add(high + 1, after);
            move.Add(low, high, isReversed);
            move.Add(after + 1, Last);
        }

        return low == high && slots[low].Role == Role.Drone
            ? LineWeight * CarryDetour(low - 1, low, low, low + 1, after, after + 1, false)
            : CarryDetour(StopUpTo(low - 1), StopFrom(low), StopUpTo(high), StopFrom(high + 1), StopUpTo(after), StopFrom(after + 1), isReversed);
    }

    // The run from first to last leaves left and right, and goes between from and to. This errs if it hops over a lone drone site,
    // but thorough bursts make such moves whatever their detour.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private float CarryDetour(int left, int first, int last, int right, int from, int to, bool isReversed)
    {
        int head = isReversed ? last : first, tail = first + last - head;
        return Gap(from, head) + Gap(tail, to) + Gap(left, right) - Gap(from, to) - Gap(left, first) - Gap(last, right);
    }

    private float Swap(int low, int high)
    {
        if (high - low < 3) return Reverse(low, high + 1, 0);
        if (low <= First || high >= Last) return Unfit;
        move.Clear();
        move.Add(First, low - 1);
        move.Add(high, high);
        move.Add(low + 1, high - 1);
        move.Add(low, low);
        move.Add(high + 1, Last);
        return LineWeight * (Gap(low - 1, high) + Gap(high, low + 1) + Gap(high - 1, low) + Gap(low, high + 1)
            - Gap(low - 1, low) - Gap(low, low + 1) - Gap(high - 1, high) - Gap(high, high + 1));
    }

    // The truck's nearest stop at or before a position, and at or after it. Two drone sites are never side by side.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int StopUpTo(int position) => position - (slots[position].Role == Role.Drone ? 1 : 0);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int StopFrom(int position) => position + (slots[position].Role == Role.Drone ? 1 : 0);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private float Gap(int a, int b) => distances.Gap(slots[a].Node, slots[b].Node);
}

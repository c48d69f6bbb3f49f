using System.Runtime.CompilerServices;
using Tandem.Search.Moves;
using Tandem.Search.Tours;

namespace Tandem.Search.Pricing;

/// <summary>
/// The parts of a move's new order that must be split again. A <i>seam</i> runs from a meeting before a cut to a meeting after it;
/// between two seams lies a <i>core</i> of old stages, which are kept. The seams lie one after another in <see cref="Slots"/>.
/// </summary>
internal sealed class Seams(Tour tour, bool isSymmetric)
{
    private readonly Slot[] draft = new Slot[tour.Slots.Length];
    private readonly int[] starts = new int[Move.MostPieces + 1];
    private readonly Piece[] cores = new Piece[Move.MostPieces + 1];

    public Slot[] Slots { get; } = new Slot[tour.Slots.Length + Move.MostPieces];

    public int Count { get; private set; }

    /// <summary>How many slots the seams fill.</summary>
    public int Size => starts[Count];

    /// <summary>The minutes of the old stages that are not kept, less what the reversed cores lose by turning.</summary>
    public float FreedMin { get; private set; }

    /// <summary>The span of the longest old stage that a cut runs through.</summary>
    public int LongestCut { get; private set; }

    public int Start(int seam) => starts[seam];

    public int End(int seam) => starts[seam + 1] - 1;

    /// <summary>The core before a seam. The one at <see cref="Count"/> follows the last seam.</summary>
    public Piece Core(int seam) => cores[seam];

    /// <summary>Lays out a move's seams, each reaching at least <paramref name="margin"/> positions past its cuts.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Lay(Move move, int margin)
    {
        Slot[] old = tour.Slots;
        int size = 0, count = 0, longest = 0;
        float freed = move.Dropped > 0 ? old[move.Dropped].Minutes : 0;
        for (int index = 0, last = move.Count - 1; index <= last; index++)
        {
            (int low, int high, bool isReversed) = move[index];
            int left = Math.Min(low + margin, high), right = Math.Max(high - margin, low);
            left = index == 0 ? low : left + old[left].After;
            right = index == last ? high : right - old[right].Before;
            longest = Math.Max(longest, old[high].Before + old[high].After);

            (int head, int tail, int step) = isReversed ? (high, low, -1) : (low, high, 1);
            if (left >= right && index > 0 && index < last)
            {
                freed += Append(ref size, head, tail, step);
                continue;
            }

            (int entry, int exit) = isReversed ? (right, left) : (left, right);
            if (index > 0) freed += Append(ref size, head, entry, step) - old[left].Minutes;
            (cores[count], starts[count]) = (new(left, right, isReversed), size);
            if (index == last) break;
            count++;
            freed += Append(ref size, exit, tail, step);
            if (isReversed && !isSymmetric) freed -= Slot.TurnMin(old.AsSpan(left..right));
        }

        (Count, FreedMin, LongestCut) = (count, freed, longest);
    }

    /// <summary>Once a split has set the roles: fills in each new stage's figures, and returns their sum. All are for clear air.</summary>
    public double Measure()
    {
        double total = 0;
        for (int seam = 0; seam < Count; seam++)
        {
            for (int from = Start(seam), to; from < End(seam); from = to)
            {
                for (to = from + 1; Slots[to].Role != Role.Meeting;) to++;
                double minutes = tour.ClearMin(Slots, from, to);
                double turn = isSymmetric ? 0 : tour.ClearMin(Slots, to, from) - minutes;
                Slots[from] = new(Slots[from].Node, Role.Meeting) { Minutes = (float)minutes, Turn = (float)turn };
                for (int inner = from + 1; inner < to; inner++)
                    Slots[inner] = new(Slots[inner].Node, Slots[inner].Role) { Before = (byte)(inner - from), After = (byte)(to - inner) };
                total += minutes;
            }
        }

        return total;
    }

    /// <summary>Writes the measured seams and the cores between them into the tour. Returns the position at which the last seam now ends.</summary>
    public int Commit()
    {
        Slot[] old = tour.Slots;
        int size = 0;
        for (int seam = 0; seam < Count; seam++)
        {
            (int low, int high, bool isReversed) = cores[seam];
            if (seam > 0)
            {
                if (isReversed) Slot.Reverse(old.AsSpan(low..(high + 1)), draft.AsSpan(size)); else old.AsSpan(low..high).CopyTo(draft.AsSpan(size));
                size += high - low;
            }

            for (int index = Start(seam); index < End(seam); index++) draft[size++] = Slots[index];
        }

        tour.Replace(cores[0].High, cores[Count].Low, draft.AsSpan(0, size));
        return cores[0].High + size;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private float Append(ref int size, int from, int to, int step)
    {
        (Slot[] old, Slot[] slots) = (tour.Slots, Slots);
        float minutes = 0;
        for (int index = from, beyond = to + step; index != beyond; index += step)
        {
            slots[size++].Node = old[index].Node;
            minutes += old[index].Minutes;
        }

        return minutes;
    }
}

using System.Numerics;
using System.Runtime.CompilerServices;
using Tandem.Search.Nearness;
using Tandem.Search.Tours;
using Tandem.Timing;

namespace Tandem.Search.Pricing;

/// <summary>
/// <see cref="PlainSplit"/> for clear air, in floats and without branches: each vector lane prices the stages that leave one position.
/// What is forbidden costs infinity, and nothing is ever subtracted, so no rule needs a test of its own. All seams are split in one pass.
/// </summary>
internal sealed unsafe class VectorSplit
{
    /// <summary>The most slots that one pass takes.</summary>
    public const int Capacity = 128;

    private const float Never = float.PositiveInfinity;
    private const int Padding = Slot.LongestStage, Row = Padding + Capacity + Padding + 16;

    // The table's rows, each with a column for every slot. There is a row of legs, and one of stages, for each span.
    private const int X = 0, Y = Row, Enter = 2 * Row, NoDelivery = 3 * Row, TakeOff = 4 * Row, Landing = 5 * Row, NoPassing = 6 * Row;
    private const int Arc = 7 * Row, Bypass = 8 * Row, Slow = 9 * Row, Label = 10 * Row, Legs = 11 * Row;
    private const int Stages = Legs + (Padding + 1) * Row, Cells = Stages + (Padding + 1) * Row;

    private readonly float[] memory = GC.AllocateArray<float>(Cells + 2 * Padding, pinned: true);
    private readonly float* table;
    private readonly Traits[] traits;
    private readonly Distances distances;
    private readonly Outsiders outsiders;
    private readonly float handOverMin, longestFlight, longestStage, launchMin;
    private int span;

    public VectorSplit(Tour tour, Distances distances)
    {
        (this.distances, outsiders) = (distances, tour.Outsiders);
        Array.Fill(memory, Never);
        table = (float*)(((nuint)Unsafe.AsPointer(ref memory[Padding]) + 63) & ~(nuint)63);
        new Span<float>(table + X, 2 * Row).Clear();
        new Span<float>(table + Slow, Row).Fill(1);

        Problem problem = tour.Problem;
        Drone drone = problem.Scenario.Drone;
        // Rounding must not forbid a sortie that uses exactly its endurance. One that it lets through is caught by exact timing.
        (handOverMin, longestFlight, launchMin) = ((float)drone.ServiceMin, (float)(drone.EnduranceMin * (1 + 1e-6)), (float)drone.LaunchMin);
        longestStage = drone.Waits == Waiting.Hovering ? longestFlight - (float)drone.RecoveryMin : Never;
        traits = new Traits[problem.Nodes];
        for (int node = 0; node < traits.Length; node++)
        {
            double ready = problem.Outset.ReadyMin, takeOff = problem.EarliestLaunch(ready, node == Problem.Start) - ready;
            traits[node] = new(
                distances.Points[node].X,
                distances.Points[node].Y,
                problem.TruckMayStop(node) ? (float)problem.ServiceMin(node) : Never,
                problem.DroneMayServe(node) ? 0 : Never,
                problem.MayMeet(node) ? (float)takeOff : Never,
                problem.MayMeet(node) ? (float)drone.RecoveryMin : Never);
        }
    }

    /// <summary>Takes in the seams' nodes, for a run.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Load(Seams seams)
    {
        ReadOnlySpan<Slot> slots = seams.Slots.AsSpan(0, seams.Size);
        for (int index = 0; index < slots.Length; index++)
        {
            float* column = table + index;
            (column[X], column[Y], column[Enter], column[NoDelivery], column[TakeOff], column[Landing]) = traits[slots[index].Node];
            column[NoPassing] = 0;
        }

        for (int seam = 1; seam < seams.Count; seam++) table[NoPassing + seams.Start(seam) - 1] = table[NoPassing + seams.Start(seam)] = Never;
        if (outsiders.Count == 0) return;
        for (int index = 0; index < slots.Length; index++)
            if (outsiders.IsHost(slots[index].Node)) (table[NoPassing + index], table[TakeOff + index]) = (Never, launchMin);
    }

    /// <summary>After loading: any use of the drone at a slot must wait so long, and legs that leave it are so much slower.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void SetWeather(int index, float waitMin, float multiplier)
    {
        float* column = table + index;
        column[TakeOff] += waitMin;
        column[NoDelivery] += waitMin;
        column[Landing] += waitMin;
        column[Slow] = multiplier;
    }

    /// <summary>The least minutes of all the seams' stages, if none spans more than <paramref name="longest"/> positions.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public float Run(Seams seams, int longest)
    {
        span = longest;
        int size = seams.Size;
        for (int column = 0; column < size - 1; column += Vector<float>.Count) MeasureStraightLines(table + column);
        if (distances.Drive is not null || distances.Fly is not null) LookUpMatrices(seams);
        for (int column = 0; column < size - 2; column += Vector<float>.Count) PriceStages(table + column);
        for (int seam = 1; seam < seams.Count; seam++) table[Arc + seams.Start(seam) - 1] = 0;

        float label = table[Label] = 0;
        for (float* column = table + 1, end = table + size; column < end; column++)
        {
            float bySortie = Never;
            float* from = column + Label - longest, stage = column + Stages + longest * (Row - 1);
            for (; from < column + Label - 1; from++, stage -= Row - 1) bySortie = float.MinNative(bySortie, *from + *stage);
            column[Label] = label = float.MinNative(bySortie, label + column[Arc - 1]);
        }

        return label;
    }

    /// <summary>Sets the roles that the last run chose, by finding again the stage that gave each label.</summary>
    public void WriteRoles(Seams seams)
    {
        Slot[] slots = seams.Slots;
        slots[0].Role = Role.Meeting;
        for (int to = seams.Size - 1, from; to > 0; to = from)
        {
            slots[to].Role = Role.Meeting;
            from = to - 1;
            if (table[Label + from] + table[Arc + from] == table[Label + to]) continue;
            do from--; while (table[Label + from] + table[Stages + (to - from) * Row + from] != table[Label + to]);
            int flown = BestFlown(from, to);
            for (int inner = from + 1; inner < to; inner++) slots[inner].Role = inner == flown ? Role.Drone : Role.Truck;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void MeasureStraightLines(float* column)
    {
        Vector<float> x = Vector.Load(column + X), y = Vector.Load(column + Y);
        Vector<float> flyPace = Vector.Load(column + Slow) * distances.FlyPace, drivePace = new(distances.DrivePace);
        Vector<float> next = Km(x, y, column + 1), afterNext = Km(x, y, column + 2);
        (next * drivePace + Vector.Load(column + Enter + 1)).Store(column + Arc);
        (afterNext * drivePace + Vector.Load(column + Enter + 2) + Vector.Load(column + NoDelivery + 1)).Store(column + Bypass);
        (next * flyPace).Store(column + Legs + Row);
        (afterNext * flyPace).Store(column + Legs + 2 * Row);
        for (int reach = 3; reach < span; reach++) (Km(x, y, column + reach) * flyPace).Store(column + Legs + reach * Row);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<float> Km(Vector<float> x, Vector<float> y, float* column)
    {
        Vector<float> dx = x - Vector.Load(column + X), dy = y - Vector.Load(column + Y);
        return Vector.SquareRoot(dx * dx + dy * dy);
    }

    private void LookUpMatrices(Seams seams)
    {
        ReadOnlySpan<Slot> slots = seams.Slots.AsSpan(0, seams.Size);
        (float[]? drive, float[]? fly) = (distances.Drive, distances.Fly);
        for (int index = 0; index < slots.Length - 1; index++)
        {
            float* column = table + index;
            int row = slots[index].Node * traits.Length;
            if (drive is not null) column[Arc] = drive[row + slots[index + 1].Node] + column[Enter + 1];
            if (drive is not null && index + 2 < slots.Length) column[Bypass] = drive[row + slots[index + 2].Node] + column[Enter + 2] + column[NoDelivery + 1];
            for (int reach = Math.Min(span, slots.Length - index) - 1; fly is not null && reach > 0; reach--)
                column[Legs + reach * Row] = column[Slow] * fly[row + slots[index + reach].Node];
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void PriceStages(float* column)
    {
        int longest = span;
        Vector<float> never = new(Never), flightLimit = new(longestFlight), stageLimit = new(longestStage), handOver = new(handOverMin);
        Vector<float> driven = Vector<float>.Zero, overhead = Vector.Load(column + TakeOff);
        for (int length = 2; length <= longest; length++) never.Store(column + Stages + length * Row);
        for (int flown = 1; flown < longest; flown++)
        {
            Vector<float> drive = driven + Vector.Load(column + Bypass + flown - 1), outward = Vector.Load(column + Legs + flown * Row) + handOver;
            float* back = column + Legs + Row + flown, shortest = column + Stages + (flown + 1) * Row, stage = shortest;
            for (int length = flown + 1; length <= longest; length++, back += Row, stage += Row)
            {
                Vector<float> flight = outward + Vector.Load(back);
                flight = Vector.ConditionalSelect(Vector.GreaterThan(flight, flightLimit), never, flight);
                Vector.MinNative(Vector.Load(stage), Vector.MaxNative(drive, flight)).Store(stage);
                drive += Vector.Load(column + Arc + length);
            }

            // Every site of the stages that end one position further has now been tried.
            Vector<float> best = Vector.Load(shortest);
            overhead += Vector.Load(column + NoPassing + flown);
            best = Vector.ConditionalSelect(Vector.GreaterThan(best, stageLimit), never, best);
            (best + overhead + Vector.Load(column + Landing + flown + 1)).Store(shortest);
            driven += Vector.Load(column + Arc + flown - 1);
        }
    }

    private int BestFlown(int from, int to)
    {
        (int best, float shortest, float driven) = (from + 1, Never, 0);
        for (int flown = from + 1; flown < to; driven += table[Arc + flown - 1], flown++)
        {
            float drive = driven + table[Bypass + flown - 1];
            float flight = table[Legs + (flown - from) * Row + from] + handOverMin + table[Legs + (to - flown) * Row + flown];
            for (int index = flown + 1; index < to; index++) drive += table[Arc + index];
            if (flight <= longestFlight && float.MaxNative(drive, flight) < shortest) (best, shortest) = (flown, float.MaxNative(drive, flight));
        }

        return best;
    }

    /// <summary>A node's position, and what it costs the truck to stop there and the drone to deliver, take off and land.</summary>
    private readonly record struct Traits(float X, float Y, float Enter, float NoDelivery, float TakeOff, float Landing);
}

using System.Runtime.CompilerServices;
using Tandem.Search.Moves;
using Tandem.Search.Nearness;
using Tandem.Search.Pricing;
using Tandem.Search.Tours;
using Tandem.Solving;
using Tandem.Timing;

namespace Tandem.Search.Annealing;

/// <summary>One thread's simulated annealing: draws moves on its tour, and makes each that costs less than a random allowance.</summary>
internal sealed class Annealer
{
    private const int Burst = 16, Batch = 16 * Burst, MovesPerSiteBetweenSplits = 8192;

    // A margin of 0 is quicker, but its moves can seldom be undone, and it ends a whole per cent worse.
    private const int Margin = 1, ThoroughMargin = 12;

    // A move's partner is one of so many neighbours. It is local if it lies within so many positions.
    private const int Partners = 12, Local = 5;

    // A move whose detour exceeds this many allowances and spacings is not priced. A tighter bound draws the search
    // towards the truck's best tour, from which the best plans are far.
    private const float DetourAllowances = 2, DetourSpacings = 1.5f;

    private static readonly MoveKind[] Mix =
    [
        MoveKind.Reverse, MoveKind.Reverse, MoveKind.Reverse, MoveKind.Reverse, MoveKind.Reverse,
        MoveKind.Relocate, MoveKind.Relocate, MoveKind.Carry, MoveKind.Swap, MoveKind.Swap, MoveKind.Splice,
    ];

    private readonly Neighbours neighbours;
    private readonly Rng rng;
    private readonly Move move = new();
    private readonly Pricer pricer;
    private readonly OrderMoves orderMoves;
    private readonly OutsideMoves outsideMoves;
    private readonly float[] warmth, exponentials = new float[256];
    private readonly byte[] ranks = new byte[256];
    private readonly int thoroughEvery;
    private long nextRecord;

    public Annealer(Problem problem, Rng rng)
    {
        (neighbours, this.rng) = (Neighbours.Of(problem), rng);
        (Tour, Best) = (new(problem), new(problem) { MakespanMin = double.PositiveInfinity });
        pricer = Pricer.For(Tour, neighbours.Distances);
        (orderMoves, outsideMoves) = (new(Tour, neighbours, move), new(Tour, neighbours, pricer, rng));
        thoroughEvery = (int)Math.Max(1, (long)problem.Sites * problem.Sites / 32);

        // Dense districts freeze at lower temperatures than sparse ones, so each node has a scale of its own.
        warmth = new float[problem.Nodes];
        for (int node = 0; node < warmth.Length; node++) warmth[node] = MathF.Sqrt(neighbours.Spacing[node] * neighbours.MeanSpacing);
        for (int index = 0; index < 256; index++)
        {
            double share = (index + 0.5) / 256;
            (exponentials[index], ranks[index]) = ((float)-Math.Log(share), (byte)(Math.Min(Partners, neighbours.Count) * (1 - Math.Sqrt(share))));
        }
    }

    public Tour Tour { get; }

    /// <summary>The best tour that this annealer has seen.</summary>
    public Tour Best { get; }

    public long Moves { get; private set; }

    /// <summary>Starts from a route, and serves what it leaves out where that is easy. False if its order cannot be made to keep the rules.</summary>
    public bool Begin(Route route, Deadline deadline)
    {
        Tour.Load(route);
        if (!pricer.SplitAll(Tour.Last < 2000 ? Slot.LongestStage : Pricer.UsualSpan)) return false;
        for (int site = 1; site <= Tour.Problem.Sites && (site % 256 != 0 || !deadline.IsReached); site++) outsideMoves.Serve(site);
        KeepIfBest(Tour);
        return true;
    }

    public void Resume(Tour tour)
    {
        Tour.CopyFrom(tour);
        pricer.Adopt();
    }

    /// <summary>Anneals the whole tour. Returns its mean makespan on the way, which says more than the last.</summary>
    public double Run(Budget budget, Cooling cooling)
    {
        (long start, double sum, double weight) = (Moves, 0, 0);
        for (double progress; (progress = budget.Progress(Moves - start)) < 1;)
        {
            float temperature = (float)cooling.At(progress);
            for (int burst = 0; burst < Batch / Burst; burst++)
            {
                (orderMoves.First, orderMoves.Last) = (0, Tour.Last);
                if (IsOutsidersTurn()) RunOutsideBurst(temperature); else RunBurst(temperature, keepsBest: true);
            }

            if (Moves % ((long)MovesPerSiteBetweenSplits * Tour.Problem.Nodes) == 0) pricer.SplitAll(Slot.LongestStage);
            (sum, weight) = (sum + progress * progress * Tour.MakespanMin, weight + progress * progress);
        }

        KeepIfBest(Tour);
        return weight > 0 ? sum / weight : Tour.MakespanMin;
    }

    /// <summary>Anneals the order between two meetings, and leaves the rest as it is.</summary>
    public void Run(Budget budget, Cooling cooling, int first, int last)
    {
        (long start, orderMoves.First, orderMoves.Last) = (Moves, first, last);
        for (double progress; last - first > 2 && (progress = budget.Progress(Moves - start)) < 1;)
        {
            float temperature = (float)cooling.At(progress);
            for (int burst = 0; burst < Batch / Burst; burst++) RunBurst(temperature, keepsBest: false);
        }
    }

    public void KeepIfBest(Tour tour)
    {
        if (Best.Score.IsPossible && !new Score(tour.Outsiders.UnservedCount, tour.MakespanMin * (1 + 1e-7)).IsBetterThan(Best.Score)) return;
        Best.CopyFrom(tour);
        // Copying is O(n), so while a large tour is on the move it is recorded only once in as many moves.
        nextRecord = Moves + tour.Last / 64 * 64;
    }

    // Rarely on a large tour that has none, and often where a few loops could change the whole day.
    private bool IsOutsidersTurn() => outsideMoves.AreOfUse && rng.NextDouble() < Math.Min(0.4, 0.01 + (3 + Tour.Outsiders.Count / 4.0) / Tour.Problem.Nodes);

    private void RunOutsideBurst(float temperature)
    {
        bool isThorough = rng.Next(thoroughEvery) == 0;
        Moves += Burst;
        for (int step = 0; step < Burst / 2; step++)
            if (outsideMoves.TryOne(temperature * neighbours.MeanSpacing * exponentials[rng.Next(256)], isThorough) && Moves >= nextRecord) KeepIfBest(Tour);
    }

    // Moves of one kind come in bursts, which the processor predicts better than a mixture. A thorough burst takes no shortcuts.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void RunBurst(float temperature, bool keepsBest)
    {
        MoveKind kind = Mix[rng.Next(Mix.Length)];
        bool isThorough = rng.Next(thoroughEvery) == 0, skipsLocal = !isThorough && rng.Next(4) > 0 && Tour.Last > 20;
        (int first, int count) = (orderMoves.First, orderMoves.Last - orderMoves.First + 1);
        Moves += Burst;
        for (int step = 0; step < Burst; step++)
        {
            ulong bits = rng.NextBits();
            int i = first + (int)((bits >> 32) * (ulong)count >> 32), node = Tour.Slots[i].Node;
            int j = isThorough && step % 2 == 0 ? first + rng.Next(count) : Tour.Position[neighbours[node, ranks[(byte)(bits >> 16)]]];
            // Shuffles of a few positions settle long before the moves that reshape the tour, so most are skipped.
            if (skipsLocal && Math.Abs(i - j) <= Local) continue;
            float allowance = temperature * warmth[node] * exponentials[(byte)(bits >> 24)], detour = orderMoves.Build(kind, i, j, (uint)bits);
            if (!(detour < (isThorough ? float.PositiveInfinity : DetourAllowances * allowance + DetourSpacings * neighbours.Spacing[node]))) continue;
            if (pricer.Try(move, new(allowance, isThorough ? ThoroughMargin : Margin, isThorough)) && keepsBest && Moves >= nextRecord) KeepIfBest(Tour);
        }
    }
}

using Tandem.Search.Moves;
using Tandem.Search.Nearness;
using Tandem.Search.Tours;
using Tandem.Timing;

namespace Tandem.Search.Pricing;

/// <summary>The terms on which a move is tried.</summary>
/// <param name="Allowance">The move is made if it lengthens the day by less than this.</param>
/// <param name="Margin">How many positions past each cut are split again, at least.</param>
/// <param name="IsThorough">Whether to pass over every shortcut that could misjudge it.</param>
/// <param name="LoopsMin">How much longer the loops have become with it, in clear air.</param>
internal readonly record struct Terms(double Allowance, int Margin, bool IsThorough = false, double LoopsMin = 0);

/// <summary>Prices moves on one tour, makes those that are cheap enough, and keeps the tour's stages and makespan exact.</summary>
internal abstract class Pricer(Tour tour, Distances distances)
{
    public const int UsualSpan = 6;

    private const int ThoroughSpan = 12;

    private readonly Move whole = new();

    protected Tour Tour { get; } = tour;

    protected Seams Seams { get; } = new(tour, distances.IsSymmetric);

    protected PlainSplit Plain { get; } = new(tour);

    protected VectorSplit Vectors { get; } = new(tour, distances);

    public static Pricer For(Tour tour, Distances distances) =>
        tour.Problem.Scenario.Weather is null ? new ClearPricer(tour, distances) : new WeatherPricer(tour, distances);

    /// <summary>Makes the move if it meets the terms.</summary>
    public abstract bool Try(Move move, in Terms terms);

    /// <summary>Splits the whole order as well as it can be. False, with nothing changed, if no split keeps the rules.</summary>
    public bool SplitAll(int span)
    {
        whole.Clear();
        whole.Add(0, 0);
        whole.Add(1, Tour.Last);
        Seams.Lay(whole, Tour.Last);
        double ready = Tour.Outsiders.AfterLoops(Problem.Start, Tour.Problem.Outset.ReadyMin);
        double makespan = Plain.Run(Seams.Slots, 0, Tour.Last, ready, span);
        if (double.IsInfinity(makespan)) return false;
        Plain.WriteRoles(Seams.Slots, 0, Tour.Last);
        Seams.Measure();
        Seams.Commit();
        Tour.Slots[Tour.Last] = new(Tour.Problem.End, Role.Meeting);
        Tour.MakespanMin = makespan;
        Adopt();
        return true;
    }

    /// <summary>To be called when the tour has been changed from outside.</summary>
    public virtual void Adopt()
    {
    }

    /// <summary>Short stages are the rule. A long one may still be kept, and grow by one position with each move.</summary>
    protected int Span(in Terms terms) =>
        Math.Clamp(Seams.LongestCut + 1, terms.IsThorough ? Math.Min(Seams.Size + 1, ThoroughSpan) : UsualSpan, Slot.LongestStage);
}

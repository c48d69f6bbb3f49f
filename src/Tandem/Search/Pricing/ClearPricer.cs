using System.Runtime.CompilerServices;
using Tandem.Search.Moves;
using Tandem.Search.Nearness;
using Tandem.Search.Tours;

namespace Tandem.Search.Pricing;

/// <summary>Without weather a stage takes as long whenever it starts, so a move costs just what its seams cost.</summary>
internal sealed class ClearPricer(Tour tour, Distances distances) : Pricer(tour, distances)
{
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override bool Try(Move move, in Terms terms)
    {
        Seams.Lay(move, terms.Margin);
        double affordable = terms.Allowance + Seams.FreedMin - terms.LoopsMin;
        if (Seams.Size > VectorSplit.Capacity) return false;
        Vectors.Load(Seams);
        if (!(Vectors.Run(Seams, Span(terms)) < affordable)) return false;

        Vectors.WriteRoles(Seams);
        double minutes = Seams.Measure();
        if (!(minutes < affordable)) return false;
        Seams.Commit();
        Tour.MakespanMin += minutes - Seams.FreedMin + terms.LoopsMin;
        return true;
    }
}

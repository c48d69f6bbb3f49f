using Tandem.Search.Tours;
using Tandem.Solving;

namespace Tandem.Search.Annealing;

/// <summary>
/// Anneals one tour on several threads. In clear air the stretches between meetings are independent, so each thread takes one.
/// The cuts move each time, and a short spell on the whole tour makes the moves that no stretch holds.
/// </summary>
internal sealed class Stretches(Crew crew, int lanes, Rng rng)
{
    /// <summary>Shorter stretches hold too few of the moves that matter.</summary>
    public const int FewestSites = 100;

    /// <summary>The work between two sets of cuts. Cuts that stay longer freeze the tour around them.</summary>
    public const int MovesPerSite = 64;

    private const double WholeShare = 0.04;

    public void Run(Tour tour, Budget budget, Cooling cooling)
    {
        // The first lane takes the stretches at both ends, which together are as long as any other.
        double offset = rng.NextDouble();
        int MeetingFrom(int position) => position + tour.Slots[position].After;
        int[] cuts = [0, .. Enumerable.Range(0, lanes).Select(lane => MeetingFrom((int)((lane + offset) * tour.Last / lanes))), tour.Last];
        Budget shared = budget.Next(1 - WholeShare);
        var results = new Tour[lanes];
        crew.Run(lanes, (annealer, lane) =>
        {
            Budget own = shared.Beside(1.0 / lanes);
            double share = lane > 0 ? 1 : Math.Clamp(offset, 0.01, 0.99);
            annealer.Resume(tour);
            annealer.Run(own.Next(share), cooling, cuts[lane], cuts[lane + 1]);
            if (lane == 0) annealer.Run(own.Next(1 - share), cooling, cuts[lanes], cuts[lanes + 1]);
            results[lane] = annealer.Tour;
        });

        Tour joined = crew.First.Tour;
        for (int lane = 1; lane < lanes; lane++)
        {
            joined.Replace(cuts[lane], cuts[lane + 1], results[lane].Slots.AsSpan(cuts[lane]..cuts[lane + 1]));
            joined.MakespanMin += results[lane].MakespanMin - tour.MakespanMin;
        }

        crew.First.Run(budget.Next(WholeShare), new(cooling.To, cooling.To));
        tour.CopyFrom(joined);
    }
}

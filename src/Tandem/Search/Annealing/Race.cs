using Tandem.Search.Tours;
using Tandem.Timing;

namespace Tandem.Search.Annealing;

/// <summary>
/// Several tours are annealed side by side, and the worse drop out. A tour's broad shape freezes early and decides much of its
/// final length, above all in weather, so it pays to try many shapes briefly and to finish few.
/// </summary>
internal sealed class Race(Crew crew, IEnumerable<Tour> starters)
{
    private const double QuenchShare = 0.2;

    // Best first.
    private List<Tour> tours = [.. starters];

    public Tour Leader => tours[0];

    /// <summary>Lets in a tour from outside, at the front.</summary>
    public void Enter(Tour tour) => tours.Insert(0, tour.Clone());

    /// <summary>Anneals the best <paramref name="places"/> tours, and ranks them by their mean makespan. If there are too few, some are copied.</summary>
    public void Cool(int places, Budget budget, Cooling cooling)
    {
        List<Tour> cooled = Copies(places, places);
        var scores = new Score[places];
        crew.Share(places, budget, (annealer, index, part) =>
        {
            annealer.Resume(cooled[index]);
            double meanMin = annealer.Run(part, cooling);
            cooled[index].CopyFrom(annealer.Tour);
            scores[index] = annealer.Tour.Score with { MakespanMin = meanMin };
        });
        tours = [.. Enumerable.Range(0, places).OrderBy(index => scores[index]).Select(index => cooled[index])];
    }

    /// <summary>
    /// Warms copies of the best cold tours, and cools them again. A copy is seldom better as a whole, but it is often better somewhere,
    /// and its parent keeps those stretches.
    /// </summary>
    public void Reheat(int places, Budget budget, Cooling cooling)
    {
        places = Math.Min(places, tours.Count);
        List<Tour> children = Copies(places, (places + crew.Size - 1) / crew.Size * crew.Size);
        crew.Share(children.Count, budget, (annealer, index, part) =>
        {
            annealer.Resume(children[index]);
            annealer.Run(part.Next(1 - QuenchShare), cooling);
            annealer.Run(part.Next(QuenchShare), new(cooling.To, 0));
            children[index].CopyFrom(annealer.Tour);
        });

        foreach ((int index, Tour child) in children.Index())
        {
            Tour parent = tours[index % places];
            Recombination.Exchange(child, parent);
            if (child.Score.IsBetterThan(parent.Score)) parent.CopyFrom(child);
        }

        foreach (Tour other in tours[1..places]) Recombination.Exchange(other, Leader);
        tours = [.. tours.Take(places).OrderBy(tour => tour.Score)];
        crew.First.KeepIfBest(Leader);
    }

    private List<Tour> Copies(int places, int count) => [.. Enumerable.Range(0, count).Select(index => tours[index % Math.Min(places, tours.Count)].Clone())];
}

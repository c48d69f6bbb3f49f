using Tandem.Search.Tours;
using Tandem.Timing;

namespace Tandem.Search.Annealing;

/// <summary>
/// Several tours cool side by side, and the worse drop out. A tour's broad shape freezes early and decides much of its final length,
/// above all in weather, so it pays to try many shapes briefly and to finish few.
/// </summary>
internal sealed class Race(Crew crew, IEnumerable<Tour> starters)
{
    private List<Tour> tours = [.. starters];

    /// <summary>The best tour of the last heat.</summary>
    public Tour Leader => tours[0];

    /// <summary>Anneals the best <paramref name="places"/> tours for equal parts of a budget. If there are too few, the best are copied.</summary>
    public void Heat(int places, Budget budget, Cooling cooling)
    {
        int known = tours.Count, lanes = Math.Min(crew.Size, places);
        while (tours.Count < places) tours.Add(tours[tours.Count % known].Clone());
        var scores = new Score[places];
        crew.Run(lanes, (annealer, lane) =>
        {
            int turns = (places - lane + lanes - 1) / lanes;
            Budget own = budget.Beside((double)turns / places);
            for (int index = lane; index < places; index += lanes)
            {
                annealer.Resume(tours[index]);
                double meanMin = annealer.Run(own.Next(1.0 / turns), cooling);
                tours[index].CopyFrom(annealer.Tour);
                scores[index] = annealer.Tour.Score with { MakespanMin = meanMin };
            }
        });
        tours = [.. Enumerable.Range(0, places).OrderBy(index => scores[index]).Select(index => tours[index])];
    }
}

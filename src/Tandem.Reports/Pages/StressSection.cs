using Tandem.Reports.Risks;
using Tandem.Reports.Timetables;
using Tandem.Stress;

namespace Tandem.Reports.Pages;

/// <summary>The result of a stress test: the spread of finish times, the sorties that fail, and what more caution would do.</summary>
internal sealed class StressSection(Report report, StressResult result)
{
    private const int Bins = 32, SortiesShown = 8;

    /// <summary>The chart ends here, and its last bar holds the later days, so that one ruined day does not squash the rest.</summary>
    private const double ChartedShare = 0.99;

    private readonly Outcome outcome = result.Outcome;

    private string All => outcome.Plan.Unserved.Count == 0 ? "all" : $"{report.Scenario.Sites.Count - outcome.Plan.Unserved.Count} or more";

    public static Html Of(Report report) => report.Stress is { } result ? new StressSection(report, result).Section() : default;

    private Html Section() => Html.Of($"""
        <section id="stress" class="card">
          <h2>If the day differs from the forecast</h2>
          <div class="pair">
            <div>
              <dl class="figures">
                {Figure("Median finish", Time(outcome.MedianMin))}{Figure("9 days in 10 by", Time(outcome.P90Min))}
                {Figure($"Days with {All} served", ServedShare(outcome))}{Figure("Days with the drone caught aloft", StressText.Percent(outcome.CaughtShare))}
              </dl>
              {Histogram()}
            </div>
            <div>{Sorties()}{Comparison()}</div>
          </div>
          <p class="hint">{string.Join(' ', StressText.Headline(report.Scenario, result))}</p>
        </section>
        """);

    private static Html Figure(string label, string value) => Html.Of($"""<div><dt>{label}</dt><dd class="value">{value}</dd></div>""");

    // A site that the plan itself leaves out would make every day a failure, and hide what the weather does.
    private string ServedShare(Outcome days) => StressText.Percent(days.Days.Average(day => day.Unserved <= outcome.Plan.Unserved.Count ? 1.0 : 0));

    private string Time(double minute) => report.Clock.IsTimeOfDay ? report.Clock.At(minute) : Clock.Span(minute);

    private Html Histogram()
    {
        double planned = outcome.Plan.MakespanMin, first = Math.Min(planned, outcome.Percentile(0));
        double last = Math.Max(planned, outcome.Percentile(ChartedShare));
        if (last - first < 1) (first, last) = (Math.Max(0, first - 1), last + 1);
        double width = (last - first) / Bins;
        var counts = new int[Bins];
        foreach (DayResult day in outcome.Days) counts[(int)Math.Min(Bins - 1, (day.FinishMin - first) / width)]++;

        Html Bar(int count, int bin) => Html.Of($"""
            <i style="height:{100.0 * count / counts.Max():0.#}%" title="{AnswerSection.Count(count, "day")} from {Time(first + bin * width)}"></i>
            """);
        Html Mark(string name, double minute, int row)
        {
            double percent = 100 * (minute - first) / (last - first);
            return Html.Of(
                $"""<span class="{(percent > 70 ? "before" : "after")}" style="left:{percent:0.#}%;top:{1.15 * row:0.##}rem"><b>{name}</b></span>""");
        }

        return Html.Of($"""
            <div class="histogram" role="img"
                 aria-label="Finish times of {outcome.Days.Count} simulated days, from {Time(outcome.Percentile(0))} to {Time(outcome.WorstMin)}.">
              {counts.Select(Bar)}{Mark("planned", planned, 0)}{Mark("median", outcome.MedianMin, 1)}{Mark("9 in 10", outcome.P90Min, 2)}
            </div>
            <p class="ends hint"><span>{Time(first)}</span><span>finish time</span><span>{Time(last)}{(outcome.WorstMin > last ? " or later" : "")}</span></p>
            """);
    }

    private Html Sorties()
    {
        SortieRisk[] troubled = [.. outcome.Sorties.Where(sortie => sortie.FailedShare + sortie.DelayedShare > 0).Take(SortiesShown)];
        return troubled.Length == 0 ? Html.Of($"<p>No sortie failed or was delayed on any simulated day.</p>") : Table(
            "The sorties that fail most often, as shares of the days",
            ["Sortie", "Not flown", "Caught aloft", "Delayed"],
            troubled.Select(sortie => (
                Named(sortie),
                new[] { sortie.CancelledShare, sortie.CaughtShare, sortie.DelayedShare }.Select(StressText.Percent))));
    }

    private Html Named(SortieRisk sortie) => Html.Of($"""
        <span class="{(Report.IsFragile(sortie) ? "marked" : "")}">{sortie.Sortie + 1}. <bdi>{report.Scenario.NameOf(sortie.Site)}</bdi></span>
        """);

    private Html Comparison() => result.Cautious.Count == 0 ? default : Table(
        "The same days, with more cautious plans",
        ["Risk limit", "Planned", "Median", "9 in 10", "Served", "Caught"],
        result.Cautious.Prepend(outcome).Select((row, index) => (
            Html.Of($"{row.MaxRisk:0.##}{(index == 0 ? " (this plan)" : "")}"),
            new[] { row.Plan.MakespanMin, row.MedianMin, row.P90Min }.Select(Time).Concat([ServedShare(row), StressText.Percent(row.CaughtShare)]))));

    private static Html Table(string title, string[] columns, IEnumerable<(Html Head, IEnumerable<string> Cells)> rows) => Html.Of($"""
        <h3>{title}</h3>
        <div class="scroller" tabindex="0" role="region" aria-label="{title}"><table>
          <thead><tr>{columns.Select(column => Html.Of($"""<th scope="col">{column}</th>"""))}</tr></thead>
          <tbody>{rows.Select(row => Html.Of($"<tr><td>{row.Head}</td>{row.Cells.Select(cell => Html.Of($"<td>{cell}</td>"))}</tr>"))}</tbody>
        </table></div>
        """);
}

using Tandem.Reports.Changes;
using Tandem.Reports.Timetables;

namespace Tandem.Reports.Pages;

/// <summary>The top of the report: when the day ends, what the drone gains, and who is left out.</summary>
internal static class AnswerSection
{
    private const int MostUnfolded = 6;

    public static Html Of(Report report) => Html.Of($"""
        <section id="answer" aria-label="The answer">
          {Stranded(report)}
          <dl class="figures">{Finish(report)}{Saving(report.Plan)}{Served(report.Plan)}{Flying(report)}</dl>
          {Omissions(report)}
          {Changes(report)}
        </section>
        """);

    private static Html Figure(string label, string value, string note, Html extra = default) =>
        Html.Of($"""<div class="card"><dt>{label}</dt><dd class="value">{value}</dd><dd>{note}{extra}</dd></div>""");

    public static string Count(int count, string noun) => $"{count} {noun}{(count == 1 ? "" : "s")}";

    private static Html Finish(Report report)
    {
        (double makespan, string optimal) = (report.Plan.MakespanMin, report.Plan.Solver?.Optimal == true ? ", proven optimal" : "");
        return report.Clock.IsTimeOfDay
            ? Figure("Back at the depot", report.Clock.At(makespan), $"after {Clock.Span(makespan)}{optimal}")
            : Figure("Back at the depot after", Clock.Span(makespan), $"makespan {makespan:0.00} min{optimal}");
    }

    private static Html Saving(Plan plan)
    {
        if (plan.TruckAlone is not { } alone) return default;
        (double saved, int gained) = (alone.MakespanMin - plan.MakespanMin, alone.Unserved - plan.Unserved.Count);
        (string takes, string more) = (Clock.Span(alone.MakespanMin), gained > 0 ? $", with {Count(gained, "more site")}" : "");
        if (saved >= SortieStory.NoticeableMin)
            return Figure("Saved over the truck alone", Clock.Span(saved), $"{100 * saved / alone.MakespanMin:0.#}% of its {takes}{more}");
        return gained > 0
            ? Figure("Gained over the truck alone", Count(gained, "site"), $"which it cannot reach; the rest take it {takes}")
            : Figure("Saved over the truck alone", "no time", $"it takes {takes}");
    }

    private static Html Served(Plan plan)
    {
        (int byTruck, int byDrone) = (plan.Truck.Count - 2, plan.Sorties.Count(sortie => sortie.Deliver is not null));
        return Figure("Sites served", $"{byTruck + byDrone} of {byTruck + byDrone + plan.Unserved.Count}", "", Html.Of($"""
            <span class="key"><i class="mark truck"></i>{byTruck} by truck</span> <span class="key"><i class="mark drone"></i>{byDrone} by drone</span>
            """));
    }

    private static Html Flying(Report report)
    {
        Plan plan = report.Plan;
        double flownKm = plan.Sorties.Select((_, index) => report.Geometry.Km(report.Geometry.Flight(index).Whole)).Sum();
        double drivenKm = plan.Truck.Select((_, index) => report.Geometry.Km(report.Geometry.Drive(index))).Sum();
        double heldMin = report.Stories.Where(story => story.HoldCause is not null).Sum(story => story.HoldMin);
        return Figure(
            "Sorties",
            $"{plan.Sorties.Count}",
            $"{flownKm:0} km flown, {drivenKm:0} km driven{(heldMin >= 1 ? $", {Clock.Span(Math.Round(heldMin))} held" : "")}");
    }

    private static Html Stranded(Report report)
    {
        if (report.Plan.Sorties is not [.., { Stranded: true } sortie]) return default;
        string text = report.Changes.FirstOrDefault(change => change.Kind == ChangeKind.Stranded)?.Text
            ?? $"The drone does not come back from its sortie to {report.Scenario.NameOf(sortie.Site)}. The rest of the day is planned for the truck alone.";
        return Html.Of($"""<div class="notice alarm" id="stranded"><h2>Drone stranded</h2><p>{text}</p></div>""");
    }

    private static Html Changes(Report report)
    {
        if (report.Plan.Replanned is not { } replanned) return default;
        IEnumerable<string> lines = report.Changes.Where(change => change.Kind != ChangeKind.Stranded)
            .OrderBy(change => change.Kind != ChangeKind.Finish)
            .Select(change => change.Text).DefaultIfEmpty("What came before is history, and is grey.");
        Html list = Folded([.. lines.Select(line => Html.Of($"<li>{line}</li>"))]);
        return Html.Of($"""<div class="notice" id="changes"><h2>Replanned at {report.Clock.Moment(replanned.AtMin)}</h2>{list}</div>""");
    }

    private static Html Omissions(Report report)
    {
        Html[] lines =
        [
            .. report.Plan.Unserved.Select(
                site => Html.Of($"<li><strong>{report.Scenario.NameOf(site.Site)}</strong> is unserved: {site.Reason.TrimEnd('.')}.</li>")),
            .. report.Plan.Skipped.Select(
                row => Html.Of($"<li><strong>{report.WithoutFolders(row.File)}, row {row.Row}</strong> was skipped: {row.Reason.TrimEnd('.')}.</li>")),
        ];
        return Html.If(lines.Length > 0, $"""<div class="notice alarm" id="omissions"><h2>Left out</h2>{Folded(lines)}</div>""");
    }

    // A long list must not push the map out of sight.
    private static Html Folded(Html[] items) => items.Length <= MostUnfolded + 1
        ? Html.Of($"<ul>{items}</ul>")
        : Html.Of($"""
            <div><ul>{items[..MostUnfolded]}</ul>
            <details><summary>{items.Length - MostUnfolded} more</summary><ul>{items[MostUnfolded..]}</ul></details></div>
            """);
}

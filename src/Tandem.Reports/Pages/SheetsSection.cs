using Tandem.Reports.Timetables;

namespace Tandem.Reports.Pages;

/// <summary>The timetable, and the sheets that the driver and the pilot take with them.</summary>
internal sealed class SheetsSection(Report report)
{
    private readonly Scenario scenario = report.Scenario;
    private readonly Plan plan = report.Plan;

    public static Html Of(Report report) => new SheetsSection(report).Sheets();

    private Html Sheets() => Html.Of($"""
        <section id="sheets" class="card" aria-label="Timetables">
          <div class="tabs scripted" hidden>
            <button type="button" data-sheet="timetable">Timetable</button>
            <button type="button" data-sheet="driver">Driver's sheet</button>
            <button type="button" data-sheet="pilot">Pilot's sheet</button>
            <button type="button" id="print">Print both sheets</button>
          </div>
          {Sheet("timetable", "Timetable", [report.Clock.IsTimeOfDay ? "Time" : "Minute", "Who", "What"], Itinerary.Of(scenario, plan).Select(EntryRow))}
          {Sheet("driver", "Driver's sheet", ["Stop", "Place", "Drive", "Arrive", "Leave", "At the stop"], StopRows())}
          {Sheet("pilot", "Pilot's sheet", ["Sortie", "Take-off", "Delivery", "Landing", "Flight", "Notes"], report.Stories.Select(SortieRow), PilotsNote())}
        </section>
        """);

    private Html Sheet(string id, string title, string[] columns, IEnumerable<Html> rows, Html note = default) => Html.Of($"""
        <div id="{id}" class="sheet">
          <h2>{title}</h2><p class="printed">{report.Title}. {report.Day}.</p>{note}
          <div class="scroller" tabindex="0" role="region" aria-label="{title}">
            <table><thead><tr>{columns.Select(column => Html.Of($"""<th scope="col">{column}</th>"""))}</tr></thead><tbody>{rows}</tbody></table>
          </div>
        </div>
        """);

    private Html PilotsNote()
    {
        string height = report.Input.Atlas is { } atlas ? $" Cruise {atlas.AltitudeM:0} m above ground at {scenario.Drone.SpeedKmh:0.#} km/h." : "";
        return plan.Sorties.Count == 0 ? Html.Of($"<p>The drone does not fly in this plan.</p>") : Html.Of($"""
            <p class="notice"><strong>Review each mission before you fly it.</strong> Tandem knows nothing of terrain, obstacles, people on the ground,
            radio range, other aircraft or your permits, and the forecast may be wrong.{height}</p>
            """);
    }

    private Html EntryRow(Entry entry)
    {
        string who = entry.Vehicle == Vehicle.Truck ? "truck" : "drone";
        Html what = entry.IsMarked ? Marked(entry.Text) : Html.Of($"{entry.Text}");
        return Row(
            entry.Minute,
            entry.Minute,
            Html.Of($"""<td>{Time(entry.Minute)}</td><td><span class="key"><i class="mark {who}"></i>{who}</span></td><td>{what}</td>"""));
    }

    private IEnumerable<Html> StopRows()
    {
        ILookup<int, (int Index, SortieStory Item)> launches = report.Stories.Index().ToLookup(story => story.Item.Sortie.From);
        ILookup<int, (int Index, SortieStory Item)> landings = report.Stories.Index()
            .Where(story => !story.Item.Sortie.Stranded && story.Item.Sortie.To > story.Item.Sortie.From)
            .ToLookup(story => story.Item.Sortie.To);
        foreach ((int index, Stop stop) in plan.Truck.Index())
        {
            bool isFirst = index == 0, isLast = index == plan.Truck.Count - 1;
            string[] tasks =
            [
                .. isFirst || isLast ? [] : (string[])["Deliver."],
                .. landings[index].Select(story => $"Recover sortie {story.Index + 1}, due {report.Clock.At(story.Item.Sortie.Land)}."),
                .. launches[index].Select(story => LaunchTask(story.Item, story.Index + 1)),
                .. isLast ? (string[])[$"Finish at {report.Clock.At(stop.Depart)}."] : [],
            ];
            Html drive = isFirst
                ? default
                : Html.Of($"{Km(report.Geometry.Drive(index))}<small>{Clock.Span(stop.Arrive - plan.Truck[index - 1].Depart)}</small>");
            yield return Row(stop.Arrive, stop.Depart, Html.Of($"""
                <th scope="row">{(isFirst ? "start" : isLast ? "end" : $"{index}")}</th><td>{Place(stop.Site)}</td><td class="tight">{drive}</td>
                <td>{(isFirst ? default : Time(stop.Arrive))}</td><td>{(isLast ? default : Time(stop.Depart))}</td>
                <td>{string.Join(' ', tasks)}{Flag(stop.Site)}</td>
                """));
        }
    }

    private string LaunchTask(SortieStory story, int number)
    {
        Sortie sortie = story.Sortie;
        string hold = story.HoldCause is { } cause ? $"Hold {Clock.Span(story.HoldMin)}: {cause}. " : "";
        string loop = sortie.To == sortie.From && !sortie.Stranded ? $", and wait: it is back at {report.Clock.At(sortie.Land)}" : "";
        return $"{hold}Launch sortie {number} at {report.Clock.At(sortie.Launch)}{loop}.";
    }

    private Html SortieRow(SortieStory story, int index)
    {
        Sortie sortie = story.Sortie;
        bool hovers = scenario.Drone.Waits == Waiting.Hovering;
        double aloftMin = (hovers ? story.DoneMin : sortie.Land) - sortie.Launch;
        string endurance = double.IsFinite(scenario.Drone.EnduranceMin) ? $" of {scenario.Drone.EnduranceMin:0.#}" : "";
        string?[] notes =
        [
            story.HoldCause is { } cause ? $"Hold {Clock.Span(story.HoldMin)} first: {cause}." : null,
            sortie.Diverted ? "Diverted in the air." : null,
            story.EarlyMin >= SortieStory.NoticeableMin
                ? $"{(hovers ? "Hovers" : "Lands")} {Clock.Span(story.EarlyMin)} before the truck."
                : null,
        ];
        return Row(sortie.Launch, sortie.Land, Html.Of($"""
            <th scope="row">{index + 1}</th><td>{Event(plan.Truck[sortie.From].Site, sortie.Launch)}</td><td>{Event(sortie.Site, sortie.Deliver)}</td>
            <td>{(sortie.Stranded ? Marked("stranded") : Event(plan.Truck[sortie.To].Site, sortie.Land))}</td>
            <td class="tight">{Km(report.Geometry.Flight(index).Whole)}<small>{aloftMin:0.#}{endurance} min</small></td>
            <td>{string.Join(' ', notes.OfType<string>())}{Flag(sortie.Site)}</td>
            """));
    }

    private Html Event(string id, double? minute)
    {
        if (minute is not { } when) return Html.Of($"not delivered: {Place(id)}");
        string? weather = scenario.Weather is { } table && scenario.IndexOf(id) is >= 0 and int place && !report.IsHistory(when)
            ? table.Describe(place, table.WindowOf(when))
            : null;
        return Html.Of($"{Time(when)} {Place(id)}{Html.If(weather is not null, $"<small>{weather}</small>")}");
    }

    private Html Place(string id) => report.Geometry is { IsReal: true } geometry && geometry.Place(id) is { } spot
        ? Html.Of($"""<bdi>{scenario.NameOf(id)}</bdi><small class="tight">{spot.Y:0.00000}, {spot.X:0.00000}</small>""")
        : Html.Of($"<bdi>{scenario.NameOf(id)}</bdi>");

    private string Km(IReadOnlyList<Views.Spot> line) => line.Count == 0 ? "" : $"{report.Geometry.Km(line):0.0} km";

    private Html Flag(string id) => report.FlagOf(id) is { } flag ? Html.Of($"<div>{Marked(flag)}</div>") : default;

    private static Html Marked(string text) => Html.Of($"""<strong class="marked">{text}</strong>""");

    private Html Time(double minute) => Html.Of($"""<b class="time">{report.Clock.At(minute)}</b>""");

    private Html Row(double start, double end, Html cells) =>
        Html.Of($"""<tr data-minute="{start:0.###}"{Html.If(report.IsHistory(end), $" class=\"history\"")}>{cells}</tr>""");
}

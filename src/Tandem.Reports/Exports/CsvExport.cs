using CsvHelper;
using Tandem.Formats;
using Tandem.Reports.Timetables;
using Tandem.Reports.Views;

namespace Tandem.Reports.Exports;

/// <summary>The timetable as a spreadsheet: a row for each event, then one for each site or row that is left out.</summary>
internal static class CsvExport
{
    /// <summary>Excel reads a file as UTF-8 only if it starts with this.</summary>
    private const char ByteOrderMark = '\uFEFF';

    public static string Text(Input input, Plan plan)
    {
        var geometry = new PlanGeometry(input, plan);
        using var text = new StringWriter();
        using (var csv = CsvWriter.Create(text, leaveOpen: true))
        {
            csv.WriteRecord(
                "minute", "time", "vehicle", "event", "sortie", "site", "name", geometry.IsReal ? "lon" : "x", geometry.IsReal ? "lat" : "y", "note");
            foreach (Row row in Rows(input.Scenario, plan).OrderBy(row => row.Minute ?? double.PositiveInfinity))
            {
                Spot? spot = row.Site is null ? null : geometry.Place(row.Site);
                csv.WriteRecord(
                    $"{row.Minute:0.00}", $"{Moment.Of(input.Scenario, row.Minute):yyyy-MM-dd HH:mm:ss}", row.Vehicle, row.Event, $"{row.Sortie}",
                    Inert(row.Site), Inert(row.Site is null ? null : input.Scenario.NameOf(row.Site)),
                    $"{spot?.X:0.#######}", $"{spot?.Y:0.#######}", Inert(row.Note));
            }
        }

        return ByteOrderMark + text.ToString();
    }

    private static IEnumerable<Row> Rows(Scenario scenario, Plan plan)
    {
        ILookup<int, (int Index, SortieStory Item)> launches = SortieStory.Of(scenario, plan).Index().ToLookup(story => story.Item.Sortie.From);
        foreach ((int index, Stop stop) in plan.Truck.Index())
        {
            bool isLast = index == plan.Truck.Count - 1;
            if (index > 0) yield return new(stop.Arrive, "truck", isLast ? "return" : "deliver", stop.Site);
            foreach ((int number, SortieStory story) in launches[index])
                foreach (Row row in Flight(plan, story)) yield return row with { Sortie = number + 1 };
            yield return new(stop.Depart, "truck", isLast ? "finish" : "leave", stop.Site);
        }

        foreach (UnservedSite site in plan.Unserved) yield return new(null, null, "unserved", site.Site, site.Reason);
        foreach (SkippedRow row in plan.Skipped) yield return new(null, null, "skipped", null, $"{row.File}, row {row.Row}: {row.Reason}");
    }

    private static IEnumerable<Row> Flight(Plan plan, SortieStory story)
    {
        Sortie sortie = story.Sortie;
        if (story.HoldCause is { } cause) yield return new(story.ReadyMin, "drone", "hold", plan.Truck[sortie.From].Site, cause);
        yield return new(sortie.Launch, "drone", "launch", plan.Truck[sortie.From].Site);
        if (sortie.Deliver is { } deliver) yield return new(deliver, "drone", "deliver", sortie.Site);
        string? early = story.EarlyMin >= SortieStory.NoticeableMin ? $"{Clock.Span(story.EarlyMin)} before the truck" : null;
        yield return sortie.Stranded
            ? new(sortie.Land, "drone", "stranded", null)
            : new(sortie.Land, "drone", "land", plan.Truck[sortie.To].Site, sortie.Diverted ? "diverted" : early);
    }

    // A spreadsheet would run text that starts like a formula. Numbers do not come through here, so a negative longitude stays one.
    private static string? Inert(string? text) =>
        text?.TrimStart() is ['=' or '+' or '-' or '@', ..] || text is ['\t' or '\r' or '\n', ..] ? "'" + text : text;

    private sealed record Row(double? Minute, string? Vehicle, string Event, string? Site, string? Note = null, int? Sortie = null);
}

using Tandem.Formats;

namespace Tandem.Reports.Timetables;

/// <summary>The timetable for a terminal. The outcome comes last, where it stays in view.</summary>
internal static class TextTimetable
{
    public static IEnumerable<string> Lines(Input input, Plan plan)
    {
        Scenario scenario = input.Scenario;
        string[] heading = [.. new[] { scenario.Name }.OfType<string>(), .. input.Assumptions.Select(assumption => $"Assumed: {assumption}")];
        string?[] outcome = [Summary.Finish(scenario, plan), Summary.Saving(plan), Summary.Shares(plan), Summary.Method(plan)];
        string[] notes = [.. Restrictions.Of(scenario, plan), .. input.Atlas?.Credits ?? []];
        return [.. Paragraph(heading), .. Paragraph([.. Table(scenario, plan)]), .. Paragraph(notes),
            .. outcome.OfType<string>(), .. Summary.Omissions(scenario, plan)];
    }

    private static string[] Paragraph(string[] lines) => lines.Length == 0 ? [] : [.. lines, ""];

    private static IEnumerable<string> Table(Scenario scenario, Plan plan)
    {
        var clock = new Clock(scenario.Start);
        string title = clock.IsTimeOfDay ? "time" : "minute";
        int width = Math.Max(title.Length, clock.At(plan.MakespanMin).Length);
        string Align(string time) => clock.IsTimeOfDay ? time.PadRight(width) : time.PadLeft(width);

        if (scenario.Start is { } start) yield return $"{start:dddd yyyy-MM-dd}, times at UTC{start:zzz}";
        yield return $"{Align(title)}    who    what";
        foreach (Entry entry in Itinerary.Of(scenario, plan))
            yield return $"{Align(clock.At(entry.Minute))}  {(entry.IsMarked ? '!' : ' ')} {(entry.Vehicle == Vehicle.Truck ? "truck" : "drone")}  {entry.Text}";
    }
}

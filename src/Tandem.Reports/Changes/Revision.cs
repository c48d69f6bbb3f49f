using Tandem.Formats;
using Tandem.Replanning;
using Tandem.Reports.Timetables;

namespace Tandem.Reports.Changes;

/// <summary>A day planned again, as people get it: the checked plan with its lines on the map, and what changed, most urgent first.</summary>
internal sealed record Revision(Plan Plan, IReadOnlyList<Change> Changes)
{
    /// <summary>Cancelling returns the best plan found so far. Progress goes to the options' <see cref="SolveOptions.Progress"/>.</summary>
    /// <exception cref="InputException">The plan is not for this scenario, or the truck has no way home.</exception>
    public static Revision Make(Input input, Plan followed, ReplanOptions options, CancellationToken cancellation = default)
    {
        Replan replan = Replanner.Run(input.Scenario, followed, options, cancellation);
        return new(input.Complete(DivertedLines.Draw(input, replan.Plan)), new ChangeFinder(input, followed, replan).All());
    }

    /// <summary>For a terminal: any alarm first, then the rest of the timetable, and the changes last, where they stay in view.</summary>
    public IEnumerable<string> Lines(Input input)
    {
        Scenario scenario = input.Scenario;
        (Clock clock, double now) = (new(scenario.Start), Plan.Replanned!.AtMin);
        Entry[] ahead = [.. Itinerary.Of(scenario, Plan).Where(entry => entry.Minute >= now)];
        int width = clock.At(Plan.MakespanMin).Length;
        string Row(Entry entry) =>
            $"{(clock.IsTimeOfDay ? clock.At(entry.Minute).PadRight(width) : clock.At(entry.Minute).PadLeft(width))}  {(entry.IsMarked ? '!' : ' ')} "
            + $"{(entry.Vehicle == Vehicle.Truck ? "truck" : "drone")}  {entry.Text}";

        string?[] outcome = [Summary.Finish(scenario, Plan), Summary.Shares(Plan), Summary.Method(Plan)];
        return
        [
            .. Changes.Where(change => change.Kind == ChangeKind.Stranded).SelectMany(alarm => new[] { alarm.Text, "" }),
            .. input.Assumptions.Select(assumption => $"Assumed: {assumption}"),
            ahead.Length > 0 ? $"From {clock.Moment(now)} on:" : $"Nothing is left to do at {clock.Moment(now)}.",
            .. ahead.Select(Row),
            .. input.Atlas?.Credits ?? [],
            "",
            "What changes:",
            .. Changes.Select(change => $"- {change.Text}"),
            "",
            .. outcome.OfType<string>(),
            .. Summary.Omissions(scenario, Plan),
        ];
    }
}

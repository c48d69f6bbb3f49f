using Tandem.Formats;
using Tandem.Replanning;
using Tandem.Reports.Timetables;

namespace Tandem.Reports.Changes;

/// <summary>Compares what lies ahead in two plans, and words each difference for the crew.</summary>
internal sealed class ChangeFinder(Input input, Plan before, Replan replan)
{
    private const int StopsNamed = 12;

    private readonly Scenario scenario = input.Scenario;
    private readonly Plan after = replan.Plan;
    private readonly Clock clock = new(input.Scenario.Start);
    private readonly Present now = new(input.Scenario, before, replan.Plan.Replanned!.AtMin);

    public IReadOnlyList<Change> All()
    {
        Change[] news = [.. DroneInTheAir(), .. Lateness(), .. Sites(), .. Order(), .. Holds()];
        return [.. news.Concat(Verdict(news)).OrderBy(change => change.Kind)];
    }

    private static Dictionary<string, Sortie?> Deliveries(Plan plan) =>
        plan.Truck.Skip(1).SkipLast(1).Select(stop => (stop.Site, Sortie: (Sortie?)null))
            .Concat(plan.Sorties.Where(sortie => sortie.Deliver is not null).Select(sortie => (sortie.Site, Sortie: (Sortie?)sortie)))
            .ToDictionary();

    private IEnumerable<Change> DroneInTheAir()
    {
        if (now.Latest is not { } old) yield break;
        Sortie sortie = after.Sorties[now.Launched - 1];
        if (sortie.Stranded)
        {
            yield return new(ChangeKind.Stranded, sortie.Site, Alarm(old, sortie));
        }
        else if (sortie.Diverted && (sortie.Turn != old.Turn || after.Truck[sortie.To].Site != before.Truck[old.To].Site || old.Stranded))
        {
            string load = sortie.Deliver is null ? $"without delivering to {Name(sortie.Site)}" : $"after delivering to {Name(sortie.Site)}";
            yield return new(ChangeKind.Diverted, sortie.Site,
                $"Divert the drone to {Stop(after, sortie.To)}, {load}. It gets there at {clock.Moment(sortie.Land)}.");
        }
    }

    private string Alarm(Sortie old, Sortie sortie)
    {
        const string Sequel = "The rest of the day is planned for the truck alone.";
        Turn? turn = sortie.Turn;
        if (turn is null || now.Drone == DronePhase.Lost) return $"The drone has been stranded since its sortie to {Name(sortie.Site)}. {Sequel}";
        if (now.Drone == DronePhase.Landed)
            return $"THE DRONE CANNOT BE FETCHED. It has landed at {Stop(before, old.To)}, which the truck can no longer reach. {Sequel}";

        string place = turn.LeftMin == 0 ? $"over {Name(turn.Towards)}"
            : turn is { FlownMin: 0, From: { } site } ? $"on the ground at {Name(site)}"
            : turn.From is null ? $"{Clock.Span(turn.LeftMin)} short of {Name(turn.Towards)}"
            : $"{Clock.Span(turn.FlownMin)} out of {Name(turn.From)} and {Clock.Span(turn.LeftMin)} short of {Name(turn.Towards)}";
        string endurance = double.IsFinite(scenario.Drone.EnduranceMin)
            ? $"Its endurance ends at {clock.Moment(sortie.Launch + scenario.Drone.EnduranceMin)}."
            : "The scenario sets no limit to its endurance.";
        return $"THE DRONE CAN LAND NOWHERE within the rules. At {clock.Moment(turn.AtMin)} it is {place}{DivertedLines.Position(input, turn)}. "
            + $"{endurance} Bring it down by hand where that is safest. {Sequel}";
    }

    private IEnumerable<Change> Lateness()
    {
        Stop stop = after.Truck[now.Stop];
        if (after.Replanned is not { LateMin: > 0 and var late } || (!now.IsDriving && now.Stop == before.Truck.Count - 1)) yield break;
        string move = now.IsDriving
            ? $"reaches {Name(stop.Site)} at {clock.Moment(stop.Arrive)}"
            : $"leaves {Name(stop.Site)} at {clock.Moment(stop.Depart)}";
        yield return new(ChangeKind.Late, null, $"The truck is {Clock.Span(late)} late, and {move}.");
    }

    private IEnumerable<Change> Sites()
    {
        (Dictionary<string, Sortie?> was, Dictionary<string, Sortie?> will) = (Deliveries(before), Deliveries(after));
        HashSet<string> wasUnserved = [.. before.Unserved.Select(site => site.Site)];
        foreach (UnservedSite site in after.Unserved.Where(site => !wasUnserved.Contains(site.Site)))
            yield return new(ChangeKind.Unserved, site.Site,
                $"{Name(site.Site)} {(was.ContainsKey(site.Site) ? "can no longer be" : "is new, but cannot be")} served: {site.Reason}.");
        foreach (string id in was.Keys.Where(id => !will.ContainsKey(id) && scenario.IndexOf(id) < 0))
            yield return new(ChangeKind.Withdrawn, id, $"{id} is withdrawn.");
        foreach (Stop stop in after.Truck.Skip(now.Stop).Where(stop => scenario.IndexOf(stop.Site) < 0))
            yield return new(ChangeKind.Withdrawn, stop.Site, $"{stop.Site} is withdrawn, but the truck still has to pass there. "
                + "It leaves by its old route, since nothing says where that place is.");

        foreach ((string id, Sortie? sortie) in will)
        {
            string Means() => sortie is null ? "by truck" : $"by drone, {Course(after, sortie)}";
            if (!was.TryGetValue(id, out Sortie? old))
                yield return new(ChangeKind.Added, id,
                    $"{Name(id)} {(wasUnserved.Contains(id) ? "can now be served" : "is new, and is served")} {Means()}.");
            else if (old is not null && sortie is null)
                yield return new(ChangeKind.ToTruck, id, $"{Name(id)} moves from the drone to the truck.");
            else if (old is null && sortie is not null)
                yield return new(ChangeKind.ToDrone, id, $"{Name(id)} moves from the truck to the drone, {Course(after, sortie)}.");
            else if (old is not null && sortie is not null && !now.IsPast(sortie.Launch) && Course(before, old) != Course(after, sortie))
                yield return new(ChangeKind.Rerouted, id, $"The sortie to {Name(id)} now flies {Course(after, sortie)}.");
        }
    }

    private IEnumerable<Change> Order()
    {
        string[] Ahead(Plan plan) => [.. plan.Truck.Skip(now.Stop + 1).Select(stop => stop.Site)];
        (string[] was, string[] will) = (Ahead(before), Ahead(after));
        if (was.Intersect(will).SequenceEqual(will.Intersect(was))) yield break;
        string more = will.Length > StopsNamed ? $", and {will.Length - StopsNamed} more" : "";
        yield return new(ChangeKind.Reordered, null,
            $"After {Stop(after, now.Stop)}, the truck takes a new order: {string.Join(", ", will.Take(StopsNamed).Select(Name))}{more}.");
    }

    private IEnumerable<Change> Holds()
    {
        Dictionary<string, SortieStory> was = SortieStory.Of(scenario, before).Skip(now.Launched).ToDictionary(story => story.Sortie.Site);
        foreach (SortieStory story in SortieStory.Of(scenario, after).Skip(now.Launched))
        {
            Sortie sortie = story.Sortie;
            SortieStory? old = was.GetValueOrDefault(sortie.Site);
            if (old is not null && Math.Abs(old.Sortie.Launch - sortie.Launch) < SortieStory.NoticeableMin && old.HoldCause is not null) continue;

            // Time that has passed already, or that a late truck stands anyway, is no hold.
            double free = sortie.From == now.Stop && !now.IsDriving ? (after.Replanned!.TruckDueMin ?? now.AtMin) + after.Replanned.LateMin : now.AtMin;
            double holdMin = sortie.Launch - Math.Max(story.ReadyMin, free);
            string what = $"the sortie to {Name(sortie.Site)} at {Stop(after, sortie.From)}";
            if (story.HoldCause is { } cause && holdMin >= SortieStory.NoticeableMin)
                yield return new(ChangeKind.Hold, sortie.Site, $"Hold {what} for {Clock.Span(holdMin)}, until {clock.Moment(sortie.Launch)}: {cause}.");
            else if (old?.HoldCause is not null)
                yield return new(ChangeKind.Hold, sortie.Site, $"No longer hold {what}: it takes off at {clock.Moment(sortie.Launch)}.");
        }
    }

    private IEnumerable<Change> Verdict(Change[] news)
    {
        if (replan.ForgoneMin >= SortieStory.NoticeableMin)
            yield return new(ChangeKind.Kept, null, $"A new order would gain {Clock.Span(replan.ForgoneMin)}, "
                + $"under the threshold of {Clock.Span(replan.MinGainMin)}, so the day is not reshuffled.");
        else if (news.All(change => change.Kind == ChangeKind.Late) && !now.IsOver)
            yield return new(ChangeKind.Kept, null,
                $"Carry on in the planned order. No other was found that gains the threshold of {Clock.Span(replan.MinGainMin)}.");

        double shift = after.MakespanMin - before.MakespanMin, gain = (replan.CarryOnMin - after.MakespanMin).GetValueOrDefault();
        string against = Math.Abs(shift) < SortieStory.NoticeableMin
            ? "as planned"
            : $"{Clock.Span(Math.Abs(shift))} {(shift > 0 ? "later" : "earlier")} than planned";
        string worth = gain >= SortieStory.NoticeableMin ? $" Keeping to the old order would take {Clock.Span(gain)} longer." : "";
        yield return new(ChangeKind.Finish, null,
            $"The day {(now.IsPast(after.MakespanMin) ? "ended" : "ends")} at {clock.Moment(after.MakespanMin)}, {against}.{worth}");
    }

    private string Course(Plan plan, Sortie sortie) =>
        sortie.From == sortie.To ? $"from {Stop(plan, sortie.From)} and back" : $"from {Stop(plan, sortie.From)} to {Stop(plan, sortie.To)}";

    private string Stop(Plan plan, int stop) => Name(plan.Truck[stop].Site);

    private string Name(string id) => scenario.NameOf(id);
}

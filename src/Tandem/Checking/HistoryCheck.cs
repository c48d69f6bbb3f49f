using static Tandem.Checking.Tolerance;

namespace Tandem.Checking;

/// <summary>What holds for a day under any scenario, and so even for history that is taken as given: time runs forwards, and the vehicles meet.</summary>
internal static class HistoryCheck
{
    public static IEnumerable<Violation> Run(Plan plan) =>
        Claims(plan.Replanned).Concat(Truck(plan)).Concat(Drone(plan)).Select(fault => new Violation(Rule.History, fault));

    private static IEnumerable<string> Claims(Replanned? replanned)
    {
        if (replanned is null) yield break;
        if (replanned.AtMin is not (>= 0 and <= Limits.Minutes) || replanned.LateMin is not (>= 0 and <= Limits.Minutes))
            yield return $"replanned has atMin {replanned.AtMin} and lateMin {replanned.LateMin}; both must be from 0 to {Limits.Minutes:0}";
        foreach ((string key, double? due) in new[] { ("truckDueMin", replanned.TruckDueMin), ("droneDueMin", replanned.DroneDueMin) })
            if (due is { } minute && !AtMost(replanned.AtMin, minute))
                yield return $"replanned has {key} {minute:0.######}, before the present, {replanned.AtMin:0.######}";
    }

    private static IEnumerable<string> Truck(Plan plan)
    {
        if (!Same(plan.Truck[0].Arrive, 0)) yield return $"the truck starts at {plan.Truck[0].Arrive:0.######}; the day starts at 0";
        double left = 0;
        foreach ((int index, Stop stop) in plan.Truck.Index())
        {
            if (!InOrder(left, stop.Arrive, stop.Depart))
                yield return $"the truck sets off at {left:0.######}, "
                    + $"reaches {stop.Site} (stop {index}) at {stop.Arrive:0.######} and leaves at {stop.Depart:0.######}: time must run forwards";
            left = stop.Depart;
        }

        if (!Same(plan.MakespanMin, left)) yield return $"makespanMin is {plan.MakespanMin:0.######}, but the last departure is {left:0.######}";
    }

    private static IEnumerable<string> Drone(Plan plan)
    {
        double landed = 0;
        foreach (Sortie sortie in plan.Sorties)
        {
            (Stop from, Stop to, string name) = (plan.Truck[sortie.From], plan.Truck[sortie.To], $"the sortie to {sortie.Site}");
            if (!InOrder(landed, sortie.Launch, sortie.Deliver ?? sortie.Launch, sortie.Land))
                yield return $"{name} launches at {sortie.Launch:0.######}, delivers at {sortie.Deliver:0.######} and lands at "
                    + $"{sortie.Land:0.######}, after a landing at {landed:0.######}: time must run forwards";
            if (!InOrder(from.Arrive, sortie.Launch, from.Depart))
                yield return $"{name} launches at {sortie.Launch:0.######}, "
                    + $"but the truck is at {from.Site} from {from.Arrive:0.######} to {from.Depart:0.######}";
            if (!sortie.Stranded && !AtMost(sortie.Land, to.Depart))
                yield return $"{name} lands at {sortie.Land:0.######}, but the truck leaves {to.Site} at {to.Depart:0.######}";
            if ((sortie.Diverted || sortie.Stranded) && sortie.Deliver >= plan.Replanned?.AtMin)
                yield return $"{name} left its course before it delivered, so its deliver must be null";
            if (sortie.Turn is { } turn && !(AtMost(sortie.Launch, turn.AtMin) && turn.FlownMin >= 0 && turn.LeftMin >= 0))
                yield return $"{name} turns at {turn.AtMin:0.######}, with {turn.FlownMin:0.######} min flown and {turn.LeftMin:0.######} left, "
                    + "which is not on its way";
            landed = sortie.Land;
        }
    }

    private static bool InOrder(params double[] minutes) => minutes.Zip(minutes.Skip(1), AtMost).All(holds => holds) && double.IsFinite(minutes[^1]);
}

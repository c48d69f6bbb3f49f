using static Tandem.Checking.Tolerance;

namespace Tandem.Checking;

/// <summary>Follows a well-formed plan stop by stop, from the present if it has one, and compares each time that it states with the rules.</summary>
internal sealed class TimesCheck
{
    private readonly Scenario scenario;
    private readonly Plan plan;
    private readonly Present? now;
    private readonly Physics physics;
    private readonly SortieCheck sorties;
    private readonly List<Violation> broken = [];

    public TimesCheck(Scenario scenario, Plan plan, Present? now)
    {
        (this.scenario, this.plan, this.now, physics) = (scenario, plan, now, new(scenario));
        sorties = new(scenario, plan, now, Add);
    }

    public List<Violation> Run()
    {
        if (now is { IsOver: true }) return broken;
        double ready = 0;
        int next = now?.Launched ?? 0;
        for (int index = now?.Stop ?? 0; index < plan.Truck.Count; index++)
        {
            ready = Arrive(index);
            if (next > 0 && plan.Sorties[next - 1].To == index) ready = sorties.Recover(next - 1, ready);
            for (; next < plan.Sorties.Count && plan.Sorties[next].From == index; next++)
            {
                Sortie sortie = plan.Sorties[next];
                double earliest = next == 0 && index == 0 ? ready : ready + scenario.Drone.LaunchMin;
                if (!AtMost(earliest, sortie.Launch))
                    Add(Rule.StopSequence, $"the sortie to {sortie.Site} launches at {sortie.Launch:0.######}, "
                        + $"but the crew at {Name(index)} is ready at {earliest:0.######}");
                ready = sortie.To == index ? sorties.Recover(next, sortie.Launch) : sortie.Launch;
            }

            if (!AtMost(ready, plan.Truck[index].Depart))
                Add(Rule.StopSequence,
                    $"the truck leaves {Name(index)} at {plan.Truck[index].Depart:0.######}, but its work there ends at {ready:0.######}");
        }

        if (!Same(plan.MakespanMin, ready) || !Same(plan.Truck[^1].Depart, ready))
            Add(Rule.Makespan, $"makespanMin is {plan.MakespanMin:0.######} and the last departure {plan.Truck[^1].Depart:0.######}, "
                + $"but the day ends at {ready:0.######}");
        return broken;
    }

    /// <summary>Checks the drive to a stop, and returns when the truck has served it.</summary>
    private double Arrive(int index)
    {
        Stop stop = plan.Truck[index];
        int place = PlaceOf(index);
        if (index == now?.Stop)
        {
            CheckMoveUnderWay(index, now, plan.Replanned!);
        }
        else
        {
            CheckArrival(index, index == 0 ? 0 : Due(index) ?? Math.Max(stop.Arrive, EarliestPastDropped(index)));
            if (place >= 0 && scenario.Places[place].Access == Access.Drone)
                Add(Rule.Access, $"the truck stops at {Name(index)} at {stop.Arrive:0.######}, which only the drone can reach");
        }

        return place > 0 ? stop.Arrive + scenario.Truck.ServiceMin : stop.Arrive;
    }

    // Lateness falls on the truck's next move: its arrival, or its departure if it stands.
    private void CheckMoveUnderWay(int index, Present present, Replanned replanned)
    {
        Stop stop = plan.Truck[index];
        if (present.IsDriving)
        {
            double due = replanned.TruckDueMin ?? Due(index) ?? stop.Arrive - replanned.LateMin;
            CheckArrival(index, Math.Max(due, present.AtMin) + replanned.LateMin);
        }
        else if (index < plan.Truck.Count - 1 && (replanned.TruckDueMin ?? present.AtMin) + replanned.LateMin is var free && !AtMost(free, stop.Depart))
        {
            Add(Rule.StopSequence, $"the truck leaves {Name(index)} at {stop.Depart:0.######}, but it is late and cannot leave before {free:0.######}");
        }
    }

    private void CheckArrival(int index, double due)
    {
        if (double.IsInfinity(due))
            Add(Rule.DriveTime, $"the truck has no way from {Name(index - 1)} to {Name(index)}");
        else if (!Same(plan.Truck[index].Arrive, due))
            Add(Rule.DriveTime, $"the truck arrives at {Name(index)} at {plan.Truck[index].Arrive:0.######}, but it is due at {due:0.######}");
    }

    // Null for a drive to or from a site that the scenario has dropped, and so cannot time.
    private double? Due(int index) =>
        PlaceOf(index - 1) < 0 || PlaceOf(index) < 0 ? null : plan.Truck[index - 1].Depart + physics.DriveMin(PlaceOf(index - 1), PlaceOf(index));

    // Such a drive is taken as given, unless it beats the straight line from the last place that is known.
    private double EarliestPastDropped(int index)
    {
        if (scenario.Truck.TimesMin is not null || PlaceOf(index) < 0) return 0;
        int known = Enumerable.Range(0, index).Last(stop => PlaceOf(stop) >= 0);
        return plan.Truck[known].Depart + physics.DriveMin(PlaceOf(known), PlaceOf(index));
    }

    private int PlaceOf(int stop) => scenario.IndexOf(plan.Truck[stop].Site);

    private string Name(int stop) => $"{plan.Truck[stop].Site} (stop {stop})";

    private void Add(Rule rule, string message) => broken.Add(new(rule, message));
}

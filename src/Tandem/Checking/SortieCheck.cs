using static Tandem.Checking.Tolerance;

namespace Tandem.Checking;

/// <summary>Checks a sortie's places, legs and endurance: all of it, or the part that lies after the present. A place of -1 has been dropped.</summary>
internal sealed class SortieCheck(Scenario scenario, Plan plan, Present? now, Action<Rule, string> add)
{
    private readonly Physics physics = new(scenario);
    private readonly Drone drone = scenario.Drone;
    private readonly bool throughout = scenario.Weather?.Check == WeatherCheck.Throughout;

    /// <summary>Checks a sortie, and returns when the drone is back aboard.</summary>
    public double Recover(int index, double truckReady)
    {
        Sortie sortie = plan.Sorties[index];
        DronePhase phase = index < now?.Launched ? now.Drone : DronePhase.Aboard;
        if (sortie.Stranded)
        {
            if (phase == DronePhase.Inbound) CheckStranding(sortie, truckReady);
            return truckReady;
        }

        double done = Math.Max(truckReady, sortie.Land) + drone.RecoveryMin;
        if (phase == DronePhase.Landed) return done;
        if (!sortie.Diverted) CheckCourse(sortie, phase);
        else if (phase == DronePhase.Inbound) CheckDiversion(sortie);

        double airborneUntil = drone.Waits == Waiting.Hovering ? done : sortie.Land;
        double needed = throughout && !sortie.Diverted ? sortie.Deliver.GetValueOrDefault() : sortie.Land;
        CheckPlace(sortie, "lands at", PlaceOf(sortie.To), needed, airborneUntil);
        if (!AtMost(airborneUntil - sortie.Launch, drone.EnduranceMin))
            add(Rule.Endurance, $"the sortie to {sortie.Site} at {sortie.Launch:0.######} is in the air for {airborneUntil - sortie.Launch:0.######} "
                + $"min; the drone flies {drone.EnduranceMin:0.######}");
        return done;
    }

    private void CheckCourse(Sortie sortie, DronePhase phase)
    {
        (int from, int site, int to) = (PlaceOf(sortie.From), scenario.IndexOf(sortie.Site), PlaceOf(sortie.To));
        (double launch, double deliver, double land) = (sortie.Launch, sortie.Deliver.GetValueOrDefault(), sortie.Land);
        bool isToDeliver = phase is DronePhase.Aboard or DronePhase.Outbound;

        if (phase == DronePhase.Aboard && (from < 0 || to < 0))
            add(Rule.Coverage,
                $"the sortie to {sortie.Site} uses {plan.Truck[from < 0 ? sortie.From : sortie.To].Site}, which is not a site of this scenario");
        if (isToDeliver && scenario.Places[site].Access == Access.Truck)
            add(Rule.Access, $"the drone delivers to {sortie.Site} at {deliver:0.######}, which only the truck may serve");
        CheckPlace(sortie, "takes off from", from, launch, throughout ? deliver : launch, isLeft: phase != DronePhase.Aboard);
        CheckPlace(sortie, "delivers to", site, throughout ? launch : deliver, throughout ? land : deliver, isLeft: !isToDeliver);

        if (phase == DronePhase.Aboard) CheckLeg(sortie, from, site, launch, deliver - launch);
        if (phase == DronePhase.Outbound) CheckLegUnderWay(sortie, from, site, launch, deliver - launch, deliver);
        if (isToDeliver) CheckLeg(sortie, site, to, deliver, land - deliver - drone.ServiceMin);
        if (phase == DronePhase.Inbound) CheckLegUnderWay(sortie, site, to, deliver, land - deliver - drone.ServiceMin, land);
    }

    // A place that the drone has left can still matter for its weather, but no longer for being no-fly.
    private void CheckPlace(Sortie sortie, string action, int place, double first, double last, bool isLeft = false)
    {
        if (place < 0 || last < now?.AtMin) return;
        if (first < now?.AtMin) first = now.AtMin;
        Site site = scenario.Places[place];
        bool noFly = site.NoFly && !isLeft;
        string? grounding = noFly ? "that place is no-fly" : physics.Grounding(place, first, last);
        if (grounding is null) return;
        string when = first == last ? $"at {first:0.######}" : $"and needs it from {first:0.######} to {last:0.######}";
        add(noFly ? Rule.NoFly : Rule.Weather, $"the sortie to {sortie.Site} {action} {site.Id} {when}, but {grounding}");
    }

    private void CheckLeg(Sortie sortie, int from, int to, double start, double statedMin)
    {
        // A grounded origin has no flight time, and is reported as weather.
        if (from < 0 || to < 0 || physics.FlightMin(from, to, start) is not double due || Same(statedMin, due)) return;
        string truth = double.IsInfinity(due) ? "it cannot be flown (no way, or too much wind)" : $"it takes {due:0.######}";
        add(Rule.FlightTime, $"the sortie to {sortie.Site} gives the leg from {scenario.Places[from].Id} to {scenario.Places[to].Id} at "
            + $"{start:0.######} {statedMin:0.######} min, but {truth}");
    }

    // A leg in the air keeps the time that it began with. The plan states that time where the scenario no longer gives it.
    private void CheckLegUnderWay(Sortie sortie, int from, int to, double start, double statedMin, double end)
    {
        if (IsStated(sortie, end) || from < 0 || to < 0) return;
        CheckLeg(sortie, from, to, start, statedMin);
        if (physics.FlightMin(from, to, start) is null && !AtMost(physics.ClearAirMin(from, to), statedMin))
            add(Rule.FlightTime, $"the sortie to {sortie.Site} gives the leg under way {statedMin:0.######} min, "
                + $"but even in clear air it takes {physics.ClearAirMin(from, to):0.######}");
    }

    private bool IsStated(Sortie sortie, double end)
    {
        if (plan.Replanned?.DroneDueMin is not { } due) return false;
        if (!Same(end, due))
            add(Rule.FlightTime, $"the sortie to {sortie.Site} ends the leg under way at {end:0.######}, but it is due at {due:0.######}");
        return true;
    }

    private void CheckDiversion(Sortie sortie)
    {
        if (IsStated(sortie, sortie.Land)) return;
        double due = new DiversionTimes(scenario, plan, sortie).Landing(sortie.To);
        if (sortie.Turn is null ? AtMost(due, sortie.Land) : Same(due, sortie.Land)) return;
        string truth = double.IsFinite(due) ? $"it gets there at {due:0.######}" : "it has no way there";
        add(Rule.FlightTime, $"the sortie to {sortie.Site} is diverted to {plan.Truck[sortie.To].Site} and lands at {sortie.Land:0.######}, but {truth}");
    }

    // Giving the drone up is no way round the rules while it could simply fly to the truck.
    private void CheckStranding(Sortie sortie, double truckReady)
    {
        double land = Math.Max(now!.AtMin, new DiversionTimes(scenario, plan, sortie).Landing(sortie.To));
        double until = drone.Waits == Waiting.Hovering ? Math.Max(truckReady, land) + drone.RecoveryMin : land;
        int place = PlaceOf(sortie.To);
        bool isOpen = place < 0 || (!scenario.Places[place].NoFly && physics.Grounding(place, land, until) is null);
        if (isOpen && until - sortie.Launch < drone.EnduranceMin)
            add(Rule.History, $"the sortie to {sortie.Site} is marked as stranded, but it can land at {plan.Truck[sortie.To].Site} at {land:0.######}");
    }

    private int PlaceOf(int stop) => scenario.IndexOf(plan.Truck[stop].Site);
}

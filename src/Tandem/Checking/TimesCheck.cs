namespace Tandem.Checking;

/// <summary>Follows a well-formed plan stop by stop, and compares each time that it states with the rules.</summary>
internal sealed class TimesCheck(Scenario scenario, Plan plan)
{
    private readonly Physics physics = new(scenario);
    private readonly Drone drone = scenario.Drone;
    private readonly List<Violation> broken = [];

    public List<Violation> Run()
    {
        double ready = 0;
        int next = 0;
        for (int index = 0; index < plan.Truck.Count; index++)
        {
            ready = Arrive(index);
            if (next > 0 && plan.Sorties[next - 1].To == index) ready = Recover(plan.Sorties[next - 1], ready);
            for (; next < plan.Sorties.Count && plan.Sorties[next].From == index; next++)
            {
                Sortie sortie = plan.Sorties[next];
                double earliest = next == 0 && index == 0 ? ready : ready + drone.LaunchMin;
                if (!AtMost(earliest, sortie.Launch))
                    Add(Rule.StopSequence, $"the sortie to {sortie.Site} launches at {sortie.Launch:0.######}, but the crew at {Name(index)} is ready at {earliest:0.######}");
                ready = sortie.To == index ? Recover(sortie, sortie.Launch) : sortie.Launch;
            }

            if (!AtMost(ready, plan.Truck[index].Depart))
                Add(Rule.StopSequence, $"the truck leaves {Name(index)} at {plan.Truck[index].Depart:0.######}, but its work there ends at {ready:0.######}");
        }

        if (!Same(plan.MakespanMin, ready) || !Same(plan.Truck[^1].Depart, ready))
            Add(Rule.Makespan, $"makespanMin is {plan.MakespanMin:0.######} and the last departure {plan.Truck[^1].Depart:0.######}, but the day ends at {ready:0.######}");
        return broken;
    }

    // The tolerance grows only where a double can no longer hold a millionth of a minute. NaN fails both tests.
    private static bool AtMost(double value, double limit) => value - limit < 1e-6 + 1e-13 * Math.Min(Math.Abs(value), Math.Abs(limit));

    private static bool Same(double a, double b) => AtMost(a, b) && AtMost(b, a);

    /// <summary>Checks the drive to a stop, and returns when the truck has served it.</summary>
    private double Arrive(int index)
    {
        Stop stop = plan.Truck[index];
        int place = PlaceOf(index);
        double due = index == 0 ? 0 : plan.Truck[index - 1].Depart + physics.DriveMin(PlaceOf(index - 1), place);
        if (double.IsInfinity(due))
            Add(Rule.DriveTime, $"the truck has no way from {Name(index - 1)} to {Name(index)}");
        else if (!Same(stop.Arrive, due))
            Add(Rule.DriveTime, $"the truck arrives at {Name(index)} at {stop.Arrive:0.######}, but it is due at {due:0.######}");
        if (scenario.Places[place].Access == Access.Drone)
            Add(Rule.Access, $"the truck stops at {Name(index)} at {stop.Arrive:0.######}, which only the drone can reach");
        return place == 0 ? stop.Arrive : stop.Arrive + scenario.Truck.ServiceMin;
    }

    /// <summary>Checks a whole sortie, and returns when the drone is back aboard.</summary>
    private double Recover(Sortie sortie, double truckReady)
    {
        (int from, int site, int to) = (PlaceOf(sortie.From), scenario.IndexOf(sortie.Site), PlaceOf(sortie.To));
        (double launch, double deliver, double land) = (sortie.Launch, sortie.Deliver.GetValueOrDefault(), sortie.Land);
        double done = Math.Max(truckReady, land) + drone.RecoveryMin;
        double airborneUntil = drone.Waits == Waiting.Hovering ? done : land;
        bool throughout = scenario.Weather?.Check == WeatherCheck.Throughout;

        if (scenario.Places[site].Access == Access.Truck)
            Add(Rule.Access, $"the drone delivers to {sortie.Site} at {deliver:0.######}, which only the truck may serve");
        CheckPlace(sortie, "takes off from", from, launch, throughout ? deliver : launch);
        CheckPlace(sortie, "delivers to", site, throughout ? launch : deliver, throughout ? land : deliver);
        CheckPlace(sortie, "lands at", to, throughout ? deliver : land, airborneUntil);
        CheckLeg(sortie, from, site, launch, deliver - launch);
        CheckLeg(sortie, site, to, deliver, land - deliver - drone.ServiceMin);
        if (!AtMost(airborneUntil - launch, drone.EnduranceMin))
            Add(Rule.Endurance, $"the sortie to {sortie.Site} at {launch:0.######} is in the air for {airborneUntil - launch:0.######} min; the drone flies {drone.EnduranceMin:0.######}");
        return done;
    }

    private void CheckPlace(Sortie sortie, string action, int place, double first, double last)
    {
        Site site = scenario.Places[place];
        string? grounding = site.NoFly ? "that place is no-fly" : physics.Grounding(place, first, last);
        if (grounding is null) return;
        string when = first == last ? $"at {first:0.######}" : $"and needs it from {first:0.######} to {last:0.######}";
        Add(site.NoFly ? Rule.NoFly : Rule.Weather, $"the sortie to {sortie.Site} {action} {site.Id} {when}, but {grounding}");
    }

    private void CheckLeg(Sortie sortie, int from, int to, double start, double statedMin)
    {
        // A grounded origin has no flight time, and is reported as weather.
        if (physics.FlightMin(from, to, start) is not double due || Same(statedMin, due)) return;
        string truth = double.IsInfinity(due) ? "it cannot be flown (no way, or too much wind)" : $"it takes {due:0.######}";
        Add(Rule.FlightTime, $"the sortie to {sortie.Site} gives the leg from {scenario.Places[from].Id} to {scenario.Places[to].Id} at {start:0.######} {statedMin:0.######} min, but {truth}");
    }

    private int PlaceOf(int stop) => scenario.IndexOf(plan.Truck[stop].Site);

    private string Name(int stop) => $"{plan.Truck[stop].Site} (stop {stop})";

    private void Add(Rule rule, string message) => broken.Add(new(rule, message));
}

namespace Tandem.Timing;

/// <summary>Says why each vehicle leaves a site out, in words that point to what could be changed.</summary>
internal sealed class UnservedReasons(Problem problem, Route route)
{
    private const int NearStopsTried = 8;

    private readonly int[] meetingStops = [.. route.Stops.Where(problem.MayMeet)];
    private int[]? fromStart, toEnd;

    public static UnservedSite[] Explain(Problem problem, Route route)
    {
        if (route.Served == problem.Sites) return [];
        var reasons = new UnservedReasons(problem, route);
        return [.. Enumerable.Range(1, problem.Sites).Except(route.Stops).Except(route.Flights.Select(flight => flight.Site))
            .Select(node => new UnservedSite(problem.SiteOf(node).Id, $"{reasons.WhyNotByTruck(node)}, and {reasons.WhyNotByDrone(node)}"))];
    }

    private string WhyNotByTruck(int node)
    {
        if (!problem.TruckMayStop(node)) return problem.SiteOf(node).NoRoadCause ?? "no road";
        if (problem.SiteOf(node).NoRoadCause is { } cause) return cause;
        if (problem.Scenario.Truck.TimesMin is null) return "the solver stopped before it was placed";
        if ((fromStart ??= Reach.FromStart(problem))[node] == Reach.Never) return "no road leads to it";
        if ((toEnd ??= Reach.ToEnd(problem))[node] == Reach.Never) return "no road leads back from it";
        return "no route was found on which the truck gets there and back without stopping somewhere twice";
    }

    private string WhyNotByDrone(int node)
    {
        Site site = problem.SiteOf(node);
        Drone drone = problem.Scenario.Drone;
        if (site.NoFly) return $"it is {site.NoFlyCause ?? "a no-fly site"}";
        if (site.Access == Access.Truck) return "it is closed to the drone (its access is \"truck\")";
        if (meetingStops.Length == 0) return "every stop of the truck is no-fly, so the drone cannot take off";

        (int From, int To, double Minutes)[] sorties = [.. ShortSorties(node).OrderBy(sortie => sortie.Minutes)];
        if (sorties.Length == 0) return "only one stop allows take-off and landing, and drone.loops is false";
        double shortest = sorties[0].Minutes;
        if (double.IsInfinity(shortest)) return "the drone has no way there and back from any stop";
        if (shortest > drone.EnduranceMin)
        {
            string trip = drone.Loops ? "there and back from the nearest stop" : "between the two nearest stops (drone.loops is false)";
            return $"{Math.Ceiling(shortest * 10) / 10:0.#} min {trip}; the drone flies {drone.EnduranceMin:0.##}";
        }

        return WhyNotInThisWeather(node, sorties)
            ?? "no sortie to it was found that fits among the others; more endurance, loops or a longer forecast may help";
    }

    private string? WhyNotInThisWeather(int node, (int From, int To, double Minutes)[] sorties)
    {
        if (problem.Scenario.Weather is not { } weather) return null;
        int place = problem.PlaceOf(node), now = weather.WindowOf(problem.Outset.ReadyMin);
        string until = $"until the forecast ends at minute {weather.Windows * weather.WindowMin:0.#}";
        int[] windows = [.. Enumerable.Range(now, Math.Max(0, weather.Windows - now))];
        if (windows.Length == 0) return "the forecast has ended, and nothing flies without one";
        if (!windows.Any(window => weather.IsFlyable(place, window)))
        {
            string usual = windows.CountBy(window => weather.Describe(place, window)).MaxBy(cause => cause.Value).Key;
            return $"the weather there ({usual}) grounds the drone {until}";
        }

        return sorties.Any(sortie => problem.Timer.Best(sortie.From, node, sortie.To, problem.Outset.ReadyMin, 0).IsPossible)
            ? null
            : $"the weather there or at the stops in range grounds the drone, or slows it past its endurance, {until}";
    }

    private IEnumerable<(int From, int To, double Minutes)> ShortSorties(int node)
    {
        Drone drone = problem.Scenario.Drone;
        double handling = drone.ServiceMin + (drone.Waits == Waiting.Hovering ? drone.RecoveryMin : 0);
        int[] landings = [.. meetingStops.OrderBy(stop => problem.FlyMin(node, stop)).Take(NearStopsTried)];
        return meetingStops.OrderBy(stop => problem.FlyMin(stop, node)).Take(NearStopsTried)
            .SelectMany(_ => landings, (from, to) => (From: from, To: to, problem.FlyMin(from, node) + problem.FlyMin(node, to) + handling))
            .Where(sortie => drone.Loops || sortie.From != sortie.To);
    }
}

using Tandem.Timing;

namespace Tandem.Replanning;

/// <summary>Makes an old route possible again with few changes: it drops what the rules now forbid, and fits in each site that is left over.</summary>
internal static class Mender
{
    private const int PlacesTried = 3;

    /// <summary>Null if the route's stops no longer lead home.</summary>
    public static Route? Mend(Problem problem, Route old)
    {
        if (DropClosedStops(problem, old) is not { } driven) return null;
        Route route = DropGroundedFlights(problem, driven);
        foreach (int site in Enumerable.Range(1, problem.Sites).Except(route.Stops).Except(route.Flights.Select(flight => flight.Site)).ToArray())
            route = Placements(problem, route, site).Prepend(route).MinBy(option => Scheduler.Evaluate(problem, option))!;
        return route;
    }

    private static Route? DropClosedStops(Problem problem, Route route)
    {
        List<int> kept = [0];
        bool Leads(int index) => double.IsFinite(problem.DriveAndServeMin(route.Stops[kept[^1]], route.Stops[index]));
        int last = route.Stops.Length - 1;
        for (int index = 1; index < last; index++)
            if (Leads(index)) kept.Add(index);
        while (kept.Count > 0 && !Leads(last)) kept.RemoveAt(kept.Count - 1);
        if (kept.Count == 0) return null;

        kept.Add(last);
        IEnumerable<Flight> flights = route.Flights.Select(flight =>
            new Flight(kept.BinarySearch(flight.From), flight.Site, kept.BinarySearch(flight.To)));
        return new([.. kept.Select(index => route.Stops[index])], [.. flights.Where(flight => flight.From >= 0 && flight.To >= 0)]);
    }

    private static Route DropGroundedFlights(Problem problem, Route route)
    {
        if (Scheduler.Evaluate(problem, route).IsPossible) return route;
        Route possible = route with { Flights = [] };
        foreach (Flight flight in route.Flights)
        {
            Route longer = possible with { Flights = [.. possible.Flights, flight] };
            if (Scheduler.Evaluate(problem, longer).IsPossible) possible = longer;
        }

        return possible;
    }

    // The likeliest few ways to serve a site: as a stop, or by a sortie that fits between the others.
    private static IEnumerable<Route> Placements(Problem problem, Route route, int site)
    {
        int[] stops = route.Stops;
        double Detour(int gap) =>
            problem.DriveAndServeMin(stops[gap - 1], site) + problem.DriveMin(site, stops[gap]) - problem.DriveMin(stops[gap - 1], stops[gap]);
        foreach (int gap in Enumerable.Range(1, stops.Length - 1).Where(gap => double.IsFinite(Detour(gap))).OrderBy(Detour).Take(PlacesTried))
        {
            int Shift(int stop) => stop < gap ? stop : stop + 1;
            yield return new([.. stops[..gap], site, .. stops[gap..]],
                [.. route.Flights.Select(flight => new Flight(Shift(flight.From), flight.Site, Shift(flight.To)))]);
        }

        double Delay(Flight flight)
        {
            double drive = flight.From == flight.To ? 0 : problem.DriveAndServeMin(stops[flight.From], stops[flight.To]);
            return problem.Timer.ShortestMin(stops[flight.From], site, stops[flight.To], drive) - drive;
        }

        foreach (Flight added in ShortFlights(route, site).Where(flight => double.IsFinite(Delay(flight))).OrderBy(Delay).Take(PlacesTried))
            yield return route with { Flights = [.. route.Flights.Append(added).OrderBy(flight => flight.From + flight.To)] };
    }

    // Loops, and flights to the next stop, wherever the drone is aboard.
    private static IEnumerable<Flight> ShortFlights(Route route, int site)
    {
        int first = 0;
        foreach (Flight next in route.Flights.Append(new(route.Stops.Length - 1, site, 0)))
        {
            for (int stop = first; stop <= next.From; stop++)
            {
                yield return new(stop, site, stop);
                if (stop < next.From) yield return new(stop, site, stop + 1);
            }

            first = next.To;
        }
    }
}

namespace Tandem.Timing;

/// <summary>Gives a route its earliest times. Holding on the ground is allowed, so being ready earlier is never worse.</summary>
internal static class Scheduler
{
    /// <summary>The route's score, or <see cref="Score.Impossible"/> if it breaks a rule. Allocates nothing.</summary>
    public static Score Evaluate(Problem problem, Route route)
    {
        double makespan = Walk(problem, route, null);
        return makespan < double.PositiveInfinity ? new(problem.Sites - route.Served, makespan) : Score.Impossible;
    }

    /// <summary>The plan from the problem's outset onwards. Its first stop arrives when the outset is ready.</summary>
    public static Plan ToPlan(Problem problem, Route route)
    {
        var times = new SortieTimes[route.Flights.Length];
        double makespan = Walk(problem, route, times);
        if (!(makespan < double.PositiveInfinity)) throw new InvalidOperationException("A solver returned a route that cannot be timed.");

        var stops = new Stop[route.Stops.Length];
        for (int index = 0, flight = 0; index < stops.Length; index++)
        {
            int node = route.Stops[index];
            double arrive = index == 0 ? problem.Outset.ReadyMin : stops[index - 1].Depart + problem.DriveMin(route.Stops[index - 1], node);
            double depart = arrive + problem.ServiceMin(node);
            for (; flight < times.Length && route.Flights[flight].To == index; flight++) depart = Math.Max(depart, times[flight].Done);
            if (flight < times.Length && route.Flights[flight].From == index) depart = Math.Max(depart, times[flight].Launch);
            stops[index] = new(problem.SiteOf(node).Id, arrive, depart);
        }

        Sortie[] sorties = [.. route.Flights.Select((flight, index) =>
            new Sortie(flight.From, problem.SiteOf(flight.Site).Id, flight.To, times[index].Launch, times[index].Deliver, times[index].Land))];
        return new(stops[^1].Depart, stops, sorties, UnservedReasons.Explain(problem, route));
    }

    private static double Walk(Problem problem, Route route, SortieTimes[]? times)
    {
        double ready = problem.Outset.ReadyMin;
        int at = 0;
        for (int index = 0; index < route.Flights.Length; index++)
        {
            (int from, int site, int to) = route.Flights[index];
            if (from < at || to < from || (from == to && !problem.Scenario.Drone.Loops)) return double.PositiveInfinity;
            ready += Drive(problem, route.Stops, at, from);
            double earliest = problem.EarliestLaunch(ready, index == 0 && from == 0);
            SortieTimes sortie = problem.Timer.Best(route.Stops[from], site, route.Stops[to], earliest, Drive(problem, route.Stops, from, to));
            times?[index] = sortie;
            (ready, at) = (sortie.Done, to);
        }

        return ready + Drive(problem, route.Stops, at, route.Stops.Length - 1);
    }

    private static double Drive(Problem problem, int[] stops, int first, int last)
    {
        double minutes = 0;
        for (int index = first; index < last; index++) minutes += problem.DriveAndServeMin(stops[index], stops[index + 1]);
        return minutes;
    }
}

using Tandem.Solving;
using Tandem.Timing;

namespace Tandem.Search;

/// <summary>Hands every other site of the truck's tour to the drone where that helps, and serves the rest by loops.</summary>
internal sealed class SearchSolver : Solver
{
    internal override Solution Solve(Job job)
    {
        (Problem problem, Route route) = (job.Problem, job.TruckAlone);
        Route Better(Route a, Route b) => Scheduler.Evaluate(problem, b).IsBetterThan(Scheduler.Evaluate(problem, a)) ? b : a;
        for (int stop = 1; stop < route.Stops.Length - 1; stop++)
            route = Better(route, new([.. route.Stops[..stop], .. route.Stops[(stop + 1)..]], [.. route.Flights, new(stop - 1, route.Stops[stop], stop)]));
        foreach (int site in Enumerable.Range(1, problem.Sites).Except(job.TruckAlone.Stops))
        {
            Route Loop(int stop) => route with { Flights = [.. route.Flights.Append(new(stop, site, stop)).OrderBy(flight => flight.From + flight.To)] };
            route = Enumerable.Range(0, route.Stops.Length).Select(Loop).Aggregate(route, Better);
        }

        return new(route, new("search"));
    }
}

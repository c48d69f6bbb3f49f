using Tandem.Solving;
using Tandem.Timing;

namespace Tandem.Search;

/// <summary>A route for the truck alone, by cheapest insertion.</summary>
internal static class TruckTour
{
    public static Route Find(Problem problem, Deadline deadline)
    {
        List<int> stops = [Problem.Start, problem.End];
        for (int pass = 0; pass < 2; pass++)
        {
            foreach (int site in Enumerable.Range(1, problem.Sites).Except(stops).ToList())
            {
                double Detour(int gap) =>
                    problem.DriveAndServeMin(stops[gap - 1], site) + problem.DriveMin(site, stops[gap]) - problem.DriveMin(stops[gap - 1], stops[gap]);
                int best = deadline.IsReached ? stops.Count - 1 : Enumerable.Range(1, stops.Count - 1).MinBy(Detour);
                if (Detour(best) < double.PositiveInfinity) stops.Insert(best, site);
            }
        }

        return new([.. stops], []);
    }
}

using Tandem.Search.FirstTour;
using Tandem.Search.Nearness;
using Tandem.Solving;
using Tandem.Timing;

namespace Tandem.Search;

/// <summary>A good route for the truck alone: the measure of what the drone saves, and where the search starts.</summary>
internal static class TruckTour
{
    private const int KicksPerSite = 10;
    private const double ShareOfTime = 0.1;

    /// <summary>The route can always be driven, and leaves out the sites that the truck cannot serve.</summary>
    /// <exception cref="InputException">No road leads from the outset to the depot.</exception>
    public static Route Find(Problem problem, Deadline deadline)
    {
        var roads = new Roads(problem);
        Neighbours neighbours = Neighbours.Of(problem);
        var search = new ThreeOpt(problem, neighbours, NearestFirst(problem, neighbours, roads.Sites, deadline));
        search.Descend(deadline.Share(0.5));
        search.Kick(KicksPerSite * roads.Sites.Count, deadline.Share(ShareOfTime));
        return new(roads.Drivable(search.Order), []);
    }

    private static int[] NearestFirst(Problem problem, Neighbours neighbours, List<int> sites, Deadline deadline)
    {
        List<int> left = [.. sites], order = [Problem.Start];
        var indexInLeft = new int[problem.Nodes];
        Array.Fill(indexInLeft, -1);
        for (int index = 0; index < left.Count; index++) indexInLeft[left[index]] = index;

        int Nearest(int from)
        {
            foreach (int near in neighbours[from])
                if (indexInLeft[near] >= 0) return near;
            (int best, float shortest) = (left[0], float.PositiveInfinity);
            for (int index = deadline.IsReached ? 0 : left.Count - 1; index >= 0; index--)
                if (neighbours.Distances.Gap(from, left[index]) is var gap && gap < shortest) (best, shortest) = (left[index], gap);
            return best;
        }

        while (left.Count > 0)
        {
            int next = Nearest(order[^1]);
            order.Add(next);
            (left[indexInLeft[next]], indexInLeft[left[^1]]) = (left[^1], indexInLeft[next]);
            indexInLeft[next] = -1;
            left.RemoveAt(left.Count - 1);
        }

        return [.. order, problem.End];
    }
}

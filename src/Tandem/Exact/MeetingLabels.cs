using System.Numerics;
using Tandem.Solving;
using Tandem.Timing;

namespace Tandem.Exact;

/// <summary>
/// The earliest minute at which both vehicles can be ready at a node, for each set of other sites served by then.
/// Holding on the ground is allowed, so an earlier label is never worse: one label for each set and node is enough, even in weather.
/// </summary>
internal sealed class MeetingLabels
{
    private readonly Problem problem;
    private readonly int nodes, width, allSites;
    private readonly double[] ready;
    private readonly Step[] steps;
    private readonly TruckPaths[] paths;
    private readonly SortieBounds[] bounds;

    // The labels again, as floats in rows that line up with the bounds'.
    private readonly float[] roughReady;

    public MeetingLabels(Problem problem)
    {
        this.problem = problem;
        (nodes, width, allSites) = (problem.Nodes, SortieBounds.RowWidth(problem), (1 << problem.Sites) - 1);
        (paths, bounds) = (new TruckPaths[problem.End], new SortieBounds[problem.End]);
        ready = new double[nodes << problem.Sites];
        steps = new Step[ready.Length];
        roughReady = new float[width << problem.Sites];
        Array.Fill(ready, double.PositiveInfinity);
        for (int cell = 0; cell < roughReady.Length; cell++)
        {
            bool isServed = (cell / width & SiteSet.Of(cell % width + 1)) != 0;
            roughReady[cell] = isServed ? float.NegativeInfinity : float.PositiveInfinity;
        }

        ready[Problem.Start] = problem.Outset.ReadyMin;
    }

    /// <summary>How many labels have been extended.</summary>
    public long Expanded { get; private set; }

    /// <summary>False if the job was stopped first.</summary>
    public bool TryFill(Job job)
    {
        for (int origin = 0; origin < problem.End; origin++)
        {
            if (job.Deadline.IsReached) return false;
            if (!problem.TruckMayStop(origin)) continue;
            paths[origin] = new(problem, origin);
            bounds[origin] = new(problem, origin, paths[origin]);
        }

        double work = 0, totalWork = Math.Pow(3, problem.Sites);
        for (int served = 0; served <= allSites; served++)
        {
            if (job.Deadline.IsReached) return false;
            work += 1 << BitOperations.PopCount((uint)(allSites ^ served));
            if (served % 64 == 0) job.Report(work / totalWork);

            Extend(served, Problem.Start);
            for (int rest = served; rest != 0; rest &= rest - 1) Extend(served ^ (rest & -rest), SiteSet.First(rest));
            Extend(served, problem.End);
        }

        return true;
    }

    public Route BestRoute()
    {
        int set = Enumerable.Range(0, allSites + 1).Where(served => ready[served * nodes + problem.End] < double.PositiveInfinity)
            .MinBy(served => new Score(BitOperations.PopCount((uint)(allSites ^ served)), ready[served * nodes + problem.End]));
        var trail = new Stack<(Step Step, int Set, int To)>();
        for (int node = problem.End; set != 0 || node != Problem.Start;)
        {
            Step step = steps[set * nodes + node];
            trail.Push((step, set, node));
            (set, node) = (step.Set, step.From);
        }

        List<int> stops = [Problem.Start];
        List<Flight> flights = [];
        foreach ((Step step, int after, int to) in trail)
        {
            int launchStop = stops.Count - 1, via = after & ~(step.Set | SiteSet.Of(step.From) | SiteSet.Of(step.Site));
            if (to != step.From) stops.AddRange(paths[step.From].Stops(via, to));
            if (step.Site != 0) flights.Add(new(launchStop, step.Site, stops.Count - 1));
        }

        return new([.. stops], [.. flights]);
    }

    private void Extend(int set, int from)
    {
        double now = ready[set * nodes + from];
        if (now == double.PositiveInfinity) return;
        Expanded++;
        double launch = problem.EarliestLaunch(now, set == 0 && from == Problem.Start);
        int served = (set | SiteSet.Of(from)) & allSites, free = allSites ^ served;

        for (int rest = problem.Scenario.Drone.Loops ? free : 0; rest != 0; rest &= rest - 1)
        {
            int site = SiteSet.First(rest);
            Improve(set | SiteSet.Of(site), from, problem.Timer.Best(from, site, from, launch, 0).Done, new(set, from, site));
        }

        if (from == problem.End) return;
        for (int to = 1; to <= problem.End; to++)
            if ((served & SiteSet.Of(to)) == 0) Improve(served, to, now + paths[from].Minutes(0, to), new(set, from, 0));
        if (problem.MayMeet(from)) ExtendBySorties(set, from, launch);
    }

    private void ExtendBySorties(int set, int from, double launch)
    {
        int served = set | SiteSet.Of(from), free = allSites ^ served;
        float roughLaunch = SortieBounds.Below(launch);
        for (int between = free; between != 0; between = (between - 1) & free)
        {
            ReadOnlySpan<float> shortest = bounds[from].Row(between), known = roughReady.AsSpan((served | between) * width, width);
            for (int first = 0; first < width; first += Vector<float>.Count)
            {
                if (!Vector.LessThanAny(new Vector<float>(shortest[first..]) + new Vector<float>(roughLaunch), new(known[first..]))) continue;
                for (int lane = first; lane < first + Vector<float>.Count; lane++)
                    if (roughLaunch + shortest[lane] < known[lane]) TrySorties(set, from, between, lane + 1, launch);
            }
        }
    }

    private void TrySorties(int set, int from, int between, int to, double launch)
    {
        int after = set | SiteSet.Of(from) | between;
        for (int rest = between; rest != 0; rest &= rest - 1)
        {
            int site = SiteSet.First(rest);
            double drive = paths[from].Minutes(between ^ SiteSet.Of(site), to), known = ready[after * nodes + to];
            if (launch + drive < known) Improve(after, to, problem.Timer.Best(from, site, to, launch, drive, known).Done, new(set, from, site));
        }
    }

    private void Improve(int set, int node, double minute, Step step)
    {
        if (!(minute < ready[set * nodes + node])) return;
        (ready[set * nodes + node], steps[set * nodes + node]) = (minute, step);
        if (node != Problem.Start) roughReady[set * width + node - 1] = (float)minute;
    }

    /// <summary>The label that another was reached from, and the site that the drone served on the way (0 for none).</summary>
    private readonly record struct Step(int Set, int From, int Site);
}

using Tandem.Timing;

namespace Tandem.Milp.Formulation;

/// <summary>What can happen at all in a day that ends by the horizon. The rest gets no variable, and these times bound the variables.</summary>
internal sealed class Reach
{
    private readonly Problem problem;
    private readonly double[,] shortest;

    public Reach(Problem problem, double horizonMin)
    {
        (this.problem, HorizonMin) = (problem, horizonMin);
        shortest = new double[problem.Nodes, problem.Nodes];
        for (int from = 0; from < problem.Nodes; from++)
            for (int to = 0; to < problem.Nodes; to++) shortest[from, to] = from == to ? 0 : ArcMin(from, to);
        for (int via = 1; via < problem.End; via++)
        {
            for (int from = 0; from < problem.Nodes; from++)
                for (int to = 0; to < problem.Nodes; to++) shortest[from, to] = Math.Min(shortest[from, to], shortest[from, via] + shortest[via, to]);
        }
    }

    public double HorizonMin { get; }

    /// <summary>A time by which any plan is over, if it holds on the ground only for the weather.</summary>
    public static double LongestDayMin(Problem problem)
    {
        IEnumerable<int> nodes = Enumerable.Range(0, problem.Nodes);
        double Longest(Func<int, double> minutes) => nodes.Select(minutes).Where(double.IsFinite).DefaultIfEmpty().Max();
        Drone drone = problem.Scenario.Drone;
        double start = Math.Max(problem.Outset.ReadyMin, problem.Outset.LaunchReadyMin);
        double driving = nodes.Sum(to => Longest(from => problem.DriveAndServeMin(from, to)));
        return problem.Scenario.Weather is { } weather
            ? Math.Max(start, weather.Windows * weather.WindowMin) + drone.RecoveryMin + driving
            : start + driving + nodes.Where(problem.DroneMayServe).Sum(site => drone.LaunchMin + drone.ServiceMin + drone.RecoveryMin
                + Longest(from => problem.FlyMin(from, site)) + Longest(to => problem.FlyMin(site, to)));
    }

    /// <summary>The soonest that the truck has served a stop.</summary>
    public double EarliestMin(int stop) => problem.Outset.ReadyMin + shortest[Problem.Start, stop];

    public double HomeMin(int stop) => shortest[stop, problem.End];

    /// <summary>The latest that the truck can leave a stop.</summary>
    public double LatestMin(int stop) => HorizonMin - HomeMin(stop);

    public double EarliestLaunchMin(int stop) => problem.EarliestLaunch(EarliestMin(stop), stop == Problem.Start);

    public bool CanStop(int node) => EarliestMin(node) <= LatestMin(node);

    public bool CanDrive(int from, int to) => from != to && EarliestMin(from) + ArcMin(from, to) <= LatestMin(to);

    /// <summary>The soonest that a sortie can be done, weather included; infinite if it has no place in the day.</summary>
    public double EarliestDoneMin(int from, int site, int to)
    {
        if (site == from || site == to || !CanStop(from) || !CanStop(to) || (from == to && !problem.Scenario.Drone.Loops)) return double.PositiveInfinity;
        double done = problem.Timer.Best(from, site, to, EarliestLaunchMin(from), shortest[from, to]).Done;
        return done <= LatestMin(to) ? done : double.PositiveInfinity;
    }

    private double ArcMin(int from, int to) =>
        from == problem.End || to == Problem.Start || !problem.TruckMayStop(from) ? double.PositiveInfinity : problem.DriveAndServeMin(from, to);
}

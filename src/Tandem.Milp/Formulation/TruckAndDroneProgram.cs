using Tandem.Milp.Algebra;
using Tandem.Solving;
using Tandem.Timing;

namespace Tandem.Milp.Formulation;

/// <summary>The two questions that the program answers. Both have the same rows.</summary>
internal static class TruckAndDroneProgram
{
    private const double SlackMin = 1e-4;

    /// <summary>Which plan leaves out the fewest sites, and fewer than a known one?</summary>
    public static Decisions ServeMore(Problem problem, Score known, Deadline deadline)
    {
        Decisions x = Build(problem, Reach.LongestDayMin(problem), known.Unserved - 1, deadline);
        x.Program.Objective = x.UnservedCount;
        return x;
    }

    /// <summary>Which plan is quickest, of those that serve as many as a known one? Windows after its makespan are dropped.</summary>
    public static Decisions FinishSooner(Problem problem, Score known, Deadline deadline)
    {
        Decisions x = Build(problem, known.MakespanMin, known.Unserved, deadline);
        x.Program.Objective = x.Makespan;
        return x;
    }

    private static Decisions Build(Problem problem, double horizonMin, int mostUnserved, Deadline deadline)
    {
        var x = new Decisions(problem, new(problem, horizonMin + SlackMin), new MixedIntegerProgram(deadline));
        x.Program.Require("coverage", x.UnservedCount <= mostUnserved);
        new RoutingRows(x).Add();
        new TimingRows(x).Add();
        foreach (int site in x.Of.Keys) new WeatherRows(x, site).Add();
        new BoundingRows(x).Add();
        return x;
    }
}

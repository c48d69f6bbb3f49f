using Tandem.Solving;
using Native = Google.OrTools.LinearSolver;

namespace Tandem.Milp.Algebra;

/// <summary>What one solve showed.</summary>
/// <param name="IsComplete">The search ended by itself: <paramref name="Values"/> are optimal, or there are none.</param>
/// <param name="Values">The best solution, if there is one.</param>
/// <param name="Bound">No solution has a lower objective.</param>
/// <param name="Nodes">Of the branch-and-bound tree.</param>
internal sealed record Outcome(bool IsComplete, double[]? Values, double Bound, long Nodes);

/// <summary>One solve by SCIP. This is the only file that touches OR-Tools, so nothing else loads it.</summary>
internal sealed class Scip(MixedIntegerProgram program, Deadline deadline)
{
    private const int PulseMs = 50, GracePulses = 20;

    private static readonly Outcome Nothing = new(IsComplete: false, null, double.NegativeInfinity, 0);

    /// <summary>Variables whose values are fixed.</summary>
    public Dictionary<Variable, double> Pinned { get; init; } = [];

    /// <summary>A known solution.</summary>
    public double[]? Start { get; init; }

    public long? NodeLimit { get; init; }

    public long Seed { get; init; }

    // Left alone, SCIP would take Ctrl-C for itself and print to standard output.
    // Its cuts and its strong branching cost far more time on this program than they save.
    private string Settings => $"""
        misc/catchctrlc = FALSE
        limits/totalnodes = {NodeLimit ?? -1}
        randomization/randomseedshift = {Seed & 0xFFFFFF}
        separating/maxrounds = 0
        separating/maxroundsroot = 0
        presolving/maxrestarts = 0
        branching/relpscost/maxreliable = 1
        branching/relpscost/inititer = 30
        """;

    /// <param name="onPulse">Called now and then while the solver works.</param>
    public Outcome Solve(Action? onPulse = null)
    {
        Native.Solver solver = Create();
        Task<Outcome> solving = Task.Factory.StartNew(() => Run(solver), TaskCreationOptions.LongRunning);

        // An interrupt that comes before the search has begun is lost, so it is repeated. Inside one large linear program SCIP
        // does not listen at all: after a second it is left to stop by itself.
        for (int late = 0; late < GracePulses && !solving.Wait(PulseMs); onPulse?.Invoke())
        {
            if (!deadline.IsReached) continue;
            solver.InterruptSolve();
            late++;
        }

        solving.ContinueWith(_ => solver.Dispose(), TaskScheduler.Default);
        return solving.IsCompleted ? solving.Result : Nothing;
    }

    private Outcome Run(Native.Solver solver)
    {
        Native.Variable[] variables = Load(solver);
        if (deadline.IsReached) return Nothing;
        if (Start is not null) solver.SetHint(new(variables), Start);
        if (deadline.Remaining is { } left) solver.SetTimeLimit(Math.Max(1, (long)left.TotalMilliseconds));
        if (!solver.SetSolverSpecificParametersAsString(Settings)) throw new InvalidOperationException("SCIP refused its settings.");
        using var parameters = new Native.MPSolverParameters();
        parameters.SetDoubleParam(Native.MPSolverParameters.DoubleParam.RELATIVE_MIP_GAP, 0);

        Native.Solver.ResultStatus status = solver.Solve(parameters);
        return status switch
        {
            Native.Solver.ResultStatus.OPTIMAL or Native.Solver.ResultStatus.FEASIBLE => new(
                status == Native.Solver.ResultStatus.OPTIMAL,
                Array.ConvertAll(variables, variable => variable.SolutionValue()),
                solver.Objective().BestBound(),
                solver.Nodes()),
            Native.Solver.ResultStatus.INFEASIBLE => new(IsComplete: true, null, double.PositiveInfinity, solver.Nodes()),
            _ => Nothing with { Nodes = solver.Nodes() },
        };
    }

    private Native.Variable[] Load(Native.Solver solver)
    {
        Native.Variable[] variables = [.. program.Variables.Select(variable => Pinned.TryGetValue(variable, out double value)
            ? solver.MakeVar(value, value, variable.IsBinary, variable.Name)
            : solver.MakeVar(variable.Lower, variable.Upper, variable.IsBinary, variable.Name))];
        foreach ((string name, (Linear left, bool isEquation)) in program.Rows)
        {
            Native.Constraint row = solver.MakeConstraint(-left.Constant, isEquation ? -left.Constant : double.PositiveInfinity, name);
            foreach ((Variable variable, double factor) in left.Terms) row.SetCoefficient(variables[variable.Index], factor);
        }

        Native.Objective objective = solver.Objective();
        foreach ((Variable variable, double factor) in program.Objective.Terms) objective.SetCoefficient(variables[variable.Index], factor);
        objective.SetMinimization();
        return variables;
    }

    private static Native.Solver Create()
    {
        try
        {
            return Native.Solver.CreateSolver("SCIP");
        }
        catch (Exception error) when (error.GetBaseException() is DllNotFoundException or BadImageFormatException)
        {
            throw new InputException("milp needs OR-Tools' native code, which does not load on this platform. Use --method exact.", cause: error);
        }
    }
}

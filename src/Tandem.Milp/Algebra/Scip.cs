using Tandem.Solving;
using Native = Google.OrTools.LinearSolver;

namespace Tandem.Milp.Algebra;

/// <summary>What one solve showed.</summary>
/// <param name="IsComplete">The search ended by itself: <paramref name="Values"/> are optimal, or there are none.</param>
/// <param name="Values">The best solution, if there is one.</param>
/// <param name="Bound">No solution has a lower objective.</param>
/// <param name="Nodes">Of the branch-and-bound tree.</param>
internal sealed record Outcome(bool IsComplete, double[]? Values, double Bound, long Nodes);

/// <summary>A program loaded into SCIP. This is the only file that touches OR-Tools, so nothing else loads it.</summary>
internal sealed class Scip : IDisposable
{
    private static readonly TimeSpan Pulse = TimeSpan.FromMilliseconds(50);

    private readonly Native.Solver solver = Create();
    private readonly Native.Variable[] variables;

    /// <param name="program">What to load.</param>
    /// <param name="fixedValues">Variables to pin.</param>
    public Scip(MixedIntegerProgram program, IReadOnlyDictionary<Variable, double>? fixedValues = null)
    {
        variables = [.. program.Variables.Select(variable => fixedValues is not null && fixedValues.TryGetValue(variable, out double value)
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
    }

    /// <param name="deadline">When to stop.</param>
    /// <param name="nodeLimit">How many nodes to explore at most.</param>
    /// <param name="seed">Of the solver's tie-breaking.</param>
    /// <param name="start">A known solution.</param>
    /// <param name="onPulse">Called from another thread while the solver works.</param>
    public Outcome Solve(Deadline deadline, long? nodeLimit = null, long seed = 0, double[]? start = null, Action? onPulse = null)
    {
        if (start is not null) solver.SetHint(new(variables), start);
        if (deadline.Remaining is { } left) solver.SetTimeLimit(Math.Max(1, (long)left.TotalMilliseconds));
        // Left alone, SCIP would take Ctrl-C for itself and print to standard output.
        // Its cuts and its strong branching cost far more time on this program than they save.
        string settings = $"""
            misc/catchctrlc = FALSE
            limits/totalnodes = {nodeLimit ?? -1}
            randomization/randomseedshift = {seed & 0xFFFFFF}
            separating/maxrounds = 0
            separating/maxroundsroot = 0
            presolving/maxrestarts = 0
            branching/relpscost/maxreliable = 1
            branching/relpscost/inititer = 30
            """;
        if (!solver.SetSolverSpecificParametersAsString(settings)) throw new InvalidOperationException("SCIP refused its settings.");
        using var parameters = new Native.MPSolverParameters();
        parameters.SetDoubleParam(Native.MPSolverParameters.DoubleParam.RELATIVE_MIP_GAP, 0);

        // An interrupt that comes before the search has begun is lost, so it is repeated.
        Task<Native.Solver.ResultStatus> solving = Task.Factory.StartNew(() => solver.Solve(parameters), TaskCreationOptions.LongRunning);
        while (!solving.Wait(Pulse))
        {
            if (deadline.IsReached) solver.InterruptSolve();
            onPulse?.Invoke();
        }

        return solving.Result switch
        {
            Native.Solver.ResultStatus.OPTIMAL or Native.Solver.ResultStatus.FEASIBLE => new(
                solving.Result == Native.Solver.ResultStatus.OPTIMAL,
                Array.ConvertAll(variables, variable => variable.SolutionValue()),
                solver.Objective().BestBound(),
                solver.Nodes()),
            Native.Solver.ResultStatus.INFEASIBLE => new(IsComplete: true, null, double.PositiveInfinity, solver.Nodes()),
            _ => new(IsComplete: false, null, double.NegativeInfinity, solver.Nodes()),
        };
    }

    public void Dispose() => solver.Dispose();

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

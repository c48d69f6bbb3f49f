using Google.OrTools.ConstraintSolver;
using Tandem.Search.Annealing;
using Tandem.Solving;
using Tandem.Timing;

namespace Tandem.Bench.Speed;

/// <summary>What a .NET user would try first: OR-Tools' routing solver for the truck's tour, then the best split of that order.</summary>
internal static class RoutingBaseline
{
    private const double UnitsPerMin = 1000;

    public static double MakespanMin(Scenario scenario, double seconds)
    {
        var problem = new Problem(scenario);
        using var indices = new RoutingIndexManager(problem.End, 1, Problem.Start);
        using var routing = new RoutingModel(indices);
        long[][] costs = [.. Enumerable.Range(0, problem.End)
            .Select(from => Enumerable.Range(0, problem.End).Select(to => (long)(UnitsPerMin * problem.DriveMin(from, to))).ToArray())];
        routing.SetArcCostEvaluatorOfAllVehicles(routing.RegisterTransitMatrix(costs));
        RoutingSearchParameters parameters = operations_research_constraint_solver.DefaultRoutingSearchParameters();
        parameters.FirstSolutionStrategy = FirstSolutionStrategy.Types.Value.PathCheapestArc;
        parameters.LocalSearchMetaheuristic = LocalSearchMetaheuristic.Types.Value.GuidedLocalSearch;
        parameters.TimeLimit = Google.Protobuf.WellKnownTypes.Duration.FromTimeSpan(TimeSpan.FromSeconds(seconds));
        Assignment tour = routing.SolveWithParameters(parameters);

        List<int> order = [];
        for (long index = routing.Start(0); !routing.IsEnd(index); index = tour.Value(routing.NextVar(index))) order.Add(indices.IndexToNode(index));
        var splitter = new Annealer(problem, new(1));
        splitter.Begin(new([.. order, problem.End], []), Deadline.None);
        return splitter.Tour.MakespanMin;
    }
}

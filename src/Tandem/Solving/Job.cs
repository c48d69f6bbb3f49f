using Tandem.Timing;

namespace Tandem.Solving;

/// <summary>All that a solver is given.</summary>
/// <param name="Problem">What to solve.</param>
/// <param name="Options">The seed, threads, iterations and progress listener.</param>
/// <param name="Deadline">When to stop.</param>
/// <param name="TruckAlone">A good route without the drone. It is always possible, and leaves out what the truck cannot reach.</param>
/// <param name="Initial">The user's route to start from, if any. It may be impossible, if the scenario has changed since.</param>
internal sealed record Job(Problem Problem, SolveOptions Options, Deadline Deadline, Route TruckAlone, Route? Initial)
{
    public void Report(double fraction, Score? best = null) =>
        Options.Progress?.Report(new(Math.Clamp(Math.Max(fraction, Deadline.FractionUsed), 0, 1), best?.MakespanMin));
}

/// <summary>A solver's answer. The planner adds the seed and the seconds to the report.</summary>
internal sealed record Solution(Route Route, SolverReport Report);

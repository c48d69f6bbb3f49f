using Tandem.TestKit;

namespace Tandem.Bench.Speed;

internal sealed class ValiditySuite : ISuite
{
    public string Name => "validity";

    public string Summary => "random scenarios with every rule through search and the checker; give a count in place of 100000";

    public void Run(string[] args)
    {
        int count = args is [var given] ? int.Parse(given) : 100_000, invalid = 0;
        Parallel.For(0, count, seed =>
        {
            try
            {
                // The planner withholds a plan that the checker refuses, by throwing.
                Planner.Solve(RandomScenarios.WithEveryRule(seed, 0, seed % 20 == 0 ? 60 : 14),
                    new() { Solver = Solver.Search, Iterations = 1000, Threads = 1, Seed = seed });
            }
            catch (Exception error)
            {
                Interlocked.Increment(ref invalid);
                Console.WriteLine($"Seed {seed}: {error.Message}");
            }
        });
        Console.WriteLine($"{invalid} of {count} scenarios gave an invalid plan or none.");
    }
}

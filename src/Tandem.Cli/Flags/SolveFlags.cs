using System.CommandLine;
using Tandem.Cli.Shell;

namespace Tandem.Cli.Flags;

/// <summary>The flags of every command that solves.</summary>
internal sealed class SolveFlags
{
    private const double LongestLimitSeconds = 1e7;

    private readonly Option<string> method = new("--method")
    {
        Description = "The solver. auto proves the optimum where that takes about a second, and searches otherwise.",
        HelpName = string.Join('|', Methods.Names),
        DefaultValueFactory = _ => "auto",
    };

    private readonly Option<double?> timeLimit = new("--time-limit") { Description = "How long to solve.", HelpName = "SECONDS" };

    private readonly Option<long?> iterations = new("--iterations")
    {
        Description = "How much work to do. Without a time limit, the same input, seed and threads give the same plan.",
        HelpName = "N",
    };

    private readonly Option<long> seed = new("--seed") { Description = "The seed of the solver's random choices.", HelpName = "N", DefaultValueFactory = _ => 1 };

    private readonly Option<int?> threads = new("--threads") { Description = "How many threads to use; by default, one for each core.", HelpName = "N" };

    private readonly Option<string?> initial = new("--initial") { Description = "A plan to start from. The result is never worse than a valid one.", HelpName = "PLAN.json" };

    public SolveFlags(Command command)
    {
        foreach (Option option in (Option[])[method, timeLimit, iterations, seed, threads, initial]) command.Add(option);
    }

    /// <summary>Solves under a progress bar.</summary>
    public static T WithProgress<T>(Terminal terminal, SolveOptions options, Func<SolveOptions, T> solve) =>
        ProgressBar.Show(terminal, "Solving", show => solve(options with { Progress = new Relay(show) }));

    public SolveOptions Read(ParseResult arguments)
    {
        var options = new SolveOptions
        {
            Solver = Methods.Named(arguments.GetRequiredValue(method)),
            TimeLimit = arguments.GetValue(timeLimit) is { } seconds
                ? TimeSpan.FromSeconds(Require.Within(seconds, 0, LongestLimitSeconds, "--time-limit", "seconds"))
                : null,
            Iterations = arguments.GetValue(iterations),
            Seed = arguments.GetValue(seed),
            Initial = arguments.GetValue(initial) is { } path ? PlanFile.Read(path) : null,
        };
        return arguments.GetValue(threads) is { } count ? options with { Threads = count } : options;
    }

    private sealed class Relay(Action<string, double> show) : IProgress<SolveProgress>
    {
        public void Report(SolveProgress value) => show(value.BestMakespanMin is { } best ? $"Solving: {best:0.0} min so far" : "Solving", value.Fraction);
    }
}

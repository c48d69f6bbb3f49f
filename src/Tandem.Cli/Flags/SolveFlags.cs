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

    private readonly Option<long> seed =
        new("--seed") { Description = "The seed of the solver's random choices.", HelpName = "N", DefaultValueFactory = _ => 1 };

    private readonly Option<int?> threads = new("--threads") { Description = "How many threads to use; by default, one for each core.", HelpName = "N" };

    private readonly Option<string?> initial =
        new("--initial") { Description = "A plan to start from. The result is never worse than a valid one.", HelpName = "PLAN.json" };

    private readonly Option<string[]> genetic = new("--genetic")
    {
        Description = "A setting of --method genetic, as in population=100. May be repeated.",
        HelpName = "KEY=VALUE",
    };

    private readonly Option<string?> writeModel = new("--write-model")
    {
        Description = "With --method milp, saves the model for other solvers, as .lp or .mps.",
        HelpName = "FILE.lp",
    };

    /// <param name="command">The command that gets the flags.</param>
    /// <param name="solvesOnce">If not, there is no one model to write.</param>
    public SolveFlags(Command command, bool solvesOnce = true)
    {
        foreach (Option option in (Option[])[method, timeLimit, iterations, seed, threads, initial, genetic]) command.Add(option);
        if (solvesOnce) command.Add(writeModel);
    }

    /// <summary>Solves under a progress bar.</summary>
    public static T WithProgress<T>(Terminal terminal, SolveOptions options, Func<SolveOptions, T> solve) =>
        ProgressBar.Show(terminal, "Solving", show => solve(options with { Progress = new Relay(show) }));

    public string Method(ParseResult arguments) => arguments.GetRequiredValue(method).ToLowerInvariant();

    public string[] GeneticSettings(ParseResult arguments) => arguments.GetValue(genetic) ?? [];

    public int? Threads(ParseResult arguments) => arguments.GetValue(threads);

    public SolveOptions Read(ParseResult arguments)
    {
        Solver solver = Methods.Named(Method(arguments), GeneticSettings(arguments), arguments.GetValue(writeModel));
        foreach ((Option flag, string owner) in (ReadOnlySpan<(Option, string)>)[(genetic, "genetic"), (writeModel, "milp")])
        {
            if (arguments.GetResult(flag) is { Implicit: false } && Method(arguments) != owner)
                throw new InputException($"only {owner} uses this. Add --method {owner}.", flag.Name);
        }

        return ReadLimits(arguments) with { Solver = solver };
    }

    /// <summary>All but the method and its settings.</summary>
    public SolveOptions ReadLimits(ParseResult arguments)
    {
        var options = new SolveOptions
        {
            TimeLimit = arguments.GetValue(timeLimit) is { } seconds
                ? TimeSpan.FromSeconds(Require.Within(seconds, 0, LongestLimitSeconds, "--time-limit", "seconds"))
                : null,
            Iterations = arguments.GetValue(iterations),
            Seed = arguments.GetValue(seed),
            Initial = arguments.GetValue(initial) is { } path ? PlanFile.Read(path) : null,
        };
        return Threads(arguments) is { } count ? options with { Threads = count } : options;
    }

    private sealed class Relay(Action<string, double> show) : IProgress<SolveProgress>
    {
        public void Report(SolveProgress value) => show(value.BestMakespanMin is { } best ? $"Solving: {best:0.0} min so far" : "Solving", value.Fraction);
    }
}

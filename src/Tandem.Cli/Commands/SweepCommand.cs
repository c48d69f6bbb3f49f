using System.CommandLine;
using Tandem.Cli.Flags;
using Tandem.Cli.Shell;
using Tandem.Cli.Slurm;
using Tandem.Reports.Sweeps;

namespace Tandem.Cli.Commands;

internal sealed class SweepCommand : TandemCommand
{
    private readonly Option<string[]> vary = new("--vary")
    {
        Description = "A scenario key, method or genetic.KEY, and its values; 1..20 is a range. Several give every combination.",
        HelpName = "KEY=V,V,…",
    };

    private readonly Option<string[]> repeat = new("--repeat")
    {
        Description = "As --vary, but the summary and the figures pool its values. KEY+KEY gives two keys the same value.",
        HelpName = "KEY=V,V,…",
    };

    private readonly Option<string> output = new("--out")
    {
        Description = "The study's folder. A stopped sweep resumes from it.",
        HelpName = "DIR",
        Required = true,
    };

    private readonly Option<int> seeds = new("--seeds")
    {
        Description = "How many solver seeds to run for each combination, counting up from --seed.",
        HelpName = "N",
        DefaultValueFactory = _ => 1,
    };

    private readonly Option<string?> shard = new("--shard")
    {
        Description = "Does only part K of N. A last call without it writes the tables.",
        HelpName = "K/N",
    };

    private readonly InputFlags inputFlags;
    private readonly SolveFlags solveFlags;
    private readonly SlurmFlags slurmFlags;

    public SweepCommand(Terminal terminal)
        : base(terminal, "sweep", "Plans every combination of some values, and writes tables and figures.",
            "scenario.json --vary drone.enduranceMin=20,30,45 --out study")
    {
        foreach (Option option in (Option[])[vary, repeat, output, seeds, shard]) Add(option);
        (slurmFlags, inputFlags, solveFlags) = (new(this), new(this), new(this, solvesOnce: false));
    }

    protected override ExitCode Run(ParseResult arguments)
    {
        Sweep sweep = Read(arguments);
        Shard? part = arguments.GetValue(shard) is { } text ? Shard.Parse(text) : null;
        SweepRun[] runs = [.. sweep.Runs().Where((part ?? Shard.Whole).Has)];
        JobArray? jobs = slurmFlags.Read(arguments, solveFlags.Threads(arguments));
        if (jobs is not null && part is not null) throw new InputException("--slurm deals out the shards itself. Remove this flag.", shard.Name);

        string path = arguments.GetRequiredValue(output);
        var folder = new SweepFolder(path, Manifest.Of(sweep, warning => Terminal.Note($"warning: {warning}"), Terminal.Interrupt));
        if (jobs is not null)
        {
            Terminal.Print(jobs.Prepare(folder["slurm"]));
            return ExitCode.Done;
        }

        if (Complete(sweep, runs, folder) is not { } results) return ExitCode.Interrupted;
        if (part is (int index, int count))
        {
            Terminal.Print($"Shard {index} of {count} has done its {results.Length} runs. A last call without --shard writes the tables.");
        }
        else
        {
            SweepTables.Write(sweep, results, folder);
            new SweepFigures(sweep, results).Write(folder, Terminal.Interrupt);
            Terminal.Print([.. SweepTables.Lines(sweep, results), "", $"{path} holds runs.csv, summary.csv, the plans and the figures."]);
        }

        return results.Any(result => result.Unserved + result.Skipped > 0) ? ExitCode.Incomplete : ExitCode.Done;
    }

    private Sweep Read(ParseResult arguments)
    {
        Factor[] Factors(Option<string[]> flag) => [.. (arguments.GetValue(flag) ?? []).Select(text => Factor.Parse(text, flag.Name))];
        return new(inputFlags.Path(arguments), Factors(vary), (method, settings) => Methods.Named(method, settings))
        {
            Repeated = Factors(repeat),
            Overrides = inputFlags.Overrides(arguments),
            Method = solveFlags.Method(arguments),
            GeneticSettings = solveFlags.GeneticSettings(arguments),
            Options = solveFlags.ReadLimits(arguments),
            Seeds = arguments.GetValue(seeds),
        };
    }

    private RunResult[]? Complete(Sweep sweep, SweepRun[] runs, SweepFolder folder)
    {
        try
        {
            return ProgressBar.Show(Terminal, "Sweeping", show =>
                SweepRunner.Complete(sweep, runs, folder, done =>
                    show($"{done} of {runs.Length} runs", done / Math.Max(1.0, runs.Length)), Terminal.Interrupt));
        }
        catch (OperationCanceledException)
        {
            Terminal.Note("Stopped. The finished runs are saved, and the same command does the rest.");
            return null;
        }
    }
}

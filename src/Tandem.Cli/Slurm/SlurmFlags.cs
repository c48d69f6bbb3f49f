using System.CommandLine;
using System.CommandLine.Parsing;
using Tandem.Reports.Sweeps;

namespace Tandem.Cli.Slurm;

/// <summary>The flags that turn a sweep into Slurm jobs.</summary>
internal sealed class SlurmFlags
{
    private readonly Option<int?> slurm = new("--slurm")
    {
        Description = "Writes a Slurm job array of N shards and a merge job, in place of running.",
        HelpName = "N",
    };

    private readonly Option<bool> submit = new("--submit") { Description = "With --slurm, also submits the jobs." };

    private readonly Option<string[]> sbatch = new("--sbatch")
    {
        Description = "With --slurm, an option for both jobs, as in partition=short or time=2:00:00. May be repeated.",
        HelpName = "OPTION=VALUE",
    };

    public SlurmFlags(Command command)
    {
        foreach (Option option in Options) command.Add(option);
    }

    private Option[] Options => [slurm, submit, sbatch];

    /// <summary>Null without <c>--slurm</c>.</summary>
    public JobArray? Read(ParseResult arguments, int? threads)
    {
        OptionResult[] given = [.. Options.Select(arguments.GetResult).OfType<OptionResult>().Where(result => !result.Implicit)];
        if (arguments.GetValue(slurm) is not { } shards)
            return given.Length == 0 ? null : throw new InputException("this is for Slurm jobs. Add --slurm N.", given[0].Option.Name);

        // The jobs repeat this very command, less these flags.
        var own = new HashSet<Token>(given.SelectMany(result => result.Tokens), ReferenceEqualityComparer.Instance);
        string[] words = [.. arguments.Tokens
            .Where(token => !own.Contains(token) && !(token.Type == TokenType.Option && Options.Any(option => option.Name == token.Value)))
            .Select(token => token.Value)];
        return new(
            (int)Require.Within(shards, 1, Sweep.MaxRuns, slurm.Name, "a number of shards"),
            threads is null ? [words[0], "--threads", "1", .. words[1..]] : words,
            [$"--cpus-per-task={threads ?? 1}", .. (arguments.GetValue(sbatch) ?? []).Select(Directive)],
            arguments.GetValue(submit));
    }

    private string Directive(string option)
    {
        string[] sides = option.TrimStart('-').Split('=', 2);
        if (sides[0].Length < 2 || !sides[0].All(letter => char.IsAsciiLetter(letter) || letter == '-')
            || option.Any(letter => char.IsControl(letter) || letter == '"'))
            throw new InputException($"\"{option}\" is not an option of sbatch. Give its long name, as in partition=short.", sbatch.Name);
        return sides.Length == 1 ? $"--{sides[0]}" : $"--{sides[0]}=\"{sides[1]}\"";
    }
}

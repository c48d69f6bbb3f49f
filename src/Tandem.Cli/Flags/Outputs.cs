using System.CommandLine;
using System.CommandLine.Parsing;
using Tandem.Formats.Files;

namespace Tandem.Cli.Flags;

/// <summary>The flags that name files to write, checked together.</summary>
internal static class Outputs
{
    /// <summary>Refuses, before any long work, an output that cannot be written, or that would overwrite an input or another output.</summary>
    public static void RequireWritable(ParseResult arguments, params IEnumerable<string> inputs)
    {
        (string Flag, string Path)[] outputs = Given(arguments, "--out", "--report", "--write-model");
        string[] kept = [.. inputs, .. Given(arguments, "--initial").Select(initial => initial.Path)];
        for (int index = 0; index < outputs.Length; index++)
        {
            (string flag, string path) = outputs[index];
            OutputFile.RequireWritable(path, kept);
            foreach ((string other, _) in outputs[..index].Where(earlier => OutputFile.IsSameFile(earlier.Path, path)))
                throw new InputException($"{other} and {flag} both name this file. Give each its own.", file: path);
        }
    }

    private static (string Flag, string Path)[] Given(ParseResult arguments, params string[] flags) =>
    [
        .. arguments.CommandResult.Children.OfType<OptionResult>()
            .Where(result => flags.Contains(result.Option.Name) && !result.Implicit)
            .Select(result => (result.Option.Name, result.Tokens[^1].Value)),
    ];
}

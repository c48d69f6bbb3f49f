using System.CommandLine;
using Tandem.Formats.Files;
using Tandem.Reports.Pages;

namespace Tandem.Cli.Flags;

/// <summary><c>--report</c>.</summary>
internal sealed class ReportFlag
{
    private readonly Option<string?> report = new("--report")
    {
        Description = "Where to save the report: one page with a map, which opens offline.",
        HelpName = "PAGE.html",
    };

    public ReportFlag(Command command) => command.Add(report);

    public string? Path(ParseResult arguments) => arguments.GetValue(report);

    /// <summary>Refuses, before any long work, a report that would overwrite an input or the command's other output.</summary>
    public void RequireWritable(ParseResult arguments, IEnumerable<string> inputs, string? otherOutput)
    {
        if (Path(arguments) is not { } path) return;
        OutputFile.RequireWritable(path, inputs);
        if (otherOutput is not null && OutputFile.IsSameFile(path, otherOutput))
            throw new InputException("--out and --report both name this file. Give each its own.", file: path);
    }

    public void Write(ParseResult arguments, Func<Report> make)
    {
        if (Path(arguments) is { } path) OutputFile.WriteText(path, make().Page());
    }
}

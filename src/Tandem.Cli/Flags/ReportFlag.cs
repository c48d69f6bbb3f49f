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

    public void Write(ParseResult arguments, Func<Report> make)
    {
        if (Path(arguments) is { } path) OutputFile.WriteText(path, make().Page());
    }
}

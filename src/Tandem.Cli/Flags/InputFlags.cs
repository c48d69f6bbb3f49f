using System.CommandLine;
using Tandem.Cli.Shell;
using Tandem.Formats;

namespace Tandem.Cli.Flags;

/// <summary>The INPUT argument and <c>--set</c>.</summary>
internal sealed class InputFlags
{
    private readonly Argument<string> input = new("INPUT")
    {
        Description = "A scenario, a site list (CSV, XLSX, GeoJSON, KML), an Agatz .txt file or a Murray–Chu folder.",
    };

    private readonly Option<string[]> set = new("--set")
    {
        Description = "Overrides a scenario key by its dotted path, as in drone.enduranceMin=20. May be repeated.",
        HelpName = "KEY=VALUE",
    };

    public InputFlags(Command command)
    {
        command.Add(input);
        command.Add(set);
    }

    public string Path(ParseResult arguments) => arguments.GetRequiredValue(input);

    public IReadOnlyList<string> Overrides(ParseResult arguments) => arguments.GetValue(set) ?? [];

    /// <summary>Reads the input, with its progress and warnings on the terminal.</summary>
    /// <param name="arguments">The command line.</param>
    /// <param name="terminal">Where progress and warnings go.</param>
    /// <param name="output">Downloads are saved beside this.</param>
    /// <param name="fromMin">For a day that is under way, the minute from which a forecast is needed.</param>
    public Input Read(ParseResult arguments, Terminal terminal, string? output = null, double? fromMin = null)
    {
        Input read = ProgressBar.Show(terminal, "Reading", progress => InputReader.Read(Path(arguments), new()
        {
            // A plan's file may claim any minute. The checker refuses one that is out of range.
            FromMin = Math.Clamp(fromMin ?? 0, 0, Limits.Minutes),
            Overrides = Overrides(arguments),
            DownloadFolder = System.IO.Path.GetDirectoryName(System.IO.Path.GetFullPath(string.IsNullOrEmpty(output) ? "plan.json" : output)),
            Progress = progress,
            LateWarning = warning => terminal.Note($"warning: {warning}"),
            Cancellation = terminal.Interrupt,
        }));
        foreach (string warning in read.Warnings) terminal.Note($"warning: {warning}");
        return read;
    }
}

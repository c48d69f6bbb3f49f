using System.CommandLine;
using Tandem.Cli.Shell;
using Tandem.Formats;

namespace Tandem.Cli.Flags;

internal static class InputFromPresent
{
    /// <summary>Reads the input for a day that is under way, whose forecast need only cover the time from <paramref name="fromMin"/> on.</summary>
    public static Input ReadFrom(this InputFlags flags, double fromMin, ParseResult arguments, Terminal terminal, string? output = null)
    {
        Input read = ProgressBar.Show(terminal, "Reading", progress => InputReader.Read(flags.Path(arguments), new()
        {
            // A plan's file may claim any minute. The checker refuses one that is out of range.
            FromMin = Math.Clamp(fromMin, 0, Limits.Minutes),
            Overrides = flags.Overrides(arguments),
            DownloadFolder = Path.GetDirectoryName(Path.GetFullPath(string.IsNullOrEmpty(output) ? "plan.json" : output)),
            Progress = progress,
            LateWarning = warning => terminal.Note($"warning: {warning}"),
            Cancellation = terminal.Interrupt,
        }));
        foreach (string warning in read.Warnings) terminal.Note($"warning: {warning}");
        return read;
    }
}

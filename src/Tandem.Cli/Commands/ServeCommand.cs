using System.CommandLine;
using Tandem.Cli.Server;
using Tandem.Cli.Shell;

namespace Tandem.Cli.Commands;

internal sealed class ServeCommand : TandemCommand
{
    private const int DefaultPort = 8642;

    private readonly Option<int> port = Number("--port", "N", "The port on this computer; 0 takes any free one.", DefaultPort);
    private readonly Option<int> uploadMb = Number("--max-upload", "MB", "The largest request.", ServerLimits.Default.UploadMb);
    private readonly Option<int> jobs = Number("--max-jobs", "N", "How many requests may be at work or waiting at once.", ServerLimits.Default.Jobs);
    private readonly Option<int> seconds = Number("--max-time", "SECONDS", "The longest that one job may run.", ServerLimits.Default.Seconds);

    public ServeCommand(Terminal terminal)
        : base(terminal, "serve", "Serves the planning page and the HTTP API, to this computer only, until Ctrl-C.", "--port 8642")
    {
        foreach (Option option in (Option[])[port, uploadMb, jobs, seconds]) Add(option);
    }

    // No type of ASP.NET is named in this file, so no other command loads it.
    protected override ExitCode Run(ParseResult arguments)
    {
        int Read(Option<int> option, int least, int most, string what) =>
            (int)Require.Within(arguments.GetValue(option), least, most, option.Name, what);

        var limits = new ServerLimits(
            Read(uploadMb, 1, 16_000, "megabytes"), Read(jobs, 1, 1000, "a number of jobs"), Read(seconds, 1, 86_400, "seconds"));
        WebServer.RunAsync(Read(port, 0, ushort.MaxValue, "a port"), limits, Terminal).GetAwaiter().GetResult();
        return ExitCode.Done;
    }

    private static Option<int> Number(string name, string unit, string description, int fallback) =>
        new(name) { HelpName = unit, Description = description, DefaultValueFactory = _ => fallback };
}

using Tandem.Cli.Shell;

namespace Tandem.Cli.Tests;

/// <summary>One run of the command line, in process.</summary>
internal sealed record Run(int ExitCode, string Output, string Error)
{
    public static Run Tandem(params string[] args) => Tandem(CancellationToken.None, args);

    public static Run Tandem(CancellationToken interrupt, params string[] args)
    {
        using StringWriter output = new(), error = new();
        ExitCode code = CommandLine.Run(args, new(output, error, IsInteractive: false, interrupt));
        return new((int)code, output.ToString(), error.ToString());
    }
}

using System.CommandLine;
using Tandem.Cli.Shell;

namespace Tandem.Cli.Commands;

internal sealed class StressCommand(Terminal terminal) : TandemCommand(terminal, "stress", "Not built yet.", "")
{
    protected override ExitCode Run(ParseResult arguments) => throw new NotImplementedException();
}

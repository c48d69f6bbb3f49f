using System.CommandLine;
using Tandem.Cli.Shell;

namespace Tandem.Cli.Commands;

internal sealed class SweepCommand(Terminal terminal) : TandemCommand(terminal, "sweep", "Not built yet.", "")
{
    protected override ExitCode Run(ParseResult arguments) => throw new NotImplementedException();
}

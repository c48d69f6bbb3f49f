using System.CommandLine;
using Tandem.Cli.Shell;

namespace Tandem.Cli.Commands;

internal sealed class ReplanCommand(Terminal terminal) : TandemCommand(terminal, "replan", "Not built yet.", "")
{
    protected override ExitCode Run(ParseResult arguments) => throw new NotImplementedException();
}

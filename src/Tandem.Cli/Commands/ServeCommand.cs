using System.CommandLine;
using Tandem.Cli.Shell;

namespace Tandem.Cli.Commands;

internal sealed class ServeCommand(Terminal terminal) : TandemCommand(terminal, "serve", "Not built yet.", "")
{
    protected override ExitCode Run(ParseResult arguments) => throw new NotImplementedException();
}

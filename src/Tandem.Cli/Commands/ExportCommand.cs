using System.CommandLine;
using Tandem.Cli.Shell;

namespace Tandem.Cli.Commands;

internal sealed class ExportCommand(Terminal terminal) : TandemCommand(terminal, "export", "Not built yet.", "")
{
    protected override ExitCode Run(ParseResult arguments) => throw new NotImplementedException();
}

using System.CommandLine;
using System.CommandLine.Help;
using System.CommandLine.Invocation;
using Tandem.Cli.Commands;

namespace Tandem.Cli.Shell;

/// <summary>The usual help, with an example last, where it stays in view.</summary>
internal sealed class HelpWithExample : SynchronousCommandLineAction
{
    public override bool ClearsParseErrors => true;

    public override int Invoke(ParseResult parseResult)
    {
        int code = new HelpAction().Invoke(parseResult);
        TextWriter output = parseResult.InvocationConfiguration.Output;
        output.WriteLine("Example:");
        output.WriteLine($"  {(parseResult.CommandResult.Command as TandemCommand)?.Example ?? "tandem init"}");
        return code;
    }
}

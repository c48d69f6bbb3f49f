using System.CommandLine;
using Tandem.Cli.Shell;

namespace Tandem.Cli.Commands;

/// <summary>A command with an example in its help. Each one declares its flags as fields, and does its work in <see cref="Run"/>.</summary>
internal abstract class TandemCommand : Command
{
    protected TandemCommand(Terminal terminal, string name, string summary, string example)
        : base(name, summary)
    {
        (Terminal, Example) = (terminal, $"tandem {name} {example}");
        SetAction(arguments => (int)Run(arguments));
    }

    public string Example { get; }

    protected Terminal Terminal { get; }

    protected abstract ExitCode Run(ParseResult arguments);
}

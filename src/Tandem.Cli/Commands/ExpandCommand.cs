using System.CommandLine;
using Tandem.Cli.Flags;
using Tandem.Cli.Shell;
using Tandem.Formats;
using Tandem.Formats.Files;

namespace Tandem.Cli.Commands;

internal sealed class ExpandCommand : TandemCommand
{
    private readonly Option<string> output = new("--out") { Description = "Where to save the scenario.", HelpName = "SCENARIO.json", Required = true };
    private readonly InputFlags inputFlags;

    public ExpandCommand(Terminal terminal)
        : base(terminal, "expand", "Writes any input as a plain scenario, against which the same plans are valid.",
            "scenario.json --out plain.json")
    {
        Add(output);
        inputFlags = new(this);
    }

    protected override ExitCode Run(ParseResult arguments)
    {
        string path = arguments.GetRequiredValue(output);
        Input input = inputFlags.Read(arguments, Terminal, path);
        OutputFile.RequireWritable(path, input.Files);
        ScenarioFile.Write(path, input.Scenario);
        return ExitCode.Done;
    }
}

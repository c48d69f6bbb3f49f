using System.CommandLine;
using Tandem.Cli.Shell;
using Tandem.Formats.Files;

namespace Tandem.Cli.Commands;

internal sealed class InitCommand : TandemCommand
{
    private readonly Argument<string?> folder =
        new("FOLDER") { Description = "Where to write them; by default, here.", Arity = ArgumentArity.ZeroOrOne };

    public InitCommand(Terminal terminal)
        : base(terminal, "init", "Writes a starter scenario and site list, to fill in with your own.", "monday") => Add(folder);

    protected override ExitCode Run(ParseResult arguments)
    {
        string path = arguments.GetValue(folder) ?? ".";
        string Named(string file) => path == "." ? file : Path.Combine(path, file);
        (string scenario, string sites) = (Named("scenario.json"), Named("sites.csv"));
        if (Path.Exists(scenario)) throw new InputException("it is already there. Name another folder, as in `tandem init monday`.", file: scenario);

        OutputFile.RequireFolder(path);
        bool hasSites = Path.Exists(sites);
        if (!hasSites) Write(sites);
        Write(scenario);

        string input = scenario.Contains(' ') ? $"\"{scenario}\"" : scenario;
        Terminal.Print(
            hasSites ? $"Kept {sites}." : $"Wrote {sites}, with made-up places. Replace them with yours, the depot first.",
            $"Wrote {scenario}. Put your vehicles' figures in it. Then:",
            "",
            $"  tandem plan {input} --out plan.json --report plan.html",
            $"  tandem export {input} plan.json --format qgc --out missions");
        return ExitCode.Done;
    }

    private static void Write(string path) =>
        OutputFile.Write(path, stream => stream.Write(Server.Example.Open($"starter/{Path.GetFileName(path)}")));
}

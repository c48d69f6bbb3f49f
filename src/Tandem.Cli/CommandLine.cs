using System.CommandLine;
using System.CommandLine.Help;
using System.CommandLine.Invocation;
using System.CommandLine.Parsing;
using Tandem.Cli.Commands;
using Tandem.Cli.Shell;
using Tandem.Formats.Json;

namespace Tandem.Cli;

/// <summary>Parses the arguments, runs one command, and turns whatever goes wrong into a message and an exit code.</summary>
internal static class CommandLine
{
    public static RootCommand Root(Terminal terminal)
    {
        RootCommand root = new("Plans relief deliveries by one truck that carries one drone.")
        {
            new InitCommand(terminal),
            new PlanCommand(terminal),
            new CheckCommand(terminal),
            new ExpandCommand(terminal),
            new ExportCommand(terminal),
            new SweepCommand(terminal),
            new ReplanCommand(terminal),
            new StressCommand(terminal),
            new ServeCommand(terminal),
        };
        foreach (HelpOption help in root.Options.OfType<HelpOption>()) help.Action = new HelpWithExample();
        return root;
    }

    public static ExitCode Run(string[] args, Terminal terminal)
    {
        try
        {
            // Without this, a file whose name starts with @ would be read as more arguments.
            ParseResult parsed = Root(terminal).Parse(args.Length == 0 ? ["--help"] : args, new() { ResponseFileTokenReplacer = null });
            if (parsed.Action is ParseErrorAction) return RefuseUsage(parsed, terminal);
            var code = (ExitCode)parsed.Invoke(new() { Output = terminal.Output, Error = terminal.Error, EnableDefaultExceptionHandler = false });
            terminal.Output.Flush();
            return code;
        }
        catch (InputException error)
        {
            terminal.Note($"error: {error.Message}");
            return ExitCode.BadInput;
        }
        catch (OperationCanceledException)
        {
            terminal.Note("Stopped before there was a result.");
            return ExitCode.Interrupted;
        }
        catch (Exception error) when (error.GetBaseException() is OutOfMemoryException)
        {
            terminal.Note("error: there is not enough memory for this input. Give fewer sites, a shorter horizon or smaller files.");
            return ExitCode.BadInput;
        }
        catch (Exception error)
        {
            terminal.Note($"internal error: {error.Message} This is a fault in Tandem: please report it with the input. "
                + "TANDEM_TRACE=1 shows where it arose.");
            if (Environment.GetEnvironmentVariable("TANDEM_TRACE") is not null) terminal.Error.WriteLine(error);
            return ExitCode.Fault;
        }
    }

    private static ExitCode RefuseUsage(ParseResult parsed, Terminal terminal)
    {
        Command command = parsed.CommandResult.Command;
        string[] known = [.. command.Subcommands.Select(other => other.Name), .. command.Options.Select(option => option.Name)];
        if (parsed.UnmatchedTokens is [string typed, ..] && Spelling.Nearest(typed, known) is { } meant)
            terminal.Note($"error: \"{typed}\" is not known. Did you mean \"{meant}\"?");
        else
            foreach (ParseError error in parsed.Errors) terminal.Note($"error: {error.Message}");
        terminal.Note($"See `tandem {(command is RootCommand ? "" : command.Name + " ")}--help`.");
        return ExitCode.BadInput;
    }
}

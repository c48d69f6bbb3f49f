using Spectre.Console;

namespace Tandem.Cli.Shell;

/// <summary>Shows a long step's progress on a terminal, and nothing in a pipe.</summary>
internal static class ProgressBar
{
    /// <summary>Runs work that reports what it is doing and the share that is done, from any thread.</summary>
    public static T Show<T>(Terminal terminal, string label, Func<Action<string, double>, T> work) =>
        terminal.IsInteractive ? Draw(terminal, label, work) : work((_, _) => { });

    // A method of its own, so that a run in a pipe never loads the drawing library.
    private static T Draw<T>(Terminal terminal, string label, Func<Action<string, double>, T> work)
    {
        IAnsiConsole console =
            AnsiConsole.Create(new() { Out = new AnsiConsoleOutput(terminal.Error), Interactive = InteractionSupport.Yes, Ansi = AnsiSupport.Yes });
        Progress bar = console.Progress().AutoClear(true).Columns(new ProgressBarColumn { Width = 30 }, new PercentageColumn(), new TaskDescriptionColumn());
        return bar.Start(context =>
        {
            ProgressTask task = context.AddTask(label, maxValue: 1);
            return work((text, fraction) => (task.Description, task.Value) = (Markup.Escape(text), fraction));
        });
    }
}

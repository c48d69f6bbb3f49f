namespace Tandem.Cli.Shell;

/// <summary>The program's contact with its user. Tests give their own, and run commands in process.</summary>
/// <param name="Output">For results.</param>
/// <param name="Error">For progress, warnings and errors.</param>
/// <param name="IsInteractive">Whether <paramref name="Error"/> is a terminal, on which a progress bar can be drawn.</param>
/// <param name="Interrupt">Cancelled by Ctrl-C.</param>
internal sealed record Terminal(TextWriter Output, TextWriter Error, bool IsInteractive, CancellationToken Interrupt)
{
    public void Print(params IEnumerable<string> lines)
    {
        foreach (string line in lines) Output.WriteLine(Harmless(line));
        Output.Flush();
    }

    public void Note(string line) => Error.WriteLine(Harmless(line));

    // Names come from files, and must not move the cursor, start a line or reverse the text.
    private static string Harmless(string line) => line.Any(IsCommand) ? string.Concat(line.Select(letter => IsCommand(letter) ? '\uFFFD' : letter)) : line;

    private static bool IsCommand(char letter) => char.IsControl(letter) || letter is (>= '\u202A' and <= '\u202E') or (>= '\u2066' and <= '\u2069');
}

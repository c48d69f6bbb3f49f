using System.CommandLine;
using System.Text.RegularExpressions;

namespace Tandem.Cli.Tests.Manual;

/// <summary>A page of the manual, by its path in the checkout.</summary>
internal sealed partial class Page(string path)
{
    public string Text { get; } = File.ReadAllText(path);

    /// <summary>The shell blocks that are run, in order.</summary>
    public string[] Scripts => [.. Blocks.Where(block => !Excuse().IsMatch(block))];

    /// <summary>The shell blocks that say in a comment why they are not: "# Needs …", "# Takes …" or "# Runs until …".</summary>
    public string[] Sketches => [.. Blocks.Where(block => Excuse().IsMatch(block))];

    /// <summary>The files of the checkout that it links to, each with its anchor if it has one.</summary>
    public IEnumerable<(string File, string Anchor)> Links => Link().Matches(Prose).Select(link => (
        link.Groups["file"].Value is { Length: > 0 } file ? Path.Combine(Path.GetDirectoryName(path)!, file) : path, link.Groups["anchor"].Value));

    public IEnumerable<string> Anchors => Prose.Split('\n').Where(line => line.StartsWith('#')).Select(heading =>
        string.Concat(heading.TrimStart('#', ' ').ToLowerInvariant()
            .Where(letter => char.IsLetterOrDigit(letter) || " -_".Contains(letter))).Replace(' ', '-'));

    private IEnumerable<string> Blocks =>
        Fence().Matches(Text).Where(block => block.Groups["language"].Value is "sh" or "bash").Select(block => block.Groups["code"].Value);

    private string Prose => Fence().Replace(Text, "");

    /// <summary>The real command line, to parse with.</summary>
    public static RootCommand Tandem() => CommandLine.Root(new(TextWriter.Null, TextWriter.Null, IsInteractive: false, CancellationToken.None));

    [GeneratedRegex(@"^ *```(?<language>\w*)\n(?<code>.*?)^ *```", RegexOptions.Singleline | RegexOptions.Multiline)]
    private static partial Regex Fence();

    [GeneratedRegex("# (Needs|Takes|Runs until) ")]
    private static partial Regex Excuse();

    [GeneratedRegex(@"\]\((?<file>[^):#]*)(#(?<anchor>[^)]*))?\)")]
    private static partial Regex Link();
}

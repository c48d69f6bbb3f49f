using System.CommandLine;
using Tandem.Cli.Shell;

namespace Tandem.Cli.Tests.Manual;

/// <summary>The README and the docs tell the truth. Their C# is built and run by <c>.ci/package</c>.</summary>
public sealed class ManualTests : IDisposable
{
    // Building, testing and installing are other steps of CI, so here those commands only have their paths checked.
    private static readonly string StandIns = $$"""
        set -e
        exists() { for word; do case $word in src/* | tests/* | bench/*) test -e '{{Locations.Repository("")}}'/"$word" ;; esac; done; }
        dotnet() {
          exists "$@"
          case "$*" in run*src/Tandem.Cli*) while [ "$1" != -- ]; do shift; done; shift; tandem "$@" ;; esac
        }
        npm() { exists "$@"; }
        git() { :; }

        """;

    private readonly Scratch scratch = new();

    public static TheoryData<string> Pages => [.. Locations.Manual().Select(page => Path.GetRelativePath(Locations.Repository(""), page))];

    public void Dispose() => scratch.Dispose();

    [Theory]
    [MemberData(nameof(Pages))]
    public void A_pages_commands_run_in_order(string name)
    {
        string script = string.Concat(Open(name).Scripts);
        Assert.False(script.Contains("://") || script.Contains("open-meteo"), "A block that reaches a server must have a \"# Needs …\" comment.");
        Run run = Execute(script);
        Assert.True(run.ExitCode == 0, run.Error);
    }

    [Theory]
    [InlineData("tandem plan absent.json", 1)]
    [InlineData("dotnet run --project src/Tandem.Cli -- plan --bogus", 1)]
    [InlineData("dotnet pack src/Absent", 1)]
    [InlineData("tandem init\ntest -e sites.csv", 0)]
    public void A_wrong_command_would_be_noticed(string script, int exitCode) => Assert.Equal(exitCode, Execute($"{script}\ntrue").ExitCode);

    // The shell splits the words, but finds no program to start.
    [Theory]
    [MemberData(nameof(Pages))]
    public void Its_other_commands_parse(string name)
    {
        const string Recorder = """
            PATH=/nowhere calls=$PWD/calls
            command_not_found_handle() { :; }
            tandem() { printf '%s\n' "$(printf '%s\t' "$@")" >>"$calls"; }
            """;
        scratch.Copy(Locations.Repository("examples"), "examples");
        scratch.Write("calls", "");
        foreach (string sketch in Open(name).Sketches)
        {
            Run run = Child.Bash(scratch.Folder, $"{Recorder}\n{StandIns}{sketch}");
            Assert.True(run.ExitCode == 0, sketch + run.Error);
        }

        string[] calls = File.ReadAllLines(scratch["calls"]);
        Assert.Equal(Open(name).Sketches.Any(sketch => sketch.Contains("tandem ") || sketch.Contains("Tandem.Cli --")), calls.Length > 0);
        Assert.All(calls, call => Assert.Empty(Page.Tandem().Parse(call.Split('\t')[..^1]).Errors));
    }

    [Theory]
    [MemberData(nameof(Pages))]
    public void Its_links_lead_somewhere(string name) => Assert.All(Open(name).Links, link =>
    {
        Assert.True(Path.Exists(link.File), $"There is no {link.File}.");
        if (link.Anchor.Length > 0) Assert.Contains(link.Anchor, new Page(link.File).Anchors);
    });

    [Fact]
    public void The_reference_has_every_command_flag_and_exit_code()
    {
        string reference = Open("docs/commands.md").Text;
        IList<Command> commands = Page.Tandem().Subcommands;

        Assert.All(commands, command => Assert.Contains($"`tandem {command.Name}", reference));
        Assert.All(commands.SelectMany(command => command.Options), flag => Assert.Matches($"{flag.Name}[ `]", reference));
        Assert.All(Enum.GetValues<ExitCode>(), code => Assert.Contains($"| {(int)code} |", reference));
    }

    private static Page Open(string name) => new(Locations.Repository(name));

    // A site that is left unserved is no failure.
    private Run Execute(string script)
    {
        const string Program = """program=("$@"); tandem() { command "${program[@]}" "$@" || [ $? = 3 ]; }""";
        scratch.Copy(Locations.Repository("examples"), "examples");
        return Child.Bash(scratch.Folder, $"{Program}\n{StandIns}{script}");
    }
}

using Tandem.Formats.Files;

namespace Tandem.Cli.Tests.Faults;

/// <summary>Whatever goes wrong, no input and no earlier output is lost.</summary>
public sealed class OutputTests : IDisposable
{
    // Files may grow to 1 kB, which a plan outgrows. The runtime's protection of compiled code would count against that too.
    private const string SmallDisk = "ulimit -c 0 -f 1; export DOTNET_EnableWriteXorExecute=0;";

    private const string Forever = "--method search --time-limit 3600 --threads 1";

    private readonly Scratch scratch = new();

    public OutputTests()
    {
        scratch.Copy(Locations.Repository("examples"));
        scratch.Write("old.json", "old");
    }

    public void Dispose() => scratch.Dispose();

    [Theory]
    [InlineData("plan @valley.json --out @valley.json")]
    [InlineData("plan @valley.json --report @island/../valley.json")]
    [InlineData("plan @valley.json --initial @plan.json --out @plan.json")]
    [InlineData("plan @valley.json --initial @plan.json --report @plan.json")]
    [InlineData("plan @valley.lp --method milp --write-model @valley.lp")]
    [InlineData("plan @island/scenario.json --out @island/forecast.json")]
    [InlineData("plan @island/sites.csv --out @island/sites.csv")]
    [InlineData("plan @murray --out @murray/tau.csv")]
    [InlineData("expand @valley.json --out @valley.json")]
    [InlineData("expand @island/scenario.json --out @island/roads.osm")]
    [InlineData("export @valley.json @plan.json --format csv --out @valley.json")]
    [InlineData("export @valley.json @plan.json --format svg --out @plan.json")]
    [InlineData("replan @valley.json @plan.json --at 5 --out @valley.json")]
    [InlineData("replan @valley.json @plan.json --at 5 --out @plan.json")]
    [InlineData("replan @valley.json @plan.json --at 5 --report @plan.json")]
    [InlineData("replan @valley.json @plan.json --at 5 --initial @other.json --out @other.json")]
    [InlineData("stress @valley.json @plan.json --out @plan.json")]
    [InlineData("stress @valley.json @plan.json --report @valley.json")]
    [InlineData("sweep @valley.json --out @valley.json", "this is a file")]
    [InlineData("sweep @study/runs.csv --out @study", "it holds runs.csv")]
    [InlineData("init @island", "is already there")]
    [InlineData("plan @valley.json --out @new.json --report @new.json", "both name this file")]
    [InlineData("plan @valley.json --method milp --write-model @new.lp --out @new.lp", "both name this file")]
    public void An_output_that_is_an_input_is_refused(string command, string message = "this file is an input")
    {
        File.Copy(scratch["valley.json"], scratch["valley.lp"]);
        scratch.Write("study/runs.csv", File.ReadAllBytes(scratch["island/sites.csv"]));
        foreach (string name in (string[])["nodes", "tau", "tauprime"]) scratch.Write($"murray/{name}.csv", "0,1,0\n1,0,1\n0,1,0\n");
        scratch.Write("murray/Cprime.csv", "1");
        Tandem("plan @valley.json --out @plan.json");
        File.Copy(scratch["plan.json"], scratch["other.json"]);

        AssertRefused(message, () => Tandem(command));
    }

    [Fact]
    public void A_link_does_not_hide_an_input_and_is_written_through()
    {
        Assert.SkipWhen(OperatingSystem.IsWindows(), "Making a link needs a privilege.");
        Directory.CreateSymbolicLink(scratch["linked"], "island");
        File.CreateSymbolicLink(scratch["latest.json"], "old.json");

        AssertRefused("this file is an input", () => Tandem("plan @island/sites.csv --out @linked/sites.csv"));
        Assert.Equal(0, Tandem("plan @valley.json --out @latest.json").ExitCode);
        Assert.NotEmpty(PlanFile.Read(scratch["old.json"]).Truck);
    }

    // Were it refused only after solving, these would take an hour.
    [Theory]
    [InlineData("--out @island", "this is a folder")]
    [InlineData("--out @old.json/plan.json", "cannot be written")]
    [InlineData("--report @old.json/plan.html", "cannot be written")]
    [InlineData("--out @LONG.json", "its name is too long")]
    public void An_output_that_cannot_be_written_is_refused_before_solving(string flag, string message) =>
        AssertRefused(message, () => Tandem($"plan @showers.json {Forever} {flag.Replace("LONG", new string('a', 300))}"));

    [Fact]
    public void So_is_a_read_only_file()
    {
        var old = new FileInfo(scratch["old.json"]) { IsReadOnly = true };
        AssertRefused("it is read-only", () => Tandem($"plan @showers.json {Forever} --out @old.json"));
        old.IsReadOnly = false;
    }

    [Fact]
    public void So_is_a_read_only_folder()
    {
        // Root may write anywhere, unless it gives that right up.
        string asUser = Environment.IsPrivilegedProcess ? "setpriv --bounding-set=-dac_override" : "";
        Assert.SkipUnless(Bash($"{asUser} true").ExitCode == 0, "Root cannot give up its rights here.");
        AssertRefused("cannot be written", () =>
            Bash($"""chmod a-w .; trap 'chmod u+w .' EXIT; {asUser} "$@" plan showers.json {Forever} --out old.json"""));
    }

    [Fact]
    public void A_replaced_file_stays_private()
    {
        if (OperatingSystem.IsWindows()) Assert.Skip("This needs Unix permissions.");
        else File.SetUnixFileMode(scratch["old.json"], UnixFileMode.UserRead | UnixFileMode.UserWrite);
        OutputFile.WriteText(scratch["old.json"], "new");
        Assert.Equal("600 3\n", Bash("stat -c '%a %s' old.json").Output);
    }

    [Fact]
    public void A_full_disk_leaves_the_old_output_and_nothing_else() =>
        AssertRefused("old.json: it cannot be written", () => Bash($"""trap '' XFSZ; {SmallDisk} "$@" plan valley.json --out old.json"""));

    [Fact]
    public void So_does_a_stream_that_fails_half_way()
    {
        string[] before = Contents();
        InputException error = Assert.Throws<InputException>(() => OutputFile.Write(scratch["old.json"], stream =>
        {
            stream.Write(new byte[100_000]);
            throw new IOException("No space left on device");
        }));

        Assert.Contains("(No space left on device)", error.Message);
        Assert.Equal(before, Contents());
    }

    // The kernel kills the process in the very write that passes the limit.
    [Fact]
    public void A_kill_during_writing_leaves_the_old_output()
    {
        const int KilledForSize = 128 + 25;
        Assert.Equal(KilledForSize, Bash($"""{SmallDisk} env --default-signal=XFSZ "$@" plan valley.json --out old.json""").ExitCode);
        Assert.Equal(1024, new FileInfo(Directory.GetFiles(scratch.Folder, ".tandem-*").Single()).Length);
        Assert.Equal("old", File.ReadAllText(scratch["old.json"]));
    }

    [Fact]
    public void A_full_standard_output_is_an_error_but_the_plan_is_saved()
    {
        Run run = Bash(""" "$@" plan valley.json --out plan.json >/dev/full """);

        Assert.Equal(2, run.ExitCode);
        Assert.StartsWith("error: standard output: it cannot be written (No space left on device", run.Error);
        Assert.NotEmpty(PlanFile.Read(scratch["plan.json"]).Truck);
    }

    [Fact]
    public void A_full_standard_error_loses_only_the_warnings()
    {
        Run run = Bash(""" "$@" plan island/sites.csv --iterations 100 2>/dev/full """);
        Assert.Equal(0, run.ExitCode);
        Assert.Contains("is back at Harbour", run.Output);
    }

    // The reader has closed its end before the program starts.
    [Fact]
    public void A_closed_pipe_ends_quietly() => Assert.Equal(
        new(0, "", ""),
        Bash("""set -o pipefail; { until [ -e closed ]; do sleep 0.01; done; "$@" plan valley.json; } | { exec <&-; touch closed; }"""));

    [Fact]
    public void An_output_may_be_a_pipe()
    {
        Assert.Equal(new(0, "", ""), Bash("""set -o pipefail; "$@" expand valley.json --out /dev/fd/1 | cat >piped.json"""));
        Assert.Equal(7, ScenarioFile.Read(scratch["piped.json"]).Sites.Count);
    }

    [Theory]
    [InlineData("INT")]
    [InlineData("TERM")]
    public void A_signal_writes_the_best_plan_so_far(string signal)
    {
        // The warning about a plan that does not fit is the last thing before solving.
        Tandem("plan @valley.json --out @hint.json");
        using Child child = Child.StartBash(
            scratch.Folder, $"""exec env --default-signal "$@" plan showers.json {Forever} --initial hint.json --out plan.json""");
        Assert.Contains("serves only as a hint", child.Error.ReadLine());
        Bash($"sleep 0.3; kill -{signal} {child.Id}");

        Run run = child.Finish();
        Plan plan = PlanFile.Read(scratch["plan.json"]);
        Assert.Equal((0, "Stopped early: this is the best plan found so far.\n"), (run.ExitCode, run.Error));
        Assert.Empty(Checker.Check(ScenarioFile.Read(scratch["showers.json"]), plan));
    }

    [Theory]
    [InlineData("de_DE.UTF-8")]
    [InlineData("tr_TR.UTF-8")]
    public void Output_is_the_same_in_any_locale(string locale)
    {
        string[] plan = ["plan", "island/scenario.json", "--iterations", "2000", "--threads", "1", "--set", "DRONE.SERVICEMIN=1.5", "--out", "plan.json"];
        static string[] Timetable(Run run) => [.. run.Output.Split('\n').Where(line => !line.Contains("search"))];

        Run abroad = Child.Tandem(scratch.Folder, plan, ("LC_ALL", locale));
        Run here = Run.Tandem([.. plan.Select(word => word.EndsWith(".json", StringComparison.Ordinal) ? scratch[word] : word)]);

        Assert.Contains("is back at Harbour", abroad.Output);
        Assert.Equal(Timetable(here), Timetable(abroad));
    }

    private void AssertRefused(string message, Func<Run> command)
    {
        string[] before = Contents();
        Run run = command();

        Assert.Contains(message, run.Error);
        Assert.Equal((2, ""), (run.ExitCode, run.Output));
        Assert.Equal(before, Contents());
    }

    private string[] Contents() =>
        [.. Directory.GetFiles(scratch.Folder, "*", SearchOption.AllDirectories).Order().Select(file => $"{file}: {File.ReadAllText(file)}")];

    private Run Bash(string script) => Child.Bash(scratch.Folder, script);

    // @ marks a path in the scratch folder.
    private Run Tandem(string command) => Run.Tandem([.. command.Split(' ').Select(word => word[0] == '@' ? scratch[word[1..]] : word)]);
}

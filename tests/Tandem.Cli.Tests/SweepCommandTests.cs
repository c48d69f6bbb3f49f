using System.Diagnostics;
using System.Xml.Linq;

namespace Tandem.Cli.Tests;

public sealed class SweepCommandTests : IDisposable
{
    private const string TwoSites = """
        { "depot": { "id": "base", "x": 0, "y": 0 }, "sites": [{ "id": "east", "x": 10, "y": 0 }, { "id": "west", "x": -20, "y": 0 }] }
        """;

    private static readonly string[] Study =
    [
        "sweep", Locations.Repository("examples/study.json"), "--set", "sites.random.count=12", "--method", "genetic", "--genetic", "population=8",
        "--iterations", "3", "--vary", "drone.speedKmh=60,120", "--vary", "weather.bands.multipliers=[1,1,1,1,1],[1,2,2,2,2]", "--seeds", "2",
    ];

    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void Writes_a_row_for_each_run_a_summary_and_figures()
    {
        // With 5 min of endurance the truck drives 60 km. With 10 the drone takes east, leaving 40 km. With 20 it takes west, leaving 20 km.
        Run run =
            Run.Tandem("sweep", scratch.Write("two.json", TwoSites), "--vary", "drone.enduranceMin=5,10,20", "--seeds", "2", "--out", scratch["out"]);

        Assert.Equal((0, ""), (run.ExitCode, run.Error));
        Assert.Equal(["60", "60", "40", "40", "20", "20"], Column("out/runs.csv", "makespanMin"));
        Assert.Equal(["1", "2", "1", "2", "1", "2"], Column("out/runs.csv", "seed"));
        Assert.Equal(["60", "40", "20"], Column("out/summary.csv", "meanMin"));
        string[] figures = [.. Directory.GetFiles(scratch["out/figures"]).Order(StringComparer.Ordinal)];
        Assert.Equal(["convergence", "makespan-drone.enduranceMin", "route-001", "route-002", "route-003"],
            figures.Select(Path.GetFileNameWithoutExtension));
        Assert.All(figures, path => Assert.Equal("svg", XDocument.Load(path).Root!.Name.LocalName));
    }

    [Fact]
    public void The_summary_pools_repeats_and_compares_methods()
    {
        // 60, 40 and 20 min have a mean of 40 and a standard deviation of 20.
        Run.Tandem("sweep", scratch.Write("two.json", TwoSites), "--vary", "method=exact,genetic,milp", "--repeat", "drone.enduranceMin=5,10,20",
            "--out", scratch["out"]);

        Assert.Equal(["exact", "genetic", "milp"], Column("out/runs.csv", "solver").Distinct());
        Assert.All(File.ReadLines(scratch["out/summary.csv"]).Skip(1), row => Assert.Contains(",3,40,20,20,60,", row));
    }

    [Fact]
    public void Shards_at_the_same_time_and_a_last_call_equal_one_run()
    {
        Run.Tandem([.. Study, "--out", scratch["whole"], "--threads", "1"]);
        Parallel.For(1, 3, shard => Assert.Equal(0, Run.Tandem([.. Study, "--out", scratch["parts"], "--shard", $"{shard}/3"]).ExitCode));

        Assert.Equal((6, false), (Directory.GetFiles(scratch["parts/plans"]).Length, File.Exists(scratch["parts/runs.csv"])));
        Assert.Equal(0, Run.Tandem([.. Study, "--out", scratch["parts"]]).ExitCode);
        Assert.Equal(9, Untimed("whole").Length);
        Assert.Equal(Untimed("whole"), Untimed("parts"));
    }

    [Fact]
    public void Resuming_keeps_finished_runs_and_redoes_missing_or_damaged_ones()
    {
        string[] command = [.. Study, "--out", scratch["out"]];
        Run.Tandem(command);
        (string[] before, string kept) = (Untimed("out"), File.ReadAllText(scratch["out/plans/000001.json"]));
        File.Delete(scratch["out/plans/000002.json"]);
        scratch.Write("out/plans/000003.json", "{ \"version\": 1, \"makesp");

        Assert.Equal(0, Run.Tandem(command).ExitCode);
        Assert.Equal(before, Untimed("out"));
        Assert.Equal(kept, File.ReadAllText(scratch["out/plans/000001.json"]));
    }

    [Fact]
    public void A_run_that_is_cut_short_is_not_saved()
    {
        using var interrupt = new CancellationTokenSource(500);
        Run run = Run.Tandem(interrupt.Token, "sweep", Study[1], "--method", "genetic", "--time-limit", "600", "--threads", "1", "--out", scratch["out"]);

        Assert.Equal((130, false), (run.ExitCode, Directory.Exists(scratch["out/plans"])));
    }

    [Fact]
    public void Another_study_s_folder_is_refused_and_left_as_it_was()
    {
        string[] command = ["sweep", scratch.Write("two.json", TwoSites), "--vary", "drone.enduranceMin=5,10", "--out", scratch["out"]];
        Run.Tandem(command);
        string table = File.ReadAllText(scratch["out/runs.csv"]);

        Assert.Contains("differs in seeds", Run.Tandem([.. command, "--seeds", "2"]).Error);
        scratch.Write("two.json", TwoSites.Replace("-20", "-21"));
        Run changed = Run.Tandem(command);
        Assert.Contains("differs in scenario", changed.Error);
        File.Delete(scratch["out/sweep.json"]);
        Assert.Contains("no sweep.json", Run.Tandem(command).Error);
        Assert.Equal((2, table), (changed.ExitCode, File.ReadAllText(scratch["out/runs.csv"])));
    }

    [Theory]
    [InlineData("--vary drone.enduranceMin", "is not KEY=V,V")]
    [InlineData("--vary drone.enduranceMin=5,,6", "is not KEY=V,V")]
    [InlineData("--vary drone.enduranceMin=5,-1", "--vary, drone.enduranceMin: -1 is out of range")]
    [InlineData("--vary drone.endurance=5", "Did you mean \"enduranceMin\"?")]
    [InlineData("--vary drone.speedKmh=1..999 --vary truck.speedKmh=1..999", "998001 runs")]
    [InlineData("--vary drone.speedKmh=1..99999999999", "not a usable range")]
    [InlineData("--vary drone.speedKmh=1 --repeat drone.speedKmh=2", "varied twice")]
    [InlineData("--vary method=search,guess", "\"guess\" is not a method")]
    [InlineData("--vary genetic.population=10,20", "Add --method genetic")]
    [InlineData("--method genetic --vary genetic.population=10,2", "population: 2 is out of range")]
    [InlineData("--seeds 0", "--seeds")]
    [InlineData("--shard 0/2", "K from 1 to N")]
    [InlineData("--shard 3/2", "K from 1 to N")]
    [InlineData("--submit", "Add --slurm")]
    [InlineData("--slurm 0", "a number of shards")]
    public void Bad_flags_are_refused_before_the_folder_is_made(string flags, string message)
    {
        Run run = Run.Tandem(["sweep", scratch.Write("two.json", TwoSites), "--out", scratch["out"], .. flags.Split(' ')]);

        Assert.Contains(message, run.Error);
        Assert.Equal((2, false), (run.ExitCode, Path.Exists(scratch["out"])));
    }

    [Fact]
    public void Slurm_scripts_repeat_the_command_in_shards()
    {
        Run run = Run.Tandem([.. Study, "--out", scratch["it's"], "--slurm", "4", "--sbatch", "partition=short", "--threads", "2"]);
        string script = File.ReadAllText(scratch["it's/slurm/shard.sbatch"]);

        Assert.Equal((0, false), (run.ExitCode, Directory.Exists(scratch["it's/plans"])));
        Assert.Contains("#SBATCH --array=1-4\n#SBATCH --cpus-per-task=2\n#SBATCH --partition=\"short\"\n", script);
        Assert.Contains("sweep --shard \"$SLURM_ARRAY_TASK_ID/4\"", script);
        Assert.Contains("it'\\''s' --threads 2 ||", script);
    }

    [Fact]
    public async Task A_Slurm_job_array_gives_the_same_runs_as_a_local_sweep()
    {
        string withSlurm = Locations.Data("with-slurm");
        Assert.SkipUnless(File.Exists("/usr/sbin/slurmctld")
            && Environment.IsPrivilegedProcess, "It needs root, and slurmctld, slurmd, slurm-client and munge.");
        const string SubmitAndWait = """ "$@" && for _ in $(seq 240); do [ -z "$(squeue -h)" ] && break; sleep 0.5; done """;
        string[] tandem =
            ["dotnet", Path.Combine(AppContext.BaseDirectory, "tandem.dll"), .. Study, "--out", scratch["on slurm"], "--slurm", "2", "--submit"];
        using Process slurm =
            Process.Start(new ProcessStartInfo(withSlurm, ["sh", "-c", SubmitAndWait, "sh", .. tandem]) { RedirectStandardOutput = true })!;
        Assert.Contains("Submitted the merge", await slurm.StandardOutput.ReadToEndAsync());
        await slurm.WaitForExitAsync();
        Run.Tandem([.. Study, "--out", scratch["local"]]);

        Assert.Contains("Shard 2 of 2 has done its 4 runs", File.ReadAllText(scratch["on slurm/slurm/shard-2.log"]));
        Assert.Equal(Untimed("local"), Untimed("on slurm"));
    }

    private string[] Untimed(string folder) => [.. File.ReadLines(scratch[$"{folder}/runs.csv"]).Select(row => row[..row.LastIndexOf(',')])];

    private string[] Column(string table, string name)
    {
        string[][] rows = [.. File.ReadLines(scratch[table]).Select(row => row.Split(','))];
        return [.. rows.Skip(1).Select(row => row[Array.IndexOf(rows[0], name)])];
    }
}

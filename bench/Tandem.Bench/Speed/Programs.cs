using System.Collections.Concurrent;
using Tandem.TestKit;

namespace Tandem.Bench.Speed;

/// <summary>The programs under test, built once and run as a user would: a fresh process each time.</summary>
internal sealed class Programs : IDisposable
{
    private readonly Scratch scratch = new();
    private readonly string tandem = Locations.Repository("artifacts/bench/tandem"), yardstick = Locations.Repository("artifacts/bench/yardstick");
    private readonly List<(string Scenario, string Plan)> plans = [];
    private int files;

    public Programs()
    {
        string[] buildYardstick = ["build", Locations.Data("yardstick"), "-c", "Release", "--artifacts-path", $"{yardstick}-build", "-o", yardstick];
        Shell.Run("dotnet", buildYardstick).Require();
        Shell.Run("dotnet", "publish", Locations.Repository("src/Tandem.Cli"), "-c", "Release", "-o", tandem).Require();
    }

    /// <summary>Runs one-thread jobs side by side, one to a core.</summary>
    public static TResult[] Each<T, TResult>(IReadOnlyList<T> items, Func<T, TResult> run)
    {
        var results = new TResult[items.Count];
        Parallel.ForEach(
            Partitioner.Create(Enumerable.Range(0, items.Count), EnumerablePartitionerOptions.NoBuffering),
            new() { MaxDegreeOfParallelism = Environment.ProcessorCount },
            index => results[index] = run(items[index]));
        return results;
    }

    public string Save(Scenario scenario)
    {
        string path = NewFile();
        ScenarioFile.Write(path, scenario);
        return path;
    }

    /// <summary>Plans a plain scenario file. Without seconds, the default budget applies.</summary>
    public (Plan Plan, Finished Process) Plan(string scenario, double? seconds, int threads = 1, string method = "search", int seed = 1)
    {
        string path = NewFile();
        string[] limit = seconds is null ? [] : ["--time-limit", $"{seconds}"];
        Finished run = Shell.Run(Path.Combine(tandem, "tandem"),
            ["plan", scenario, "--out", path, "--method", method, "--threads", $"{threads}", "--seed", $"{seed}", .. limit]);
        run.Require(3);
        lock (plans) plans.Add((scenario, path));
        return (PlanFile.Read(path), run);
    }

    public double Yardstick(string scenario, double seconds) =>
        Shell.Run(Path.Combine(yardstick, "yardstick"), "anneal", $"{seconds}", "1", scenario).Require().Output.Split('\t')[1].Number();

    /// <summary>Gives every plan made so far to the independent referee, and prints its count.</summary>
    public void Referee()
    {
        Finished[] verdicts = Each(plans, pair => Shell.Run("python3", Locations.Data("referee.py"), pair.Scenario, pair.Plan));
        Console.WriteLine($"\nThe referee accepts {verdicts.Count(verdict => verdict.ExitCode == 0)} of {plans.Count} plans.");
        foreach (Finished refusal in verdicts.Where(verdict => verdict.ExitCode != 0)) Console.WriteLine(refusal.Output);
    }

    public void Dispose() => scratch.Dispose();

    private string NewFile() => scratch[$"{Interlocked.Increment(ref files)}.json"];
}

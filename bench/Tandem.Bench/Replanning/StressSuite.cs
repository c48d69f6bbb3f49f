using System.Diagnostics;
using Tandem.Stress;
using Tandem.TestKit;

namespace Tandem.Bench.Replanning;

/// <summary>The cost of a stress test, with planning as the baseline.</summary>
internal sealed class StressSuite : ISuite
{
    public string Name => "stress";

    public string Summary => "1,000 simulated days on 100 sites, against planning them with the default budget.";

    public void Run(string[] args)
    {
        Console.WriteLine("| case | planning, s | 1,000 days, s | ratio |\n|---|--:|--:|--:|");
        foreach (string path in Directory.GetFiles(Locations.Data("cases/weather"), "*-n100-*.json").Order())
        {
            Scenario scenario = ScenarioFile.Read(path);
            var watch = Stopwatch.StartNew();
            Plan plan = Planner.Solve(scenario);
            double planning = watch.Elapsed.TotalSeconds;
            watch.Restart();
            StressTest.Run(scenario, plan, new() { Runs = 1000 });
            double stressing = watch.Elapsed.TotalSeconds;
            Console.WriteLine($"| {Path.GetFileNameWithoutExtension(path)} | {planning:0.00} | {stressing:0.000} | {stressing / planning:0.000} |");
        }
    }
}

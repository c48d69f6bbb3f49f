using Tandem.Replanning;
using Tandem.TestKit;

namespace Tandem.Bench.Replanning;

/// <summary>What it costs to learn of a storm on the road, and not in the morning.</summary>
internal sealed class StormSuite : ISuite
{
    private const double NoticeMin = 50;

    public string Name => "storm";

    public string Summary => "Replanning round a storm, against knowing of it all along. Given a folder, saves the scenarios and plans there.";

    public void Run(string[] args)
    {
        Console.WriteLine("| case | planned | carried on | replanned | storm known | replanned ÷ known |\n|---|--:|--:|--:|--:|--:|");
        List<double[]> rows = [];
        foreach (string path in Directory.GetFiles(Locations.Data("cases/weather"), "*-n50-*.json").Order())
        {
            (string name, Scenario morning) = (Path.GetFileNameWithoutExtension(path), ScenarioFile.Read(path));
            var options = new SolveOptions { Threads = 1 };
            Plan plan = Planner.Solve(morning, options);
            double at = plan.MakespanMin / 3;
            Scenario stormy = Close(morning, [.. plan.Sorties.Select(sortie => sortie.Site)], at + NoticeMin);
            Replan replan = Replanner.Run(stormy, plan, new(at) { Solve = options });
            Plan known = Planner.Solve(stormy, options);
            if (replan.Plan.Unserved.Count + known.Unserved.Count > 0)
                throw new InvalidOperationException($"{name} has unserved sites, so its makespans cannot be compared.");

            rows.Add([plan.MakespanMin, replan.CarryOnMin!.Value, replan.Plan.MakespanMin, known.MakespanMin]);
            Print(name, rows[^1]);
            if (args is not [var folder]) continue;
            ScenarioFile.Write(Path.Combine(folder, $"{name}.json"), stormy);
            PlanFile.Write(Path.Combine(folder, $"{name}.plan.json"), replan.Plan);
        }

        Print("mean", [.. rows[0].Select((_, column) => rows.Average(row => row[column]))]);
    }

    private static void Print(string name, double[] minutes) =>
        Console.WriteLine($"| {name} | {string.Join(" | ", minutes.Select(value => $"{value:0.0}"))} | {minutes[2] / minutes[3]:0.000} |");

    private static Scenario Close(Scenario scenario, HashSet<string> sites, double fromMin)
    {
        WeatherTable old = scenario.Weather!;
        double Risk(int place, int window) => window >= old.WindowOf(fromMin) && sites.Contains(scenario.Places[place].Id) ? 1 : old.Risk(place, window);
        return scenario.With(weather: new(old.Places, old.Windows, Risk, old.HasWind ? old.Wind : null)
        {
            WindowMin = old.WindowMin,
            MaxRisk = old.MaxRisk,
            Check = old.Check,
            Bands = old.Bands,
        });
    }
}

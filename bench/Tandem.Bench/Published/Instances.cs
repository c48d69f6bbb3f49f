using Tandem.TestKit;

namespace Tandem.Bench.Published;

internal static class Instances
{
    public static string StudyPath => Locations.Repository("examples/study.json");

    /// <summary>The study's scenario at another size, with other sites and weather.</summary>
    public static Scenario Generated(int sites, int seed, params string[] overrides) =>
        ScenarioFile.Read(StudyPath, [$"sites.random.count={sites}", $"sites.random.seed={seed}", $"weather.simulate.seed={seed}", .. overrides]);

    /// <summary>The small cases of the outside data, with their proven optima.</summary>
    public static IEnumerable<(string Name, Scenario Scenario, int Unserved, double OptimumMin)> Small() => Locations.DataRows("cases/small.tsv")
        .Select(row => (row[0], ScenarioFile.Read(Locations.Data($"cases/small/{row[0]}")), int.Parse(row[1]), row[2].Number()));
}

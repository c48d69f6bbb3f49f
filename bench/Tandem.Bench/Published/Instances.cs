using Tandem.TestKit;

namespace Tandem.Bench.Published;

internal static class Instances
{
    public static string StudyPath => Locations.Repository("examples/study.json");

    /// <summary>The study's scenario at another size, with other sites and weather.</summary>
    public static Scenario Generated(int sites, int seed, params string[] overrides) =>
        ScenarioFile.Read(StudyPath, [$"sites.random.count={sites}", $"sites.random.seed={seed}", $"weather.simulate.seed={seed}", .. overrides]);

    /// <summary>The small cases of the outside data, with their proven optima.</summary>
    public static IEnumerable<(string Name, Scenario Scenario, int Unserved, double OptimumMin)> Small() =>
        KnownOptimum.Of("small").Select(known => (Path.GetFileName(known.Path), ScenarioFile.Read(known.Path), known.Unserved, known.MakespanMin));
}

namespace Tandem.Formats.Tests;

/// <summary>A sample of the proven optima. The `optima` benchmark runs them all.</summary>
public class PublishedOptimaTests
{
    [Theory]
    [InlineData("small")]
    [InlineData("murray-chu")]
    [InlineData("agatz")]
    public void Exact_gives_each_optimum_of_up_to_ten_sites(string set)
    {
        int solved = 0;
        foreach (KnownOptimum known in KnownOptimum.Of(set))
        {
            Scenario scenario = ScenarioFile.Read(known.Path, known.Overrides);
            if (scenario.Sites.Count > 10) continue;

            Plan plan = Planner.Solve(scenario, new() { Solver = Solver.Exact });

            Assert.True(known.IsMetBy(plan), $"{known.Path}: {plan.MakespanMin} against {known.MakespanMin}");
            solved++;
        }

        Assert.InRange(solved, 50, 300);
    }
}

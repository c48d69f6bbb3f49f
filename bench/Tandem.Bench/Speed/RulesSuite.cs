using Tandem.Solving;
using Tandem.TestKit;

namespace Tandem.Bench.Speed;

internal sealed class RulesSuite : ISuite
{
    private const int Sites = 200, Instances = 4;

    public string Name => "rules";

    public string Summary => "what each rule costs the search, against the plain problem";

    public void Run(string[] args)
    {
        static Scenario DroneOnly(Scenario plain, Drone drone) =>
            new(plain.Depot, plain.Sites.Select((site, index) => index % 8 == 0 ? site with { Access = Access.Drone } : site), plain.Truck, drone);

        (string Name, Func<Scenario, Scenario> Apply)[] rules =
        [
            ("plain", plain => plain),
            ("loops", plain => plain.With(drone: new())),
            ("handling times", plain => plain.With(new() { ServiceMin = 3 }, plain.Drone with { LaunchMin = 1, RecoveryMin = 1, ServiceMin = 1 })),
            ("asymmetric roads", OnRoads),
            ("an eighth drone-only", plain => DroneOnly(plain, plain.Drone)),
            ("all of these", plain => OnRoads(DroneOnly(plain, new() { LaunchMin = 1, RecoveryMin = 1, ServiceMin = 1 }).With(new() { ServiceMin = 3 }))),
        ];
        Measure(rules[^1].Apply, 1000);
        Markdown.Header("rule", "seconds", "against plain", "above a run four times as long");
        double? plainSeconds = null;
        foreach ((string name, Func<Scenario, Scenario> apply) in rules)
        {
            (double seconds, double makespan) = Measure(apply, 20_000);
            Markdown.Row(name, $"{seconds:0.00}", $"{seconds / (plainSeconds ??= seconds):0.00}",
                $"{100 * (makespan / Measure(apply, 80_000).MakespanMin - 1):0.0}%");
        }
    }

    private static (double Seconds, double MakespanMin) Measure(Func<Scenario, Scenario> apply, int movesPerSite)
    {
        Plan[] plans = Programs.Each([.. Enumerable.Range(1, Instances)], seed => Planner.Solve(
            apply(RandomScenarios.Uniform(seed, Sites).With(drone: new() { Loops = false })), new() { Threads = 1, Iterations = movesPerSite * Sites }));
        return (plans.Average(plan => plan.Solver!.Seconds), plans.Average(plan => plan.MakespanMin));
    }

    private static Scenario OnRoads(Scenario scenario)
    {
        var rng = new Rng(1);
        double Km(int from, int to) => double.Hypot(scenario.Places[from].X - scenario.Places[to].X, scenario.Places[from].Y - scenario.Places[to].Y);
        return scenario.With(scenario.Truck with { TimesMin = new(scenario.Places.Count, (from, to) => Km(from, to) * (1 + 0.3 * rng.NextDouble())) });
    }
}

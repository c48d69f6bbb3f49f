using Tandem.TestKit;
using static Tandem.Bench.Speed.InstanceSet;

namespace Tandem.Bench.Speed;

/// <summary>The search against its targets, a few rows at a time. Each ratio compares figures of one run, or a figure with a published one.</summary>
internal sealed class Targets(Programs programs)
{
    private const double SecondsPerSite = 0.028;

    private static readonly InstanceSet[] Large = [Uniform100, SingleCentre100, Uniform250, Uniform500];

    public (string Name, Action Print)[] Parts =>
    [
        ("equal", EqualTime), ("third", ThirdOfTheTime), ("icp", () => AgainstIcp(Large)), ("others", OtherFamilies), ("weather", DefaultBudgetInWeather),
        ("long", LongRuns), ("threads", TwoThreads), ("scale", Scale), ("start", StartToFinish),
    ];

    private static void Row(string set, string ours, string theirs, double ratio, double target) =>
        Markdown.Row(set, ours, theirs, $"{ratio:0.0000}", $"≤ {target}{(ratio <= target ? "" : ", missed")}");

    private void EqualTime()
    {
        foreach ((InstanceSet set, double seconds) in new[] { (Uniform100, 1.4), (SingleCentre100, 1.4), (Weather, 2) })
            AgainstYardstick(set, seconds, seconds, 1.005);
    }

    private void ThirdOfTheTime()
    {
        foreach (InstanceSet set in Large) AgainstYardstick(set, set.IcpSeconds / 3, set.IcpSeconds, 1);
        AgainstYardstick(LargeWeather, 2, 6, 1);
    }

    private void OtherFamilies()
    {
        foreach (InstanceSet set in Others) AgainstYardstick(set, set.IcpSeconds / 3, set.IcpSeconds, 1);
        AgainstIcp(Others);
    }

    private void AgainstYardstick(InstanceSet set, double seconds, double itsSeconds, double target)
    {
        string[] files = Plain(set);
        double ours = Mean(files, seconds), theirs = Programs.Each(files, file => programs.Yardstick(file, itsSeconds)).Average();
        Row(set.Name, $"{ours:0.0} in {seconds:0.##} s", $"yardstick {theirs:0.0} in {itsSeconds:0.##} s", ours / theirs, target);
    }

    private void AgainstIcp(InstanceSet[] sets)
    {
        foreach (InstanceSet set in sets)
        {
            // Runs this short go one at a time: the runtime compiles on a second core.
            Plan[] plans = [.. Plain(set).Select(file => programs.Plan(file, set.IcpSeconds / 20).Plan)];
            double ours = plans.Average(plan => plan.MakespanMin);
            Row(set.Name, $"{ours:0.0} in {plans.Average(plan => plan.Solver!.Seconds):0.###} s", $"ICP {set.IcpMin:0.0} in {set.IcpSeconds} s",
                ours / set.IcpMin, 1);
        }
    }

    private void DefaultBudgetInWeather()
    {
        double[] ratios = [.. Programs.Each(Weather.Files, file => programs.Plan(file, null).Plan.MakespanMin)
            .Zip(Weather.BestFound, (ours, best) => ours / best)];
        Row(Weather.Name, "default budget, mean", "best found", ratios.Average(), 1.01);
        Row(Weather.Name, "default budget, worst run", "best found", ratios.Max(), 1.03);
    }

    private void LongRuns()
    {
        foreach ((InstanceSet set, double seconds) in new[] { (Uniform50, 5), (Uniform100, 10), (SingleCentre100, 10), (Uniform250, 8), (Uniform500, 12.0) })
        {
            // The best found are given to six decimals.
            double ours = Mean(Plain(set), seconds), best = set.BestFound.Average();
            Row(set.Name, $"{ours:0.00} in {seconds} s", $"best found {best:0.00}", Math.Round(ours / best, 7), 1);
        }
    }

    private void TwoThreads()
    {
        foreach ((InstanceSet set, double seconds) in new[] { (Uniform250, 1.5), (Uniform500, 4) })
        {
            // A fifth more work gains less than one seed's mean varies, so each file gets several.
            (string File, int Seed)[] runs = [.. Plain(set).SelectMany(file => Enumerable.Range(1, 4).Select(seed => (file, seed)))];
            double one = Programs.Each(runs, run => programs.Plan(run.File, seconds, seed: run.Seed).Plan.MakespanMin).Average();
            double two = runs.Average(run => programs.Plan(run.File, 0.6 * seconds, threads: 2, seed: run.Seed).Plan.MakespanMin);
            Row(set.Name, $"two threads: {two:0.0} in {0.6 * seconds:0.##} s", $"one: {one:0.0} in {seconds} s", two / one, 1);
        }
    }

    private void Scale()
    {
        int[] sizes = [10_000, 5000, 1000];
        (Plan Plan, Finished Process)[] runs =
            Programs.Each(sizes, sites => programs.Plan(programs.Save(RandomScenarios.Uniform(1, sites)), SecondsPerSite * sites));
        foreach ((int sites, (Plan plan, Finished process)) in sizes.Zip(runs).Take(2))
        {
            double bound = 47 * Math.Sqrt(sites);
            Row($"{sites:N0} sites", $"{plan.MakespanMin:0} in {process.Seconds:0} s", $"47 √n = {bound:0}", plan.MakespanMin / bound, 1);
            Row($"{sites:N0} sites", $"{process.PeakMb:0} MB", "1,000 MB", process.PeakMb / 1000, 1);
        }

        (Finished large, Finished small) = (runs[0].Process, runs[^1].Process);
        Row("10,000 against 1,000", $"{large.Seconds:0.0} s", $"{small.Seconds:0.0} s", large.Seconds / small.Seconds, 12);
        Row("10,000 against 1,000", $"{large.PeakMb:0} MB", $"{small.PeakMb:0} MB", large.PeakMb / small.PeakMb, 12);
    }

    private void StartToFinish()
    {
        string file = programs.Save(RandomScenarios.Uniform(1, 10));
        double median = Enumerable.Range(0, 11).Select(_ => programs.Plan(file, null, Environment.ProcessorCount, "auto").Process.Seconds).Order().ElementAt(5);
        Row("10 sites", $"{median:0.000} s from start to finish", "0.3 s", median / 0.3, 1);
    }

    private string[] Plain(InstanceSet set) => [.. set.Files.Select(file => programs.Save(ScenarioFile.Read(file)))];

    private double Mean(string[] files, double seconds) => Programs.Each(files, file => programs.Plan(file, seconds).Plan.MakespanMin).Average();
}

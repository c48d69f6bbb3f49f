using Tandem.Formats;

namespace Tandem.Reports.Sweeps;

/// <summary>One run of a sweep.</summary>
/// <param name="Number">Counted from 1. It names the plan's file, and decides the shard.</param>
/// <param name="Group">The combination of the varied factors, counted from 1: a row of the summary.</param>
/// <param name="Values">A value for each of the sweep's factors.</param>
/// <param name="Seed">The solver's.</param>
internal sealed record SweepRun(int Number, int Group, string[] Values, long Seed);

/// <summary>A study: every combination of some factors, each solved with several seeds.</summary>
/// <param name="InputPath">The scenario.</param>
/// <param name="Varied">The factors that the summary compares.</param>
/// <param name="SolverNamed">Makes a solver from a method's name and the genetic settings.</param>
internal sealed record Sweep(string InputPath, IReadOnlyList<Factor> Varied, Func<string, IEnumerable<string>, Solver> SolverNamed)
{
    public const int MaxRuns = 100_000;

    private const string MethodKey = "method", GeneticPrefix = "genetic.";

    /// <summary>Factors that the summary pools, as it does the seeds.</summary>
    public IReadOnlyList<Factor> Repeated { get; init; } = [];

    public IReadOnlyList<string> Overrides { get; init; } = [];

    public string Method { get; init; } = "auto";

    public IReadOnlyList<string> GeneticSettings { get; init; } = [];

    /// <summary>The limits of each run, and the first seed. Its threads are how many runs go at once.</summary>
    public SolveOptions Options { get; init; } = new();

    public int Seeds { get; init => field = (int)Require.Within(value, 1, MaxRuns, "--seeds", "a number of seeds"); } = 1;

    public IReadOnlyList<Factor> Factors => [.. Varied, .. Repeated];

    /// <summary>The first factor changes slowest, and the seed fastest.</summary>
    public SweepRun[] Runs()
    {
        IReadOnlyList<Factor> factors = Factors;
        double count = factors.Aggregate((double)Seeds, (product, factor) => product * factor.Values.Count);
        if (count > MaxRuns) throw new InputException($"that makes {count:0} runs, and the most is {MaxRuns}. Give fewer values or seeds.", "--vary");
        RequireEachKeyMatters();

        int runsPerGroup = Repeated.Aggregate(Seeds, (product, factor) => product * factor.Values.Count);
        IEnumerable<string[]> combinations = factors.Aggregate<Factor, IEnumerable<string[]>>(
            [[]], (heads, factor) => heads.SelectMany(head => factor.Values.Select(string[] (value) => [.. head, value])));
        return [.. combinations.SelectMany(values => Enumerable.Repeat(values, Seeds))
            .Select((values, index) => new SweepRun(index + 1, index / runsPerGroup + 1, values, Options.Seed + index % Seeds))];
    }

    /// <summary>The first combination, and each other value once in its place: enough to find a bad value before any run.</summary>
    public IEnumerable<string[]> Samples()
    {
        string[] first = [.. Factors.Select(factor => factor.Values[0])];
        return Factors.Index()
            .SelectMany(factor => factor.Item.Values.Skip(1).Select(string[] (value) => [.. first[..factor.Index], value, .. first[(factor.Index + 1)..]]))
            .Prepend(first);
    }

    /// <summary>The overrides that make a combination's scenario.</summary>
    public string[] ScenarioOverrides(string[] values) =>
        [.. Overrides, .. Assignments(values).Where(set => !IsMethod(set.Key) && !IsGenetic(set.Key)).Select(set => $"{set.Key}={set.Value}")];

    public Input Read(string[] values, CancellationToken cancellation) =>
        Blaming(values, () => InputReader.Read(InputPath, new() { Overrides = ScenarioOverrides(values), Cancellation = cancellation }));

    public Solver SolverFor(string[] values) => Blaming(values, () => SolverNamed(
        Assignments(values).FirstOrDefault(set => IsMethod(set.Key)).Value ?? Method,
        [.. GeneticSettings, .. Assignments(values).Where(set => IsGenetic(set.Key)).Select(set => $"{set.Key[GeneticPrefix.Length..]}={set.Value}")]));

    /// <summary>Adds the combination to any fault that it causes.</summary>
    public T Blaming<T>(string[] values, Func<T> work)
    {
        try
        {
            return work();
        }
        catch (InputException error) when (values.Length > 0)
        {
            bool isVaried = error.File == "--set" && (Overrides.Count == 0 || Assignments(values).Any(set => IsSame(set.Key, error.Place)));
            throw new InputException($"{error.Problem} (With {Describe(values)}.)", error.Place, isVaried ? "--vary" : error.File, error);
        }
    }

    public string Describe(IEnumerable<string> values) => string.Join(", ", Factors.Zip(values, (factor, value) => $"{factor.Name}={value}"));

    private static bool IsSame(string key, string? other) => key.Equals(other, StringComparison.OrdinalIgnoreCase);

    private static bool IsMethod(string key) => IsSame(key, MethodKey);

    private static bool IsGenetic(string key) => key.StartsWith(GeneticPrefix, StringComparison.OrdinalIgnoreCase);

    private IEnumerable<(string Key, string Value)> Assignments(string[] values) =>
        Factors.Zip(values).SelectMany(pair => pair.First.Keys.Select(key => (key, pair.Second)));

    private void RequireEachKeyMatters()
    {
        string[] keys = [.. Factors.SelectMany(factor => factor.Keys)];
        if (keys.CountBy(key => key, StringComparer.OrdinalIgnoreCase).FirstOrDefault(count => count.Value > 1).Key is { } twice)
            throw new InputException($"{twice} is varied twice. List all of its values once.", "--vary");

        IEnumerable<string> methods = Factors.FirstOrDefault(factor => factor.Keys.Any(IsMethod))?.Values ?? [Method];
        if ((GeneticSettings.Count > 0 || keys.Any(IsGenetic)) && !methods.Any(method => IsSame(method, "genetic")))
            throw new InputException("no run uses the genetic settings. Add --method genetic.", "--genetic");
    }
}

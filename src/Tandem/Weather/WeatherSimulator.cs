using Tandem.Solving;

namespace Tandem;

/// <summary>
/// The published weather simulator: base risk + daily cycle + disturbance, sampled through each window, which takes the maximum.
/// Each draw depends on the seed, the place's id and the window alone, so other places and the horizon do not change it.
/// </summary>
internal sealed record WeatherSimulator
{
    private const int MaxSamplesPerWindow = 1000;
    private const double MaxSamples = 3e8;
    private const long SharedStream = -1, BaseStream = -2;

    /// <summary>The probability of bad weather.</summary>
    public double Baseline { get; init => field = Require.Within(value, 0, 1, "baseline", "a probability"); } = 0.35;

    public long Seed { get; init; } = 1;

    /// <summary>The mean base risk is gain × baseline ^ exponent. The published maps worsen faster than the baseline does.</summary>
    public double BaseGain { get; init => field = Require.Within(value, 0, 10, "baseGain", "a factor"); } = 1.6;

    public double BaseExponent { get; init => field = Require.Within(value, 0.1, 10, "baseExponent", "an exponent"); } = 2.5;

    /// <summary>A place's base risk lies evenly within this share of the mean.</summary>
    public double BaseSpread { get; init => field = Require.Within(value, 0, 1, "baseSpread", "a share"); } = 0.5;

    /// <summary>Of the daily cycle.</summary>
    public double Amplitude { get; init => field = Require.Within(value, 0, 1, "amplitude", "a risk"); } = 0.05;

    /// <summary>The disturbance's scale: each draw is even in ± this.</summary>
    public double Disturbance { get; init => field = Require.Within(value, 0, 1, "disturbance", "a risk"); } = 0.2;

    /// <summary>ρ: the weight of the draw that all places share.</summary>
    public double Correlation { get; init => field = Require.Within(value, 0, 1, "correlation", "a share"); } = 0.3;

    public double StartHour { get; init => field = Require.Within(value, 0, 24, "startHour", "an hour"); } = 8;

    /// <summary>Real minutes for each minute of the mission.</summary>
    public double ClockRatio { get; init => field = Require.Within(value, 0, 1000, "clockRatio", "a ratio"); } = 1;

    /// <summary>Mission minutes between samples.</summary>
    public double StepMin { get; init => field = Require.Within(value, 0.01, Limits.Minutes, "stepMin", "minutes"); } = 10;

    public WeatherTable Draw(IReadOnlyList<Site> places, double windowMin, double horizonMin)
    {
        (int windows, int samples) = Size(places.Count, windowMin, horizonMin);
        double meanBase = BaseGain * Portable(Math.Pow(Baseline, BaseExponent));
        long[] seeds = [.. places.Select(place => (long)new Rng(Seed, Hash(place.Id)).NextBits())];
        double[] bases = [.. seeds.Select(seed => meanBase * (1 + BaseSpread * Even(new(seed, BaseStream))))];
        var sharedDraws = new Rng(Seed, SharedStream);
        double[] shared = [.. Enumerable.Range(0, windows).Select(_ => Even(sharedDraws))];
        double[] cycle = [.. Enumerable.Range(0, windows * samples).Select(at => Cycle(at / samples * windowMin + at % samples * StepMin))];

        double Risk(int place, int window)
        {
            var local = new Rng(seeds[place], window);
            double worst = 0;
            foreach (double daily in cycle.AsSpan(window * samples, samples))
                worst = Math.Max(worst, bases[place] + daily + Disturbance * (Correlation * shared[window] + (1 - Correlation) * Even(local)));
            return Math.Round(1000 * Math.Min(worst, 1)) / 1000;
        }

        return new(places.Count, windows, Risk) { WindowMin = windowMin };
    }

    private (int Windows, int Samples) Size(int places, double windowMin, double horizonMin)
    {
        Require.Within(windowMin, Limits.ShortestWindowMin, Limits.Minutes, "windowMin", "minutes");
        double windows = Math.Ceiling(Require.Minutes(horizonMin, "horizonMin") / windowMin - 1e-9);
        int mostWindows = Math.Min(Limits.Windows, Limits.WeatherCells / places);
        if (windows > mostWindows)
        {
            throw new InputException(
                $"{horizonMin} min make {windows} windows of {windowMin} min, and {places} places can have {mostWindows}. "
                + "Give a shorter horizonMin or a longer windowMin.", "horizonMin");
        }

        double samples = Math.Max(1, Math.Ceiling(windowMin / StepMin - 1e-9));
        double mostSamples = Math.Floor(Math.Min(MaxSamplesPerWindow, MaxSamples / (places * Math.Max(1, windows))));
        return samples <= mostSamples
            ? ((int)windows, (int)samples)
            : throw new InputException($"{StepMin} makes {samples} samples in a window, and the most is {mostSamples}. Give a longer step.",
                "simulate.stepMin");
    }

    private double Cycle(double missionMin) => Amplitude * Portable(double.SinPi(2 * ((StartHour + ClockRatio * missionMin / 60) % 24) / 24));

    // Platforms differ in the last bits of a sine or a power. All else here is arithmetic that IEEE 754 fixes.
    private static double Portable(double value) => Math.Round(value * 1e6) / 1e6;

    private static double Even(Rng rng) => 2 * rng.NextDouble() - 1;

    // FNV-1a, since string.GetHashCode changes from run to run.
    private static long Hash(string id) => (long)id.Aggregate(0xCBF29CE484222325, (hash, letter) => (hash ^ letter) * 0x100000001B3);
}

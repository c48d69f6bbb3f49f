namespace Tandem;

/// <summary>Which moments of a sortie must be flyable.</summary>
public enum WeatherCheck
{
    /// <summary>Take-off, delivery and landing, each at its own place.</summary>
    Events,

    /// <summary>Both ends of each leg, for as long as the leg lasts.</summary>
    Throughout,
}

/// <summary>The weather at each place in each window of time. Places are numbered as in <see cref="Scenario.Places"/>.</summary>
public sealed record WeatherTable
{
    private readonly double[] risks;
    private readonly Wind[]? winds;
    private readonly string?[]? causes;

    /// <summary>Fills the table from functions of (place, window). Nothing flies after the last window.</summary>
    /// <param name="places">The number of places, the depot included.</param>
    /// <param name="windows">The number of windows.</param>
    /// <param name="risk">The risk, from 0 to 1.</param>
    /// <param name="wind">The wind, if it is known.</param>
    /// <param name="cause">What people are told in place of the band's name, as in "gusts 17 m/s".</param>
    public WeatherTable(int places, int windows, Func<int, int, double> risk, Func<int, int, Wind>? wind = null, Func<int, int, string?>? cause = null)
    {
        Require.Within(windows, 0, Limits.Windows, "risk", "a number of windows");
        Require.Within((double)places * windows, 0, Limits.WeatherCells, "risk", "a number of places × windows");
        (Places, Windows) = (places, windows);
        risks = Fill(risk);
        winds = wind is null ? null : Fill(wind);
        causes = cause is null ? null : Fill(cause);
        foreach (double value in risks) Require.Within(value, 0, 1, "risk", "a risk");
        foreach (Wind value in winds ?? []) Require.Within(double.Hypot(value.East, value.North), 0, Limits.WindMs, "windMs", "a wind in m/s");
    }

    /// <summary>The number of places.</summary>
    public int Places { get; }

    /// <summary>The number of windows.</summary>
    public int Windows { get; }

    /// <summary>The length of a window.</summary>
    public double WindowMin
    {
        get;
        init => field = Require.Within(value, Limits.ShortestWindowMin, Limits.Minutes, "windowMin", "minutes");
    } = 30;

    /// <summary>A place is flyable in a window when its risk is below this.</summary>
    public double MaxRisk { get; init => field = Require.Within(value, 0, 10, "maxRisk", "a risk (above 1, any weather is flown)"); } = 0.8;

    /// <summary>Which moments of a sortie must be flyable.</summary>
    public WeatherCheck Check { get; init; }

    /// <summary>How risk slows the drone.</summary>
    public Bands Bands { get; init; } = Bands.Default;

    /// <summary>Whether the table has wind.</summary>
    public bool HasWind => winds is not null;

    internal bool HasCauses => causes is not null;

    /// <summary>The risk at a place in a window.</summary>
    public double Risk(int place, int window) => risks[place * Windows + window];

    /// <summary>The wind at a place in a window; calm if the table has none.</summary>
    public Wind Wind(int place, int window) => winds is null ? default : winds[place * Windows + window];

    internal string? Cause(int place, int window) => causes?[place * Windows + window];

    /// <summary>The window of a minute. The nudge keeps a time that was computed to lie on a boundary from falling just short.</summary>
    internal int WindowOf(double minute) => (int)Math.Floor(minute / WindowMin + 1e-9);

    internal bool IsFlyable(int place, int window) => window >= 0 && window < Windows && Risk(place, window) < MaxRisk;

    /// <summary>The weather in a few words, for people.</summary>
    internal string Describe(int place, int window) => window >= Windows
        ? "past the end of the forecast"
        : Cause(place, window) ?? Bands.NameAt(Risk(place, window)) ?? $"risk {Risk(place, window):0.##}";

    private T[] Fill<T>(Func<int, int, T> value)
    {
        var cells = new T[Places * Windows];
        for (int cell = 0; cell < cells.Length; cell++) cells[cell] = value(cell / Windows, cell % Windows);
        return cells;
    }
}

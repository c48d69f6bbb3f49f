namespace Tandem.Reports.Views;

/// <summary>One step of the weather's colour scale.</summary>
internal sealed record WeatherLevel(string Label, string Colour, bool IsDark);

/// <summary>The flyable bands from light to dark, then "no flying". The order survives grey print and colour blindness.</summary>
internal sealed class WeatherScale
{
    private const int MostSteps = 5;

    private static readonly string[] Ramp = ["#fffbe0", "#d3ecdf", "#93cbdc", "#659bd1", "#4a64ad"];
    private static readonly string[] ForecastNames = ["calm", "moderate", "rough", "near the limit"];

    private readonly WeatherTable weather;
    private readonly double[] edges;

    public WeatherScale(WeatherTable weather)
    {
        this.weather = weather;
        IReadOnlyList<double> all = weather.Bands.Edges.Count < MostSteps ? weather.Bands.Edges : Bands.Default.Edges;
        edges = [.. all.Where(edge => edge < weather.MaxRisk)];
        Levels =
        [
            .. Enumerable.Range(0, edges.Length + 1).Select(step => new WeatherLevel(Label(step), Ramp[step], IsDark: step == MostSteps - 1)),
            new("no flying", "#3b2a56", IsDark: true),
        ];
    }

    public IReadOnlyList<WeatherLevel> Levels { get; }

    /// <summary>An index into <see cref="Levels"/>.</summary>
    public int LevelOf(int place, int window) =>
        weather.IsFlyable(place, window) ? edges.Count(edge => weather.Risk(place, window) >= edge) : Levels.Count - 1;

    // A forecast's risk may come from wind or darkness, so the bands' everyday names would mislead.
    private string Label(int step)
    {
        double lower = step == 0 ? 0 : edges[step - 1], upper = step < edges.Length ? edges[step] : Math.Min(1, weather.MaxRisk);
        string? name = !weather.HasCauses ? weather.Bands.NameAt(lower) : edges.Length == ForecastNames.Length - 1 ? ForecastNames[step] : null;
        return name ?? $"risk {lower:0.##}–{upper:0.##}";
    }
}

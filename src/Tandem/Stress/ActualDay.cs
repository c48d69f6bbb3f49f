using Tandem.Solving;
using Tandem.Timing;

namespace Tandem.Stress;

/// <summary>The weather at one place in one window.</summary>
internal readonly record struct Conditions(double Risk, Wind Wind);

/// <summary>One day that differs from the forecast. The sizes of its errors are assumptions, not fitted to observations.</summary>
internal sealed class ActualDay
{
    // Standard deviations at an error of 1: the weather's at a long lead, and those of the logarithm of a driving time.
    private const double RiskSpread = 0.15, WindSpreadMs = 2, DaySpread = 0.05, RoadSpread = 0.1;
    private const double GrowthMin = 240;

    private readonly Scenario scenario;
    private readonly double error, forecastMin, dayPace;
    private readonly long roadSeed;
    private readonly ErrorField risk;
    private readonly (ErrorField East, ErrorField North)? wind;
    private readonly Dictionary<(int Place, int Window), Conditions> errors = [];

    /// <param name="scenario">The forecast and the usual driving times.</param>
    /// <param name="error">Scales every error.</param>
    /// <param name="forecastMin">When the forecast was made; lead time counts from then.</param>
    /// <param name="rng">Fixes the day. What is asked of it later, and in which order, changes nothing.</param>
    public ActualDay(Scenario scenario, double error, double forecastMin, Rng rng)
    {
        (this.scenario, this.error, this.forecastMin) = (scenario, error, forecastMin);
        (dayPace, roadSeed, risk) = (DaySpread * ErrorField.Normal(rng), (long)rng.NextBits(), new(rng));
        if (scenario.Weather is { HasWind: true }) wind = (new(rng), new(rng));
    }

    public double DriveMin(int from, int to)
    {
        double roadPace = RoadSpread * ErrorField.Normal(new(roadSeed, (long)Math.Min(from, to) * scenario.Places.Count + Math.Max(from, to)));
        return scenario.DriveMin(from, to) * Math.Exp(error * (dayPace + roadPace));
    }

    /// <summary>The weather as it turns out.</summary>
    public Conditions Actual(int place, int window) => Expected(place, window, window);

    /// <summary>What a crew expects that has the forecast and sees the present window: that today's error there fades, but slowly.</summary>
    public Conditions Expected(int place, int window, int presentWindow)
    {
        WeatherTable forecast = scenario.Weather!;
        (double forecastRisk, Wind forecastWind) = (forecast.Risk(place, window), forecast.Wind(place, window));
        Conditions seen = Error(place, presentWindow);
        double lasting = Math.Exp(-Math.Abs(window - presentWindow) * forecast.WindowMin / ErrorField.MemoryMin);
        double Blow(double forecastMs, double errorMs) => Math.Clamp(forecastMs + lasting * errorMs, -0.7 * Limits.WindMs, 0.7 * Limits.WindMs);

        // A risk of 1 also stands for night and closed hours, which no luck lifts.
        return new(
            forecastRisk >= 1 ? 1 : Math.Clamp(forecastRisk + lasting * seen.Risk, 0, 1),
            new(Blow(forecastWind.East, seen.Wind.East), Blow(forecastWind.North, seen.Wind.North)));
    }

    /// <summary>The scenario that such a crew would plan with.</summary>
    public Scenario AsExpected(int presentWindow, double maxRisk)
    {
        WeatherTable forecast = scenario.Weather!;
        return scenario.With(weather: new(
            forecast.Places,
            forecast.Windows,
            (place, window) => window < presentWindow ? 1 : Expected(place, window, presentWindow).Risk,
            forecast.HasWind ? (place, window) => Expected(place, window, presentWindow).Wind : null)
        {
            WindowMin = forecast.WindowMin,
            MaxRisk = maxRisk,
            Check = forecast.Check,
            Bands = forecast.Bands,
        });
    }

    private Conditions Error(int place, int window)
    {
        if (errors.TryGetValue((place, window), out Conditions known)) return known;
        (Site site, double minute) = (scenario.Places[place], (window + 0.5) * scenario.Weather!.WindowMin);
        double size = error * Math.Sqrt(1 - Math.Exp(-Math.Max(0, minute - forecastMin) / GrowthMin));
        double Read(ErrorField field, double spread) => size * spread * field.At(site.X, site.Y, minute);
        return errors[(place, window)] =
            new(Read(risk, RiskSpread), wind is var (east, north) ? new(Read(east, WindSpreadMs), Read(north, WindSpreadMs)) : default);
    }
}

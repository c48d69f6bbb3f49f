namespace Tandem.Geo.Forecasts;

/// <summary>The weather that the drone can bear, and so what a forecast means as risk.</summary>
internal sealed record DroneLimits
{
    private const double RiskAtLimit = 0.8;
    private const double SameMomentMin = 1e-6;

    public double WindMs { get; init => field = Require.Within(value, 0.1, Limits.WindMs, "windMs", "a wind in m/s"); } = 12;

    public double GustMs { get; init => field = Require.Within(value, 0.1, Limits.WindMs, "gustMs", "a wind in m/s"); } = 15;

    /// <summary>0 for a drone that must stay dry.</summary>
    public double RainMmH { get; init => field = Require.Within(value, 0, 1000, "rainMmH", "mm an hour"); } = 4;

    public double VisibilityM { get; init => field = Require.Within(value, 0, 100_000, "visibilityM", "metres"); } = 1000;

    /// <summary>
    /// Each window takes the worst reading that overlaps it. Time before <paramref name="fromMin"/> in the present window may be
    /// uncovered.
    /// </summary>
    public Conditions[] Judge(ForecastPoint point, Windows windows, double fromMin)
    {
        Dictionary<Quantity, Reading?[]> worst =
            point.Readings.ToDictionary(series => series.Key, series => Worst(series.Key, series.Value, windows, fromMin));
        (double beginsMin, double endsMin) = (windows.MinuteOf(point.Begins), windows.MinuteOf(point.Ends));
        return [.. Enumerable.Range(0, windows.Count).Select(window =>
        {
            if (worst.Values.All(series => series[window] is not null))
                return Judge(quantity => worst.GetValueOrDefault(quantity)?[window]?.Value, worst[Quantity.Wind][window]!.Value);
            return new Conditions(1, window * windows.WindowMin < beginsMin ? "before the forecast begins"
                : (window + 1) * windows.WindowMin > endsMin ? "past the end of the forecast" : "a gap in the forecast");
        })];
    }

    // Null for a window that the readings do not wholly cover.
    private static Reading?[] Worst(Quantity quantity, List<Reading> readings, Windows windows, double fromMin)
    {
        double width = windows.WindowMin, sign = quantity == Quantity.Visibility ? -1 : 1;
        var worst = new Reading?[windows.Count];
        double[] coveredTo = [.. Enumerable.Range(0, windows.Count)
            .Select(window => fromMin < (window + 1) * width ? Math.Max(window * width, fromMin) : window * width)];
        foreach (Reading reading in readings.OrderBy(reading => reading.From))
        {
            (double from, double to) = (windows.MinuteOf(reading.From), windows.MinuteOf(reading.To));
            for (int window = (int)Math.Clamp((from + SameMomentMin) / width, 0, windows.Count);
                window < windows.Count && window * width < to - SameMomentMin; window++)
            {
                if (from <= coveredTo[window] + SameMomentMin) coveredTo[window] = Math.Max(coveredTo[window], to);
                if (!(sign * worst[window]?.Value >= sign * reading.Value)) worst[window] = reading;
            }
        }

        return [.. worst.Select((reading, window) => coveredTo[window] >= (window + 1) * width - SameMomentMin ? reading : null)];
    }

    private Conditions Judge(Func<Quantity, double?> worst, Reading wind)
    {
        (double sin, double cos) = wind.FromDegrees is { } from ? double.SinCosPi(from / 180) : (0, 0);
        var air = new Wind(-wind.Value * sin, -wind.Value * cos);
        if ((Hazard)(worst(Quantity.Hazard) ?? 0) is not Hazard.None and var hazard)
            return new(1, hazard switch { Hazard.Fog => "fog", Hazard.FreezingRain => "freezing rain", _ => "thunderstorm" }, air);
        if (worst(Quantity.Visibility) is { } visibility && visibility < VisibilityM) return new(1, $"visibility {visibility:0} m", air);

        (double gusts, double rain) = (worst(Quantity.Gusts) ?? 0, worst(Quantity.Rain) ?? 0);
        (double windShare, double gustShare, double rainShare) = (wind.Value / WindMs, gusts / GustMs, rain == 0 ? 0 : rain / RainMmH);
        double share = Math.Max(windShare, Math.Max(gustShare, rainShare));
        string cause = share == windShare ? $"wind {wind.Value:0.#} m/s" : share == gustShare ? $"gusts {gusts:0.#} m/s" : $"rain {rain:0.##} mm/h";
        // Rounded, so that 43.2 km/h is exactly at a limit of 12 m/s.
        return new(Math.Round(Math.Min(1, RiskAtLimit * share), 6), cause, air);
    }
}

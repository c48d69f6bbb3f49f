namespace Tandem.Geo.Forecasts;

/// <summary>What a forecast tells of. For each but visibility, more is worse.</summary>
internal enum Quantity
{
    /// <summary>In m/s.</summary>
    Wind,

    /// <summary>In m/s.</summary>
    Gusts,

    /// <summary>Any precipitation, in mm/h.</summary>
    Rain,

    /// <summary>In metres.</summary>
    Visibility,

    /// <summary>A <see cref="Forecasts.Hazard"/>.</summary>
    Hazard,
}

/// <summary>Weather in which nothing flies, whatever the wind.</summary>
internal enum Hazard
{
    None,
    Fog,
    FreezingRain,
    Thunderstorm,
}

/// <summary>A value that holds over a span of time. For wind, <paramref name="FromDegrees"/> is where it comes from, if that is known.</summary>
internal readonly record struct Reading(DateTimeOffset From, DateTimeOffset To, double Value, double? FromDegrees = null);

/// <summary>The forecast for one point. A quantity that the file lacks has no entry; a gap in one that it has is a span with no reading.</summary>
internal sealed record ForecastPoint(string File, GeoPoint Point)
{
    public Dictionary<Quantity, List<Reading>> Readings { get; } = [];

    public DateTimeOffset Begins => Readings[Quantity.Wind].Min(reading => reading.From);

    public DateTimeOffset Ends => Readings[Quantity.Wind].Max(reading => reading.To);

    /// <summary>A quantity's readings, to add to.</summary>
    public List<Reading> Of(Quantity quantity) => Readings.TryGetValue(quantity, out List<Reading>? readings) ? readings : Readings[quantity] = [];

    /// <summary>Joins the forecasts that several files give for one point.</summary>
    public static ForecastPoint[] Merged(IEnumerable<ForecastPoint> points) =>
        [.. points.GroupBy(point => (Math.Round(point.Point.Lon, 3), Math.Round(point.Point.Lat, 3))).Select(same =>
        {
            var merged = new ForecastPoint(same.First().File, same.First().Point);
            foreach ((Quantity quantity, List<Reading> readings) in same.SelectMany(point => point.Readings)) merged.Of(quantity).AddRange(readings);
            return merged;
        })];
}

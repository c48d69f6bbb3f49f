using Tandem.Geo.Geodesy;

namespace Tandem.Geo.Forecasts;

/// <summary>When in the day the drone may fly.</summary>
/// <param name="Cause">What people are told of the other hours.</param>
/// <param name="Allows">For some windows, whether each (place, window) lies wholly within the hours.</param>
internal sealed record FlyingHours(string Cause, Func<Windows, IReadOnlyList<GeoPoint>, Func<int, int, bool>> Allows)
{
    private const double DayMin = 24 * 60;
    private const double SampleMin = 10;

    /// <summary>From sunrise to sunset at each place.</summary>
    public static FlyingHours Daylight { get; } = new("night", (windows, places) =>
    {
        // Near the poles the sun may set and rise within one window, so both ends are not enough. A year of samples shows any night.
        double spanMin = Math.Min(windows.WindowMin, 366 * DayMin);
        int steps = (int)Math.Min(Math.Ceiling(spanMin / SampleMin), 1000);
        Vector3D[][] suns = [.. Enumerable.Range(0, windows.Count)
            .Select(window => Enumerable.Range(0, steps + 1)
            .Select(step => Sun.Direction(windows.At(window * windows.WindowMin + spanMin * step / steps))).ToArray())];
        Vector3D[] ups = [.. places.Select(Earth.Up)];
        return (place, window) => Array.TrueForAll(suns[window], sun => Sun.IsUp(sun, ups[place]));
    });

    /// <summary>Between two times at the start's offset; over midnight if the second is the earlier.</summary>
    public static FlyingHours Between(TimeSpan from, TimeSpan to) => new("outside flying hours", (windows, _) =>
    {
        double openMin = (to - from).TotalMinutes + (to > from ? 0 : DayMin),
        sinceOpeningMin = (windows.Start.TimeOfDay - from).TotalMinutes + DayMin;
        return (_, window) =>
            openMin >= DayMin || (sinceOpeningMin + window * windows.WindowMin + 1e-7) % DayMin + windows.WindowMin <= openMin + 1e-6;
    });
}

using Tandem.Reports.Timetables;

namespace Tandem.Reports.Changes;

internal static class Moments
{
    /// <summary>A time within a sentence: "07:42", or "minute 42.0".</summary>
    public static string Moment(this Clock clock, double minute) => clock.IsTimeOfDay ? clock.At(minute) : $"minute {clock.At(minute)}";
}

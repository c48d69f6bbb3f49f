using System.Runtime.CompilerServices;
using Tandem.Timing;

namespace Tandem.Search.Pricing;

/// <summary>The weather at a node around a minute, reduced to two figures for estimates. Wind is left out.</summary>
internal sealed class Outlook
{
    private static readonly ConditionalWeakTable<Problem, Outlook> Known = [];

    private readonly (float OpensAt, float Multiplier)[] cells;
    private readonly int windows;
    private readonly float windowsPerMin;

    private Outlook(Problem problem)
    {
        WeatherTable weather = problem.Scenario.Weather!;
        (windows, windowsPerMin) = (weather.Windows, (float)(1 / weather.WindowMin));
        cells = new (float, float)[problem.Nodes * (windows + 1)];
        for (int node = 0; node < problem.Nodes; node++)
        {
            (float OpensAt, float Multiplier) next = (float.PositiveInfinity, 1);
            for (int window = windows; window >= 0; window--)
            {
                double multiplier = problem.Timer.Multiplier(node, window);
                cells[node * (windows + 1) + window] = next = double.IsFinite(multiplier) ? ((float)(window * weather.WindowMin), (float)multiplier) : next;
            }
        }
    }

    public static Outlook Of(Problem problem) => Known.GetValue(problem, key => new(key));

    /// <summary>How long until the node is flyable, and its multiplier then.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public (float WaitMin, float Multiplier) At(int node, float minute)
    {
        (float opensAt, float multiplier) = cells[node * (windows + 1) + float.ConvertToIntegerNative<int>(float.MinNative(minute * windowsPerMin, windows))];
        return (float.MaxNative(opensAt - minute, 0), multiplier);
    }
}

using System.Runtime.CompilerServices;

namespace Tandem.Timing;

/// <summary>
/// For a crew that is ready at any minute from <c>Earliest</c> up to <c>Latest</c>, some work is done <c>Minutes</c> later,
/// but not before <c>Floor</c>: the end of work that has to hold for the weather anyway.
/// </summary>
internal readonly record struct Steady(double Earliest, double Latest, double Minutes, double Floor)
{
    public static Steady Always(double minutes) => new(double.NegativeInfinity, double.PositiveInfinity, minutes, 0);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Covers(double ready) => ready >= Earliest && ready < Latest;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Done(double ready) => double.MaxNative(ready + Minutes, Floor);
}

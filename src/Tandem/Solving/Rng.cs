using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Tandem.Solving;

/// <summary>SplitMix64. The algorithm is fixed, so one seed gives one sequence on every platform and .NET version.</summary>
[StructLayout(LayoutKind.Explicit, Size = 2 * CacheLine)]
internal sealed class Rng
{
    private const ulong Golden = 0x9E3779B97F4A7C15;

    private const int CacheLine = 64;

    // Written at every draw, so it must share no cache line with what other threads read.
    [FieldOffset(CacheLine)]
    private ulong state;

    /// <summary>The streams of one seed are independent of each other.</summary>
    public Rng(long seed, long stream = 0) => state = Mix(Mix((ulong)seed + Golden) ^ (ulong)stream);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ulong NextBits() => Mix(state += Golden);

    /// <summary>From 0 to <paramref name="count"/> − 1.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Next(int count) => (int)(((NextBits() >> 32) * (ulong)count) >> 32);

    /// <summary>From 0 up to, but not including, 1.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double NextDouble() => (long)(NextBits() >> 11) * (1.0 / (1L << 53));

    public bool Chance(double probability) => NextDouble() < probability;

    public void Shuffle<T>(Span<T> items)
    {
        for (int last = items.Length - 1; last > 0; last--)
        {
            int other = Next(last + 1);
            (items[last], items[other]) = (items[other], items[last]);
        }
    }

    /// <summary>Scatters the bits of a number, as a hash.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ulong Mix(ulong bits)
    {
        bits = (bits ^ (bits >> 30)) * 0xBF58476D1CE4E5B9;
        bits = (bits ^ (bits >> 27)) * 0x94D049BB133111EB;
        return bits ^ (bits >> 31);
    }
}

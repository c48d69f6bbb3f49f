using System.Diagnostics;

namespace Tandem.Solving;

/// <summary>The two reasons to stop early: the time limit, which runs from construction, and cancellation.</summary>
internal sealed class Deadline(TimeSpan? limit, CancellationToken cancellation)
{
    private readonly long started = Stopwatch.GetTimestamp();

    public static Deadline None => new(null, CancellationToken.None);

    public CancellationToken Cancellation => cancellation;

    public TimeSpan Elapsed => Stopwatch.GetElapsedTime(started);

    /// <summary>Null without a time limit; never negative.</summary>
    public TimeSpan? Remaining => limit - Elapsed is { } left ? TimeSpan.FromTicks(Math.Max(0, left.Ticks)) : null;

    /// <summary>The share of the time limit that has gone; 0 without one.</summary>
    public double FractionUsed => limit is not { } total ? 0 : total > TimeSpan.Zero ? Elapsed / total : 1;

    public bool IsReached => cancellation.IsCancellationRequested || FractionUsed >= 1;

    /// <summary>A deadline for one step, which may use this share of the time that is left.</summary>
    public Deadline Share(double share) => new(Remaining * share, cancellation);
}

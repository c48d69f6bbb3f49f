namespace Tandem.Replanning;

/// <summary>When and how to replan.</summary>
/// <param name="AtMin">The present minute.</param>
/// <param name="LateMin">How late the truck's next arrival is, or its departure if it stands.</param>
internal sealed record ReplanOptions(double AtMin, double LateMin = 0)
{
    public const double LeastGainMin = 2;
    public const double LeastGainShare = 0.01;

    public double AtMin { get; } = Require.Minutes(AtMin, "--at");

    public double LateMin { get; } = Require.Minutes(LateMin, "--late");

    /// <summary>The least gain that is worth a new order of the day; null for <see cref="DefaultMinGain"/>.</summary>
    public double? MinGainMin { get; init => field = value is { } minutes ? Require.Minutes(minutes, "--min-gain") : null; }

    /// <summary>How to solve the rest of the day. An initial plan is a second hint, beside the plan being followed.</summary>
    public SolveOptions Solve { get; init; } = new();

    public static double DefaultMinGain(double remainingMin) => Math.Max(LeastGainMin, LeastGainShare * remainingMin);
}

/// <summary>A checked plan for the whole day, and how it was chosen.</summary>
/// <param name="Plan">History, then the rest of the day.</param>
/// <param name="CarryOnMin">The makespan of keeping to the old plan, mended where it has to be; null if it could not be.</param>
/// <param name="ForgoneMin">How much sooner a new order would have ended, where that was too little to bother the crew with; else 0.</param>
/// <param name="MinGainMin">The threshold that applied.</param>
internal sealed record Replan(Plan Plan, double? CarryOnMin, double ForgoneMin, double MinGainMin);

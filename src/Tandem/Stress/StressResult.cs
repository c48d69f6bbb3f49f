namespace Tandem.Stress;

/// <summary>How a plan fared, and how more cautious ones did on the same days.</summary>
/// <param name="Options">What was asked for.</param>
/// <param name="Outcome">The given plan's days.</param>
/// <param name="Cautious">With <see cref="StressOptions.Compare"/>, one for each lower limit of risk, from the highest down.</param>
internal sealed record StressResult(StressOptions Options, Outcome Outcome, IReadOnlyList<Outcome> Cautious);

/// <summary>One plan's simulated days.</summary>
/// <param name="Plan">The plan.</param>
/// <param name="MaxRisk">The limit that it was made under; null without weather.</param>
/// <param name="Days">Each day, in the order of the runs. Fewer than were asked for, after a cancellation.</param>
/// <param name="Sorties">The sorties that had yet to take off, those that fail most often first.</param>
internal sealed record Outcome(Plan Plan, double? MaxRisk, IReadOnlyList<DayResult> Days, IReadOnlyList<SortieRisk> Sorties)
{
    private readonly double[] sortedMin = [.. Days.Select(day => day.FinishMin).Order()];

    public double MedianMin => Percentile(0.5);

    public double P90Min => Percentile(0.9);

    public double MeanMin => sortedMin[0] + sortedMin.Average(finish => finish - sortedMin[0]);

    public double WorstMin => sortedMin[^1];

    /// <summary>The share of days on which every site of the scenario is served.</summary>
    public double AllServedShare => Days.Average(day => day.Unserved == 0 ? 1.0 : 0);

    /// <summary>The share of days on which as many sites are served as the plan promises, which may be fewer than all.</summary>
    public double PlanServedShare => Days.Average(day => day.Unserved <= Plan.Unserved.Count ? 1.0 : 0);

    public double MeanUnserved => Days.Average(day => day.Unserved);

    /// <summary>The share of days on which the drone is caught in the air at least once.</summary>
    public double CaughtShare => Days.Average(day => day.Caught > 0 ? 1.0 : 0);

    public int CaughtFlights => Days.Sum(day => day.Caught);

    /// <summary>The finish time that a share of the days stay within, interpolated between the two nearest days.</summary>
    public double Percentile(double share)
    {
        double rank = share * (sortedMin.Length - 1), below = sortedMin[(int)rank];
        return below + (sortedMin[(int)Math.Ceiling(rank)] - below) * (rank - (int)rank);
    }
}

/// <summary>One simulated day.</summary>
/// <param name="FinishMin">When both vehicles were back.</param>
/// <param name="Unserved">How many sites got nothing.</param>
/// <param name="Caught">How many flights met weather above the limit, or outlasted the endurance.</param>
internal readonly record struct DayResult(double FinishMin, int Unserved, int Caught);

/// <summary>What became of one planned sortie, as shares of the days.</summary>
/// <param name="Sortie">Its index in the plan.</param>
/// <param name="Site">The id of its site.</param>
/// <param name="CancelledShare">It never took off.</param>
/// <param name="CaughtShare">It took off, and was caught in the air.</param>
/// <param name="DelayedShare">It was held longer than planned, and then flown safely.</param>
internal sealed record SortieRisk(int Sortie, string Site, double CancelledShare, double CaughtShare, double DelayedShare)
{
    public double FailedShare => CancelledShare + CaughtShare;
}

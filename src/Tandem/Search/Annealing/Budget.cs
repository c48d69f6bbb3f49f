using Tandem.Solving;

namespace Tandem.Search.Annealing;

/// <summary>The moves and the time that some work may use. It ends when either runs out.</summary>
internal sealed class Budget(double moves, Deadline deadline)
{
    private double given;

    public Deadline Deadline => deadline;

    /// <summary>The share that is gone once so many moves are made.</summary>
    public double Progress(long made) => deadline.Cancellation.IsCancellationRequested || made >= moves ? 1 : Math.Max(made / moves, deadline.FractionUsed);

    /// <summary>The budget of the next step, which starts now and takes this share of the whole. Time lost in one step is spread over the rest.</summary>
    public Budget Next(double share)
    {
        var step = new Budget(moves * share, deadline.Share(share / Math.Max(1 - given, share)));
        given += share;
        return step;
    }

    /// <summary>One thread's part: a share of the moves, and all of the time.</summary>
    public Budget Beside(double share) => new(moves * share, deadline);
}

/// <summary>A fall in temperature. Temperatures are in units of the usual gap between neighbours.</summary>
internal readonly record struct Cooling(double From, double To)
{
    /// <summary>Geometric, but linear on the way to zero.</summary>
    public double At(double progress) => To > 0 ? From * Math.Pow(To / From, progress) : From * (1 - progress);

    public Cooling Part(int index, int parts) => new(At((double)index / parts), At((index + 1.0) / parts));
}

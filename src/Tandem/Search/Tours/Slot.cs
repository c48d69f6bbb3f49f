namespace Tandem.Search.Tours;

/// <summary>Who comes to a position of the visiting order.</summary>
internal enum Role : byte
{
    /// <summary>The truck, with the drone aboard or landing.</summary>
    Meeting,

    /// <summary>The truck, while the drone is away.</summary>
    Truck,

    /// <summary>The drone.</summary>
    Drone,
}

/// <summary>
/// One position of the visiting order. A <i>stage</i> runs from one meeting to the next: a single drive, or a sortie and the drives beside it.
/// A stage's figures are on one of its slots, but not the last, and the others hold 0: so any run of whole stages can be summed.
/// </summary>
internal struct Slot(int node, Role role)
{
    /// <summary>The most positions that a stage may span.</summary>
    public const int LongestStage = 32;

    public int Node = node;

    /// <summary>How long the stage takes.</summary>
    public float Minutes;

    /// <summary>How much longer it would take backwards, in clear air.</summary>
    public float Turn;

    public Role Role = role;

    /// <summary>How many positions back, and on, the nearest meeting is; 0 at a meeting.</summary>
    public byte Before, After;

    /// <summary>Writes a run from one meeting to another backwards, without the meeting that then comes last.</summary>
    public static void Reverse(ReadOnlySpan<Slot> run, Span<Slot> into)
    {
        for (int index = run.Length - 1; index > 0; index--)
        {
            (Slot slot, Slot edge) = (run[index], run[index - 1]);
            into[run.Length - 1 - index] = slot with { Minutes = edge.Minutes + edge.Turn, Turn = -edge.Turn, Before = slot.After, After = slot.Before };
        }
    }

    /// <summary>How much longer whole stages would take backwards.</summary>
    public static float TurnMin(ReadOnlySpan<Slot> stages)
    {
        float minutes = 0;
        foreach (ref readonly Slot slot in stages) minutes += slot.Turn;
        return minutes;
    }
}

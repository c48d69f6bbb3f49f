namespace Tandem;

/// <summary>The rules that a plan can break.</summary>
public enum Rule
{
    /// <summary>The truck starts and ends at the depot.</summary>
    Depot,

    /// <summary>Each site is served once, or listed as unserved with a reason.</summary>
    Coverage,

    /// <summary>Sorties run forwards along the route and do not overlap; loops need leave.</summary>
    SortieOrder,

    /// <summary>A vehicle goes only where it may.</summary>
    Access,

    /// <summary>No take-off, delivery or landing at a no-fly place.</summary>
    NoFly,

    /// <summary>Each drive takes its time.</summary>
    DriveTime,

    /// <summary>Each leg takes its time in the weather that it starts in.</summary>
    FlightTime,

    /// <summary>At a stop: service, recovery, loops, launch, departure, each with its time.</summary>
    StopSequence,

    /// <summary>The drone flies only in flyable weather.</summary>
    Weather,

    /// <summary>No sortie is longer than the endurance.</summary>
    Endurance,

    /// <summary>The makespan is when both vehicles are back.</summary>
    Makespan,

    /// <summary>A replanned day's history runs forwards, and only a sortie that was in the air is diverted.</summary>
    History,
}

/// <summary>A broken rule.</summary>
/// <param name="Rule">Which rule.</param>
/// <param name="Message">The stop or sortie, the time and the numbers.</param>
public sealed record Violation(Rule Rule, string Message)
{
    /// <inheritdoc/>
    public override string ToString() => $"{Rule}: {Message}";
}

namespace Tandem;

/// <summary>What both vehicles do and when. All times are minutes from the start.</summary>
/// <param name="MakespanMin">When both vehicles are back and the drone is recovered.</param>
/// <param name="Truck">The truck's stops, from the depot to the depot.</param>
/// <param name="Sorties">The drone's flights, in order.</param>
/// <param name="Unserved">The sites that neither vehicle serves.</param>
public sealed record Plan(double MakespanMin, IReadOnlyList<Stop> Truck, IReadOnlyList<Sortie> Sorties, IReadOnlyList<UnservedSite> Unserved)
{
    /// <summary>Rows of a site list that could not be used.</summary>
    public IReadOnlyList<SkippedRow> Skipped { get; init; } = [];

    /// <summary>The best that was found for the truck without its drone, to compare with.</summary>
    public TruckAlone? TruckAlone { get; init; }

    /// <summary>How the plan was found.</summary>
    public SolverReport? Solver { get; init; }

    /// <summary>Set on a plan that was made during the day.</summary>
    public Replanned? Replanned { get; init; }
}

/// <summary>A stop of the truck.</summary>
/// <param name="Site">The place's id.</param>
/// <param name="Arrive">When the truck gets there.</param>
/// <param name="Depart">When it leaves; at the last stop, the makespan.</param>
public sealed record Stop(string Site, double Arrive, double Depart)
{
    /// <summary>On a real map, the road from the previous stop.</summary>
    public IReadOnlyList<GeoPoint>? Path { get; init; }
}

/// <summary>One flight of the drone.</summary>
/// <param name="From">The index of the stop where it takes off.</param>
/// <param name="Site">The id of the site that it serves.</param>
/// <param name="To">The index of the stop where it lands; the same as <paramref name="From"/> for a loop.</param>
/// <param name="Launch">When it takes off.</param>
/// <param name="Deliver">When it reaches the site; null if it was diverted before that.</param>
/// <param name="Land">When it reaches the recovery stop.</param>
public sealed record Sortie(int From, string Site, int To, double Launch, double? Deliver, double Land)
{
    /// <summary>Whether replanning changed its course in the air.</summary>
    public bool Diverted { get; init; }

    /// <summary>
    /// Whether the drone could land at no stop, or lies at one that the truck can no longer reach. It is not recovered and flies no more,
    /// and <see cref="To"/> is only where the truck was at the time.
    /// </summary>
    public bool Stranded { get; init; }

    /// <summary>Where the drone was when it was diverted or stranded.</summary>
    public Turn? Turn { get; init; }

    /// <summary>On a real map, the line flown.</summary>
    public IReadOnlyList<GeoPoint>? Path { get; init; }
}

/// <summary>The point on a leg at which the drone left its course.</summary>
/// <param name="AtMin">When.</param>
/// <param name="From">The id of the place where the leg began; null if it began in the air, at an earlier turn.</param>
/// <param name="Towards">The id of the place where the leg would have ended.</param>
/// <param name="FlownMin">How much of the leg lay behind the drone.</param>
/// <param name="LeftMin">How much of it lay ahead.</param>
public sealed record Turn(double AtMin, string? From, string Towards, double FlownMin, double LeftMin);

/// <summary>A site that the plan leaves out.</summary>
/// <param name="Site">The site's id.</param>
/// <param name="Reason">Why, in words that a person can act on.</param>
public sealed record UnservedSite(string Site, string Reason);

/// <summary>A row of a site list that could not be used.</summary>
/// <param name="File">The list.</param>
/// <param name="Row">The row, counted from 1.</param>
/// <param name="Reason">What is wrong with it.</param>
public sealed record SkippedRow(string File, int Row, string Reason);

/// <summary>The day without a drone.</summary>
/// <param name="MakespanMin">When the truck would be back.</param>
/// <param name="Unserved">How many sites it would leave out.</param>
public sealed record TruckAlone(double MakespanMin, int Unserved);

/// <summary>When a plan was made again. All that happens before then is history.</summary>
/// <param name="AtMin">The present minute at the time.</param>
/// <param name="LateMin">How late the truck was.</param>
public sealed record Replanned(double AtMin, double LateMin)
{
    /// <summary>
    /// When the truck's next arrival was due, or its departure if it stood, before <see cref="LateMin"/> is added.
    /// Null where the scenario itself gives that time.
    /// </summary>
    public double? TruckDueMin { get; init; }

    /// <summary>When the leg in the air ends. Null where the scenario itself gives that time.</summary>
    public double? DroneDueMin { get; init; }
}

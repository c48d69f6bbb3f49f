namespace Tandem;

/// <summary>What the drone is doing at some minute.</summary>
internal enum DronePhase
{
    /// <summary>It has not flown yet, or was recovered at an earlier stop.</summary>
    Aboard,

    /// <summary>On its way to its site.</summary>
    Outbound,

    /// <summary>Handing over at its site, or on its way to a stop.</summary>
    Inbound,

    /// <summary>In the air over its recovery stop, until the truck is ready for it.</summary>
    Hovering,

    /// <summary>Down at its recovery stop, which the truck has not yet left.</summary>
    Landed,

    /// <summary>Down, and out of the truck's reach.</summary>
    Lost,
}

/// <summary>Where a well-formed plan has both vehicles at some minute. The replanner, the checker and the reports all divide the day here.</summary>
internal sealed class Present
{
    public Present(Scenario scenario, Plan plan, double atMin)
    {
        AtMin = atMin;
        Stop = plan.Truck.SkipLast(1).TakeWhile(stop => IsPast(stop.Depart)).Count();
        IsDriving = Stop > 0 && !IsPast(plan.Truck[Stop].Arrive);
        IsOver = Stop == plan.Truck.Count - 1 && !IsDriving && IsPast(plan.Truck[Stop].Depart);

        // The stops decide where rounding has put a launch a hair outside the truck's stay.
        Launched = plan.Sorties.TakeWhile(sortie => sortie.From < Stop || (sortie.From == Stop && !IsDriving && IsPast(sortie.Launch))).Count();
        Latest = Launched > 0 ? plan.Sorties[Launched - 1] : null;

        double servedMin = plan.Truck[Stop].Arrive + (scenario.IndexOf(plan.Truck[Stop].Site) > 0 ? scenario.Truck.ServiceMin : 0);
        Drone = Latest switch
        {
            null => DronePhase.Aboard,
            { Stranded: true } => IsPast(Latest.Land) ? DronePhase.Lost : DronePhase.Inbound,
            _ when Latest.To < Stop || IsOver => DronePhase.Aboard,
            { Deliver: { } deliver } when !IsPast(deliver) => DronePhase.Outbound,
            _ when !IsPast(Latest.Land) => DronePhase.Inbound,
            _ when scenario.Drone.Waits == Waiting.Hovering && !(Latest.To == Stop && IsPast(servedMin)) => DronePhase.Hovering,
            _ => DronePhase.Landed,
        };
    }

    public double AtMin { get; }

    /// <summary>The index of the stop that the truck stands at or drives to.</summary>
    public int Stop { get; }

    public bool IsDriving { get; }

    /// <summary>Whether both vehicles were home before the present.</summary>
    public bool IsOver { get; }

    /// <summary>How many of the plan's sorties have taken off.</summary>
    public int Launched { get; }

    /// <summary>The last sortie that has taken off.</summary>
    public Sortie? Latest { get; }

    public DronePhase Drone { get; }

    /// <summary>The moment at which a plan was made again; null for one that was made in the morning.</summary>
    public static Present? Of(Scenario scenario, Plan plan) => plan.Replanned is { } replanned ? new(scenario, plan, replanned.AtMin) : null;

    /// <summary>What happens at the present minute itself is not yet history.</summary>
    public bool IsPast(double minute) => minute < AtMin;
}

namespace Tandem;

/// <summary>How a drone that is early waits for the truck.</summary>
public enum Waiting
{
    /// <summary>On the ground, at no cost.</summary>
    Landed,

    /// <summary>In the air, which uses endurance and needs flyable weather.</summary>
    Hovering,
}

/// <summary>The drone's figures.</summary>
public sealed record Drone
{
    /// <summary>Airspeed. It gives the flight times where there is no <see cref="TimesMin"/>, and always the wind triangle.</summary>
    public double SpeedKmh { get; init => field = Require.Speed(value, "speedKmh"); } = 120;

    /// <summary>Flight times in still, clear air, in place of the speed.</summary>
    public TravelTimes? TimesMin { get; init; }

    /// <summary>The longest sortie; infinite for no limit.</summary>
    public double EnduranceMin
    {
        get;
        init => field = double.IsPositiveInfinity(value) ? value : Require.Minutes(value, "enduranceMin");
    } = double.PositiveInfinity;

    /// <summary>Time to hand over at a site.</summary>
    public double ServiceMin { get; init => field = Require.Minutes(value, "serviceMin"); }

    /// <summary>Crew time before a launch. The day's first launch from the depot needs none.</summary>
    public double LaunchMin { get; init => field = Require.Minutes(value, "launchMin"); }

    /// <summary>Crew time to take the drone back aboard.</summary>
    public double RecoveryMin { get; init => field = Require.Minutes(value, "recoveryMin"); }

    /// <summary>How the drone waits for the truck.</summary>
    public Waiting Waits { get; init; }

    /// <summary>Whether a sortie may return to the stop that it left, while the truck stands.</summary>
    public bool Loops { get; init; } = true;
}

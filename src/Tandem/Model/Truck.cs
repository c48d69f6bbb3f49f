namespace Tandem;

/// <summary>The truck's figures.</summary>
public sealed record Truck
{
    /// <summary>Speed in a straight line, used where there is no <see cref="TimesMin"/>.</summary>
    public double SpeedKmh { get; init => field = Require.Speed(value, "speedKmh"); } = 60;

    /// <summary>Driving times, in place of the speed.</summary>
    public TravelTimes? TimesMin { get; init; }

    /// <summary>Time to hand over at a site. There is none at the depot.</summary>
    public double ServiceMin { get; init => field = Require.Minutes(value, "serviceMin"); }
}

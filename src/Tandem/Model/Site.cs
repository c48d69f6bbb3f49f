namespace Tandem;

/// <summary>Which vehicles may deliver to a site.</summary>
public enum Access
{
    /// <summary>Either vehicle.</summary>
    Any,

    /// <summary>Only the truck. The drone may still take off and land here.</summary>
    Truck,

    /// <summary>Only the drone: the truck cannot get here.</summary>
    Drone,
}

/// <summary>A place to deliver to, or the depot.</summary>
public sealed record Site
{
    /// <summary>Makes a site <paramref name="x"/> km east and <paramref name="y"/> km north of any fixed origin.</summary>
    public Site(string id, double x, double y) => (Id, X, Y) = (id, x, y);

    /// <summary>Unique in a scenario; plans refer to it.</summary>
    public string Id
    {
        get;
        init => field = string.IsNullOrWhiteSpace(value) ? throw new InputException("the id is empty. Give each place one.", "id") : value;
    }

    /// <summary>What people read; by default the id.</summary>
    public string Name { get => field ?? Id; init; }

    /// <summary>Kilometres east.</summary>
    public double X { get; init => field = Require.Coordinate(value, "x"); }

    /// <summary>Kilometres north.</summary>
    public double Y { get; init => field = Require.Coordinate(value, "y"); }

    /// <summary>Which vehicles may deliver here.</summary>
    public Access Access { get; init; }

    /// <summary>No take-off, delivery or landing here.</summary>
    public bool NoFly { get; init; }

    /// <summary>Why the truck cannot get here, as in "no road within 300 m".</summary>
    public string? NoRoadCause { get; init; }

    /// <summary>Why the drone may not fly here, as in "inside the zone Airfield".</summary>
    public string? NoFlyCause { get; init; }
}

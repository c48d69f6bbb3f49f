namespace Tandem;

/// <summary>One day's job: the places, the two vehicles and the weather. Immutable, and valid once constructed.</summary>
public sealed class Scenario
{
    private readonly Site[] places;
    private readonly Dictionary<string, int> indexById = [];

    /// <summary>Makes a scenario. Vehicles that are left out have their default figures, and no weather means always clear.</summary>
    /// <exception cref="InputException">The parts do not fit together.</exception>
    public Scenario(Site depot, IEnumerable<Site> sites, Truck? truck = null, Drone? drone = null, WeatherTable? weather = null)
    {
        places = [depot, .. sites];
        (Truck, Drone, Weather) = (truck ?? new(), drone ?? new(), weather);
        Sites = Array.AsReadOnly(places[1..]);
        Places = Array.AsReadOnly(places);

        Require.Within(Sites.Count, 0, Limits.Sites, "sites", "a number of sites");
        if (depot.Access == Access.Drone)
            throw new InputException("the truck starts here, so it cannot be \"drone\". Remove the key.", "depot.access");
        IndexPlaces();
        RequireSize(Truck.TimesMin?.Size, "truck.timesMin");
        RequireSize(Drone.TimesMin?.Size, "drone.timesMin");
        RequireSize(Weather?.Places, "weather.risk");
    }

    /// <summary>A title for people.</summary>
    public string? Name { get; init; }

    /// <summary>The date and time of minute 0, if known. It only affects how times are shown.</summary>
    public DateTimeOffset? Start { get; init; }

    /// <summary>Where both vehicles start and end.</summary>
    public Site Depot => places[0];

    /// <summary>The places to deliver to.</summary>
    public IReadOnlyList<Site> Sites { get; }

    /// <summary>The depot, then the sites: the order of matrices and of the weather table.</summary>
    public IReadOnlyList<Site> Places { get; }

    /// <summary>The truck's figures.</summary>
    public Truck Truck { get; }

    /// <summary>The drone's figures.</summary>
    public Drone Drone { get; }

    /// <summary>The weather, or null where it is always clear.</summary>
    public WeatherTable? Weather { get; }

    /// <summary>The index in <see cref="Places"/> of an id, or -1.</summary>
    public int IndexOf(string id) => indexById.GetValueOrDefault(id, -1);

    /// <summary>What people call a place; the id itself if the scenario does not have it.</summary>
    internal string NameOf(string id) => indexById.TryGetValue(id, out int index) ? places[index].Name : id;

    internal Scenario With(Truck? truck = null, Drone? drone = null, WeatherTable? weather = null) =>
        new(Depot, Sites, truck ?? Truck, drone ?? Drone, weather ?? Weather) { Name = Name, Start = Start };

    private void IndexPlaces()
    {
        for (int index = 0; index < places.Length; index++)
        {
            string id = places[index].Id;
            if (indexById.TryAdd(id, index)) continue;
            string first = indexById[id] == 0 ? "the depot" : $"sites[{indexById[id] - 1}]";
            throw new InputException($"\"{id}\" is already the id of {first}. Give each place an id of its own.", $"sites[{index - 1}].id");
        }
    }

    private void RequireSize(int? rows, string key)
    {
        if (rows is not null && rows != places.Length)
            throw new InputException($"it has {rows} rows. Give {places.Length}: the depot, then each site in order.", key);
    }
}

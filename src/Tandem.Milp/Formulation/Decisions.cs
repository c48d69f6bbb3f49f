using Tandem.Milp.Algebra;
using Tandem.Timing;

namespace Tandem.Milp.Formulation;

/// <summary>The truck drives from one node straight to another (<c>Driven</c>), with the drone aboard or not (<c>Carried</c>).</summary>
internal sealed record Arc(int From, int To, double Minutes, Linear Driven, Linear Carried);

/// <summary>A sortie that may be flown.</summary>
internal sealed record Candidate(int From, int Site, int To, double EarliestDoneMin, Linear Flown)
{
    public bool IsLoop => From == To;
}

/// <summary>The truck at a node: its place in the order, and when it has served the site, has the drone back, and leaves.</summary>
internal sealed record Visit(Linear Order, Linear Served, Linear Ready, Linear Depart);

/// <summary>The times of a site's sortie. A site has at most one, so times and windows belong to sites rather than to sorties.</summary>
internal sealed record Events(Linear Launch, Linear Deliver, Linear Land, Linear Done);

/// <summary>The program's variables, and the way between their values and a route.</summary>
internal sealed class Decisions
{
    public Decisions(Problem problem, Reach reach, MixedIntegerProgram program)
    {
        (Problem, Reach, Program) = (problem, reach, program);
        Stops = [.. Enumerable.Range(0, problem.Nodes).Where(reach.CanStop)];
        Sites = [.. Enumerable.Range(1, problem.Sites)];
        Arcs = [.. from i in Stops
                   from j in Stops
                   where reach.CanDrive(i, j)
                   select new Arc(i, j, problem.DriveAndServeMin(i, j), program.Binary($"drive_{i}_{j}"), program.Real($"carry_{i}_{j}", 0, 1))];
        Sorties = [.. from site in Sites
                      from i in Stops
                      from k in Stops
                      let done = reach.EarliestDoneMin(i, site, k)
                      where double.IsFinite(done)
                      select new Candidate(i, site, k, done, program.Binary($"fly_{i}_{site}_{k}"))];
        SortiesTo = Sorties.ToLookup(sortie => sortie.Site);
        ByDrone = Sites.ToDictionary(site => site, site => program.Binary($"by_drone_{site}"));
        Unserved = Sites.ToDictionary(site => site, site => program.Real($"unserved_{site}", 0, 1));
        At = Stops.ToDictionary(stop => stop, NewVisit);
        Of = SortiesTo.ToDictionary(sorties => sorties.Key, sorties => NewEvents(sorties.Key));
    }

    public Problem Problem { get; }

    public Reach Reach { get; }

    public MixedIntegerProgram Program { get; }

    /// <summary>The nodes where the truck may stop, both ends included.</summary>
    public int[] Stops { get; }

    public int[] Sites { get; }

    public Arc[] Arcs { get; }

    public Candidate[] Sorties { get; }

    public ILookup<int, Candidate> SortiesTo { get; }

    public Dictionary<int, Linear> ByDrone { get; }

    public Dictionary<int, Linear> Unserved { get; }

    public Dictionary<int, Visit> At { get; }

    public Dictionary<int, Events> Of { get; }

    /// <summary>One site's loop comes before another's sortie from the same stop.</summary>
    public Dictionary<(int First, int Then), Linear> Precedes { get; } = [];

    public Linear Makespan => At[Problem.End].Depart;

    public Linear UnservedCount => Linear.Sum(Unserved.Values, unserved => unserved);

    public static Linear Flown(IEnumerable<Candidate> sorties) => Linear.Sum(sorties, sortie => sortie.Flown);

    public static Linear Driven(IEnumerable<Arc> arcs) => Linear.Sum(arcs, arc => arc.Driven);

    public Linear Visited(int node) => node == Problem.Start ? 1 : Driven(Arcs.Where(arc => arc.To == node));

    /// <summary>The shortest day that serves one site, were it the only one.</summary>
    public double AloneMin(int site) => SortiesTo[site].Select(sortie => sortie.EarliestDoneMin + Reach.HomeMin(sortie.To))
        .Append(Reach.EarliestMin(site) + Reach.HomeMin(site)).Min();

    public Route RouteIn(double[] values)
    {
        bool IsSet(Linear binary) => binary.ValueIn(values) > 0.5;
        List<int> stops = [Problem.Start];
        while (stops[^1] != Problem.End) stops.Add(Arcs.First(arc => arc.From == stops[^1] && IsSet(arc.Driven)).To);
        IEnumerable<Flight> flights = Sorties.Where(sortie => IsSet(sortie.Flown))
            .Select(sortie => new Flight(stops.IndexOf(sortie.From), sortie.Site, stops.IndexOf(sortie.To)));
        return new([.. stops], [.. flights.OrderBy(flight => (flight.From, flight.To, Of[flight.Site].Launch.ValueIn(values)))]);
    }

    /// <summary>The value of each arc's and each sortie's binary in a route.</summary>
    public Dictionary<Variable, double> ValuesOf(Route route)
    {
        HashSet<(int, int)> driven = [.. route.Stops.Zip(route.Stops[1..])];
        HashSet<(int, int, int)> flown = [.. route.Flights.Select(flight => (route.Stops[flight.From], flight.Site, route.Stops[flight.To]))];
        return Arcs.Select(arc => (Binary: arc.Driven, IsSet: driven.Contains((arc.From, arc.To))))
            .Concat(Sorties.Select(sortie => (Binary: sortie.Flown, IsSet: flown.Contains((sortie.From, sortie.Site, sortie.To)))))
            .ToDictionary(choice => choice.Binary.Terms[0].Variable, choice => choice.IsSet ? 1.0 : 0);
    }

    /// <summary>Rules out one route: some arc, some sortie or the order of some loops must differ.</summary>
    public void Exclude(Route route)
    {
        Linear changes = Linear.Sum(ValuesOf(route), binary => binary.Value == 1 ? new Linear([(binary.Key, -1)], 1) : new([(binary.Key, 1)]));
        Linear reordered = Linear.Sum(route.Flights.Zip(route.Flights.Skip(1)).Where(pair => pair.First.From == pair.Second.To),
            pair => 1 - Precedes.GetValueOrDefault((pair.First.Site, pair.Second.Site), 1));
        Program.Require("exclude", changes + reordered >= 1);
    }

    private Visit NewVisit(int stop)
    {
        (double earliest, double latest) = (Reach.EarliestMin(stop), Reach.LatestMin(stop));
        Linear Time(string name) => Program.Real($"{name}_{stop}", earliest, latest);
        return stop == Problem.Start
            ? new(0, earliest, earliest, Time("depart"))
            : new(stop == Problem.End ? Problem.End : Program.Real($"order_{stop}", 1, Problem.Sites), Time("served"), Time("ready"), Time("depart"));
    }

    private Events NewEvents(int site)
    {
        double earliest = SortiesTo[site].Min(sortie => Reach.EarliestLaunchMin(sortie.From));
        double latest = SortiesTo[site].Max(sortie => Reach.LatestMin(sortie.To));
        Linear Time(string name) => Program.Real($"{name}_{site}", earliest, latest);
        return new(Time("launch"), Time("deliver"), Time("land"), Time("done"));
    }
}

using Tandem.Milp.Algebra;
using Tandem.Timing;
using static Tandem.Milp.Formulation.Decisions;

namespace Tandem.Milp.Formulation;

/// <summary>Rows that every plan keeps anyway. Big-M rows say little while the binaries are fractions; these give the relaxation its bound.</summary>
internal sealed class BoundingRows(Decisions x)
{
    private readonly MixedIntegerProgram program = x.Program;
    private readonly Drone drone = x.Problem.Scenario.Drone;

    public void Add()
    {
        NoShuttling();
        SortiesEndInTime();
        TheDayIsCarryingAndSorties();
    }

    private void NoShuttling()
    {
        Dictionary<(int, int), Arc> arcs = x.Arcs.ToDictionary(arc => (arc.From, arc.To));
        foreach (Arc arc in x.Arcs)
            if (arcs.TryGetValue((arc.To, arc.From), out Arc? back)) program.Require("no_shuttle", arc.Driven + back.Driven <= x.Visited(arc.From));
    }

    private void SortiesEndInTime()
    {
        foreach ((int site, Events events) in x.Of)
        {
            program.Require("earliest_done", events.Done >= Linear.Sum(x.SortiesTo[site], sortie => sortie.EarliestDoneMin * sortie.Flown));
            program.Require("home_after_sortie", x.Makespan >= events.Done - events.Done.Least * (1 - x.ByDrone[site])
                + Linear.Sum(x.SortiesTo[site], sortie => x.Reach.HomeMin(sortie.To) * sortie.Flown));
        }
    }

    // On each arc the truck carries the drone, or escorts one site's sortie. A sortie lasts as long as its flight and as its escort.
    private void TheDayIsCarryingAndSorties()
    {
        Dictionary<(int Site, Arc Arc), Linear> escorts = (from site in x.Of.Keys
                                                           from arc in x.Arcs
                                                           where arc.From != site && arc.To != site
                                                           select (site, arc))
            .ToDictionary(key => key, key => program.Real($"escort_{key.site}_{key.arc.From}_{key.arc.To}", 0, 1));
        Linear Escort(int site, Arc arc) => escorts.GetValueOrDefault((site, arc), 0);

        foreach (Arc arc in x.Arcs)
            program.Require("carry_or_escort", (arc.Carried + Linear.Sum(x.Of.Keys, site => Escort(site, arc))).EqualTo(arc.Driven));
        foreach ((int site, Events events) in x.Of)
        {
            foreach (int stop in x.Stops)
            {
                Linear launches = Flown(x.SortiesTo[site].Where(sortie => sortie.From == stop && !sortie.IsLoop));
                Linear lands = Flown(x.SortiesTo[site].Where(sortie => sortie.To == stop && !sortie.IsLoop));
                Linear comes = Linear.Sum(x.Arcs.Where(arc => arc.To == stop), arc => Escort(site, arc));
                Linear goes = Linear.Sum(x.Arcs.Where(arc => arc.From == stop), arc => Escort(site, arc));
                program.Require("escort_path", (comes + launches).EqualTo(goes + lands));
                program.Require("escort_arrives", comes >= lands);
                program.Require("escort_when_flown", comes + launches <= x.ByDrone[site]);
            }

            Linear driving = Linear.Sum(x.Arcs, arc => arc.Minutes * Escort(site, arc));
            program.Require("sortie_lasts", events.Done >= events.Launch + driving + drone.RecoveryMin * x.ByDrone[site]);
        }

        Linear preparing = drone.LaunchMin * Flown(x.Sorties.Where(sortie => sortie.From != Problem.Start));
        program.Require("day", x.Makespan >= x.Problem.Outset.ReadyMin + preparing
            + Linear.Sum(x.Arcs, arc => arc.Minutes * arc.Carried) + Linear.Sum(x.Of.Values, events => events.Done - events.Launch));
    }
}

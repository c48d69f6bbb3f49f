using Tandem.Milp.Algebra;
using Tandem.Timing;
using static Tandem.Milp.Formulation.Decisions;

namespace Tandem.Milp.Formulation;

/// <summary>When things happen, and who waits for whom.</summary>
internal sealed class TimingRows(Decisions x)
{
    private readonly MixedIntegerProgram program = x.Program;
    private readonly Drone drone = x.Problem.Scenario.Drone;

    public void Add()
    {
        ArrivalFollowsDeparture();
        DepartureFollowsArrival();
        foreach ((int site, Events events) in x.Of)
        {
            LaunchFollowsTheTruck(site, events);
            TruckWaitsForTheDrone(site, events);
            SortieFitsTheEndurance(site, events);
        }

        SortiesFromOneStopTakeTurns();
    }

    private void ArrivalFollowsDeparture()
    {
        foreach (Arc arc in x.Arcs) program.RequireIf("travel", arc.Driven, x.At[arc.To].Served >= x.At[arc.From].Depart + arc.Minutes);
    }

    private void DepartureFollowsArrival()
    {
        foreach ((int stop, Visit visit) in x.At)
        {
            Linear recovers = Flown(x.Sorties.Where(sortie => sortie.To == stop && !sortie.IsLoop));
            program.Require("recover", visit.Ready >= visit.Served + drone.RecoveryMin * recovers);
            program.Require("depart", visit.Depart >= visit.Ready);
        }
    }

    private void LaunchFollowsTheTruck(int site, Events events)
    {
        foreach (IGrouping<int, Candidate> sorties in x.SortiesTo[site].GroupBy(sortie => sortie.From))
        {
            Visit visit = x.At[sorties.Key];
            Linear earliest = sorties.Key == Problem.Start ? x.Problem.Outset.LaunchReadyMin : visit.Ready + drone.LaunchMin;
            program.RequireIf("prepare", Flown(sorties), events.Launch >= earliest);
            program.RequireIf("leave_after_launch", Flown(sorties), visit.Depart >= events.Launch);
        }
    }

    private void TruckWaitsForTheDrone(int site, Events events)
    {
        program.Require("done_after_landing", events.Done >= events.Land + drone.RecoveryMin * x.ByDrone[site]);
        foreach (IGrouping<(int To, bool IsLoop), Candidate> sorties in x.SortiesTo[site].GroupBy(sortie => (sortie.To, sortie.IsLoop)))
        {
            Visit visit = x.At[sorties.Key.To];
            program.RequireIf("wait_for_drone", Flown(sorties), (sorties.Key.IsLoop ? visit.Depart : visit.Ready) >= events.Done);
            if (!sorties.Key.IsLoop) program.RequireIf("wait_for_truck", Flown(sorties), events.Done >= visit.Served + drone.RecoveryMin);
        }
    }

    private void SortieFitsTheEndurance(int site, Events events)
    {
        if (double.IsInfinity(drone.EnduranceMin)) return;
        Linear airborneUntil = drone.Waits == Waiting.Hovering ? events.Done : events.Land;
        program.Require("endurance", airborneUntil - events.Launch <= drone.EnduranceMin * x.ByDrone[site]);
    }

    // Loops come before the sortie that leaves with the truck. Among themselves their order matters only in weather.
    private void SortiesFromOneStopTakeTurns()
    {
        bool anyOrder = x.Problem.Scenario.Weather is not null;
        foreach (Candidate loop in x.Sorties.Where(sortie => sortie.IsLoop))
        {
            foreach (int other in x.Of.Keys.Where(other => other != loop.Site))
            {
                ILookup<bool, Candidate> isLoop = x.SortiesTo[other].Where(sortie => sortie.From == loop.From).ToLookup(sortie => sortie.IsLoop);
                if (isLoop[false].Any()) program.Require("loops_first", Precedes(loop.Site, other) >= loop.Flown + Flown(isLoop[false]) - 1);
                if (!isLoop[true].Any() || other < loop.Site) continue;
                Linear ordered = Precedes(loop.Site, other) + (anyOrder ? Precedes(other, loop.Site) : 0);
                program.Require("loops_in_turn", ordered >= loop.Flown + Flown(isLoop[true]) - 1);
            }
        }
    }

    private Linear Precedes(int first, int then)
    {
        if (x.Precedes.TryGetValue((first, then), out Linear? known)) return known;
        Linear precedes = x.Precedes[(first, then)] = program.Binary($"precedes_{first}_{then}");
        program.RequireIf("turn", precedes, x.Of[then].Launch >= x.Of[first].Done + drone.LaunchMin);
        return precedes;
    }
}

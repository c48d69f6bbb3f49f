using Tandem.Timing;

namespace Tandem.Stress;

/// <summary>A stop that the truck has yet to leave. Two calls at the depot are different calls.</summary>
internal sealed class Call(int place, double holdUntilMin = 0)
{
    public int Place => place;

    /// <summary>The end of a planned wait that no sortie explains, as when the truck was reported late.</summary>
    public double HoldUntilMin => holdUntilMin;
}

/// <summary>A sortie that has yet to take off, with its planned launch and whether the plan holds it on the ground until then.</summary>
internal sealed record Errand(Call From, int Site, Call To, double LaunchMin, bool IsHeld);

/// <summary>What a crew still means to do, in order. The first call is where it stands.</summary>
internal sealed record Agenda(List<Call> Calls, Queue<Errand> Errands)
{
    /// <summary>Times this close are the same time, as they are to the checker.</summary>
    public const double HairMin = 1e-6;

    /// <summary>A plan from one of its stops on, at which the crew is free and could launch at the given minutes.</summary>
    public static Agenda Of(Scenario scenario, Plan plan, int firstStop, IReadOnlyList<Sortie> sorties, double freeMin, double preparedMin)
    {
        List<Call> calls = [];
        var isHeld = new bool[sorties.Count];
        Drone drone = scenario.Drone;
        for (int index = firstStop, next = 0; index < plan.Truck.Count; index++)
        {
            (Stop stop, int place) = (plan.Truck[index], scenario.IndexOf(plan.Truck[index].Site));
            if (index > firstStop)
            {
                freeMin = stop.Arrive + (place > 0 ? scenario.Truck.ServiceMin : 0);
                if (next > 0 && sorties[next - 1].To == index) freeMin = Math.Max(freeMin, sorties[next - 1].Land) + drone.RecoveryMin;
                preparedMin = freeMin + drone.LaunchMin;
            }

            for (; next < sorties.Count && sorties[next].From == index; next++)
            {
                isHeld[next] = sorties[next].Launch > preparedMin + HairMin;
                freeMin = sorties[next].To == index ? sorties[next].Land + drone.RecoveryMin : sorties[next].Launch;
                preparedMin = freeMin + drone.LaunchMin;
            }

            calls.Add(new(place, stop.Depart > freeMin + HairMin ? stop.Depart : 0));
        }

        return new(calls, new(sorties.Select((sortie, index) =>
            new Errand(calls[sortie.From - firstStop], scenario.IndexOf(sortie.Site), calls[sortie.To - firstStop], sortie.Launch, isHeld[index]))));
    }

    public Agenda Copy() => new([.. Calls], new(Errands));

    /// <summary>The decisions without their times, for a solver to start from.</summary>
    public Plan Outline(Scenario scenario) => new(
        0,
        [.. Calls.Select(call => new Stop(scenario.Places[call.Place].Id, 0, 0))],
        [.. Errands.Select(errand => new Sortie(Calls.IndexOf(errand.From), scenario.Places[errand.Site].Id, Calls.IndexOf(errand.To), 0, 0, 0))],
        []);

    /// <summary>Adds a call where it lengthens the drive least, if the truck can get there at all.</summary>
    public bool TryAddCall(Scenario scenario, int site)
    {
        if (scenario.Places[site].Access == Access.Drone) return false;
        (int Gap, double DetourMin) best = (0, double.PositiveInfinity);
        for (int gap = 1; gap < Calls.Count; gap++)
        {
            (int before, int after) = (Calls[gap - 1].Place, Calls[gap].Place);
            double detour = scenario.DriveMin(before, site) + scenario.DriveMin(site, after) - scenario.DriveMin(before, after);
            if (detour < best.DetourMin) best = (gap, detour);
        }

        if (best.Gap > 0) Calls.Insert(best.Gap, new(site));
        return best.Gap > 0;
    }
}

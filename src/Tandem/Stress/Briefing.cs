namespace Tandem.Stress;

/// <summary>Where every simulated day begins: in the morning, or for a replanned day at the first known stop with the drone aboard.</summary>
internal sealed class Briefing
{
    public Briefing(Scenario scenario, Plan plan)
    {
        var now = new Present(scenario, plan, plan.Replanned?.AtMin ?? 0);
        int stop = Math.Max(now.Stop, now.Latest?.To ?? 0);
        while (scenario.IndexOf(plan.Truck[stop].Site) < 0) stop++;

        FreeMin = plan.Truck[stop].Arrive + (plan.Truck[stop].Site == scenario.Depot.Id ? 0 : scenario.Truck.ServiceMin);
        if (now.Latest is { Stranded: false } latest && latest.To == stop) FreeMin = Math.Max(FreeMin, latest.Land) + scenario.Drone.RecoveryMin;
        if (now.IsOver) FreeMin = plan.MakespanMin;
        PreparedMin = stop == 0 && now.Launched == 0 ? FreeMin : FreeMin + scenario.Drone.LaunchMin;

        (Plan, PresentMin, FirstSortie, HasDrone) = (plan, now.AtMin, now.Launched, now.Latest is not { Stranded: true });
        Agenda = Agenda.Of(scenario, plan, stop, [.. plan.Sorties.Skip(FirstSortie)], FreeMin, PreparedMin);
        Unserved = [.. plan.Unserved.Select(site => scenario.IndexOf(site.Site))];
    }

    public Plan Plan { get; }

    /// <summary>When the plan was made.</summary>
    public double PresentMin { get; }

    public double FreeMin { get; }

    public double PreparedMin { get; }

    public bool HasDrone { get; }

    /// <summary>The index of the first sortie that has yet to take off.</summary>
    public int FirstSortie { get; }

    public Agenda Agenda { get; }

    public IReadOnlyList<int> Unserved { get; }
}

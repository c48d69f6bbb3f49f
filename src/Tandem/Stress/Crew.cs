using Tandem.Replanning;
using Tandem.Timing;

namespace Tandem.Stress;

/// <summary>What became of the sortie to a site, from best to worst.</summary>
internal enum Fate
{
    Flown,
    Delayed,
    Caught,
    Cancelled,
}

/// <summary>Plays one day. It decides by the forecast and the weather that it sees now, and then meets the weather that comes.</summary>
/// <param name="scenario">The forecast, and the limit of risk that really grounds the drone.</param>
/// <param name="briefing">The plan to follow.</param>
/// <param name="day">What really happens.</param>
/// <param name="options">The crew's patience, and whether it replans.</param>
/// <param name="planningRisk">The limit of risk under which it replans.</param>
internal sealed class Crew(Scenario scenario, Briefing briefing, ActualDay day, StressOptions options, double planningRisk)
{
    private const double RetryMin = 1;
    private const int MovesPerSite = 100;

    private readonly WeatherTable? weather = scenario.Weather;
    private readonly Dictionary<int, Fate> fates = [];
    private Agenda agenda = briefing.Agenda.Copy();
    private List<int> unserved = [.. briefing.Unserved];
    private double freeMin = briefing.FreeMin, preparedMin = briefing.PreparedMin, replanMin = double.PositiveInfinity;
    private bool isHome = briefing.Agenda.Calls.Count == 1;
    private int caught;

    private Call Here => agenda.Calls[0];

    public Fate FateOf(int site) => fates.GetValueOrDefault(site, Fate.Cancelled);

    public DayResult Play(CancellationToken cancellation)
    {
        // Without any error there is never news, and so no cause to replan.
        if (options is { Replan: true, Error: > 0 }) replanMin = NextWindowMin(briefing.PresentMin);
        while (agenda.Calls.Count > 1 || agenda.Errands.Count > 0)
        {
            if (freeMin >= replanMin) Replan(cancellation);
            else if (agenda.Errands.TryPeek(out Errand? errand) && errand.From == Here) Attempt(errand);
            else MoveOn(1, DriveEnds(1, freeMin, day.DriveMin));
        }

        return new(Snapped(freeMin, briefing.Plan.MakespanMin), unserved.Count, caught);
    }

    // Sums taken in another order must not make a day without error differ from its plan.
    private static double Snapped(double minute, double planned) => Math.Abs(minute - planned) <= Agenda.HairMin ? planned : minute;

    private void Attempt(Errand errand)
    {
        int calls = agenda.Calls.IndexOf(errand.To);
        double first = errand.IsHeld ? Math.Max(preparedMin, errand.LaunchMin) : Snapped(preparedMin, errand.LaunchMin);
        double last = Math.Max(first, errand.LaunchMin) + options.PatienceMin, launch = first;
        while (launch < replanMin && !LooksSafe(errand, calls, launch))
        {
            // Only the weather can change the verdict, and only while there is a forecast.
            if (launch >= last || weather is null || weather.WindowOf(launch) >= weather.Windows)
            {
                WaitUntil(launch);
                GiveToTruck(agenda.Errands.Dequeue().Site);
                return;
            }

            launch = Math.Min(launch + RetryMin, last);
        }

        if (launch >= replanMin) WaitUntil(replanMin);
        else Fly(agenda.Errands.Dequeue(), calls, launch, isDelayed: launch > Math.Max(first, errand.LaunchMin));
    }

    private bool LooksSafe(Errand errand, int calls, double launch)
    {
        int present = weather?.WindowOf(launch) ?? 0;
        (int, int, int) places = (Here.Place, errand.Site, errand.To.Place);
        Conditions Expected(int place, int window) => day.Expected(place, window, present);
        return Flown.Through(scenario, Expected, places, launch, DriveEnds(calls, launch, scenario.DriveMin)).IsSafe;
    }

    private void Fly(Errand errand, int calls, double launch, bool isDelayed)
    {
        Flown flown = Flown.Through(scenario, day.Actual, (Here.Place, errand.Site, errand.To.Place), launch, DriveEnds(calls, launch, day.DriveMin));
        Fate fate = !flown.IsSafe ? Fate.Caught : isDelayed ? Fate.Delayed : Fate.Flown;
        if (FateOf(errand.Site) != Fate.Caught) fates[errand.Site] = fate;
        if (fate == Fate.Caught) caught++;
        MoveOn(calls, flown.DoneMin);
        if (!flown.HasDelivered) GiveToTruck(errand.Site);
    }

    /// <summary>When the truck has served the call that lies some calls ahead.</summary>
    private double DriveEnds(int calls, double minute, Func<int, int, double> driveMin)
    {
        for (int index = 1; index <= calls; index++)
        {
            (Call left, int place) = (agenda.Calls[index - 1], agenda.Calls[index].Place);
            minute = Math.Max(minute, left.HoldUntilMin) + driveMin(left.Place, place) + (place > 0 ? scenario.Truck.ServiceMin : 0);
        }

        return minute;
    }

    private void MoveOn(int calls, double doneMin)
    {
        agenda.Calls.RemoveRange(0, calls);
        (freeMin, preparedMin) = (doneMin, doneMin + scenario.Drone.LaunchMin);
        isHome |= agenda.Calls.Count == 1;
    }

    private void WaitUntil(double minute) => (freeMin, preparedMin) = (Math.Max(freeMin, minute), Math.Max(preparedMin, minute));

    private void GiveToTruck(int site)
    {
        if (isHome || !agenda.TryAddCall(scenario, site)) unserved.Add(site);
    }

    private void Replan(CancellationToken cancellation)
    {
        WaitUntil(Here.HoldUntilMin);
        int[] pending = [.. agenda.Calls.Skip(1).Select(call => call.Place).Where(place => place > 0),
            .. agenda.Errands.Select(errand => errand.Site), .. unserved];
        Scenario expected = day.AsExpected(weather!.WindowOf(freeMin), planningRisk);
        var rest = new RestOfDay(expected, new(Here.Place, freeMin, preparedMin, pending), isHome, briefing.HasDrone);

        // The agenda's own calls lead home, so it can always be mended.
        Plan mended = rest.Mend(agenda.Outline(scenario), 0)!;
        Plan solved = rest.Solve(options.Search(MovesPerSite, pending.Length) with { Initial = mended }, cancellation);
        Plan plan = Replanner.IsWorthIt(solved, mended, ReplanOptions.DefaultMinGain(mended.MakespanMin - freeMin)) ? solved : mended;

        agenda = Agenda.Of(scenario, plan, 0, plan.Sorties, freeMin, preparedMin);
        unserved = [.. plan.Unserved.Select(site => scenario.IndexOf(site.Site))];
        replanMin = NextWindowMin(freeMin);
    }

    private double NextWindowMin(double minute) =>
        weather is not null && weather.WindowOf(minute) < weather.Windows ? (weather.WindowOf(minute) + 1) * weather.WindowMin : double.PositiveInfinity;
}

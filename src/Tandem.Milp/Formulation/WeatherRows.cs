using Tandem.Milp.Algebra;
using Tandem.Timing;
using static Tandem.Milp.Formulation.Decisions;

namespace Tandem.Milp.Formulation;

/// <summary>The two legs of one site's sortie: the window of each event, and the flight times that follow from it.</summary>
internal sealed class WeatherRows(Decisions x, int site)
{
    private readonly MixedIntegerProgram program = x.Program;
    private readonly Problem problem = x.Problem;
    private readonly Events events = x.Of[site];
    private readonly Linear flown = x.ByDrone[site];
    private readonly ILookup<int, Candidate> byLaunch = x.SortiesTo[site].ToLookup(sortie => sortie.From);
    private readonly ILookup<int, Candidate> byRecovery = x.SortiesTo[site].ToLookup(sortie => sortie.To);

    private WeatherTable Weather => problem.Scenario.Weather!;

    public void Add()
    {
        if (problem.Scenario.Weather is null)
        {
            LegsTake(
                Linear.Sum(byLaunch, sorties => problem.FlyMin(sorties.Key, site) * Flown(sorties)),
                Linear.Sum(byRecovery, sorties => problem.FlyMin(site, sorties.Key) * Flown(sorties)));
            return;
        }

        double Outward(int from, int window) => problem.FlyMin(from, site) * problem.Timer.LegMultiplier(from, site, window);
        double Back(int to, int window) => problem.FlyMin(site, to) * problem.Timer.LegMultiplier(site, to, window);
        Choice[] launch = PickWindow("launch", events.Launch, byLaunch, Outward, LaunchRange);
        Choice[] deliver = PickWindow("deliver", events.Deliver, byRecovery, Back, DeliveryRange);
        Choice[] land = PickWindow("land", events.Land, byRecovery, Grounded, LandingRange);
        LegsTake(Linear.Sum(launch, choice => choice.LegMin * choice.Picked), Linear.Sum(deliver, choice => choice.LegMin * choice.Picked));

        if (problem.Scenario.Drone.Waits == Waiting.Hovering)
            StaysFlyable(byRecovery, land, PickWindow("done", events.Done, byRecovery, Grounded, LandingRange));
        if (Weather.Check != WeatherCheck.Throughout) return;
        StaysFlyable(byLaunch, launch, deliver);
        StaysFlyable(x.SortiesTo[site].ToLookup(_ => site), launch, land);
        StaysFlyable(byRecovery, deliver, land);
    }

    private void LegsTake(Linear outwardMin, Linear backMin)
    {
        program.Require("outward_leg", events.Deliver.EqualTo(events.Launch + outwardMin));
        program.Require("return_leg", events.Land.EqualTo(events.Deliver + problem.Scenario.Drone.ServiceMin * flown + backMin));
    }

    /// <summary>
    /// One binary for each window, of which a flown sortie picks one and an unflown one none. The pick is shared out among the stops that
    /// the sortie may use, which keeps leg times linear. A stop gets no share of a window in which the event cannot be flown.
    /// </summary>
    private Choice[] PickWindow(
        string name, Linear time, ILookup<int, Candidate> byStop, Func<int, int, double> legMin, Func<Candidate, (double First, double Last)> range)
    {
        Choice[] choices = [.. from sorties in byStop
                               from window in Windows(sorties.Min(sortie => range(sortie).First), sorties.Max(sortie => range(sortie).Last))
                               let minutes = legMin(sorties.Key, window)
                               where double.IsFinite(minutes)
                               select new Choice(sorties.Key, window, minutes, program.Real($"{name}_{site}_via_{sorties.Key}_in_{window}", 0, 1))];
        foreach (IGrouping<int, Candidate> sorties in byStop)
            program.Require($"{name}_one_window", Picked(choices.Where(choice => choice.Stop == sorties.Key)).EqualTo(Flown(sorties)));

        Dictionary<int, Linear> windows = [];
        foreach (IGrouping<int, Choice> shares in choices.GroupBy(choice => choice.Window))
            program.Require($"{name}_window", (windows[shares.Key] = program.Binary($"{name}_{site}_in_{shares.Key}")).EqualTo(Picked(shares)));

        // Both ends of a window count as inside it, so the program allows every plan, and its bound is safe.
        Linear opens = Linear.Sum(windows, window => window.Key * Weather.WindowMin * window.Value);
        program.Require($"{name}_after_opening", time >= opens);
        program.Require($"{name}_before_closing", time <= opens + Weather.WindowMin * flown + time.Least * (1 - flown));
        return choices;
    }

    /// <summary>No spell of bad weather at the place begins after one event's window and before the next's has ended.</summary>
    private void StaysFlyable(ILookup<int, Candidate> byPlace, Choice[] first, Choice[] last)
    {
        if (first.Length == 0 || last.Length == 0) return;
        foreach (IGrouping<int, Candidate> sorties in byPlace)
        {
            for (int window = first.Min(choice => choice.Window), end = last.Max(choice => choice.Window); window <= end; window++)
            {
                if (double.IsFinite(Grounded(sorties.Key, window))) continue;
                int from = window;
                while (window < end && !double.IsFinite(Grounded(sorties.Key, window + 1))) window++;
                Linear meetsSpell = Picked(first.Where(choice => choice.Window <= window)) - Picked(last.Where(choice => choice.Window < from));
                program.Require("stays_flyable", meetsSpell + Flown(sorties) <= flown);
            }
        }
    }

    /// <summary>0 where the drone may be at the stop, and infinite where it may not.</summary>
    private double Grounded(int stop, int window) => double.IsFinite(problem.Timer.Multiplier(stop, window)) ? 0 : double.PositiveInfinity;

    private (double, double) LaunchRange(Candidate sortie) =>
        (x.Reach.EarliestLaunchMin(sortie.From), DeliveryRange(sortie).Last - problem.FlyMin(sortie.From, site));

    private (double First, double Last) DeliveryRange(Candidate sortie) =>
        (x.Reach.EarliestLaunchMin(sortie.From) + problem.FlyMin(sortie.From, site), x.Reach.LatestMin(sortie.To) - problem.FlyMin(site, sortie.To));

    private (double, double) LandingRange(Candidate sortie) =>
        (DeliveryRange(sortie).First + problem.FlyMin(site, sortie.To), x.Reach.LatestMin(sortie.To));

    private IEnumerable<int> Windows(double firstMin, double lastMin)
    {
        for (int window = Weather.WindowOf(firstMin); window <= Weather.WindowOf(lastMin) && window < Weather.Windows; window++) yield return window;
    }

    private static Linear Picked(IEnumerable<Choice> choices) => Linear.Sum(choices, choice => choice.Picked);

    private sealed record Choice(int Stop, int Window, double LegMin, Linear Picked);
}

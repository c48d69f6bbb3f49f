using Tandem.Reports.Figures;
using Tandem.Reports.Timetables;

namespace Tandem.Reports.Pages;

/// <summary>What the plan rests on: the figures and assumptions, and how the solver got there.</summary>
internal static class BasisSection
{
    public static Html Of(Report report) => Html.Of($"""
        <div id="basis" class="pair">
          <section id="assumptions" class="card">
            <h2>Assumptions</h2>
            <dl class="facts">{Facts(report.Scenario).Select(fact => Html.Of($"<dt>{fact.Name}</dt><dd>{fact.Text}</dd>"))}</dl>
            {Notes(report, "Where a vehicle cannot go", [.. Restrictions.Of(report.Scenario, report.Plan)])}
            {Notes(report, "Not given, so assumed", report.Input.Assumptions)}
            {Notes(report, "Warnings", report.Input.Warnings)}
          </section>
          {(report.Plan.Solver is { } solver ? Convergence(report.Plan, solver) : default)}
        </div>
        """);

    private static Html Notes(Report report, string title, IReadOnlyList<string> notes) =>
        Html.If(notes.Count > 0, $"<h3>{title}</h3><ul>{notes.Select(note => Html.Of($"<li>{report.WithoutFolders(note)}</li>"))}</ul>");

    private static IEnumerable<(string Name, string Text)> Facts(Scenario scenario)
    {
        (Truck truck, Drone drone) = (scenario.Truck, scenario.Drone);
        string endurance = double.IsFinite(drone.EnduranceMin) ? $"sorties of at most {Clock.Span(drone.EnduranceMin)}" : "no limit on endurance";
        string driving = truck.TimesMin is null ? $"{truck.SpeedKmh:0.#} km/h in straight lines" : "driving times for each pair of places";
        yield return ("Truck", $"{driving}; {Clock.Span(truck.ServiceMin)} at each site");
        yield return ("Drone", $"{drone.SpeedKmh:0.#} km/h; {endurance}; {Clock.Span(drone.ServiceMin)} at each site");
        yield return ("Crew", $"{Clock.Span(drone.LaunchMin)} to launch and {Clock.Span(drone.RecoveryMin)} to recover; an early drone "
            + $"{(drone.Waits == Waiting.Hovering ? "hovers" : "waits on the ground")}; it may {(drone.Loops ? "" : "not ")}return to the stop that it left");
        yield return ("Weather", scenario.Weather is not { } weather ? "always clear"
            : $"taken as certain, in windows of {Clock.Span(weather.WindowMin)}; flying needs a risk under {weather.MaxRisk:0.##} "
                + $"{(weather.Check == WeatherCheck.Throughout ? "throughout each leg" : "at take-off, delivery and landing")}"
                + (weather.HasWind ? "; a head wind slows the drone" : ""));
        yield return ("Loads", "unlimited on the truck; one delivery to a sortie");
    }

    private static Html Convergence(Plan plan, SolverReport solver)
    {
        Html curve = default;
        if (solver.History.Count > 1)
        {
            IEnumerable<Milestone> steps = solver.History.Append(
                new(Math.Max(solver.Iterations, solver.History[^1].Iteration), solver.History[^1].MakespanMin));
            (double unit, string label) = solver.Iterations switch
            {
                >= 2_000_000 => (1e6, "million iterations"),
                >= 20_000 => (1e3, "thousand iterations"),
                _ => (1, "iterations"),
            };
            ChartSeries best = new(null, [.. steps.Select(step => new ChartPoint(step.Iteration / unit, step.MakespanMin))], ChartStyle.Steps);
            var chart = new LineChart("", label, "best makespan (min)", [best]) { Width = 520, Height = 270 };
            curve = Html.Of($"""
                <div role="img" aria-label="The best makespan went from {solver.History[0].MakespanMin:0.0} to {solver.History[^1].MakespanMin:0.0} minutes.">
                  {new Html(chart.Svg())}
                </div>
                """);
        }

        return Html.Of($"""
            <section id="convergence" class="card">
              <h2>How the plan was found</h2>
              <p>{Summary.Method(plan)} {solver.Iterations:#,0} iterations, from seed {solver.Seed}.</p>
              {curve}
            </section>
            """);
    }
}

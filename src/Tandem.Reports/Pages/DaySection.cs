using Tandem.Reports.Figures;
using Tandem.Reports.Views;

namespace Tandem.Reports.Pages;

/// <summary>The map, the slider and the charts. What only a script can fill stays hidden until one does.</summary>
internal static class DaySection
{
    private static readonly int[] Zooms = [1, 4, 16, 64];

    public static Html Of(Report report) => Html.Of($"""
        <section id="day" class="card" aria-label="The day on the map">
          <div id="still-map">{new Html(RouteMap.Untitled(report.Input, report.Plan))}</div>
          <div id="live-map" hidden>
            <a class="skip" href="#play">Skip the map</a>
            <div id="map" role="region" aria-label="Map. Arrow keys move it; plus and minus zoom."></div>
            <aside aria-label="Key to the map">{MapKey(report)}</aside>
          </div>
          <div id="player" class="scripted" hidden>
            <div class="controls">
              <button id="play" type="button" class="primary">Play</button>
              <span id="clock"></span>
              <p><b class="truck">Truck</b> <span id="truck-now"></span><br><b class="drone">Drone</b> <span id="drone-now"></span></p>
              <label>Zoom <select id="stretch">{Zooms.Select(zoom => Html.Of($"<option value=\"{zoom}\">{zoom}×</option>"))}</select></label>
            </div>
            <input id="slider" type="range" min="0" step="any" value="0" aria-label="Time">
            <div class="lanes"><div aria-hidden="true"><b class="truck">Truck</b><b class="drone">Drone</b></div>
              <div id="timeline" tabindex="0" role="img" aria-label="Timeline of the truck and the drone. The timetable gives the same in words."></div>
            </div>
            <p class="keys">{Enum.GetValues<Doing>().Select(DoingKey)}</p>
          </div>
        </section>
        {(report.Scenario.Weather is { } weather ? WeatherChart(new(weather)) : default)}
        """);

    private static Html MapKey(Report report) => Html.Of($"""
        <h2>Key</h2>
        <span class="key"><i class="mark depot"></i>depot</span>
        <span class="key"><i class="mark truck"></i>truck stop</span>
        <span class="key"><i class="mark drone"></i>drone delivery</span>
        {Html.If(report.Plan.Unserved.Count > 0, $"""<span class="key"><i class="mark unserved"></i>unserved</span>""")}
        <span class="key"><i class="line truck"></i>drive</span>
        <span class="key"><i class="line drone"></i>sortie</span>
        {Html.If(report.Plan.Replanned is not null, $"""<span class="key"><i class="line history"></i>history</span>""")}
        {Html.If(report.Flags.Count > 0, $"""<span class="key"><i class="flag"></i>{(report.Stress is null ? "changed" : "fragile sortie")}</span>""")}
        {Html.If(report.Input.Atlas?.Zones.Count > 0, $"""<span class="key"><i class="swatch zone"></i>no-fly zone</span>""")}
        {(report.Scenario.Weather is { } weather ? Html.Of($"""<h2>Weather at <span id="weather-time"></span></h2>{WeatherKeys(new(weather))}""") : default)}
        """);

    private static Html WeatherChart(WeatherScale scale) => Html.Of($"""
        <section id="weather" class="card scripted" hidden>
          <h2>Weather by site and time</h2>
          <p class="keys">{WeatherKeys(scale)}
            <span class="key"><i class="mark truck"></i>truck stop</span><span class="key"><i class="mark drone"></i>drone delivery</span>
            <span class="key"><i class="line drone solid"></i>sortie</span></p>
          <div id="weather-chart" role="img" aria-label="Weather at each site through the day. The pilot's sheet gives it for each sortie."></div>
          <p id="weather-cell" class="hint">Sites are in the order in which they are served. Point at the chart to read it.</p>
        </section>
        """);

    private static IEnumerable<Html> WeatherKeys(WeatherScale scale) => scale.Levels.Select(level =>
    {
        string look = level == scale.Levels[^1] ? "swatch grounded" : "swatch";
        return Html.Of($"""<span class="key"><i class="{look}" style="background-color:{level.Colour}"></i>{level.Label}</span>""");
    });

    private static Html DoingKey(Doing doing)
    {
        string name = doing.ToString().ToLowerInvariant();
        return Html.Of($"""<span class="key"><i class="swatch {name}"></i>{(doing == Doing.Handling ? "launch or recovery" : name)}</span>""");
    }
}

using Tandem.Formats;
using Tandem.Reports.Timetables;
using Tandem.Reports.Views;

namespace Tandem.Reports.Pages;

/// <summary>The report: one file that opens offline. Its words and tables need no script; the scripts add the moving map and the charts.</summary>
internal sealed class Report(Input input, Plan plan)
{
    public Input Input => input;

    public Scenario Scenario => input.Scenario;

    public Plan Plan => plan;

    public PlanGeometry Geometry { get; } = new(input, plan);

    public IReadOnlyList<SortieStory> Stories { get; } = SortieStory.Of(input.Scenario, plan);

    public Clock Clock { get; } = new(input.Scenario.Start);

    public string Title => Scenario.Name ?? "Delivery plan";

    public string Day => Scenario.Start is { } start ? $"{start:dddd d MMMM yyyy}, from {start:HH:mm} (UTC{start:zzz})" : "Times are minutes from the start";

    /// <summary>False gives the page of a build without Leaflet.</summary>
    public bool HasLiveMap { get; init; } = WebPage.HasLeaflet;

    public IReadOnlyDictionary<string, string> Flags { get; init; } = new Dictionary<string, string>();

    public static string Page(Input input, Plan plan) => new Report(input, plan).Page();

    /// <summary>A few words on why a site needs the crew's attention, if it does.</summary>
    public string? FlagOf(string site) => Flags.GetValueOrDefault(site);

    public bool IsHistory(double minute) => minute < plan.Replanned?.AtMin;

    public string StopName(int stop) => Scenario.NameOf(plan.Truck[stop].Site);

    public string Page() => WebPage.Compose("report", $"{Title} · Tandem", Body(), HasLiveMap);

    private Html Body() => Html.Of($"""
        <header class="masthead">
          <div><h1>{Title}</h1><p>{Day}</p></div>
          <span class="brand">{WebPage.Logo}Tandem</span>
        </header>
        <main>
        {AnswerSection.Of(this)}
        {DaySection.Of(this)}
        {SheetsSection.Of(this)}
        {BasisSection.Of(this)}
        </main>
        <footer>Planned with Tandem {typeof(Report).Assembly.GetName().Version?.ToString(3)}. {string.Join(" · ", input.Atlas?.Credits ?? [])}</footer>
        <script type="application/json" id="data">{ReportData.Json(this)}</script>
        """);
}

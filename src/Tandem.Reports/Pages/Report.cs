using Tandem.Formats;
using Tandem.Reports.Changes;
using Tandem.Reports.Risks;
using Tandem.Reports.Timetables;
using Tandem.Reports.Views;
using Tandem.Stress;

namespace Tandem.Reports.Pages;

/// <summary>The report: one file that opens offline. Its words and tables need no script; the scripts add the moving map and the charts.</summary>
internal sealed class Report(Input input, Plan plan)
{
    private const double FragileShare = 0.1;

    public Input Input => input;

    public Scenario Scenario => input.Scenario;

    public Plan Plan => plan;

    public PlanGeometry Geometry { get; } = new(input, plan);

    public IReadOnlyList<SortieStory> Stories { get; } = SortieStory.Of(input.Scenario, plan);

    public Clock Clock { get; } = new(input.Scenario.Start);

    public string Title => Scenario.Name ?? "Delivery plan";

    public string Day =>
        Scenario.Start is { } start ? $"{start:dddd d MMMM yyyy}, from {start:HH:mm} (UTC{start:zzz})" : "Times are minutes from the start";

    /// <summary>False gives the page of a build without Leaflet.</summary>
    public bool HasLiveMap { get; init; } = WebPage.HasLeaflet;

    /// <summary>What replanning has changed for the crew, most urgent first.</summary>
    public IReadOnlyList<Change> Changes { get; init; } = [];

    public StressResult? Stress { get; init; }

    /// <summary>For each site that needs the crew's attention, why.</summary>
    public ILookup<string, string> Flags => field ??= Enumerable.Concat(
            from change in Changes
            where change.Site is not null
            select (Site: change.Site!, Text: $"Changed: {change.Text}"),
            from sortie in Stress?.Outcome.Sorties ?? []
            where IsFragile(sortie)
            select (sortie.Site, Text: $"Fragile: fails on {StressText.Percent(sortie.FailedShare)} of days."))
        .ToLookup(flag => flag.Site, flag => flag.Text);

    public static bool IsFragile(SortieRisk sortie) => sortie.FailedShare >= FragileShare;

    public string? FlagOf(string site) => Flags.Contains(site) ? string.Join(' ', Flags[site]) : null;

    /// <summary>A report is sent to others, who need not learn how its author's disk is laid out.</summary>
    public string WithoutFolders(string text) =>
        input.Files.Where(file => Path.GetFileName(file) != "").Aggregate(text, (rest, file) => rest.Replace(file, Path.GetFileName(file)));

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
        {StressSection.Of(this)}
        {DaySection.Of(this)}
        {SheetsSection.Of(this)}
        {BasisSection.Of(this)}
        </main>
        <footer>Planned with Tandem {typeof(Report).Assembly.GetName().Version?.ToString(3)}. {string.Join(" · ", input.Atlas?.Credits ?? [])}</footer>
        <script type="application/json" id="data">{ReportData.Json(this)}</script>
        """);
}

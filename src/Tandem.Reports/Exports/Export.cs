using System.Text;
using Tandem.Formats;
using Tandem.Reports.Figures;
using Tandem.Reports.Pages;

namespace Tandem.Reports.Exports;

/// <summary>One exported file. Its name is plain: it never leads out of a folder.</summary>
internal sealed record ExportedFile(string Name, string Text)
{
    public byte[] Bytes => Encoding.UTF8.GetBytes(Text);
}

/// <summary>A format that a plan can be exported in.</summary>
/// <param name="Name">What users call it.</param>
/// <param name="Extension">The ending of its files.</param>
/// <param name="MediaType">The media type of its files.</param>
internal sealed record Export(string Name, string Extension, string MediaType)
{
    public static IReadOnlyList<Export> All { get; } =
    [
        new("html", ".html", "text/html; charset=utf-8") { Whole = report => report.Page() },
        new("svg", ".svg", "image/svg+xml") { Whole = report => RouteMap.Svg(report.Input, report.Plan) },
        new("geojson", ".geojson", "application/geo+json") { Whole = report => GeoJsonExport.Text(report.Input, report.Plan), NeedsLatitudes = true },
        new("csv", ".csv", "text/csv; charset=utf-8") { Whole = report => CsvExport.Text(report.Input, report.Plan) },
        new("gpx", ".gpx", "application/gpx+xml") { Whole = report => GpxExport.Text(report.Input, report.Plan), NeedsLatitudes = true },
        new("qgc", ".plan", "application/json") { PerSortie = QgcPlan.Text, NeedsLatitudes = true },
        new("wpl", ".waypoints", "text/plain") { PerSortie = WplFile.Text, NeedsLatitudes = true },
    ];

    public bool NeedsLatitudes { get; private init; }

    /// <summary>Whether it is a folder with one mission for each sortie that is still to fly.</summary>
    public bool IsMissions => PerSortie is not null;

    private Func<Report, string>? Whole { get; init; }

    private Func<Mission, string>? PerSortie { get; init; }

    public static Export Named(string name, string place) => All.FirstOrDefault(format => format.Name.Equals(name, StringComparison.OrdinalIgnoreCase))
        ?? throw new InputException($"\"{name}\" is not a format. Give one of {string.Join(", ", All.Select(format => format.Name))}.", place);

    public bool Suits(Input input) => !NeedsLatitudes || input.Atlas is not null;

    /// <summary>The files for a plan that has passed the checker.</summary>
    public IReadOnlyList<ExportedFile> Files(Report report, AltitudeFrame frame = AltitudeFrame.Terrain)
    {
        if (!Suits(report.Input))
        {
            string others = string.Join(", ", All.Where(format => !format.NeedsLatitudes).Select(format => format.Name));
            throw new InputException(
                $"{Name} needs latitudes and longitudes, and this scenario has only x and y. Give each place lat and lon, or export one of {others}.");
        }

        return PerSortie is null
            ? [new("plan" + Extension, Whole!(report))]
            : [.. Mission.All(report.Input, report.Plan, frame).Select(mission => new ExportedFile(mission.FileName + Extension, PerSortie(mission)))];
    }
}

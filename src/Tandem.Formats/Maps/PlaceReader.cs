using System.Text.Json;
using Tandem.Formats.Files;
using Tandem.Formats.Json;
using Tandem.Formats.Scenarios;
using Tandem.Formats.Sites;
using Tandem.Geo.Geodesy;
using Tandem.Geo.Places;

namespace Tandem.Formats.Maps;

/// <summary>Reads the depot and the sites of a real map, from the scenario itself or from its site list.</summary>
internal static class PlaceReader
{
    private const double SamePlaceM = 100;

    /// <summary>The depot first.</summary>
    public static Place[] Read(JsonCursor root, MapReading reading)
    {
        JsonCursor sites = root["sites"].Required("a list of sites, or the name of a file that lists them");
        (Place[] places, string[] origins) = sites.Kind == JsonValueKind.String ? Listed(root, reading) : Inline(root);
        reading.WarnOfEach(StrayPlaces.Find([.. places.Select(place => place.Point)])
            .Select(stray => $"{origins[stray.Index]}: {Words.Quote(places[stray.Index].Site.Name)} {stray.Doubt}"));
        return places;
    }

    private static (Place[], string[]) Inline(JsonCursor root)
    {
        JsonCursor sites = root["sites"], depot = root["depot"].Required("the depot, like { \"id\": \"base\", \"lat\": 18.54, \"lon\": -72.34 }");
        if (new[] { root["sheet"], root["columns"] }.FirstOrDefault(key => key.Exists) is { Exists: true } unused)
            throw unused.Error("this is for a site list in a file, and the sites are given here. Remove it.");
        sites.Build(() => Require.Within(sites.Count, 0, Limits.Sites, "count", "a number of sites"));
        return (
            [ReadPlace(depot, "depot"), .. sites.Items().Select(site => ReadPlace(site.Required("a site"), null))],
            [.. sites.Items().Prepend(depot).Select(place => $"{place.File}, {place.Path}")]);
    }

    private static (Place[], string[]) Listed(JsonCursor root, MapReading reading)
    {
        string path = reading.Files.Resolve(root["sites"]);
        (Sheet sheet, Layout layout) = SiteListFile.Open(path, root["sheet"], root["columns"]);
        SiteList list = SiteList.Read(sheet, layout);
        reading.Assumptions.Add($"{Path.GetFileName(path)}{(sheet.Name is null ? "" : $", sheet \"{sheet.Name}\"")}: {layout.Describe()}");
        if (sheet.IsLegacy) reading.Assumptions.Add("its text is in Windows-1252; if names look wrong, save it as UTF-8");
        if (layout.Header.Length == 0 && !root["columns"].Exists)
            reading.Warnings.Add($"{path} has no header, so its columns were guessed: {layout.Describe()}. If that is wrong, add a header.");
        reading.Skipped.AddRange(list.Skipped);
        reading.WarnOfEach(list.Skipped.Select(row => $"{row.File}, row {row.Row} is skipped: {SiteList.Sentence(row.Reason)}"));

        if (!root["depot"].Exists && list.Skipped is [var first, ..] && first.Row == layout.FirstData + sheet.FirstRow)
            reading.Warnings.Add(
                $"the first row is skipped, so the depot is {list.Rows[0].Place.Site.Name}. To choose another, add --set depot=NAME");

        List<SiteRow> rows = [.. list.Rows];
        SiteRow depot = TakeDepot(root["depot"], rows, reading);
        return (
            [depot.Place, .. SiteList.WithUniqueIds([.. rows.Select(row => row.Place)], depot.Place.Site.Id)],
            [depot.Origin, .. rows.Select(row => row.Origin)]);
    }

    // The depot is given in full, or by its name in the list, or is the list's first row.
    private static SiteRow TakeDepot(JsonCursor json, List<SiteRow> rows, MapReading reading)
    {
        if (json.Kind == JsonValueKind.Object && (json["lat"].Exists || json["lon"].Exists || json["x"].Exists))
        {
            Place given = ReadPlace(json, "depot");
            int listed = rows.FindIndex(row => row.Place.Site.Id == given.Site.Id && Earth.DistanceM(row.Place.Point, given.Point) < SamePlaceM);
            if (listed >= 0) reading.Assumptions.Add($"{rows[listed].Origin} is the depot itself, not a site");
            if (listed >= 0) rows.RemoveAt(listed);
            return new(given, $"{json.File}, {json.Path}");
        }

        JsonCursor name = json.Kind == JsonValueKind.Object ? json.Only(ScenarioKeys.MapSite)["id"] : json;
        SiteRow depot = name.Exists ? Named(name, rows) : rows[0];
        if (!name.Exists) reading.Assumptions.Add($"the depot is {depot.Place.Site.Name}, the first place in the list (depot)");
        rows.RemoveAt(rows.FindIndex(row => ReferenceEquals(row, depot)));
        if (depot.Place.Site.Access == Access.Drone)
            throw new InputException("the truck starts here, so its access cannot be \"drone\". Choose another depot, as in --set depot=NAME.",
                file: depot.Origin);
        Site site = depot.Place.Site;
        return json.Kind != JsonValueKind.Object ? depot : depot with
        {
            Place = depot.Place with { Site = site with { Name = json["name"].OptionalText() ?? site.Name, NoFly = json["noFly"].Flag(site.NoFly) } },
        };
    }

    private static SiteRow Named(JsonCursor name, List<SiteRow> rows)
    {
        string text = name.Text().Trim();
        SiteRow[] matches = [.. rows.Where(row => row.Place.Site.Id == text)];
        if (matches.Length == 0) matches = [.. rows.Where(row => Words.Plain(row.Place.Site.Name) == Words.Plain(text))];
        if (matches is [SiteRow only]) return only;
        string remedy = matches.Length == 0 && Spelling.Nearest(text, rows.Select(row => row.Place.Site.Name)) is { } meant
            ? $"Did you mean \"{meant}\"?"
            : "Give the depot's lat and lon.";
        throw name.Error($"the site list has {(matches.Length == 0 ? "no row" : $"{matches.Length} rows")} called {Words.Quote(text)}. {remedy}");
    }

    private static Place ReadPlace(JsonCursor json, string? defaultId)
    {
        if (json["x"].Exists || json["y"].Exists)
            throw json.Error("it has x and y, but this scenario is on a real map. Give every place lat and lon.");
        json.Only(ScenarioKeys.MapSite);
        string id = json["id"].OptionalText() ?? defaultId ?? json["name"].OptionalText() ?? json["id"].Text();
        (GeoPoint? point, string? fault) = Degrees.Position(Angle(json["lat"]), Angle(json["lon"]));
        return point is { } position ? new(json.Build(() => ScenarioReader.Describe(new Site(id, 0, 0), json)), position)
            : throw json.Error(SiteList.Sentence(fault!));
    }

    private static string Angle(JsonCursor json) =>
        json.Kind is JsonValueKind.Number or JsonValueKind.String ? json.Text() : throw json.Unexpected("degrees, like 18.5392");
}

using Tandem.Formats.Files;
using Tandem.Geo.Places;

namespace Tandem.Formats.Sites;

/// <summary>One usable row of a site list. Its id may still be shared with other rows.</summary>
internal sealed record SiteRow(Place Place, string Origin);

/// <summary>The rows of a sheet as sites, and those that could not be used.</summary>
internal sealed record SiteList(IReadOnlyList<SiteRow> Rows, IReadOnlyList<SkippedRow> Skipped)
{
    public static SiteList Read(Sheet sheet, Layout layout)
    {
        List<SiteRow> rows = [];
        List<SkippedRow> skipped = [];
        string[]? header = layout.Header.Length > 0 ? layout.Header : null;
        for (int row = layout.FirstData; row < sheet.Rows.Count; row++)
        {
            // Lists that were pasted together repeat their header.
            if (sheet.Rows[row].All(cell => cell.Length == 0) || sheet.Rows[row].SequenceEqual(header ?? [])) continue;
            string Cell(Column column) =>
                string.Join(' ', sheet.Cell(row, layout[column]).Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries));
            (string id, string name) = (Cell(Column.Id), Cell(Column.Name));
            RequireClosedQuotes(sheet, layout, row);
            (GeoPoint? position, string? fault) = Position(sheet, layout, row);
            if (position is not { } point)
            {
                string label = name.Length > 0 ? name : id;
                skipped.Add(new(sheet.File, row + sheet.FirstRow, label.Length > 0 ? $"{Words.Quote(label)}: {fault}" : fault!));
                continue;
            }

            if (rows.Count > Limits.Sites)
                throw new InputException($"it has more than the limit of {Limits.Sites:N0} sites. Split the list.", file: sheet.File);
            var site = new Site(id.Length > 0 ? id : name.Length > 0 ? name : Label(point), 0, 0)
            {
                Access = ReadAccess(Cell(Column.Access), layout.HeaderOf(Column.Access))
                    ?? throw Unknown(sheet, layout, row, Column.Access, "any, truck or drone", "access"),
                NoFly = YesOrNo(Words.Plain(Cell(Column.NoFly))) ?? throw Unknown(sheet, layout, row, Column.NoFly, "yes or no", "noFly"),
            };
            rows.Add(new(new(id.Length > 0 && name.Length > 0 ? site with { Name = name } : site, point), $"{sheet.File}, {sheet.PlaceOf(row)}"));
        }

        if (rows.Count > 0) return new(rows, skipped);
        throw skipped is [var first, ..]
            ? new InputException($"no row has usable coordinates. In row {first.Row}, {Sentence(first.Reason)}", file: sheet.File)
            : new InputException("it lists no sites. Give a row for each, with its name, latitude and longitude.", file: sheet.File);
    }

    /// <summary>Makes shared ids unique by their coordinates, so that no id depends on the order of the rows.</summary>
    public static Place[] WithUniqueIds(IReadOnlyList<Place> places, string reserved)
    {
        Place[] unique = [.. places];
        HashSet<string> taken = [reserved, .. places.Select(place => place.Site.Id)];
        foreach (IGrouping<string, (int Index, Place Item)> sharing in places.Index().GroupBy(place => place.Item.Site.Id)
            .OrderBy(group => group.Key, StringComparer.Ordinal))
        {
            if (sharing.Count() == 1 && sharing.Key != reserved) continue;
            foreach (IGrouping<string, (int Index, Place Item)> twins in sharing.GroupBy(place => Label(place.Item.Point)))
            {
                int number = twins.Count() > 1 ? 1 : 0;
                foreach ((int index, Place place) in twins.OrderBy(twin => twin.Item.Site.Name, StringComparer.Ordinal)
                    .ThenBy(twin => (twin.Item.Site.Access, twin.Item.Site.NoFly, twin.Item.Point.Lat, twin.Item.Point.Lon)))
                {
                    string id;
                    do id = $"{sharing.Key} ({twins.Key}){(number++ > 0 ? $" #{number - 1}" : "")}"; while (!taken.Add(id));
                    unique[index] = place with { Site = place.Site with { Id = id } };
                }
            }
        }

        return unique;
    }

    public static string Sentence(string reason) => reason.EndsWith('?') || reason.EndsWith('.') ? reason : reason + ".";

    private static string Label(GeoPoint point) => $"{point.Lat:0.#####}, {point.Lon:0.#####}";

    private static (GeoPoint? Point, string? Fault) Position(Sheet sheet, Layout layout, int row)
    {
        if (sheet.Faults.TryGetValue(row, out string? fault)) return (null, fault);
        (GeoPoint? point, fault) = layout.Position(sheet, row);
        // Unquoted commas shift the cells, and the halves of "42,5" would pass for degrees.
        bool isShifted = layout.Header.Length > 0 && sheet.Name is null && sheet.Rows[row].Skip(layout.Header.Length).Any(cell => cell.Length > 0)
            && (point is not { } read || double.IsInteger(read.Lat) || double.IsInteger(read.Lon));
        return isShifted ? (null, "it has more cells than the header. Put quotes round values that hold a comma, or write decimals with a point")
            : point is { Lat: 0, Lon: 0 } ? (null, "its coordinates are 0, 0, which stands for unknown")
            : (point, fault);
    }

    // A quote that is never closed swallows the rows below it.
    private static void RequireClosedQuotes(Sheet sheet, Layout layout, int row)
    {
        if (sheet.Name is not null || sheet.FirstRow == 0 || layout.Columns.Count < 2) return;
        int separators = Math.Max(2, layout.Header.Length - 1);
        bool IsRow(string[] cells) =>
            cells.Length > separators && cells.Count(cell => Degrees.Parse(cell) is { } angle && !double.IsInteger(angle.Value)) >= 2;
        bool HoldsRow(string cell) => cell.Split('\n').Skip(1).Any(line => ",;\t".Any(separator => IsRow(line.Split(separator))));
        if (sheet.Rows[row].Any(HoldsRow))
            throw new InputException("a quote (\") opens here and is not closed, so the rows below run into this one. Remove it.",
                sheet.PlaceOf(row), sheet.File);
    }

    private static Access? ReadAccess(string cell, string header) => Words.Plain(cell) switch
    {
        "" or "any" or "both" or "all" or "either" or "tous" or "les deux" or "ambos" or "todos" or "cualquiera" or "qualquer" => Access.Any,
        "truck" or "truck only" or "lorry" or "camion" or "caminhao" or "camiao" => Access.Truck,
        "drone" or "drone only" or "dron" or "air" or "air only" or "uav" or "no road" => Access.Drone,
        var word => Headers.IsRoadAccess(header) && YesOrNo(word) is { } byRoad ? (byRoad ? Access.Any : Access.Drone) : null,
    };

    private static bool? YesOrNo(string word) => word switch
    {
        "yes" or "y" or "true" or "1" or "x" or "oui" or "vrai" or "si" or "verdadero" or "sim" or "verdadeiro" => true,
        "" or "no" or "n" or "false" or "0" or "non" or "faux" or "falso" or "nao" => false,
        _ => null,
    };

    private static InputException Unknown(Sheet sheet, Layout layout, int row, Column column, string wanted, string key) => new(
        $"{Words.Quote(sheet.Cell(row, layout[column]))} under {Words.Quote(layout.HeaderOf(column))} is not understood. "
        + $"Give {wanted}, or leave the column out with --set columns.{key}={Layout.None}.",
        sheet.PlaceOf(row),
        sheet.File);
}

using Tandem.Formats.Features;
using Tandem.Formats.Files;
using Tandem.Formats.Json;

namespace Tandem.Formats.Sites;

/// <summary>Opens a site list in any of its formats, and finds the table of sites in it.</summary>
internal static class SiteListFile
{
    private static readonly string[] Extensions = [".csv", ".tsv", ".tab", ".xlsx", ".xlsm", ".xls", ".ods", ".geojson", ".kml", ".kmz"];
    private static readonly string[] BenchmarkMarks = ["/*", "#MAXFLY", "#NOVISIT"];

    /// <summary>Whether an input that is not JSON is a site list. Excel saves "Unicode text" as .txt, which benchmark files also are.</summary>
    public static bool Is(string path) => Path.GetExtension(path).ToLowerInvariant() is var extension
        && (Extensions.Contains(extension) || (extension == ".txt" && LooksDelimited(InputFile.ReadText(path))));

    /// <summary>The sheet and its layout, as the scenario's <c>sheet</c> and <c>columns</c> keys choose them.</summary>
    public static (Sheet Sheet, Layout Layout) Open(string path, JsonCursor sheetName, JsonCursor columns)
    {
        columns.Only([.. Enum.GetValues<Column>().Select(JsonWriting.Word)]);
        Dictionary<Column, string> named = Enum.GetValues<Column>().Where(column => columns[JsonWriting.Word(column)].Exists)
            .ToDictionary(column => column, column => columns[JsonWriting.Word(column)].Text());
        IReadOnlyList<Sheet> all = Sheets(path, named);
        string[] Names(IEnumerable<Sheet> some) => [.. some.Select(sheet => $"\"{sheet.Name}\"")];
        Sheet[] sheets = [.. all.Where(sheet => !sheetName.Exists || sheet.Name is null
            || sheet.Name.Trim().Equals(sheetName.Text().Trim(), StringComparison.OrdinalIgnoreCase))];
        if (sheets.Length == 0)
            throw sheetName.Error($"{path} has no sheet {Words.Quote(sheetName.Text())}. Its sheets are {Words.Some(Names(all), 12)}.");

        // Sheets with positions come first, and among them those with a header.
        (Sheet Sheet, Layout Layout)[] found = [.. (
            from sheet in sheets
            let layout = Layout.Find(sheet, named)
            where layout is not null
            group (sheet, layout) by (layout.HasData(sheet), layout.Header.Length > 0)).MaxBy(rank => rank.Key)
            ?? throw NoCoordinates(sheets.MaxBy(sheet => sheet.Rows.Count)!, named)];
        if (found.Length > 1)
            throw new InputException(
                $"the sheets {Words.Some(Names(found.Select(table => table.Sheet)), 12)} each have coordinates. Choose one, as in --set sheet=NAME.",
                file: path);
        return found[0].Layout.Ambiguity is { } ambiguity ? throw new InputException(ambiguity, file: path) : found[0];
    }

    // A benchmark file opens with a comment, a directive or one number.
    private static bool LooksDelimited(string text) =>
        text.Split('\n', 8, StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries) is [string first, ..] lines
        && !BenchmarkMarks.Any(mark => first.Contains(mark, StringComparison.OrdinalIgnoreCase))
        && !double.TryParse(first, out _) && lines.Any(line => line.AsSpan().ContainsAny(",;\t"));

    private static IReadOnlyList<Sheet> Sheets(string path, Dictionary<Column, string> named)
    {
        byte[] bytes = InputFile.ReadBytes(path);
        if (Workbook.IsXls(bytes) || (Archive.IsZip(bytes) && !path.EndsWith(".kmz", StringComparison.OrdinalIgnoreCase)))
            return Workbook.Read(bytes, path);
        if (FeatureFile.IsKml(bytes) || InputFile.FirstCharacter(bytes) == '{' || path.EndsWith("json", StringComparison.OrdinalIgnoreCase))
            return [FeatureSheet.From(FeatureFile.Read(bytes, path), path)];

        double Score(IReadOnlyList<string[]> rows)
        {
            var sample = new Sheet(path, null, rows);
            return Layout.Find(sample, named) is { } layout
                ? (layout.Header.Length > 0 ? 100 : 10) + (layout.HasData(sample) ? 1000 : 0) + layout.Columns.Count
                : -1.0 / (1 + rows.Select(row => row.Length).FirstOrDefault(length => length > 1));
        }

        return [Sheet.Of(path, null, CsvFile.Rows(InputFile.Decode(bytes), path, Score)) with { IsLegacy = InputFile.IsLegacy(bytes) }];
    }

    private static InputException NoCoordinates(Sheet sheet, Dictionary<Column, string> named)
    {
        string[] header = [.. (sheet.Rows.Take(20).MaxBy(row => row.Count(cell => cell.Length > 0)) ?? [])
            .Where(cell => cell.Length > 0).Select(Words.Quote)];
        if (header.Length == 0) return new("the file is empty. Give a row for each site, with its name, latitude and longitude.", file: sheet.File);
        string[] absent = [.. named.Values.Where(name => name != Layout.None
            && !sheet.Rows.Take(20).Any(row => row.Any(cell => Words.Plain(cell) == Words.Plain(name))))];
        string problem = absent.Length > 0 ? $"it has no column {Words.Quote(absent[0])}" : "no latitude and longitude columns were found";
        return new(
            $"{problem} among {Words.Some(header, 12)}. "
                + "Head them \"latitude\" and \"longitude\", or name them, as in --set columns.lat=HEADER --set columns.lon=HEADER.",
            file: sheet.File);
    }
}

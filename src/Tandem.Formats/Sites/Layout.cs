using Tandem.Formats.Files;
using Tandem.Formats.Json;

namespace Tandem.Formats.Sites;

/// <summary>Where a sheet's data begins, and which column holds what.</summary>
/// <param name="FirstData">The index of the first row below the header.</param>
/// <param name="Header">The header's cells; none if the sheet has no header.</param>
/// <param name="Columns">The index of each column that was found.</param>
internal sealed record Layout(int FirstData, string[] Header, IReadOnlyDictionary<Column, int> Columns)
{
    /// <summary>What the scenario gives to leave a column unread.</summary>
    public const string None = "none";

    private const int RowsSearched = 50;

    /// <summary>Why the columns are not certain, if they are not.</summary>
    public string? Ambiguity { get; init; }

    public int this[Column column] => Columns.GetValueOrDefault(column, -1);

    /// <summary>
    /// Null if the sheet has no coordinates. <paramref name="named"/> holds the headers, or column letters, that the scenario gives.
    /// </summary>
    public static Layout? Find(Sheet sheet, IReadOnlyDictionary<Column, string> named)
    {
        int searched = Math.Min(RowsSearched, sheet.Rows.Count);
        Layout[] headed = [.. Enumerable.Range(0, searched).Select(row => Headed(sheet, row, named)).OfType<Layout>()];
        // A title, or a sheet that explains the columns, may look like a header too; only the real one has positions under it.
        return headed.Where(layout => layout.HasData(sheet)).OrderByDescending(layout => layout.Columns.Count).FirstOrDefault()
            ?? headed.FirstOrDefault(layout => layout[Column.Lat] >= 0)
            ?? Headless(sheet, searched, named);
    }

    public bool HasData(Sheet sheet) =>
        Enumerable.Range(FirstData, Math.Min(RowsSearched, sheet.Rows.Count - FirstData)).Any(row => Position(sheet, row).Point is not null);

    public (GeoPoint? Point, string? Fault) Position(Sheet sheet, int row) => this[Column.Lat] >= 0
        ? Degrees.Position(sheet.Cell(row, this[Column.Lat]), sheet.Cell(row, this[Column.Lon]))
        : Degrees.Pair(sheet.Cell(row, this[Column.Coordinates]), Headers.IsLonFirst(HeaderOf(Column.Coordinates)));

    public string HeaderOf(Column column) => Header.ElementAtOrDefault(this[column]) ?? "";

    public string Describe() => string.Join(", ", Columns.OrderBy(column => column.Key).Select(column =>
        $"{JsonWriting.Word(column.Key)} from {(HeaderOf(column.Key) is { Length: > 0 } header ? Words.Quote(header) : $"column {Letters(column.Value)}")}"));

    private static string Letters(int index) => (index >= 26 ? Letters(index / 26 - 1) : "") + (char)('A' + index % 26);

    private static int ByLetter(string name, int width) =>
        Enumerable.Range(0, width).FirstOrDefault(index => Letters(index) == name || $"{index + 1}" == name, -1);

    private static Layout? Headed(Sheet sheet, int row, IReadOnlyDictionary<Column, string> named)
    {
        string[] header = sheet.Rows[row];
        if (header.All(cell => cell.Length == 0) || header.Any(cell => cell.Contains('.') && Degrees.Parse(cell) is not null)) return null;
        bool isTagged = row + 1 < sheet.Rows.Count
            && 2 * sheet.Rows[row + 1].Count(Headers.IsTag) > sheet.Rows[row + 1].Count(cell => cell.Length > 0);
        string[] tags = isTagged ? sheet.Rows[row + 1] : [];
        int width = Math.Max(header.Length, tags.Length), firstData = row + (isTagged ? 2 : 1);
        string[] Labels(int index) => [header.ElementAtOrDefault(index) ?? "", tags.ElementAtOrDefault(index) ?? ""];

        Dictionary<Column, int> columns = [];
        foreach ((Column column, string name) in named.Where(name => name.Value != None))
        {
            int index = Enumerable.Range(0, width)
                .FirstOrDefault(index => Labels(index).Any(label => Words.Plain(label) == Words.Plain(name)), ByLetter(name, width));
            if (index < 0) return null;
            columns[column] = index;
        }

        string? ambiguity = null;
        foreach (Column column in (Column[])[Column.Lat, Column.Lon, Column.Coordinates, Column.Id, Column.Name, Column.Access, Column.NoFly])
        {
            bool isPosition = column is Column.Lat or Column.Lon or Column.Coordinates;
            bool hasPosition = columns.ContainsKey(Column.Coordinates) || (columns.ContainsKey(Column.Lat) && columns.ContainsKey(Column.Lon));
            if (named.ContainsKey(column) || (isPosition && hasPosition)) continue;
            int[] best = [.. Enumerable.Range(0, width).Except(columns.Values)
                .GroupBy(index => Labels(index).Max(label => Headers.Fit(label, column)))
                .Where(fit => fit.Key > 0).MaxBy(fit => fit.Key) ?? Enumerable.Empty<int>()];
            if (best.Length == 0) continue;
            columns[column] = best[0];
            if (isPosition && best.Any(other => sheet.Rows.Index().Skip(firstData)
                .Any(data => sheet.Cell(data.Index, other) != sheet.Cell(data.Index, best[0]))))
            {
                ambiguity ??= $"{string.Join(" and ", best.Select(index => $"{Words.Quote(Labels(index)[0])} (column {Letters(index)})"))} could each be the "
                    + $"{JsonWriting.Word(column)} column. Choose one with columns.{JsonWriting.Word(column)}.";
            }
        }

        if (!columns.ContainsKey(Column.Lat) || !columns.ContainsKey(Column.Lon))
        {
            if (!columns.ContainsKey(Column.Coordinates)) return null;
            columns.Remove(Column.Lat);
            columns.Remove(Column.Lon);
        }

        if (!named.ContainsKey(Column.Name) && !columns.ContainsKey(Column.Id) && sheet.FirstRow > 0) AddName(sheet, firstData, columns);
        return new(firstData, header, columns) { Ambiguity = ambiguity };
    }

    // Without a header, coordinates are told by their look: the only two columns of fractional degrees, latitude first if it can be.
    private static Layout? Headless(Sheet sheet, int searched, IReadOnlyDictionary<Column, string> named)
    {
        int[] filled = [.. Enumerable.Range(0, searched).Where(row => sheet.Rows[row].Count(cell => cell.Length > 0) > 1)];
        if (filled.Length == 0) return null;
        int width = filled.Max(row => sheet.Rows[row].Length);
        int[] Mostly(Func<string, bool> fits) =>
            [.. Enumerable.Range(0, width).Where(column => 2 * filled.Count(row => fits(sheet.Cell(row, column))) > filled.Length)];
        double Largest(int column) =>
            filled.Select(row => Math.Abs(Degrees.Parse(sheet.Cell(row, column))?.Value ?? 0)).Order().ElementAt(filled.Length / 2);

        Dictionary<Column, int> columns = named.Where(name => name.Value != None).ToDictionary(name => name.Key, name => ByLetter(name.Value, width));
        if (columns.ContainsValue(-1) || columns.ContainsKey(Column.Lat) != columns.ContainsKey(Column.Lon)) return null;
        if (!columns.ContainsKey(Column.Lat) && !columns.ContainsKey(Column.Coordinates))
        {
            int[] angles = Mostly(cell => !cell.All(char.IsAsciiDigit) && Degrees.Parse(cell) is { Value: >= -180 and <= 180 });
            if (angles is [int first, int second])
                (columns[Column.Lat], columns[Column.Lon]) = Largest(first) > 90 ? (second, first) : (first, second);
            else if (Mostly(cell => Degrees.Pair(cell, false).Point is not null) is [int both]) columns[Column.Coordinates] = both;
            else return null;
        }

        if (!named.ContainsKey(Column.Name)) AddName(sheet, filled[0], columns);
        var layout = new Layout(filled[0], [], columns);
        // Words over the coordinates are a header that was not understood, and their order must not be guessed.
        bool hasHeader = layout.Position(sheet, filled[0]).Point is null
            && sheet.Cell(filled[0], Math.Max(layout[Column.Lat], layout[Column.Coordinates])).Any(char.IsLetter);
        return hasHeader ? null : layout;
    }

    private static void AddName(Sheet sheet, int firstData, Dictionary<Column, int> columns)
    {
        string[] row = sheet.Rows.Skip(firstData).FirstOrDefault(row => row.Count(cell => cell.Length > 0) > 1, []);
        int text = Enumerable.Range(0, row.Length).Except(columns.Values).FirstOrDefault(column => row[column].Any(char.IsLetter), -1);
        if (text >= 0) columns.TryAdd(Column.Name, text);
    }
}

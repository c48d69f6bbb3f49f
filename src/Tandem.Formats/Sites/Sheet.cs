namespace Tandem.Formats.Sites;

/// <summary>A table of text: a CSV file, one sheet of a workbook, or the features of a map.</summary>
/// <param name="File">The file that holds it.</param>
/// <param name="Name">The sheet's name, in a workbook.</param>
/// <param name="Rows">Every row, empty ones too. They may differ in length.</param>
internal sealed record Sheet(string File, string? Name, IReadOnlyList<string[]> Rows)
{
    /// <summary>As many as a spreadsheet has.</summary>
    public const int MaxRows = 1 << 20;

    public const int MaxCells = 10_000_000;

    /// <summary>The number that people know the first row by. A table of features has a made-up header, as row 0.</summary>
    public int FirstRow { get; init; } = 1;

    /// <summary>Whether its text was taken to be Windows-1252, for want of any sign.</summary>
    public bool IsLegacy { get; init; }

    /// <summary>By index, the rows that are known to have no position, and why.</summary>
    public IReadOnlyDictionary<int, string> Faults { get; init; } = new Dictionary<int, string>();

    public static Sheet Of(string file, string? name, IEnumerable<string[]> rows)
    {
        List<string[]> kept = [];
        long cells = 0;
        foreach (string[] row in rows)
        {
            if (kept.Count == MaxRows || (cells += row.Length) > MaxCells)
                throw new InputException(
                    $"it has more than the limit of {MaxRows:N0} rows or {MaxCells:N0} cells. Keep only the sites to deliver to.", file: file);
            kept.Add(row);
        }

        return new(file, name, kept);
    }

    public string Cell(int row, int column) => column >= 0 && column < Rows[row].Length ? Rows[row][column] : "";

    public string PlaceOf(int row) => $"{(Name is null ? "" : $"sheet \"{Name}\", ")}row {row + FirstRow}";
}

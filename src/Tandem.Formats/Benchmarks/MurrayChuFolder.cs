using Tandem.Formats.Files;

namespace Tandem.Formats.Benchmarks;

/// <summary>Reads an instance by Murray and Chu, with the figures that the literature uses for it.</summary>
internal static class MurrayChuFolder
{
    private static readonly Drone Published = new() { LaunchMin = 1, RecoveryMin = 1, Waits = Waiting.Hovering, Loops = false, EnduranceMin = 20 };

    public static string[] Files(string folder) =>
        [.. ((string[])["nodes.csv", "Cprime.csv", "tau.csv", "tauprime.csv"]).Select(name => Path.Combine(folder, name))];

    public static Scenario Read(string folder)
    {
        string nodesFile = Path.Combine(folder, "nodes.csv");
        if (!File.Exists(nodesFile))
            throw new InputException("this folder has no nodes.csv, so it is not a Murray–Chu instance. Name a scenario file in it.", file: folder);

        // The last node, row and column are the depot again.
        Word[][] nodes = [.. Rows(nodesFile).SkipLast(1)];
        if (nodes.Length == 0) throw new InputException("it lists no nodes. Give the depot, the sites, then the depot again.", file: nodesFile);
        HashSet<int> openToDrone = [.. Rows(Path.Combine(folder, "Cprime.csv")).SelectMany(row => row)
            .Select(site => site.Integer(0, nodes.Length, "a site's number"))];
        Access AccessOf(int node) => node == 0 || openToDrone.Contains(node) ? Access.Any : Access.Truck;
        Site[] places = [.. nodes.Select((row, node) => row is [_, Word x, Word y, ..]
            ? x.Build(() => new Site($"{node}", x.Number("x"), y.Number("y")) { Access = AccessOf(node) })
            : throw row[0].Error("the row is too short. Give id, x, y."))];

        Truck truck = new() { TimesMin = Matrix(Path.Combine(folder, "tau.csv"), places.Length) };
        Drone drone = Published with { TimesMin = Matrix(Path.Combine(folder, "tauprime.csv"), places.Length) };
        return new(places[0], places[1..], truck, drone) { Name = new DirectoryInfo(folder).Name };
    }

    private static TravelTimes Matrix(string path, int size)
    {
        Word[][] rows = [.. Rows(path)];
        if (rows.Length < size) throw new InputException($"it has {rows.Length} rows. Give one for each row of nodes.csv.", file: path);
        if (rows.Take(size).FirstOrDefault(row => row.Length < size) is { } tooShort)
            throw tooShort[0].Error($"it has {tooShort.Length} entries. Give one for each row of nodes.csv.");
        return rows[0][0].Build(() => new TravelTimes(size, (from, to) => rows[from][to].Number("minutes")));
    }

    // A spreadsheet that separates with semicolons or tabs may have decimal commas. An empty cell keeps its place, unless it ends the row.
    private static IEnumerable<Word[]> Rows(string path)
    {
        string text = InputFile.ReadText(path);
        char separator = text.Contains(';') ? ';' : text.Contains(',') && !text.Split('\n')[0].Trim().Replace(",\t", ",").Contains('\t') ? ',' : '\t';
        return text.Split('\n')
            .Select((line, index) => (Cells: line.TrimEnd(separator, ' ', '\t'), Line: index + 1))
            .Where(row => row.Cells.Length > 0 && !row.Cells.StartsWith("sep=", StringComparison.OrdinalIgnoreCase))
            .Select(row => row.Cells.Split(separator).Select(cell => new Word(cell.Trim(' ', '\t', '"').Replace(',', '.'), path, row.Line)).ToArray());
    }
}

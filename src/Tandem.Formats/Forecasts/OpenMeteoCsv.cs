using System.Globalization;
using Tandem.Formats.Features;
using Tandem.Formats.Files;
using Tandem.Formats.Sites;
using Tandem.Geo.Forecasts;

namespace Tandem.Formats.Forecasts;

/// <summary>Reads Open-Meteo's CSV: a table of places, then tables of times, each under a header of its own.</summary>
internal sealed class OpenMeteoCsv(Sheet sheet)
{
    private const string PlaceKey = "location_id";

    public static IEnumerable<ForecastPoint> Read(string text, string file, double altitudeM) => new OpenMeteoCsv(Sheet.Of(
        file, null, CsvFile.Rows(text, file, rows => rows.Count(row => IsHeader(row, "latitude") || IsHeader(row, "time"))))).Points(altitudeM);

    private static bool IsHeader(string[] row, string name) => row.Contains(name, StringComparer.OrdinalIgnoreCase);

    private IEnumerable<ForecastPoint> Points(double altitudeM)
    {
        List<(int Header, List<int> Rows)> blocks = [];
        foreach ((int index, string[] row) in sheet.Rows.Index())
        {
            // Titles and notes have no numbers past their first cell.
            if (IsHeader(row, "latitude") || IsHeader(row, "time")) blocks.Add((index, []));
            else if (blocks.Count > 0 && row.Skip(1).Any(cell => cell.Any(char.IsAsciiDigit) || cell == "NaN")) blocks[^1].Rows.Add(index);
        }

        if (blocks is not [(int places, List<int> placeRows), ..] || Column(places, "latitude") < 0)
            throw new InputException(
                "this is not a forecast. Give one from Open-Meteo (JSON, or CSV with its latitude and longitude on top) or MET Norway (JSON).",
                file: sheet.File);
        // The tables of current and of daily weather say nothing about each hour.
        (int Header, ILookup<string, int> Rows)[] tables = [.. blocks.Skip(1)
            .Where(block => block.Rows.Count > 1 && sheet.Cell(block.Rows[0], Column(block.Header, "time")) is var time
                && (time.Contains(':') || time.All(char.IsAsciiDigit)))
            .Select(block => (block.Header, block.Rows.ToLookup(row => sheet.Cell(row, Column(block.Header, PlaceKey)))))];
        foreach (int row in placeRows)
        {
            GeoPoint place = new Vertices(sheet.File)
                .At(Number(row, Column(places, "longitude")), Number(row, Column(places, "latitude")), sheet.PlaceOf(row));
            double offset = Number(row, Column(places, "utc_offset_seconds"));
            if (!(Math.Abs(offset) <= OpenMeteoJson.LargestOffsetSeconds))
                throw Error(row, "its utc_offset_seconds is missing or impossible. Download the forecast again.");
            string id = sheet.Cell(row, Column(places, PlaceKey));
            yield return OpenMeteoTable.Read(sheet.File, place, [.. tables.Select(table => Table(table.Header, [.. table.Rows[id]], offset))
                .Where(table => table.Times is not [var first, var second, ..] || second - first < TimeSpan.FromHours(23))], altitudeM);
        }
    }

    private OpenMeteoTable Table(int header, int[] rows, double offset) => new(
        [.. rows.Select(row => sheet.Cell(row, Column(header, "time")) is var time && OpenMeteoTable.Time(time, offset) is { } moment ? moment
            : throw Error(row, $"{Words.Quote(time)} is not a time with its year first, like 2026-07-08T00:00. Use the file as it was downloaded."))],
        [.. sheet.Rows[header].Select((title, column) =>
        {
            string[] parts = title.Split(['(', ')'], StringSplitOptions.TrimEntries);
            return new Variable(
                Words.Plain(parts[0]).Replace(' ', '_'),
                parts.ElementAtOrDefault(1),
                () => [.. rows.Select(row => Number(row, column))],
                problem => new(problem, $"column {parts[0]}", sheet.File));
        })]);

    private int Column(int header, string name) => Array.FindIndex(sheet.Rows[header], cell => cell.Equals(name, StringComparison.OrdinalIgnoreCase));

    private double Number(int row, int column) => sheet.Cell(row, column) is not { Length: > 0 } text ? double.NaN
        : double.TryParse(text.Replace(',', '.'), NumberStyles.Float, CultureInfo.InvariantCulture, out double number) && !double.IsInfinity(number)
        ? number
        : throw Error(row, $"{Words.Quote(text)} does not fit here. Give a number.");

    private InputException Error(int row, string problem) => new(problem, sheet.PlaceOf(row), sheet.File);
}

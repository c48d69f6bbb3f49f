using CsvHelper;

namespace Tandem.Formats.Files;

/// <summary>Splits delimited text into trimmed cells, whichever separator it was saved with.</summary>
internal static class CsvFile
{
    private const int RowsSampled = 60;
    private const int MaxColumns = 16_384;

    private static readonly char[] Separators = ['\t', ';', ',', '|'];

    /// <summary>
    /// Every row, empty ones too, so that an index gives the row's number.
    /// The separator is the one that Excel's <c>sep=</c> line names, else the one under which the first rows get the best <paramref name="score"/>.
    /// </summary>
    public static IEnumerable<string[]> Rows(string text, string file, Func<IReadOnlyList<string[]>, double> score)
    {
        string first = text.Split('\n', 2)[0].Trim('"', ' ');
        if (first.Length >= 5 && first.StartsWith("sep=", StringComparison.OrdinalIgnoreCase) && Separators.Contains(first[4]))
            return Split(text[text.TakeWhile(letter => letter != '\n').Count()..], first[4], file);
        if (text.Take(1000).Count(letter => char.IsControl(letter) && letter is not ('\0' or '\t' or '\n')) > 20)
            throw new InputException("this is not a text file. Save it as CSV.", file: file);
        return Split(text, Separators.MaxBy(separator => score([.. Split(text, separator, file).Take(RowsSampled)])), file);
    }

    private static IEnumerable<string[]> Split(string text, char separator, string file)
    {
        using CsvReader reader = CsvReader.FromText(
            text, new() { Separator = separator, HasHeader = false, SkipEmptyLines = false, TrimWhitespace = true });
        while (reader.Read())
        {
            if (reader.FieldCount > MaxColumns)
                throw new InputException($"a row has more than the limit of {MaxColumns:N0} cells. Save it as CSV again.", file: file);
            yield return [.. reader.Current.ToArray().Select(Clean)];
        }
    }

    /// <summary>A cell without the spaces, visible or not, that copying leaves round it.</summary>
    public static string Clean(string cell) => cell.Trim().Trim('\0', '\u200B', '\u200E', '\u200F', '\uFEFF').Trim();
}

using System.Globalization;
using System.Text;
using ExcelDataReader;
using Tandem.Formats.Files;

namespace Tandem.Formats.Sites;

/// <summary>Reads the sheets of an Excel workbook, XLSX or XLS, as text.</summary>
internal static class Workbook
{
    public static bool IsXls(byte[] bytes) => bytes is [0xD0, 0xCF, 0x11, 0xE0, ..];

    public static IReadOnlyList<Sheet> Read(byte[] bytes, string file)
    {
        if (Archive.IsZip(bytes) && !Archive.Read(
            bytes, file, archive => archive.Entries.Any(entry => entry.Name.StartsWith("workbook.", StringComparison.OrdinalIgnoreCase))))
            throw new InputException("this is not an Excel workbook. Save it as XLSX or CSV.", file: file);
        Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);
        try
        {
            using IExcelDataReader reader = ExcelReaderFactory.CreateReader(new MemoryStream(bytes));
            List<Sheet> sheets = [];
            long cells = 0;
            do
            {
                sheets.Add(Sheet.Of(file, reader.Name, Rows(reader)));
                if ((cells += sheets[^1].Rows.Sum(row => row.Length + 1L)) > 2L * Sheet.MaxCells)
                    throw new InputException("its sheets have too many cells. Copy the sites into a workbook of their own.", file: file);
            }
            while (reader.NextResult());
            return sheets;
        }
        // The library reports a damaged file by whichever exception it runs into.
        catch (Exception error) when (error is not (InputException or OutOfMemoryException))
        {
            throw new InputException($"the workbook cannot be read ({error.Message.TrimEnd('.')}). Save it again as XLSX or CSV, with no password.",
                file: file, cause: error);
        }
    }

    private static IEnumerable<string[]> Rows(IExcelDataReader reader)
    {
        while (reader.Read())
        {
            int length = reader.FieldCount;
            while (length > 0 && reader.IsDBNull(length - 1)) length--;
            yield return [.. Enumerable.Range(0, length)
                .Select(column => CsvFile.Clean(Convert.ToString(reader.GetValue(column), CultureInfo.InvariantCulture) ?? ""))];
        }
    }
}

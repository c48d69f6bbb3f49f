using System.IO.Compression;

namespace Tandem.Formats.Files;

/// <summary>Opens ZIP files, which KMZ and XLSX are, without letting a small one unpack into a huge one.</summary>
internal static class Archive
{
    public const int MaxUnpackedBytes = 128 << 20;

    public static bool IsZip(byte[] bytes) => bytes is [(byte)'P', (byte)'K', 3, 4, ..];

    public static T Read<T>(byte[] bytes, string file, Func<ZipArchive, T> read)
    {
        try
        {
            using var archive = new ZipArchive(new MemoryStream(bytes));
            // .NET never unpacks more of an entry than its stated length, so the statement can be trusted.
            return archive.Entries.Sum(entry => (double)(ulong)entry.Length) <= MaxUnpackedBytes ? read(archive)
                : throw new InputException(
                    $"it unpacks to more than the limit of {MaxUnpackedBytes >> 20} MB. Cut it down to what you need.", file: file);
        }
        catch (Exception error) when (error is InvalidDataException or IOException or NotSupportedException)
        {
            throw new InputException($"it cannot be unpacked ({error.Message.TrimEnd('.')}). Save or download it again.", file: file, cause: error);
        }
    }

    public static byte[] Unpack(ZipArchiveEntry entry)
    {
        var bytes = new byte[entry.Length];
        using Stream stream = entry.Open();
        stream.ReadExactly(bytes);
        return bytes;
    }
}

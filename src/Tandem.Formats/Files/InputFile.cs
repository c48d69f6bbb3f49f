using System.Buffers;
using System.Text;
using System.Text.RegularExpressions;
using System.Text.Unicode;

namespace Tandem.Formats.Files;

/// <summary>Opens the files that people give us, in whatever encoding they were saved. Every reader goes through here.</summary>
internal static partial class InputFile
{
    public const int MaxBytes = 256 << 20;

    private const int Windows1252 = 1252;

    /// <summary>For files that are streamed, and so may have any size.</summary>
    public static FileStream Open(string path)
    {
        try
        {
            if (Directory.Exists(path)) throw new InputException("this is a folder. Name a file in it.", file: path);
            // A spreadsheet that is open in Excel must still be readable.
            return new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete);
        }
        catch (Exception error) when (error is FileNotFoundException or DirectoryNotFoundException or ArgumentException)
        {
            throw new InputException("there is no such file. Check the name and the folder.", file: path, cause: error);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            throw new InputException($"it cannot be read ({error.Message.TrimEnd('.')}). Check its permissions.", file: path, cause: error);
        }
    }

    public static byte[] ReadBytes(string path)
    {
        using FileStream stream = Open(path);
        if (stream.CanSeek && stream.Length > MaxBytes) throw TooLarge(path);
        using var copy = new MemoryStream(stream.CanSeek ? (int)stream.Length : 0);
        var buffer = new byte[1 << 16];
        for (int count; (count = stream.Read(buffer)) > 0; copy.Write(buffer, 0, count))
            if (copy.Length + count > MaxBytes) throw TooLarge(path);
        return copy.Length == copy.Capacity ? copy.GetBuffer() : copy.ToArray();
    }

    /// <summary>The file's text, with <c>\n</c> for every kind of line ending.</summary>
    public static string ReadText(string path) => Decode(ReadBytes(path));

    public static string Decode(byte[] bytes) => Encoding.UTF8.GetString(ToUtf8(bytes).Span).Replace("\r\n", "\n").Replace('\r', '\n');

    /// <summary>The first character that is not white space, which tells JSON and XML from other text.</summary>
    public static char FirstCharacter(byte[] bytes) => Decode(bytes[..Math.Min(bytes.Length, 4096)]).TrimStart().FirstOrDefault();

    /// <summary>UTF-8 without a byte order mark, from UTF-8, UTF-16 or Windows-1252.</summary>
    public static ReadOnlyMemory<byte> ToUtf8(byte[] bytes)
    {
        (Encoding? encoding, int markLength) = bytes switch
        {
            [0xEF, 0xBB, 0xBF, ..] => (null, 3),
            [0xFF, 0xFE, ..] => (Encoding.Unicode, 2),
            [0xFE, 0xFF, ..] => (Encoding.BigEndianUnicode, 2),
            [not 0, 0, ..] => (Encoding.Unicode, 0),
            [0, not 0, ..] => (Encoding.BigEndianUnicode, 0),
            _ => ((Encoding?)null, 0),
        };
        if (encoding is null && Utf8.IsValid(bytes.AsSpan(markLength))) return bytes.AsMemory(markLength);
        return encoding is null
            ? FromLegacy(bytes.AsSpan(markLength))
            : Encoding.Convert(encoding, Encoding.UTF8, bytes, markLength, bytes.Length - markLength);
    }

    /// <summary>Whether the encoding of a text file can only be guessed.</summary>
    public static bool IsLegacy(byte[] bytes) => bytes is not ([0xFF, 0xFE, ..] or [0xFE, 0xFF, ..] or [_, 0, ..] or [0, ..]) && !Utf8.IsValid(bytes);

    /// <summary>Whether text in another script was taken for Windows-1252, which gives runs of accented letters that no language has.</summary>
    public static bool LooksGarbled(string text)
    {
        int run = 0;
        foreach (char letter in text)
            if ((run = letter is > '\u00A0' and <= '\u00FF' ? run + 1 : 0) == 4) return true;
        return false;
    }

    // UTF-8 into which a few Windows-1252 letters were pasted is mended. Otherwise all is in the encoding that XML declares, or in Windows-1252.
    private static byte[] FromLegacy(ReadOnlySpan<byte> bytes)
    {
        Encoding windows = CodePagesEncodingProvider.Instance.GetEncoding(Windows1252)!;
        Match declared = XmlEncoding().Match(Encoding.Latin1.GetString(bytes[..Math.Min(bytes.Length, 200)]));
        if (declared.Success && CodePagesEncodingProvider.Instance.GetEncoding(declared.Groups["name"].Value) is { } named)
            return Encoding.UTF8.GetBytes(named.GetString(bytes));

        using var mended = new MemoryStream(bytes.Length);
        int soundOverStray = 0;
        for (ReadOnlySpan<byte> rest = bytes; !rest.IsEmpty;)
        {
            bool isSound = Rune.DecodeFromUtf8(rest, out Rune letter, out int length) == OperationStatus.Done;
            soundOverStray += !isSound ? -1 : letter.IsAscii ? 0 : 1;
            // Far more strays than a paste explains.
            if (soundOverStray < -100) break;
            mended.Write(isSound ? rest[..length] : Encoding.UTF8.GetBytes(windows.GetString(rest[..length])));
            rest = rest[length..];
        }

        return soundOverStray >= 0 ? mended.ToArray() : Encoding.UTF8.GetBytes(windows.GetString(bytes));
    }

    [GeneratedRegex("""^\s*<\?xml[^>]*encoding *= *["'](?<name>[-\w]+)""")]
    private static partial Regex XmlEncoding();

    private static InputException TooLarge(string path) =>
        new($"it is larger than the limit of {MaxBytes >> 20} MB. Cut it down to the area and the days that you need.", file: path);
}

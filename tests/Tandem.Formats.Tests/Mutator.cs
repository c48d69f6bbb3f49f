using System.IO.Compression;
using System.Text;
using System.Text.RegularExpressions;

namespace Tandem.Formats.Tests;

/// <summary>Damages a file. Most changes swap a whole value, so that the file still parses and the damage gets past the parser.</summary>
internal sealed partial class Mutator(int seed)
{
    private static readonly string[] Numbers =
    [
        "0", "-0", "1", "-1", "2", "0.5", "90", "-180", "1e-300", "1e-7", "0.01", "999999", "1e7", "2147483647", "-2147483649", "1e18", "1e308", "-1e308",
    ];

    private static readonly string[] Others = ["", "null", "true", "NaN", "Infinity", "[]", "{}", "[[]]", "[null]", "\"\"", "\" \"", "\"\\ud800\"", "é"];

    private readonly Random random = new(seed);

    public byte[] Damage(byte[] whole)
    {
        if (whole is [(byte)'P', (byte)'K', ..] && random.Next(4) > 0) return DamageEntry(whole);
        for (int changes = 1 + random.Next(5) / 3; changes > 0 && whole.Length > 0; changes--)
            whole = Encoding.Latin1.GetBytes(Change(Encoding.Latin1.GetString(whole)));
        return whole;
    }

    public static byte[] Zip(params IEnumerable<(string Name, byte[] Bytes)> entries)
    {
        using var bytes = new MemoryStream();
        using (var zip = new ZipArchive(bytes, ZipArchiveMode.Create))
        {
            foreach ((string name, byte[] content) in entries)
            {
                ZipArchiveEntry entry = zip.CreateEntry(name);
                entry.LastWriteTime = new(2026, 1, 1, 0, 0, 0, TimeSpan.Zero);
                using Stream stream = entry.Open();
                stream.Write(content);
            }
        }

        return bytes.ToArray();
    }

    private string Change(string text)
    {
        int at = random.Next(text.Length), length = random.Next(Math.Min(40, text.Length - at));
        MatchCollection values = Value().Matches(text);
        string Swap(MatchCollection among, string value) =>
            among.Count > 0 && Any(among) is var old ? text[..old.Index] + value + text[(old.Index + old.Length)..] : value;
        return random.Next(12) switch
        {
            0 => text[..at],
            1 => text.Remove(at, length),
            2 => text.Insert(at, text.Substring(at, length)),
            3 => text[..at] + (char)random.Next(256) + text[(at + 1)..],
            4 or 5 => Swap(values, Any(Others)),
            6 when values.Count > 0 => Swap(values, Any(values).Value),
            _ => Swap(Number().Matches(text), Any(Numbers)),
        };
    }

    private byte[] DamageEntry(byte[] archive)
    {
        using var zip = new ZipArchive(new MemoryStream(archive));
        ZipArchiveEntry chosen = Any(zip.Entries);
        return Zip(zip.Entries.Select(entry => (entry.FullName, entry == chosen ? Damage(Files.Archive.Unpack(entry)) : Files.Archive.Unpack(entry))));
    }

    private T Any<T>(IReadOnlyList<T> choices) => choices[random.Next(choices.Count)];

    [GeneratedRegex(@"-?[0-9]+(\.[0-9]+)?")]
    private static partial Regex Number();

    [GeneratedRegex("""
        "[^"\n]*"|\[[^\[\]]*\]|-?[\w.]+
        """)]
    private static partial Regex Value();
}

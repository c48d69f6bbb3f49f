using System.Text;
using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.RegularExpressions;
using Tandem.Formats.Files;

namespace Tandem.Formats.Json;

/// <summary>Parses JSON as people write it, comments and trailing commas included, and writes it for people to read.</summary>
internal static partial class JsonFile
{
    private const int MaxDepth = 64;

    private static readonly JsonDocumentOptions Lenient =
        new() { AllowTrailingCommas = true, CommentHandling = JsonCommentHandling.Skip, MaxDepth = MaxDepth };

    public static JsonCursor Read(string path) => Parse(InputFile.ReadBytes(path), path);

    public static JsonCursor Parse(byte[] bytes, string file)
    {
        ReadOnlyMemory<byte> text = InputFile.ToUtf8(bytes);
        if (text.Span.Trim(" \t\r\n"u8).IsEmpty) throw new InputException("the file is empty. Check that it was saved whole.", file: file);
        try
        {
            return new(JsonDocument.Parse(text, Lenient).RootElement, file);
        }
        catch (JsonException) when (WithPathsEscaped(Encoding.UTF8.GetString(text.Span)) is { } mended)
        {
            return Parse(Encoding.UTF8.GetBytes(mended), file);
        }
        catch (JsonException error)
        {
            string what = error.Message.Split(" LineNumber:")[0].Split(" Change the reader options")[0];
            string remedy = what.Contains("depth of") ? "Remove the nesting." : "Look for a missing comma, quote or bracket just before it.";
            throw new InputException($"this is not valid JSON. {what} {remedy}",
                $"line {error.LineNumber + 1}, column {error.BytePositionInLine + 1}", file, error);
        }
    }

    /// <summary>A document made in memory, whose faults are reported against a file.</summary>
    public static JsonCursor Build(string file, Action<Utf8JsonWriter> write)
    {
        using var stream = new MemoryStream();
        using (var writer = new Utf8JsonWriter(stream, new() { Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping })) write(writer);
        return Parse(stream.ToArray(), file);
    }

    public static void Write(Stream stream, Action<Utf8JsonWriter> write)
    {
        using (var writer = new Utf8JsonWriter(
            stream, new() { Indented = true, NewLine = "\n", Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping }))
            write(writer);
        stream.WriteByte((byte)'\n');
    }

    // Windows paths get pasted in with single backslashes, which JSON forbids. Null if there are none.
    private static string? WithPathsEscaped(string text) =>
        text.Contains('\\') && QuotedPath().Replace(text, path => LoneBackslash().Replace(path.Value, @"\\")) is var mended && mended != text
            ? mended
            : null;

    [GeneratedRegex("""
        "[^"\n]{1,260}\.[A-Za-z]{3,7}"
        """)]
    private static partial Regex QuotedPath();

    [GeneratedRegex(@"(?<!\\)\\(?![\\/]|u[0-9A-Fa-f]{4})")]
    private static partial Regex LoneBackslash();
}

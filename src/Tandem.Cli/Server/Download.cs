using System.IO.Compression;
using Microsoft.AspNetCore.Http;

namespace Tandem.Cli.Server;

/// <summary>Answers that a browser saves as files.</summary>
internal static class Download
{
    public static IResult Json(string name, Action<Stream> write) => Of(name, "application/json", write);

    public static IResult Zip(string name, IEnumerable<(string Name, byte[] Bytes)> files) => Of(name, "application/zip", stream =>
    {
        using var zip = new ZipArchive(stream, ZipArchiveMode.Create, leaveOpen: true);
        foreach ((string entryName, byte[] bytes) in files)
        {
            using Stream entry = zip.CreateEntry(entryName, CompressionLevel.Fastest).Open();
            entry.Write(bytes);
        }
    });

    private static IResult Of(string name, string mediaType, Action<Stream> write)
    {
        using var stream = new MemoryStream();
        write(stream);
        return Results.File(stream.ToArray(), mediaType, name);
    }
}

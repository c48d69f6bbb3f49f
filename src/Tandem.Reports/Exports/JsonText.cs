using System.Text;
using System.Text.Json;
using Tandem.Formats.Json;

namespace Tandem.Reports.Exports;

internal static class JsonText
{
    public static string Of(Action<Utf8JsonWriter> write)
    {
        using var stream = new MemoryStream();
        JsonFile.Write(stream, write);
        return Encoding.UTF8.GetString(stream.ToArray());
    }

    /// <summary>To about a centimetre, which is MAVLink's own precision.</summary>
    public static double Degrees(double value) => Math.Round(value, 7);
}

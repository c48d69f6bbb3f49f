using Tandem.Formats.Files;
using Tandem.Formats.Json;
using Tandem.Formats.Plans;

namespace Tandem;

/// <summary>Reads and writes plans.</summary>
public static class PlanFile
{
    /// <summary>Reads a plan as it stands. <see cref="Checker"/> says whether it keeps the rules.</summary>
    /// <exception cref="InputException">The file is not a plan.</exception>
    public static Plan Read(string path)
    {
        using var culture = InvariantCulture.Enter();
        return PlanReader.Read(JsonFile.Read(path));
    }

    /// <summary>Writes a plan at full precision. An existing file is replaced whole, or not at all.</summary>
    /// <exception cref="InputException">The file cannot be written.</exception>
    public static void Write(string path, Plan plan) => OutputFile.Write(path, stream => PlanWriter.Write(stream, plan));
}

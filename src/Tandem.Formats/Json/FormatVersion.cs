namespace Tandem.Formats.Json;

/// <summary>The <c>version</c> of scenario and plan files.</summary>
internal static class FormatVersion
{
    public const int Current = 1;

    /// <summary>Comes before any other check, since a newer file may have keys that are unknown here.</summary>
    public static void Require(JsonCursor root)
    {
        JsonCursor version = root.Required("an object in { }")["version"];
        long number = version.Long(Current);
        if (number > Current) throw version.Error($"{number} is newer than this Tandem, which reads version {Current}. Update Tandem.");
        if (number < 1) throw version.Error($"there is no version {number}. Give {Current}.");
    }
}

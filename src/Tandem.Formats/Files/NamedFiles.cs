using Tandem.Formats.Json;

namespace Tandem.Formats.Files;

/// <summary>The one place where a name in a scenario becomes a file or a server, and so where an untrusted scenario is confined.</summary>
internal sealed class NamedFiles(string scenarioPath, string? confinedTo)
{
    private readonly List<string> used = [scenarioPath];

    /// <summary>The scenario and each file that it has named so far.</summary>
    public IReadOnlyList<string> Used => [.. used.Distinct()];

    public static bool IsUrl(string name) => name.Contains("://", StringComparison.Ordinal);

    /// <summary>A key that holds one name or a list of them.</summary>
    public static IEnumerable<JsonCursor> Each(JsonCursor names) => names.Kind == System.Text.Json.JsonValueKind.String ? [names] : names.Items();

    public void Add(string path) => used.Add(path);

    public string Resolve(JsonCursor name)
    {
        // Explorer's "Copy as path" adds the quotes.
        string given = name.Text().Trim(' ', '"');
        // JSON makes a tab of the \t in "data\towns.csv", and no file's name holds one.
        foreach ((char control, char letter) in "\b\f\n\r\t".Zip("bfnrt")) given = given.Replace($"{control}", $"\\{letter}");
        string relative = given.Replace('\\', '/');
        if (given.Length == 0 || given.Any(char.IsControl))
            throw name.Error("this is not the name of a file. Give its path, with / or a doubled \\\\ between folders.");
        if (IsUrl(given))
            throw name.Error($"{Words.Quote(given)} is a URL, which is not allowed here. Download the file, and give its name.");

        bool hasDrive = relative is [_, ':', ..] && char.IsAsciiLetter(relative[0]);
        if (confinedTo is not null && (hasDrive || Path.IsPathRooted(relative))) throw Outside(name);
        string path = Path.Combine(Path.GetDirectoryName(scenarioPath) ?? "", relative);
        if (confinedTo is not null && !IsInside(path, confinedTo)) throw Outside(name);
        // A shell completes names from the working folder, so those given with --set may also be relative to it.
        if (confinedTo is null && name.IsOverridden && !Path.Exists(path) && File.Exists(relative)) path = relative;
        if (!Path.Exists(path)) path = InAnyCase(path) ?? throw name.Error(Missing(given, path, hasDrive));
        if (confinedTo is not null && !IsInside(path, confinedTo)) throw Outside(name);
        used.Add(path);
        return path;
    }

    /// <summary>A server's address, from a key or by default.</summary>
    public Uri Server(JsonCursor name, string? fallback = null)
    {
        RequireNetwork(name);
        return Uri.TryCreate((name.OptionalText() ?? fallback)?.Trim(), UriKind.Absolute, out Uri? url) && url.Scheme is "http" or "https" ? url
            : throw name.Unexpected("a URL that begins with http:// or https://");
    }

    public void RequireNetwork(JsonCursor key)
    {
        if (confinedTo is not null)
            throw key.Error("URLs and downloads are not allowed here. Save the data as a file, and send that with the scenario.");
    }

    private static InputException Outside(JsonCursor name) =>
        name.Error(
            $"{Words.Quote(name.Text())} is outside the scenario's folder, which is not allowed here. "
            + "Send the file with the scenario, and give only its name.");

    // A link could lead anywhere, so none is followed.
    private static bool IsInside(string path, string folder)
    {
        string root = Path.TrimEndingDirectorySeparator(Path.GetFullPath(folder)), full = Path.GetFullPath(path);
        if (!full.StartsWith(root + Path.DirectorySeparatorChar, StringComparison.Ordinal)) return false;
        for (string step = full; step.Length > root.Length; step = Path.GetDirectoryName(step)!)
            if (Path.Exists(step) && new FileInfo(step).LinkTarget is not null) return false;
        return true;
    }

    // A scenario written on Windows need not spell its files' names in their true case.
    private static string? InAnyCase(string path)
    {
        if (path.Length == 0 || Path.Exists(path)) return path;
        if (Path.GetDirectoryName(path) is not { } parent || InAnyCase(parent) is not { } folder || !Directory.Exists(Path.Join(folder, ".")))
            return null;
        string[] matches = [.. Directory.EnumerateFileSystemEntries(folder.Length == 0 ? "." : folder, "*", new EnumerationOptions())
            .Select(entry => Path.GetFileName(entry)).Where(entry => entry.Equals(Path.GetFileName(path), StringComparison.OrdinalIgnoreCase))];
        return matches is [string only] ? Path.Combine(folder, only) : null;
    }

    private string Missing(string given, string path, bool hasDrive) => confinedTo is not null
        ? $"there is no file {Words.Quote(given)}. Send it with the scenario."
        : hasDrive && !OperatingSystem.IsWindows() ? $"{given} is on a Windows drive. Copy the file beside the scenario, and give only its name."
        : $"there is no file {path}. Check the name; a path counts from the scenario's folder.";
}

using System.Text;

namespace Tandem.Formats.Files;

/// <summary>Writes a file whole or not at all: to a temporary name beside it, then renamed.</summary>
internal static class OutputFile
{
    private const int LongestName = 255, MostLinks = 40;

    public static void WriteText(string path, string text) => Write(path, stream => stream.Write(Encoding.UTF8.GetBytes(text)));

    public static void Write(string path, Action<Stream> write)
    {
        void Fill(string file, FileMode mode)
        {
            using var stream = new FileStream(file, mode, FileAccess.Write, FileShare.ReadWrite);
            write(stream);
            stream.Flush(flushToDisk: true);
        }

        if (IsDevice(path))
        {
            Attempt(path, () => Fill(path, FileMode.Open));
            return;
        }

        WithTemporary(path, (temporary, target) =>
        {
            Fill(temporary, FileMode.CreateNew);
            if (!OperatingSystem.IsWindows() && File.Exists(target) && File.GetUnixFileMode(target) != File.GetUnixFileMode(temporary))
                File.SetUnixFileMode(temporary, File.GetUnixFileMode(target));
            File.Move(temporary, target, overwrite: true);
        });
    }

    /// <summary>Refuses, before any long work, a path that cannot be written or that would overwrite an input.</summary>
    public static void RequireWritable(string path, IEnumerable<string> inputs)
    {
        if (IsDevice(path)) return;
        WithTemporary(path, (temporary, _) => File.Create(temporary).Dispose());
        if (inputs.Any(input => IsSameFile(input, path)))
            throw new InputException("this file is an input, and would be overwritten. Choose another name for the output.", file: path);
    }

    /// <summary>Makes a folder for outputs, or says why it cannot.</summary>
    public static void RequireFolder(string path)
    {
        if (string.IsNullOrWhiteSpace(path)) throw new InputException("the output's name is empty. Give the name of a folder.");
        if (File.Exists(path)) throw new InputException("this is a file. Give the name of a folder to write into.", file: path);
        Attempt(path, () => Directory.CreateDirectory(path));
    }

    /// <summary>Moves a file into a folder, under a numbered name if its own is taken there.</summary>
    public static void SetAside(string path, string folder)
    {
        RequireFolder(folder);
        string target = Path.Combine(folder, Path.GetFileName(path));
        for (int copy = 2; Path.Exists(target); copy++)
            target = Path.Combine(folder, $"{Path.GetFileNameWithoutExtension(path)}.{copy}{Path.GetExtension(path)}");
        Attempt(target, () => File.Move(path, target));
    }

    public static bool IsSameFile(string first, string second) =>
        string.Equals(Resolve(first), Resolve(second), OperatingSystem.IsLinux() ? StringComparison.Ordinal : StringComparison.OrdinalIgnoreCase);

    public static InputException CannotWrite(string path, string why, Exception? cause = null) =>
        new($"it cannot be written ({why.TrimEnd('.')}). Choose another place, or free some space.", file: path, cause: cause);

    // Such as /dev/null, /dev/stdout or a shell's >(…). Renaming a file over one would destroy it.
    private static bool IsDevice(string path) =>
        !OperatingSystem.IsWindows() && File.Exists(path) && Path.GetDirectoryName(Resolve(path, links: 0)) is "/dev" or "/dev/fd" or "/proc/self/fd";

    // Any folder on the way may be a link too.
    private static string Resolve(string path, int links = MostLinks)
    {
        string full = Path.TrimEndingDirectorySeparator(Path.GetFullPath(path));
        if (links == 0 || Path.GetDirectoryName(full) is not { } parent) return full;
        string folder = Resolve(parent, links), real = Path.Combine(folder, Path.GetFileName(full));
        return Path.Exists(real) && new FileInfo(real).LinkTarget is { } target ? Resolve(Path.Combine(folder, target), links - 1) : real;
    }

    private static void WithTemporary(string path, Action<string, string> use)
    {
        if (string.IsNullOrWhiteSpace(path)) throw new InputException("the output's name is empty. Give a file name.");
        if (Directory.Exists(path) || Path.EndsInDirectorySeparator(path))
            throw new InputException("this is a folder. Give the name of a file to write.", file: path);
        if (Path.GetFileName(path).Length > LongestName) throw new InputException("its name is too long. Give a shorter one.", file: path);

        string target = Resolve(path), folder = Path.GetDirectoryName(target)!;
        if (IsDevice(target)) throw new InputException($"this is a link to {target}. Name that itself, or a file.", file: path);
        if (File.Exists(target) && new FileInfo(target).IsReadOnly)
            throw new InputException("it is read-only. Allow writing to it, or choose another name.", file: path);

        string temporary = Path.Combine(folder, $".tandem-{Path.GetRandomFileName()}.tmp");
        try
        {
            Directory.CreateDirectory(folder);
            use(temporary, target);
        }
        catch (Exception error) when (IsRefusal(error))
        {
            throw CannotWrite(path, error.Message.Replace(temporary, path), error);
        }
        finally
        {
            if (File.Exists(temporary)) File.Delete(temporary);
        }
    }

    private static void Attempt(string path, Action write)
    {
        try
        {
            write();
        }
        catch (Exception error) when (IsRefusal(error))
        {
            throw CannotWrite(path, error.Message, error);
        }
    }

    // A file that outgrows its file system or its quota is reported as an argument out of range.
    private static bool IsRefusal(Exception error) =>
        error is IOException or UnauthorizedAccessException || (error is ArgumentOutOfRangeException && error.Message.Contains("file system"));
}

using System.Text;

namespace Tandem.Formats.Files;

/// <summary>Writes a file whole or not at all: to a temporary name beside it, then renamed.</summary>
internal static class OutputFile
{
    public static void WriteText(string path, string text) => Write(path, stream => stream.Write(Encoding.UTF8.GetBytes(text)));

    public static void Write(string path, Action<Stream> write) => WithTemporary(path, temporary =>
    {
        using (var stream = new FileStream(temporary, FileMode.CreateNew))
        {
            write(stream);
            stream.Flush(flushToDisk: true);
        }

        File.Move(temporary, path, overwrite: true);
    });

    /// <summary>Refuses, before any long work, a path that cannot be written or that would overwrite an input.</summary>
    public static void RequireWritable(string path, IEnumerable<string> inputs)
    {
        WithTemporary(path, temporary => File.Create(temporary).Dispose());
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
        for (int copy = 2; Path.Exists(target); copy++) target = Path.Combine(folder, $"{Path.GetFileNameWithoutExtension(path)}.{copy}{Path.GetExtension(path)}");
        Attempt(target, () => File.Move(path, target));
    }

    private static void Attempt(string path, Action write)
    {
        try
        {
            write();
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            throw CannotWrite(path, error.Message, error);
        }
    }

    private static InputException CannotWrite(string path, string why, Exception cause) =>
        new($"it cannot be written ({why.TrimEnd('.')}). Choose another place, or free some space.", file: path, cause: cause);

    public static bool IsSameFile(string first, string second) =>
        string.Equals(Resolve(first), Resolve(second), OperatingSystem.IsLinux() ? StringComparison.Ordinal : StringComparison.OrdinalIgnoreCase);

    private static string Resolve(string path) =>
        (File.Exists(path) ? File.ResolveLinkTarget(path, returnFinalTarget: true)?.FullName : null) ?? Path.GetFullPath(path);

    private static void WithTemporary(string path, Action<string> use)
    {
        string? temporary = null;
        try
        {
            if (string.IsNullOrWhiteSpace(path)) throw new InputException("the output's name is empty. Give a file name.");
            if (Directory.Exists(path) || Path.EndsInDirectorySeparator(path))
                throw new InputException("this is a folder. Give the name of a file to write.", file: path);
            string folder = Path.GetDirectoryName(Path.GetFullPath(path))!;
            Directory.CreateDirectory(folder);
            temporary = Path.Combine(folder, $".tandem-{Path.GetRandomFileName()}.tmp");
            use(temporary);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            throw CannotWrite(path, temporary is null ? error.Message : error.Message.Replace(temporary, path), error);
        }
        finally
        {
            if (File.Exists(temporary)) File.Delete(temporary);
        }
    }
}

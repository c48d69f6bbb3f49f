namespace Tandem.TestKit;

/// <summary>A folder for one test's files.</summary>
public sealed class Scratch : IDisposable
{
    public string Folder { get; } = Directory.CreateTempSubdirectory("tandem-test-").FullName;

    public string this[string name] => Path.Combine(Folder, name);

    public string Write(string name, string text) => Write(name, System.Text.Encoding.UTF8.GetBytes(text));

    public string Write(string name, byte[] bytes)
    {
        Directory.CreateDirectory(Path.GetDirectoryName(this[name])!);
        File.WriteAllBytes(this[name], bytes);
        return this[name];
    }

    /// <summary>Copies all that a folder holds, to here or to a folder in here.</summary>
    public void Copy(string folder, string name = "")
    {
        foreach (string file in Directory.GetFiles(folder, "*", SearchOption.AllDirectories))
            Write(Path.Combine(name, Path.GetRelativePath(folder, file)), File.ReadAllBytes(file));
    }

    public void Dispose() => Directory.Delete(Folder, recursive: true);
}

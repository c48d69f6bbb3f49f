using System.Globalization;

namespace Tandem.TestKit;

/// <summary>Where tests find files that they do not make themselves.</summary>
public static class Locations
{
    /// <summary>A path in the checkout.</summary>
    public static string Repository(string path)
    {
        var folder = new DirectoryInfo(AppContext.BaseDirectory);
        while (!File.Exists(Path.Combine(folder.FullName, "Tandem.slnx"))) folder = folder.Parent ?? throw new DirectoryNotFoundException("No checkout.");
        return Path.Combine(folder.FullName, path);
    }

    /// <summary>The README and the pages under docs.</summary>
    public static string[] Manual() => [Repository("README.md"), .. Directory.GetFiles(Repository("docs"), "*.md").Order()];

    /// <summary>A path in the outside data. Without that data, the test is skipped.</summary>
    public static string Data(string path)
    {
        string? root = Environment.GetEnvironmentVariable("TANDEM_DATA");
        Assert.SkipUnless(Directory.Exists(root), "TANDEM_DATA does not name the folder of benchmarks and sample files.");
        return Path.GetFullPath(Path.Combine(root!, path));
    }

    /// <summary>The rows of a tab-separated file in the outside data, without its header.</summary>
    public static IEnumerable<string[]> DataRows(string path) => File.ReadLines(Data(path)).Skip(1).Select(line => line.Split('\t'));

    public static double Number(this string text) => double.Parse(text, CultureInfo.InvariantCulture);
}

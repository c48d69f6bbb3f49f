using System.Text.RegularExpressions;
using Tandem.TestKit;

namespace Tandem.Bench.Speed;

/// <summary>A family of instances in the outside data, with ICP's published mean and seconds where there are any (arXiv 2504.15147).</summary>
internal sealed record InstanceSet(string Name, string Folder, string Pattern, double IcpMin = double.NaN, double IcpSeconds = double.NaN)
{
    private const string Agatz = "benchmarks/agatz";

    public static InstanceSet Uniform50 { get; } = new("uniform 50", Agatz, @"^uniform-\d+-n50\.", 409.26, 0.60);

    public static InstanceSet Uniform100 { get; } = new("uniform 100", Agatz, @"^uniform-\d+-n100\.", 539.33, 1.36);

    public static InstanceSet SingleCentre100 { get; } = new("single centre 100", Agatz, @"^singlecenter-\d+-n100\.", 825.78, 1.40);

    public static InstanceSet Uniform250 { get; } = new("uniform 250", Agatz, @"^uniform-\d+-n250\.", 815.81, 4.32);

    public static InstanceSet Uniform500 { get; } = new("uniform 500", Agatz, @"^uniform-\d+-n500\.", 1124.45, 14.23);

    public static InstanceSet Weather { get; } = new("weather, all", "cases/weather", "");

    public static InstanceSet LargeWeather { get; } = new("weather 100 and 200", "cases/weather", "-n[12]00-");

    /// <summary>Other families of 100. ICP's seconds are those of the uniform set of the same size.</summary>
    public static InstanceSet[] Others { get; } =
    [
        new("equal speeds 100", Agatz, @"alpha_1-\d+-n100\.", 649.31, 1.36), new("triple speed 100", Agatz, @"alpha_3-\d+-n100\.", 498.73, 1.36),
        new("radius 15, 100", Agatz, @"n100-maxradius-15\.", 653.40, 1.36), new("radius 30, 100", Agatz, @"n100-maxradius-30\.", 551.78, 1.36),
    ];

    public string[] Files => [.. Directory.GetFiles(Locations.Data(Folder)).Where(file => Regex.IsMatch(Path.GetFileName(file), Pattern)).Order()];

    /// <summary>The best makespan known for each file, from long runs of the yardstick.</summary>
    public double[] BestFound
    {
        get
        {
            var best = Locations.DataRows(Folder == Agatz ? "benchmarks/best-found.tsv" : "cases/weather.tsv")
                .ToDictionary(row => row[0], row => row[1].Number());
            return [.. Files.Select(file => best[Path.GetFileName(file)])];
        }
    }
}

using System.Diagnostics;
using OsmSharp;
using OsmSharp.Streams;
using OsmSharp.Tags;
using Tandem.Formats;
using Tandem.Geo.Geodesy;
using Tandem.TestKit;

namespace Tandem.Bench.Maps;

/// <summary>How long a real map takes to prepare, which is everything but solving. Each case runs in a new process, as a user's does.</summary>
internal sealed class MapSuite : ISuite
{
    private const int Sites = 100;

    public string Name => "maps";

    public string Summary => "Preparing real maps. Parts: andorra, zones, growth [SIDE…], routino.";

    public void Run(string[] args)
    {
        if (args is ["prepare", string scenario])
        {
            Prepare(scenario);
            return;
        }

        using var scratch = new Scratch();
        bool Wants(string part) => args.Length == 0 || args.Contains(part);
        if (Wants("growth")) Growth(scratch, [.. args.Where(arg => arg.All(char.IsAsciiDigit)).Select(int.Parse)]);
        if (Wants("andorra")) Table([("Andorra", Locations.Data("regions/andorra/scenario.json"))]);
        if (Wants("zones"))
            Table([("Swiss zones, every floor", Swiss(scratch, "all", "null")), ("Swiss zones, ceiling 1,500 m", Swiss(scratch, "low", "1500"))]);
        if (Wants("routino")) Routino();
    }

    private static void Prepare(string path)
    {
        var watch = Stopwatch.StartNew();
        Input input = InputReader.Read(path);
        using Process self = Process.GetCurrentProcess();
        Console.WriteLine($"{watch.Elapsed.TotalSeconds} {self.PeakWorkingSet64 / 1e6} {input.Scenario.Sites.Count(site => site.NoFly)}");
    }

    private static void Table(IEnumerable<(string Name, string Scenario)> cases)
    {
        Console.WriteLine("\n| case | seconds | × first | peak MB | × first | no-fly sites |\n|---|--:|--:|--:|--:|--:|");
        double[]? first = null;
        foreach ((string name, string scenario) in cases)
        {
            string[] program = Path.GetFileNameWithoutExtension(Environment.ProcessPath) == "dotnet" ? [typeof(MapSuite).Assembly.Location] : [];
            using Process child = Process.Start(
                new ProcessStartInfo(Environment.ProcessPath!, [.. program, "maps", "prepare", scenario]) { RedirectStandardOutput = true })!;
            double[] figures = [.. child.StandardOutput.ReadToEnd().Split(' ').Select(figure => figure.Number())];
            first ??= figures;
            Console.WriteLine(
                $"| {name} | {figures[0]:0.00} | {figures[0] / first[0]:0.0} | {figures[1]:0} | {figures[1] / first[1]:0.0} | {figures[2]} |");
        }
    }

    // Andorra's extract has 69,644 nodes, about as many as the smallest town.
    private static void Growth(Scratch scratch, int[] sides) =>
        Table([.. (sides.Length > 0 ? sides : [60, 190, 600])
            .Select(side => ($"made-up roads, {side * side + 18 * side * (side - 1):N0} nodes", Town(scratch, side)))]);

    // A square of streets 300 m apart, with nine bends between each two junctions.
    private static string Town(Scratch scratch, int side)
    {
        const double Step = 0.0027;
        var random = new Random(1);
        (int From, int To)[] streets =
            [.. Enumerable.Range(0, side * side).SelectMany(node => new[] { (From: node, To: node + 1), (From: node, To: node + side) })
            .Where(street => street.To < side * side && (street.To != street.From + 1 || street.To % side > 0))];
        long Bend(int street, int bend) => side * side + 9L * street + bend;
        Node NodeAt(long id, double x, double y) => new() { Id = id, Longitude = 30 + Step * x, Latitude = Step * y };
        IEnumerable<OsmGeo> junctions = Enumerable.Range(0, side * side).Select(node => NodeAt(node, node % side, node / side));
        IEnumerable<OsmGeo> bends = streets.SelectMany((street, index) => Enumerable.Range(0, 9).Select(bend => NodeAt(
            Bend(index, bend),
            double.Lerp(street.From % side, street.To % side, (bend + 1) / 10.0) + 0.03 * random.NextDouble(),
            double.Lerp(street.From / side, street.To / side, (bend + 1) / 10.0) + 0.03 * random.NextDouble())));
        IEnumerable<OsmGeo> ways = streets.Select((street, index) => new Way
        {
            Id = index,
            Nodes = [street.From, .. Enumerable.Range(0, 9).Select(bend => Bend(index, bend)), street.To],
            Tags = new TagsCollection(
                new Tag("highway", random.Next(8) == 0 ? "secondary" : "residential"), new Tag("oneway", random.Next(10) == 0 ? "yes" : "no")),
        });
        using (FileStream stream = File.Create(scratch[$"{side}.osm.pbf"]))
        {
            var target = new PBFOsmStreamTarget(stream, compress: true);
            target.RegisterSource(junctions.Concat(bends).Concat(ways).Select(item =>
            {
                (item.Version, item.ChangeSetId, item.UserId, item.UserName, item.TimeStamp) = (1, 1, 1, "", DateTime.UnixEpoch);
                return item;
            }));
            target.Pull();
        }

        return Scenario(scratch, $"{side}", new(30, 0, 30 + Step * (side - 1), Step * (side - 1)), $"\"truck\": {{ \"roads\": \"{side}.osm.pbf\" }}");
    }

    private static string Swiss(Scratch scratch, string name, string ceiling)
    {
        File.Copy(Locations.Data("samples/zones/openair_switzerland.txt"), scratch["swiss.txt"], overwrite: true);
        return Scenario(scratch, name, new(6, 45.8, 10.5, 47.8), $"\"zones\": \"swiss.txt\", \"drone\": {{ \"ceilingM\": {ceiling} }}");
    }

    private static string Scenario(Scratch scratch, string name, Region region, string keys)
    {
        var random = new Random(1);
        scratch.Write($"{name}.csv", "name,lat,lon\n" + string.Concat(Enumerable.Range(0, Sites + 1).Select(site =>
            $"s{site},{double.Lerp(region.South, region.North, random.NextDouble())},{double.Lerp(region.West, region.East, random.NextDouble())}\n")));
        return scratch.Write($"{name}.json", $"{{ \"sites\": \"{name}.csv\", {keys} }}");
    }

    private static void Routino()
    {
        Input input = InputReader.Read(Locations.Data("regions/andorra/scenario.json"));
        (string[] Row, double Km)[] pairs = [.. Locations.DataRows("regions/andorra/routino.tsv")
            .Select(row => (row, Earth.LengthM(input.Atlas!.Road(input.Scenario.IndexOf(row[0]), input.Scenario.IndexOf(row[1]))) / 1000))];
        double Gap((string[] Row, double Km) pair) => Math.Abs(pair.Km / pair.Row[2].Number() - 1);
        Console.WriteLine($"\n{pairs.Count(pair => Gap(pair) <= 0.1)} of {pairs.Length} road lengths are within 10% of Routino's; "
            + $"the median gap is {pairs.Select(Gap).Order().ElementAt(pairs.Length / 2):P1}. "
            + "The widest:\n\n| from | to | Routino km | Tandem km |\n|---|---|--:|--:|");
        foreach ((string[] row, double km) in pairs.OrderByDescending(Gap).Take(5))
            Console.WriteLine($"| {row[0]} | {row[1]} | {row[2]} | {km:0.00} |");
    }
}

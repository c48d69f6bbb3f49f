namespace Tandem.TestKit;

/// <summary>An instance of the outside data whose optimum is proven.</summary>
public sealed record KnownOptimum(string Path, string[] Overrides, int Unserved, double MakespanMin)
{
    public static IEnumerable<KnownOptimum> Of(string set) => set switch
    {
        "agatz" => Locations.DataRows("benchmarks/agatz-optima.tsv")
            .Select(row => new KnownOptimum(Locations.Data($"benchmarks/agatz/{row[0]}"), ["drone.loops=true"], 0, row[1].Number())),
        "murray-chu" => Locations.DataRows("benchmarks/murray-chu-optima.tsv")
            .Select(row => new KnownOptimum(Locations.Data($"benchmarks/murray-chu/{row[0]}"), [$"drone.enduranceMin={row[1]}"], 0, row[2].Number())),
        _ => Locations.DataRows($"cases/{set}.tsv")
            .Select(row => new KnownOptimum(Locations.Data($"cases/{set}/{row[0]}"), [], (int)row[1].Number(), row[2].Number())),
    };

    public bool IsMetBy(Plan plan) => plan.Unserved.Count == Unserved && Math.Abs(plan.MakespanMin - MakespanMin) < 1e-4;
}

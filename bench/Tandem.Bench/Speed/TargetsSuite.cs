namespace Tandem.Bench.Speed;

internal sealed class TargetsSuite : ISuite
{
    public string Name => "targets";

    public string Summary => "search against the yardstick and ICP; name parts to run only those: equal third icp others weather long threads scale start";

    public void Run(string[] args)
    {
        using var programs = new Programs();
        Markdown.Header("set", "Tandem", "against", "ratio", "target");
        foreach ((_, Action print) in new Targets(programs).Parts.Where(part => args.Length == 0 || args.Contains(part.Name))) print();
        programs.Referee();
    }
}

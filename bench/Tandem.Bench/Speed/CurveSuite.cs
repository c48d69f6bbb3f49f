using Tandem.Formats.Files;
using Tandem.Reports.Figures;
using Tandem.TestKit;

namespace Tandem.Bench.Speed;

internal sealed class CurveSuite : ISuite
{
    private static readonly double[] Seconds = [0.07, 0.2, 0.6, 2, 6];

    public string Name => "curve";

    public string Summary => "makespan against time for search, genetic and OR-Tools routing; redraws docs/figures/curve.svg";

    public void Run(string[] args)
    {
        using var programs = new Programs();
        InstanceSet set = InstanceSet.Uniform100;
        string[] files = [.. set.Files.Select(file => programs.Save(ScenarioFile.Read(file)))];
        ChartSeries Curve(string name, Func<string, double, double> solve) =>
            new(name, [.. Seconds.Select(seconds => new ChartPoint(seconds, Programs.Each(files, file => solve(file, seconds)).Average()))]);

        ChartSeries[] curves =
        [
            Curve("Tandem", (file, seconds) => programs.Plan(file, seconds).Plan.MakespanMin),
            Curve("genetic", (file, seconds) => programs.Plan(file, seconds, method: "genetic").Plan.MakespanMin),
            Curve("OR-Tools + split", (file, seconds) => RoutingBaseline.MakespanMin(ScenarioFile.Read(file), seconds)),
        ];
        Markdown.Header(["seconds", .. Seconds.Select(seconds => $"{seconds}")]);
        foreach (ChartSeries curve in curves) Markdown.Row([curve.Name!, .. curve.Points.Select(point => $"{point.Y:0.0}")]);

        // From arXiv 2504.15147, on its authors' hardware.
        ChartSeries[] published =
        [
            new("ICP*", [new(set.IcpSeconds, set.IcpMin)], ChartStyle.Points), new("DPS25*", [new(0.32, 559.33)], ChartStyle.Points),
            new("HGA-TAC+*", [new(10.7, 557.26)], ChartStyle.Points),
        ];
        var chart = new LineChart("Agatz's uniform set of 100, one thread", "seconds (* published, on other hardware)", "mean makespan (min)",
            [.. curves, .. published])
        { LogX = true };
        OutputFile.WriteText(Locations.Repository("docs/figures/curve.svg"), chart.Svg());
    }
}

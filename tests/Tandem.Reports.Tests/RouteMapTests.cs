using System.Xml.Linq;
using Tandem.Formats;
using Tandem.Reports.Figures;

namespace Tandem.Reports.Tests;

public class RouteMapTests
{
    [Fact]
    public void The_sample_plan_is_valid() => Assert.Empty(Checker.Check(Samples.Planar.Scenario, Samples.Plan));

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void It_draws_each_drive_sortie_and_site_with_its_weather_when_served(bool isReal)
    {
        XElement svg = Draw(isReal ? Samples.Real : Samples.Planar, Samples.Plan);

        Assert.Equal((3, 1, isReal ? 2 : 0), (OfClass(svg, "drive").Count(), OfClass(svg, "sortie").Count(), OfClass(svg, "zone").Count()));
        Assert.Equal(
            [
                $"{Samples.Accented}: unserved: no road, and too far to fly",
                $"{Samples.Formula}: by truck at 07:53, light rain",
                $"{Samples.Script}: by truck at 07:37, sunny",
                $"{Samples.Upwards}: by drone at 07:30, sunny",
                "base: depot",
            ],
            OfClass(svg, "site").Select(site => site.Elements().First().Value));
        Assert.DoesNotContain(svg.Descendants(), element => element.Name.LocalName is "img" or "script");
    }

    [Fact]
    public void North_is_up_and_both_axes_have_one_scale()
    {
        // The mill is 16 km north of the clinic, which is 12 km east of the depot.
        double[][] drives = [.. OfClass(Draw(Samples.Planar, Samples.Plan), "drive")
            .Select(path => path.Attribute("d")!.Value[1..].Split(' ', ',').Select(double.Parse).ToArray())];

        Assert.Equal(16.0 / 12, (drives[1][1] - drives[1][3]) / (drives[0][2] - drives[0][0]), 0.01);
    }

    [Fact]
    public void It_copes_with_no_sites_and_with_history_at_a_dropped_site()
    {
        var empty = new Scenario(new("base", 0, 0), []);

        Assert.DoesNotContain("NaN", RouteMap.Svg(new(empty), Planner.Solve(empty)));
        Assert.Equal(5, OfClass(Draw(Samples.Real, Samples.Replanned), "site").Count());
    }

    private static XElement Draw(Input input, Plan plan) => XElement.Parse(RouteMap.Svg(input, plan));

    private static IEnumerable<XElement> OfClass(XElement svg, string name) =>
        svg.Descendants().Where(element => element.Attribute("class")?.Value == name);
}

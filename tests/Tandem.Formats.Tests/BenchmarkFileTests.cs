namespace Tandem.Formats.Tests;

// The instances here are made up, in the benchmarks' formats.
public sealed class BenchmarkFileTests : IDisposable
{
    private const string Agatz = "#MAXFLY 12.5\n#NOVISIT 2\n/* truck */\n2.0\n/* drone,\nfaster */ 0.5\n3\n0 0 home\n3 4 a\n6 8 b\n";

    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void An_Agatz_file_gives_paces_limits_and_no_loops()
    {
        Scenario scenario = ScenarioFile.Read(scratch.Write("tiny.txt", Agatz));

        Assert.Equal(30, scenario.Truck.SpeedKmh);
        Assert.Equal(new Drone { SpeedKmh = 120, EnduranceMin = 12.5, Loops = false }, scenario.Drone);
        Assert.Equal([("home", 0, Access.Any), ("a", 4, Access.Any), ("b", 8, Access.Truck)], scenario.Places.Select(site => (site.Id, site.Y, site.Access)));
    }

    [Theory]
    [InlineData("3 4 a", "3 four a", "line 9: \"four\" does not fit here. Give y")]
    [InlineData("6 8 b\n", "", "it ends before node 3 of 3")]
    [InlineData("\n3\n", "\n2\n", "line 10: there are more than the 2 nodes")]
    [InlineData("NOVISIT 2", "NOVISIT 3", "from 0 to 2")]
    public void A_broken_Agatz_file_is_refused(string good, string bad, string message) =>
        Assert.Contains(message, Assert.Throws<InputException>(() => ScenarioFile.Read(scratch.Write("tiny.txt", Agatz.Replace(good, bad)))).Message);

    [Theory]
    [InlineData("utf-8", "\r\n", ", ", ".")]
    [InlineData("utf-16", "\r\n", "\t", ",")]
    [InlineData("utf-16BE", "\n", ",", ".")]
    [InlineData("iso-8859-1", "\r", ";", ",")]
    public void Both_formats_are_read_however_they_were_saved(string encodingName, string newLine, string separator, string point)
    {
        var encoding = System.Text.Encoding.GetEncoding(encodingName);
        string Save(string name, string text) => scratch.Write(name, [.. encoding.Preamble, .. encoding.GetBytes(text.Replace("\n", newLine))]);
        void SaveTable(string name, string text) => Save(name, text.Replace(".", point).Replace("|", separator));
        SaveTable("nodes.csv", "0|1|1|0.4\n1|2.5|2|0\n2|1|1|0\n");
        SaveTable("tau.csv", "0|5.5|0\n6.5|0|5|\n0|0|0\n||\n");
        SaveTable("tauprime.csv", "0|2|0\n2|0|2\n0|0|0");
        SaveTable("Cprime.csv", "1\n");

        Scenario agatz = ScenarioFile.Read(Save("tiny.txt", Agatz.Replace(" b\n", " bé\n"))), murray = ScenarioFile.Read(scratch.Folder);

        Assert.Equal((12.5, "bé", 8), (agatz.Drone.EnduranceMin, agatz.Sites[1].Id, agatz.Sites[1].Y));
        Assert.Equal((2.5, 5.5, 6.5), (murray.Sites[0].X, murray.Truck.TimesMin![0, 1], murray.Truck.TimesMin[1, 0]));
        SaveTable("tau.csv", "0||0\n6.5|0|5\n0|0|0\n");
        Assert.Contains("tau.csv, line 1: \"\" does not fit", Assert.Throws<InputException>(() => ScenarioFile.Read(scratch.Folder)).Message);
    }

    [Fact]
    public void A_Murray_Chu_folder_loses_its_second_depot()
    {
        scratch.Write("nodes.csv", "0, 1, 1, 0.4\n1, 2, 2, 0\n2, 3, 3, 1\n3, 1, 1, 0\n");
        scratch.Write("tau.csv", "0,5,6,0\n5,0,7,5\n6,8,0,6\n0,0,0,0\n");
        scratch.Write("tauprime.csv", "0,2,3,0\n2,0,4,2\n3,4,0,3\n0,0,0,0\n");
        scratch.Write("Cprime.csv", "1\n");

        Scenario scenario = ScenarioFile.Read(scratch.Folder);

        Assert.Equal([("1", Access.Any), ("2", Access.Truck)], scenario.Sites.Select(site => (site.Id, site.Access)));
        Assert.Equal((8, 4), (scenario.Truck.TimesMin![2, 1], scenario.Drone.TimesMin![2, 1]));
        Assert.Equal(new Drone { LaunchMin = 1, RecoveryMin = 1, Waits = Waiting.Hovering, Loops = false, EnduranceMin = 20 },
            scenario.Drone with { TimesMin = null });
    }
}

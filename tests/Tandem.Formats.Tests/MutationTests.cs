using System.Text;

namespace Tandem.Formats.Tests;

/// <summary>A damaged file gives a clear error, or a result that can be planned. TANDEM_MUTATIONS sets the rounds for each file.</summary>
public sealed class MutationTests : IDisposable
{
    private const string Kml = """
        <kml><Placemark><name>A</name><Point><coordinates>30.01,0.5,0</coordinates></Point></Placemark>
        <Placemark><name>B</name><Point><coordinates>30.02,0.5</coordinates></Point></Placemark></kml>
        """;

    private const string Spreadsheet = "http://schemas.openxmlformats.org/spreadsheetml/2006/main";
    private const string Relations = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";

    private static readonly int Rounds = int.TryParse(Environment.GetEnvironmentVariable("TANDEM_MUTATIONS"), out int asked) ? asked : 40;
    private static readonly SolveOptions Quick = new() { Solver = Solver.Search, Iterations = 50, Threads = 1 };
    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(60);

    // Made-up files in the formats that the frozen ones leave out.
    private static readonly Dictionary<string, string> Texts = new()
    {
        ["agatz.txt"] = "#MAXFLY 12.5\n#NOVISIT 2\n/* paces */ 2.0 0.5\n3\n0 0 home\n3 4 a\n6 8 b\n",
        ["murray/nodes.csv"] = "0, 1, 1, 0.4\n1, 2, 2, 0\n2, 3, 3, 1\n3, 1, 1, 0\n",
        ["murray/tau.csv"] = "0,5,6,0\n5,0,7,5\n6,8,0,6\n0,0,0,0\n",
        ["murray/tauprime.csv"] = "0,2,3,0\n2,0,4,2\n3,4,0,3\n0,0,0,0\n",
        ["murray/Cprime.csv"] = "1,2\n",
        ["sites.csv"] = "sep=;\nVillages\nNom;Latitude;Longitude\nA;18°32'21.1\"N;72,335 O\n\"B; b\";N 18 33.5;-72,3\n",
        ["sites.tsv"] = "id\tgeometry\tno fly\n1\tPOINT (30.01 0.5)\tno\n2\tPOINT (30.02 0.5)\tyes\n",
        ["sites.kml"] = Kml,
        ["sites.geojson"] = """
            { "type": "FeatureCollection", "features": [
              { "type": "Feature", "properties": { "name": "A" }, "geometry": { "type": "Point", "coordinates": [30.01, 0.5] } },
              { "type": "Feature", "id": 2, "geometry": { "type": "Polygon", "coordinates": [[[30, 0.5], [30.001, 0.5], [30, 0.501], [30, 0.5]]] } } ] }
            """,
    };

    private readonly Scratch scratch = new();

    public MutationTests()
    {
        scratch.Copy(Version1Tests.Frozen(""));
        foreach ((string name, string text) in Texts) scratch.Write(name, text);
        scratch.Write("sites.kmz", Zip(("doc.kml", Kml)));
        scratch.Write("sites.xlsx", Workbook());
    }

    public void Dispose() => scratch.Dispose();

    [Theory]
    [InlineData("plain.scenario.json")]
    [InlineData("generated.scenario.json")]
    [InlineData("map/inline.scenario.json")]
    [InlineData("map/files.scenario.json")]
    [InlineData("map/sites.csv", "map/files.scenario.json")]
    [InlineData("map/roads.osm", "map/files.scenario.json")]
    [InlineData("map/closures.geojson", "map/files.scenario.json")]
    [InlineData("map/zones.geojson", "map/files.scenario.json")]
    [InlineData("map/forecast.json", "map/files.scenario.json")]
    [InlineData("agatz.txt")]
    [InlineData("murray/nodes.csv", "murray")]
    [InlineData("murray/tau.csv", "murray")]
    [InlineData("murray/Cprime.csv", "murray")]
    [InlineData("sites.csv")]
    [InlineData("sites.tsv")]
    [InlineData("sites.geojson")]
    [InlineData("sites.kml")]
    [InlineData("sites.kmz")]
    [InlineData("sites.xlsx")]
    public Task An_input(string name, string? input = null) => Mutate(name, () => Plan(input ?? name));

    [Fact]
    public Task An_override()
    {
        scratch.Write("overrides", "sites[1].x=2.5\nweather.risk.base=[0.1, 0.2]\ndrone.waits=landed\ntruck.timesMin.0.1=9");
        return Mutate("overrides", () => Plan("plain.scenario.json", File.ReadAllLines(scratch["overrides"])));
    }

    [Fact]
    public Task A_plan_with_every_key()
    {
        Scenario scenario = ScenarioFile.Read(scratch["plain.scenario.json"]);
        return Mutate("every-key.plan.json", () => Checker.Check(scenario, PlanFile.Read(scratch["every-key.plan.json"])));
    }

    [Theory]
    [InlineData(0)]
    [InlineData(10)]
    public Task A_plan_that_is_checked_improved_and_replanned(double replannedAtMin)
    {
        Scenario scenario = ScenarioFile.Read(Locations.Repository("examples/valley.json"));
        Plan whole = Planner.Solve(scenario);
        PlanFile.Write(scratch["plan.json"], (replannedAtMin > 0 ? Planner.Replan(scenario, whole, replannedAtMin, 5) : whole) with { Solver = null });
        return Mutate("plan.json", () =>
        {
            Plan plan = PlanFile.Read(scratch["plan.json"]);
            Checker.Check(scenario, plan);
            Planner.Solve(scenario, Quick with { Initial = plan });
            Planner.Replan(scenario, plan, atMin: 45, options: Quick);
        });
    }

    private static byte[] Zip(params (string Name, string Text)[] entries) =>
        Mutator.Zip(entries.Select(entry => (entry.Name, Encoding.UTF8.GetBytes(entry.Text))));

    private static byte[] Workbook()
    {
        static string Row(int row, params string[] cells) => $"<row r=\"{row}\">{string.Concat(cells.Select((cell, column) => char.IsDigit(cell[0])
            ? $"<c r=\"{"ABC"[column]}{row}\"><v>{cell}</v></c>"
            : $"<c r=\"{"ABC"[column]}{row}\" t=\"inlineStr\"><is><t>{cell}</t></is></c>"))}</row>";
        string rows = Row(1, "name", "lat", "lon") + Row(2, "A", "0.5", "30.01") + Row(3, "B", "0.5", "30.02");
        return Zip(
            ("xl/workbook.xml", $"""
                <workbook xmlns="{Spreadsheet}" xmlns:r="{Relations}"><sheets><sheet name="S" sheetId="1" r:id="a"/></sheets></workbook>
                """),
            ("xl/_rels/workbook.xml.rels", $"""
                <Relationships xmlns="http://schemas.openxmlformats.org/package/2006/relationships">
                <Relationship Id="a" Type="{Relations}/worksheet" Target="worksheets/sheet1.xml"/></Relationships>
                """),
            ("xl/worksheets/sheet1.xml", $"""<worksheet xmlns="{Spreadsheet}"><sheetData>{rows}</sheetData></worksheet>"""));
    }

    // Confined, so that no damage can turn a name into a download.
    private void Plan(string name, params string[] overrides)
    {
        Input input = InputReader.Read(scratch[name], new() { ConfinedTo = scratch.Folder, Overrides = overrides });
        PlanFile.Write(scratch["result.json"], input.Complete(Planner.Solve(input.Scenario, Quick)));
    }

    private async Task Mutate(string name, Action use)
    {
        use();
        byte[] whole = File.ReadAllBytes(scratch[name]);
        List<string> faults = [];
        int refused = 0;
        for (int seed = 0; seed < Rounds && faults.Count < 5; seed++)
        {
            scratch.Write(name, new Mutator(seed).Damage(whole));
            Exception? error = await Record.ExceptionAsync(() => Task.Run(use).WaitAsync(Patience));
            if (error is InputException) refused++;
            else if (error is not null) faults.Add($"Seed {seed}: {error}");
        }

        Assert.True(faults.Count == 0, string.Join('\n', faults));
        Assert.InRange(refused, 1, Rounds - 1);
    }
}

using System.IO.Compression;
using System.Text;
using Tandem.Formats;
using Tandem.Formats.Sites;

namespace Tandem.Geo.Tests;

public sealed class SiteListTests : TestMap
{
    private const string Clean = "name,latitude,longitude\nDépôt,18.5,-72.25\nLéogâne,18.75,-72.5\n";

    private static readonly (string, GeoPoint)[] Places = [("Dépôt", new(-72.25, 18.5)), ("Léogâne", new(-72.5, 18.75))];

    [Theory]
    [InlineData(Clean)]
    [InlineData("name;latitude;longitude\r\nDépôt;18,5;-72,25\r\nLéogâne;18,75;-72,5")]
    [InlineData("name\tLAT\tLNG\rDépôt\t18.5\t-72.25\rLéogâne\t18.75\t-72.5\r")]
    [InlineData("sep=;\nNom;Longitude;Latitude\nDépôt;-72,25;18,5\nLéogâne;-72,5;18,75")]
    [InlineData("name,lat,lon\nDépôt,\"18,5\",\"-72,25\"\n\"Léogâne\",\"18,75\",\"−72,5\"")]
    [InlineData("Villages, with latitude and longitude\n\n,,,,\n,Nombre,,Latitud,Longitud\n,Dépôt,, "
        + "18.5 ,-72.25\n,,,,\n\n,Léogâne,,18.75,-72.5\n,,,,")]
    [InlineData("Nome do local|Y|X\nDépôt|18.5|-72.25\nLéogâne|18.75|-72.5")]
    [InlineData("Dépôt,18.5,-72.25\nLéogâne,18.75,-72.5")]
    [InlineData("18,5;-72,25;Dépôt\n18,75;-72,5;Léogâne")]
    [InlineData("name,lat,lon\nDépôt,18.5° N,72.25° W\nLéogâne,N 18.75,72.5 O")]
    [InlineData("name,lat,lon\nDépôt,18°30'00\"N,72°15′0″W\nLéogâne,18 45 0 N,-72° 30.0'")]
    [InlineData("name,lat,lon\nDépôt,72.25W,18.5N\nLéogâne,72.5W,18.75N")]
    [InlineData("village,Coordonnées GPS\nDépôt,\"18.5, -72.25\"\nLéogâne,18°45'N 72°30'W")]
    [InlineData("village;gps\nDépôt;18,5 -72,25\nLéogâne;18.75 -72.5 31.0 4.5")]
    [InlineData("name,geometry\nDépôt,POINT (-72.25 18.5)\nLéogâne,\"-72.5, 18.75\"")]
    [InlineData("name,lon/lat\nDépôt,-72.25 18.5\nLéogâne,-72.5 18.75")]
    [InlineData("a,b,c,d\n#adm1+name,#loc +market +name,#GEO+lon,#geo+lat\nOuest,Dépôt,-72.25,18.5\nOuest,Léogâne,-72.5,18.75")]
    [InlineData("#loc+name,#geo+lat,#geo+lon\nDépôt,18.5,-72.25\nLéogâne,18.75,-72.5")]
    [InlineData("district_name,name_of_facility,Facility Location / latitude,Facility Location / longitude\nO,Dépôt,18.5,-72.25\nO,Léogâne,18.75,-72.5")]
    public void Every_usual_layout_gives_the_same_places(string csv) => Assert.Equal(Places, PlacesOf(Scratch.Write("sites.csv", csv)));

    [Theory]
    [InlineData(65001, true, "sites.csv")]
    [InlineData(1200, true, "sites.txt")]
    [InlineData(1200, false, "sites.csv")]
    [InlineData(1201, true, "sites.tsv")]
    [InlineData(1252, false, "SITES.CSV")]
    public void Every_usual_encoding_does_too(int codePage, bool hasMark, string name)
    {
        Encoding encoding = CodePagesEncodingProvider.Instance.GetEncoding(codePage) ?? Encoding.GetEncoding(codePage);
        Assert.Equal(Places, PlacesOf(Scratch.Write(name, [.. hasMark ? encoding.Preamble : [], .. encoding.GetBytes(Clean)])));
    }

    [Theory]
    [InlineData(1251, "Лесное", true)]
    [InlineData(1252, "São Conceição", false)]
    [InlineData(65001, "Лесное", false)]
    public void Another_code_page_is_warned_of(int codePage, string name, bool isWarned)
    {
        Encoding encoding = CodePagesEncodingProvider.Instance.GetEncoding(codePage) ?? Encoding.UTF8;
        string path = Scratch.Write("sites.csv", encoding.GetBytes($"name,lat,lon\nbase,1.5,2.5\n{name},1.6,2.5"));
        Assert.Equal(isWarned, InputReader.Read(path).Warnings.Any(warning => warning.Contains("looks garbled")));
    }

    [Fact]
    public void Full_width_digits_are_digits() => Assert.Equal((-18.5, null), Degrees.Parse("－１８．５"));

    [Fact]
    public void A_Windows_letter_pasted_into_Utf8_spoils_nothing() => Assert.Equal(Places, PlacesOf(Scratch.Write(
        "sites.csv", [.. Encoding.UTF8.GetBytes(Clean.Split('â')[0]), 0xE2, .. Encoding.UTF8.GetBytes(Clean.Split('â')[1])])));

    [Fact]
    public void Kml_is_read_in_the_encoding_that_it_declares()
    {
        const string Kml = "<?xml version='1.0' encoding='windows-1251'?><kml><Placemark><name>Село</name>"
            + "<Point><coordinates>30,50</coordinates></Point></Placemark></kml>";
        Assert.Equal(
            "Село", ScenarioFile.Read(Scratch.Write("sites.kml", CodePagesEncodingProvider.Instance.GetEncoding(1251)!.GetBytes(Kml))).Depot.Id);
    }

    [Fact]
    public void GeoJson_and_Kml_points_are_sites()
    {
        string geoJson = Collection(
            Feature("Point", "[-72.25, 18.5, 40]", "\"name\": \"Dépôt\", \"lat\": 1"), Feature("Point", "[-72.5, 18.75]", "\"name\": \"Léogâne\""));
        const string Kml = """
            <kml xmlns="http://www.opengis.net/kml/2.2"><Document><name>All</name><Folder>
            <Placemark><name>Dépôt</name><Point><coordinates>-72.25,18.5,0</coordinates></Point></Placemark>
            <Placemark><name><![CDATA[Léogâne]]></name><ExtendedData><Data name="access"><value>drone</value></Data></ExtendedData>
            <Point><coordinates> -72.5, 18.75 </coordinates></Point></Placemark></Folder></Document></kml>
            """;

        Assert.Equal(Places, PlacesOf(Scratch.Write("sites.geojson", geoJson)));
        Assert.Equal(Places, PlacesOf(Scratch.Write("sites.json", geoJson)));
        Assert.Equal(Places, PlacesOf(Scratch.Write("sites.kml", Kml)));
        Assert.Equal(Access.Drone, ScenarioFile.Read(Scratch["sites.kml"]).Sites[0].Access);
    }

    [Fact]
    public void A_workbook_may_hold_text_numbers_on_a_later_sheet()
    {
        string path = Workbook(("About", "latitude,degrees north\nlongitude,degrees east"), ("Sites", Clean));
        Assert.Equal(Places, PlacesOf(path));
        Assert.Contains("sites.xlsx, sheet \"Sites\": name from \"name\", lat from \"latitude\", lon from \"longitude\"",
            InputReader.Read(path).Assumptions);
    }

    [Fact]
    public void Two_sheets_of_sites_need_a_choice()
    {
        string path = Workbook(("Old", "name,lat,lon\nx,1.5,2.5"), ("New", Clean));
        Assert.Contains("\"Old\", \"New\" each have coordinates", Refusal(() => PlacesOf(path)));
        Assert.Equal(Places, PlacesOf(path, "sheet=new"));
        Assert.Contains("Its sheets are \"Old\", \"New\"", Refusal(() => PlacesOf(path, "sheet=Next")));
    }

    [Fact]
    public void Columns_can_be_named_by_header_or_letter()
    {
        string path = Scratch.Write("sites.csv", "chief,hamlet,up,across\nAna,Dépôt,18.5,-72.25\nBo,Léogâne,18.75,-72.5");
        Assert.Contains("no latitude and longitude columns were found among \"chief\", \"hamlet\"", Refusal(() => PlacesOf(path)));
        Assert.Equal(Places, PlacesOf(path, "columns.lat=up", "columns.lon=D", "columns.name=Hamlet"));
    }

    [Theory]
    [InlineData("name,old lat,old lon,new lat,new lon\na,1.5,2.5,1.6,2.6", "Choose one with columns.lat")]
    [InlineData("name,lat,lon,access\na,1.5,2.5,\nb,1.6,2.6,poor", "row 3: \"poor\" under \"access\" is not understood")]
    [InlineData("name,lat,lon\na,142.51,1.5", "latitude 142.51 is outside -90..90. Are the latitude and longitude columns swapped?")]
    [InlineData("name,x,y\na,780000,2050000", "UTM")]
    [InlineData("name,lat,lon\na,18,5,-72,25", "more cells than the header")]
    [InlineData("name,lat,lon\na,1.5,2.5\n\"b,1.6,2.6\nc,1.7,2.7\n", "row 3: a quote (\") opens here and is not closed")]
    [InlineData("name,lat,lon\n", "it lists no sites")]
    [InlineData("", "the file is empty")]
    public void A_list_that_cannot_be_read_says_why(string csv, string message) =>
        Assert.Contains(message, Refusal(() => PlacesOf(Scratch.Write("sites.csv", csv))));

    [Fact]
    public void Rows_without_usable_coordinates_are_skipped_by_number()
    {
        Input input = InputReader.Read(Scratch.Write("sites.csv", Clean + "\nA,,\nB,NaN,2\nC,0,0\nD,1e999,2\nE,18°75',2\n"));
        Assert.Equal([5, 6, 7, 8, 9], input.Skipped.Select(row => row.Row));
        Assert.Equal("\"A\": it has no coordinates", input.Skipped[0].Reason);
        Assert.Equal(5, input.Warnings.Count(warning => warning.Contains("is skipped")));
    }

    [Fact]
    public void Shared_names_get_ids_that_do_not_depend_on_the_order_of_rows()
    {
        string[] rows = ["A,1.5,2.5", "A,1.25,2.5", "A,1.5,2.5", "base,1.3,2.4", "B,1.4,2.4"];
        IEnumerable<string> Ids(IEnumerable<string> order) =>
            ScenarioFile.Read(Scratch.Write("sites.csv", "name,lat,lon\nbase,1.4,2.5\n" + string.Join('\n', order))).Sites.Select(site => site.Id);

        Assert.Equal(["A (1.5, 2.5) #1", "A (1.25, 2.5)", "A (1.5, 2.5) #2", "base (1.3, 2.4)", "B"], Ids(rows));
        Assert.Equal(Ids(rows).Order(), Ids(Enumerable.Reverse(rows)).Order());
    }

    [Fact]
    public void Ids_access_and_the_depot_come_from_the_list()
    {
        string path = Scratch.Write("sites.csv", "ID,name,lat,lon,Accès,no fly\n7,A,1.5,2.5,Drone,\n8,B,1.6,2.5,,\n9,C,1.7,2.5,camion,oui");
        Assert.Equal(
            [("8", "B", Access.Any, false), ("7", "A", Access.Drone, false), ("9", "C", Access.Truck, true)],
            ScenarioFile.Read(path, "depot=b").Places.Select(site => (site.Id, site.Name, site.Access, site.NoFly)));
        Assert.Contains("Choose another depot", Refusal(() => ScenarioFile.Read(path)));
    }

    [Theory]
    [InlineData("-72.3,18.6", "Are latitude and longitude swapped?")]
    [InlineData("18.6,72.3", "Is a minus sign missing")]
    [InlineData("28.6,-72.3", "Check its coordinates.")]
    public void A_stray_row_is_doubted(string coordinates, string doubt)
    {
        Input input = InputReader.Read(Scratch.Write("sites.csv", $"{Clean}A,18.6,-72.4\nB,{coordinates}\n"));
        Assert.Contains(doubt, Assert.Single(input.Warnings, warning => warning.Contains("from the other places")));
        Assert.Contains(input.Warnings, warning => warning.Contains("row 5: \"B\""));
    }

    [Theory]
    [InlineData("18,5")]
    [InlineData("18.5 N 72.3 N")]
    [InlineData("north")]
    public void One_cell_that_is_not_clearly_a_pair_is_not_guessed(string text) => Assert.Null(Degrees.Pair(text, false).Point);

    [Theory]
    [InlineData("wfp_markets_nicaragua_hxl.csv", 24, 2, "9125", "Laguna de Perla", 12.34, -83.67)]
    [InlineData("wfp_markets_syria_hxl.csv", 128, 0, "8237", "Salqin", 36.14, 36.45)]
    [InlineData("mozambique_idai_sites_round18.xlsx", 73, 0, "MOZ_R066", "Nkganzo", -17.498492, 35.208168)]
    public void Real_lists_are_read_to_their_last_row(string file, int places, int skipped, string id, string name, double lat, double lon)
    {
        Input input = InputReader.Read(Locations.Data($"samples/sites/{file}"));
        Assert.Equal((places, skipped), (input.Scenario.Places.Count, input.Skipped.Count));
        Assert.Equal((id, name, new GeoPoint(lon, lat)), (input.Scenario.Sites[^1].Id, input.Scenario.Sites[^1].Name, input.Atlas!.Places[^1]));
    }

    private static (string, GeoPoint)[] PlacesOf(string path, params string[] overrides)
    {
        Input input = InputReader.Read(path, new() { Overrides = overrides });
        return [.. input.Scenario.Places.Select(site => site.Name).Zip(input.Atlas!.Places)];
    }

    private string Workbook(params (string Name, string Csv)[] sheets)
    {
        const string Main = "xmlns=\"http://schemas.openxmlformats.org/spreadsheetml/2006/main\"",
        Office = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
        using ZipArchive zip = ZipFile.Open(Scratch["sites.xlsx"], ZipArchiveMode.Create);
        void Add(string name, string xml)
        {
            using Stream stream = zip.CreateEntry(name).Open();
            stream.Write(Encoding.UTF8.GetBytes(xml));
        }

        string Each(Func<string, int, string> xml) => string.Concat(sheets.Select((sheet, index) => xml(sheet.Name, index + 1)));
        Add("xl/workbook.xml",
            $"<workbook {Main} xmlns:r=\"{Office}\"><sheets>{Each((name, id) => $"<sheet name=\"{name}\" sheetId=\"{id}\" r:id=\"r{id}\"/>")}</sheets></workbook>");
        Add("xl/_rels/workbook.xml.rels", "<Relationships xmlns=\"http://schemas.openxmlformats.org/package/2006/relationships\">"
            + Each((_, id) => $"<Relationship Id=\"r{id}\" Type=\"{Office}/worksheet\" Target=\"worksheets/sheet{id}.xml\"/>") + "</Relationships>");
        foreach ((int index, (_, string csv)) in sheets.Index())
        {
            IEnumerable<string> rows = csv.Split('\n')
                .Select(row => $"<row>{string.Concat(row.Split(',').Select(cell => $"<c t=\"inlineStr\"><is><t>{cell}</t></is></c>"))}</row>");
            Add($"xl/worksheets/sheet{index + 1}.xml", $"<worksheet {Main}><sheetData>{string.Concat(rows)}</sheetData></worksheet>");
        }

        return Scratch["sites.xlsx"];
    }
}

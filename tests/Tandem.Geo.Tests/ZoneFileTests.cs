using System.Text;
using Tandem.Formats;
using Tandem.Formats.Zones;
using Tandem.Geo.Zones;

namespace Tandem.Geo.Tests;

public sealed class ZoneFileTests : TestMap
{
    private const string Circle = "AC R\nAN Range é\nAL GND\nAH FL100\nV X=00:00:00 N 030:00:00 E\nDC 1\n";

    [Theory]
    [InlineData(65001, "\r\n")]
    [InlineData(1200, "\n")]
    [InlineData(1252, "\r")]
    public void An_OpenAir_circle_is_in_nautical_miles_in_any_encoding(int codePage, string newLine)
    {
        Encoding encoding = CodePagesEncodingProvider.Instance.GetEncoding(codePage) ?? Encoding.GetEncoding(codePage);
        Scratch.Write("zones.txt", [.. encoding.Preamble, .. encoding.GetBytes(Circle.Replace("\n", newLine))]);
        Assert.Equal(["inside the no-fly zone \"Range é\"", null],
            Read("\"zones\": \"zones.txt\"", At(1.85, 0), At(0, 1.856)).Scenario.Places.Select(site => site.NoFlyCause));
    }

    [Theory]
    [InlineData("DA 1,0,180", true)]
    [InlineData("V D=-\nDA 1,0,180", false)]
    [InlineData("DB 00:01.000N 030:00.000E, 00:01:00 S 030:00:00 E", true)]
    [InlineData("V D=-\nDB 00:01:00N 030:00:00E,00:01:00S 030:00:00E * west", false)]
    public void An_arc_turns_the_way_that_it_is_told(string arc, bool isEast) =>
        Assert.Equal([isEast, !isEast, false],
            Inside(Scratch.Write("zones.txt", Circle.Replace("DC 1", arc)), "", At(1.8, 0), At(-1.8, 0), At(1.4, 1.4)));

    [Theory]
    [InlineData("300 ft AGL", "", true, false)]
    [InlineData("400ft AGL", "", false, false)]
    [InlineData("400ft AGL", "\"altitudeM\": 125", true, false)]
    [InlineData("1500m", "", true, true)]
    [InlineData("2500FT AMSL", "\"ceilingM\": 760", false, false)]
    [InlineData("2500", "\"ceilingM\": 765", true, false)]
    [InlineData("FL65", "\"ceilingM\": 1900", false, false)]
    [InlineData("FL65", "\"ceilingM\": 2000", true, false)]
    public void A_floor_counts_unless_the_drone_stays_under_it(string floor, string drone, bool counts, bool warns)
    {
        Scratch.Write("zones.txt", Circle.Replace("GND", floor));
        Input input = Read($"\"zones\": \"zones.txt\", \"drone\": {{ {drone} }}", At(0, 0));
        Assert.Equal((counts, warns), (input.Scenario.Depot.NoFly, input.Warnings.Any(warning => warning.Contains("drone.ceilingM"))));
    }

    [Theory]
    [InlineData("", true)]
    [InlineData("\"start\": \"2026-09-14T07:00Z\"", true)]
    [InlineData("\"start\": \"2026-09-14T07:00Z\", \"weather\": { \"horizonMin\": 240 }", false)]
    [InlineData("\"start\": \"2026-09-14T15:01+02:00\"", false)]
    public void Opening_times_count_if_they_touch_the_horizon(string keys, bool counts) =>
        Assert.Equal([counts], Inside(Scratch.Write("zones.txt", Circle + "AA 2026-09-14T12:00Z/2026-09-14T13:00Z"), keys, At(0, 0)));

    [Theory]
    [InlineData("\"floor_m\": 150, \"floor_ref\": \"AGL\"", 150, false)]
    [InlineData("\"floor_m\": 150", 150, true)]
    [InlineData("\"lower_limit\": \"500 ft AGL\"", 152.4, false)]
    [InlineData("\"lowerLimit\": 1000", 304.8, true)]
    [InlineData("\"floor\": \"SFC\"", 0, false)]
    public void GeoJson_floors_are_read_cautiously(string properties, double metres, bool aboveSea)
    {
        Height floor = Assert.Single(ZoneFile.Read(Scratch.Write("zones.json", Feature("Polygon", $"[{Box(0, 0, 1, 1)}]", properties)), [])).Floor;
        Assert.Equal((metres, aboveSea), (Math.Round(floor.Metres, 6), floor.AboveSea));
    }

    [Theory]
    [InlineData("""{ "type": "Point", "coordinates": [30, 0] }""", "a point encloses no area")]
    [InlineData("""{ "type": "LineString", "coordinates": [[30, 0], [31, 0]] }""", "a line encloses no area")]
    [InlineData("""{ "type": "Polygon", "coordinates": [[[30, 0], [31, 0], [30, 0]]] }""", "fewer than three corners")]
    [InlineData("""{ "type": "Polygon", "coordinates": [[[2600000, 1200000]]] }""", "EPSG:4326")]
    [InlineData("""{ "type": "Polygon", "coordinates": [[[30, null]]] }""", "coordinates[0][0][1]: it is missing")]
    [InlineData("""{ "type": "Blob", "coordinates": [] }""", "a GeoJSON geometry")]
    [InlineData("""{ "features": [{ "geometry": null, "properties": { "name": "Lost" } }] }""", "features[0] (Lost): it has no geometry")]
    [InlineData("""{ "features": [], "crs": { "properties": { "name": "EPSG:2056" } } }""", "the coordinates are in EPSG:2056")]
    [InlineData("""{ "type": "Point", "coordinates": [30, 0], "extent": { "radius": 1e300 } }""", "out of range")]
    [InlineData("""{ "features": [{ "geometry": [{ "horizontalProjection": { "type": "Sector" } }] }] }""", "\"Polygon\" or \"Circle\"")]
    [InlineData("<kml><NetworkLink><Link><href>more.kml</href></Link></NetworkLink></kml>", "NetworkLink")]
    [InlineData("<kml><Placemark><Polygon><coordinates>30,0 NaN,1</coordinates></Polygon></Placemark></kml>", "\"NaN,1\" is not a position")]
    [InlineData("AC R\nAL low\n", "line 2: the floor \"low\"")]
    [InlineData("AC R\nDC 3\n", "line 2: this circle or arc has no centre")]
    [InlineData("AC R\nDP 46:58 008:15\n", "is not a position")]
    [InlineData("AC R\nDQ 1\n", "not an OpenAir command")]
    [InlineData("AC R\nAN Empty\n" + Circle, "line 1 (Empty)")]
    [InlineData("name,lat,lon", "this is not a zone file")]
    [InlineData("", "it holds no zones")]
    public void What_cannot_be_understood_is_an_error(string content, string message) =>
        Assert.Contains(message, Refusal(() => ZoneFile.Read(Scratch.Write("zones", content), [])));

    [Theory]
    [InlineData("ed269_swiss_features.json", 9, 1)]
    [InlineData("ed269_swiss_uaszonelist.json", 1, 0)]
    [InlineData("ed318_circle.json", 1, 0)]
    [InlineData("ed318_swiss.json", 3, 0)]
    [InlineData("ed318_two_layers.json", 2, 0)]
    [InlineData("geojson_norway_airport_points.geojson", 8, 1)]
    [InlineData("geojson_norway_airspace.geojson", 78, 0)]
    [InlineData("kml_polygon_hole.kml", 1, 0)]
    [InlineData("openair_arcs.txt", 1, 0)]
    [InlineData("openair_switzerland.txt", 334, 0)]
    public void Real_files_give_every_volume(string file, int volumes, int warned)
    {
        List<string> warnings = [];
        Assert.Equal((volumes, warned), (ZoneFile.Read(Sample(file), warnings).Count, warnings.Count));
    }

    // Each pair is a place just inside and one just outside, worked out from the file's own figures.
    [Theory]
    [InlineData("ed269_swiss_features.json", "", 7.67807, 46.6443, 7.67807, 46.6445)] // 3,500 m north of Reichenbach is 46.64438
    [InlineData("ed269_swiss_features.json", "\"drone\": { \"altitudeM\": 40 }", 7.67807, 46.6218, 7.67807, 46.6220)] // only the 1,000 m circle
    [InlineData("ed269_swiss_features.json", "\"start\": \"2022-06-18T08:00Z\"", 6.9131, 46.4570, 6.9131, 46.4585)] // Montreux, on a Saturday
    [InlineData("ed269_swiss_features.json", "\"start\": \"2022-06-21T08:00Z\"", 7.678, 46.613, 6.9131, 46.4570)] // and not on a Tuesday
    [InlineData("ed318_circle.json", "", 2.636866, 50.1543, 2.636866, 50.1545)] // 3,500 m is 0.03147°
    [InlineData("ed318_two_layers.json", "\"start\": \"2019-05-05T08:00Z\"", 2.62, 49.01, 2.5, 49.01)]
    [InlineData("geojson_norway_airport_points.geojson", "", 16.139379, 69.3399, 16.139379, 69.3401)] // 5 km is 0.04482°
    [InlineData("kml_polygon_hole.kml", "", -122.36627, 37.81890, -122.36596, 37.81935)] // the wall, and the hole
    [InlineData("openair_arcs.txt", "", 8.25, 43.3, 7.95, 43.5)] // between the arcs, and inside the inner one
    [InlineData("openair_switzerland.txt", "\"drone\": { \"ceilingM\": 500 }", 8.68917, 46.5577, 8.68917, 46.5579)] // Ambri: 2.7 NM is 0.04498°
    public void Real_zones_hold_the_right_ground(string file, string keys, double lonIn, double latIn, double lonOut, double latOut) =>
        Assert.Equal([true, false], Inside(Sample(file), keys, new(lonIn, latIn), new(lonOut, latOut)));

    [Fact]
    public void Real_floors_and_names_are_kept()
    {
        Assert.Equal(
            [("LSZB Bern-Belp 2", new Height(60)), ("Protected natural object Langmatt", default), ("LSTB Bellechasse (Airport perimeter)", default)],
            ZoneFile.Read(Sample("ed318_swiss.json"), []).Select(zone => (zone.Name, zone.Floor)));
        Assert.Equal(53, ZoneFile.Read(Sample("geojson_norway_airspace.geojson"), []).Count(zone => zone.Floor == Height.Ground));
        Assert.Equal(190, ZoneFile.Read(Sample("openair_switzerland.txt"), []).Count(zone => zone.Floor == Height.Ground));
        Assert.Equal([false], Inside(Sample("ed318_two_layers.json"), "\"start\": \"2020-05-05T08:00Z\"", new GeoPoint(2.62, 49.01)));
    }

    [Fact]
    public void A_real_Kmz_of_solids_gives_one_footprint_for_each()
    {
        IReadOnlyList<Zone> zones = ZoneFile.Read(Sample("kmz_uk_airspace.kmz"), []);

        Assert.Equal((924, 882), (zones.Count, zones.Count(zone => zone.Floor == Height.Ground)));
        Assert.Equal(new GeoPoint(-5.5116666667, 50.3216666667), zones[0].Shape.Parts[0][0]);
        Assert.Equal(new Height(1524, AboveSea: true), zones.Single(zone => zone.Name == "EG D064A SOUTH WEST MDA").Floor);
    }

    private static string Sample(string file) => Locations.Data($"samples/zones/{file}");

    private IEnumerable<bool> Inside(string path, string keys, params GeoPoint[] places) =>
        Read($"\"zones\": \"{path.Replace('\\', '/')}\", {keys}", places).Scenario.Places.Select(site => site.NoFly);
}

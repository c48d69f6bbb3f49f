using System.Text.Json;
using Microsoft.VisualBasic.FileIO;
using NetTopologySuite.Features;
using NetTopologySuite.Geometries;
using NetTopologySuite.IO;
using NetTopologySuite.IO.Converters;
using Tandem.Formats;
using Tandem.Reports.Exports;

namespace Tandem.Reports.Tests;

/// <summary>Each export is read back by a library that had no part in writing it.</summary>
public class ExportTests
{
    private static readonly JsonSerializerOptions GeoJson = new() { Converters = { new GeoJsonConverterFactory() } };

    [Fact]
    public void GeoJson_has_every_place_drive_sortie_and_zone()
    {
        ILookup<object, IFeature> features = Features(Samples.Real);

        Assert.Equal([1, 4, 3, 1, 2], new[] { "depot", "site", "drive", "sortie", "zone" }.Select(kind => features[kind].Count()));
        Assert.All(features.SelectMany(kind => kind), feature => Assert.True(feature.Geometry.IsValid));
        Assert.Equal(
            [(Samples.Upwards, "drone"), (Samples.Script, "truck"), (Samples.Formula, "truck"), (Samples.Accented, "nobody")],
            features["site"].Select(site => ((string)site.Attributes["name"], (string)site.Attributes["servedBy"])));
        Assert.Equal([new(1.50, 42.50), new(1.50, 42.54), new(1.55, 42.55), new(1.60, 42.50)], features["sortie"].Single().Geometry.Coordinates);
        Assert.Equal("2026-09-14T07:30:00+02:00", features["sortie"].Single().Attributes["deliver"]);
        // A tenth of a degree of latitude is 11.1 km.
        Assert.Equal(11.1, Convert.ToDouble(features["drive"].ElementAt(1).Attributes["km"]), 0.05);
    }

    [Fact]
    public void GeoJson_cuts_a_line_at_the_180th_meridian()
    {
        GeoPoint[] points = [new(179.9, -16), new(-179.9, -17), new(-179.9, -16.5), new(-179.8, -17), new(179, -16)];
        Input fiji = Samples.Planar with { Atlas = new(points, (from, to) => [points[from], points[to]], (from, to) => [points[from], points[to]]) };

        var drive = Assert.IsType<MultiLineString>(Features(fiji)["drive"].First().Geometry);

        Assert.Equal([new(179.9, -16), new(180, -16.5), new(-180, -16.5), new(-179.9, -17)], drive.Coordinates);
    }

    [Fact]
    public void Gpx_has_the_stops_in_order_and_the_roads()
    {
        GpxFile gpx = GpxFile.Parse(One("gpx", Samples.Real).Text, null);

        Assert.Equal(["0. base", $"1. {Samples.Script}", $"2. {Samples.Formula}", "3. base"], gpx.Routes.Single().Waypoints.Select(stop => stop.Name));
        Assert.Equal((1.60, 42.60), ((double)gpx.Waypoints[2].Longitude, (double)gpx.Waypoints[2].Latitude));
        Assert.Equal(new DateTime(2026, 9, 14, 5, 53, 0, DateTimeKind.Utc), gpx.Waypoints[2].TimestampUtc);
        Assert.Equal([2, 2, 2], gpx.Tracks.Single().Segments.Select(segment => segment.Waypoints.Count));
        Assert.Equal("© Made-up roads", gpx.Metadata.Description);
    }

    [Fact]
    public void Csv_keeps_accents_for_Excel_and_runs_no_formula()
    {
        byte[] bytes = One("csv", Samples.Planar).Bytes;
        using var parser = new TextFieldParser(new MemoryStream(bytes)) { Delimiters = [","] };
        List<string[]> rows = [];
        while (parser.ReadFields() is { } row) rows.Add(row);

        Assert.Equal([0xEF, 0xBB, 0xBF], bytes[..3]);
        Assert.Equal(["minute", "time", "vehicle", "event", "sortie", "site", "name", "x", "y", "note"], rows[0]);
        Assert.Equal(
            ["hold", "launch", "leave", "deliver", "land", "deliver", "leave", "deliver", "leave", "return", "finish", "unserved"], rows.Skip(1)
                .Select(row => row[3]));
        Assert.Equal(["53.00", "2026-09-14 07:53:00", "truck", "deliver", "", "mill", "'=1+1", "12", "16", ""], rows[8]);
        Assert.Equal(["", "", "", "unserved", "", "hut", Samples.Accented, "40", "-30", "no road, and too far to fly"], rows[^1]);
        Assert.Equal(Samples.Script, rows[6][6]);
    }

    [Theory]
    [InlineData("geojson")]
    [InlineData("gpx")]
    [InlineData("qgc")]
    [InlineData("wpl")]
    public void A_format_that_needs_latitudes_refuses_a_plane(string format) =>
        Assert.StartsWith($"{format} needs latitudes and longitudes", Assert.Throws<InputException>(() => One(format, Samples.Planar)).Message);

    [Fact]
    public void Every_format_copes_with_a_diverted_sortie_and_a_dropped_site() =>
        Assert.All(
            Export.All,
            format => Assert.DoesNotContain("NaN,", Assert.Single(format.Files(new(Samples.Real, Samples.Replanned))).Text.Split("<script>")[0]));

    private static ExportedFile One(string format, Input input) => Assert.Single(Export.Named(format, "format").Files(new(input, Samples.Plan)));

    private static ILookup<object, IFeature> Features(Input input) =>
        JsonSerializer.Deserialize<FeatureCollection>(One("geojson", input).Text, GeoJson)!.ToLookup(feature => feature.Attributes["kind"]);
}

using System.Xml.Linq;
using Tandem.Formats;
using Tandem.Reports.Figures;
using Tandem.Reports.Timetables;
using Tandem.Reports.Views;

namespace Tandem.Reports.Exports;

/// <summary>The truck's day as GPX 1.1: its stops as waypoints and as a route, for a navigator, and its roads as a track.</summary>
internal static class GpxExport
{
    private static readonly XNamespace Gpx = "http://www.topografix.com/GPX/1/1";

    public static string Text(Input input, Plan plan)
    {
        var geometry = new PlanGeometry(input, plan);
        var clock = new Clock(input.Scenario.Start);
        XElement Name() => Words("name", input.Scenario.Name ?? "Truck route");
        IEnumerable<XElement?> Stops(string element) => plan.Truck.Select((stop, index) => geometry.Place(stop.Site) is not { } spot ? null : Point(
            element,
            spot,
            Moment.Of(input.Scenario, stop.Arrive) is { } arrival ? new XElement(Gpx + "time", $"{arrival.UtcDateTime:s}Z") : null,
            Words("name", $"{index}. {input.Scenario.NameOf(stop.Site)}"),
            Words("desc", $"Arrive {clock.At(stop.Arrive)}, leave {clock.At(stop.Depart)}")));

        IEnumerable<XElement> legs = plan.Truck.Select((_, stop) => geometry.Drive(stop)).Where(line => line.Count > 0)
            .Select(line => new XElement(Gpx + "trkseg", line.Select(spot => Point("trkpt", spot))));
        var root = new XElement(
            Gpx + "gpx",
            new XAttribute("version", "1.1"),
            new XAttribute("creator", "Tandem"),
            new XElement(Gpx + "metadata", Name(), input.Atlas?.Credits is [_, ..] credits ? Words("desc", string.Join("; ", credits)) : null),
            Stops("wpt"),
            new XElement(Gpx + "rte", Name(), Stops("rtept")),
            new XElement(Gpx + "trk", Name(), legs));
        return $"<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n{root}\n";
    }

    private static XElement Words(string element, string text) => new(Gpx + element, Markup.Legal(text));

    // GPX longitudes stop short of +180.
    private static XElement Point(string element, Spot spot, params XElement?[] content) => new(
        Gpx + element,
        new XAttribute("lat", $"{spot.Y:0.#######}"),
        new XAttribute("lon", $"{(JsonText.Degrees(spot.X) >= 180 ? -180 : spot.X):0.#######}"),
        content);
}

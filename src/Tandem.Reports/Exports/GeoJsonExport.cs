using System.Text.Json;
using Tandem.Formats;
using Tandem.Formats.Json;
using Tandem.Geo;
using Tandem.Reports.Views;

namespace Tandem.Reports.Exports;

/// <summary>A plan as RFC 7946 features: places, drives, sorties and zones, told apart by their <c>kind</c>.</summary>
internal sealed class GeoJsonExport(Utf8JsonWriter json, Input input, Plan plan)
{
    private readonly Scenario scenario = input.Scenario;
    private readonly PlanGeometry geometry = new(input, plan);

    public static string Text(Input input, Plan plan) => JsonText.Of(json => json.Object(null, new GeoJsonExport(json, input, plan).WriteCollection));

    private void WriteCollection()
    {
        json.WriteString("type", "FeatureCollection");
        json.Optional("name", scenario.Name);
        if (input.Atlas!.Credits.Count > 0) json.WriteString("attribution", string.Join("; ", input.Atlas.Credits));
        json.WriteStartArray("features");
        foreach (Visit visit in Visit.All(scenario, plan)) WritePlace(visit);
        for (int stop = 1; stop < plan.Truck.Count; stop++) WriteDrive(stop);
        for (int sortie = 0; sortie < plan.Sorties.Count; sortie++) WriteSortie(sortie);
        foreach (ZoneOutline zone in input.Atlas.Zones) Feature("zone", zone.Name, Shape("Polygon", List(zone.Rings.Select(Ring))), () => { });
        json.WriteEndArray();
    }

    private void WritePlace(Visit visit) =>
        Feature(visit.Role == Role.Depot ? "depot" : "site", visit.Name, geometry.Place(visit.Id) is { } spot ? Shape("Point", Position(spot)) : null, () =>
        {
            json.WriteString("site", visit.Id);
            if (visit.Role == Role.Depot) return;
            json.WriteString("servedBy", visit.Role == Role.Unserved ? "nobody" : JsonWriting.Word(visit.Role));
            if (visit.Number > 0) json.WriteNumber("number", visit.Number);
            WriteTime("deliver", visit.Minute);
            json.Optional("reason", visit.Reason);
        });

    private void WriteDrive(int stop)
    {
        (Stop from, Stop to) = (plan.Truck[stop - 1], plan.Truck[stop]);
        WriteJourney("drive", stop, geometry.Drive(stop), [from.Site, to.Site], from.Depart, to.Arrive, () => { });
    }

    private void WriteSortie(int index)
    {
        Sortie sortie = plan.Sorties[index];
        string[] places = [plan.Truck[sortie.From].Site, sortie.Site, plan.Truck[sortie.To].Site];
        WriteJourney("sortie", index + 1, geometry.Flight(index).Whole, places, sortie.Launch, sortie.Land, () =>
        {
            json.WriteString("site", sortie.Site);
            WriteTime("deliver", sortie.Deliver);
            json.WriteBoolean("diverted", sortie.Diverted);
            json.WriteBoolean("stranded", sortie.Stranded);
        });
    }

    private void WriteJourney(string kind, int number, IReadOnlyList<Spot> line, string[] ids, double start, double end, Action more) =>
        Feature(kind, string.Join(" → ", ids.Select(scenario.NameOf)), Line(line), () =>
        {
            json.WriteNumber("number", number);
            json.WriteString("from", ids[0]);
            json.WriteString("to", ids[^1]);
            json.WriteNumber("km", Math.Round(geometry.Km(line), 3));
            WriteTime("start", start);
            WriteTime("end", end);
            more();
        });

    private void WriteTime(string name, double? minute)
    {
        json.Optional(name + "Min", minute is { } exact ? Math.Round(exact, 2) : null);
        if (Moment.Of(scenario, minute) is { } moment) json.WriteString(name, moment);
    }

    private void Feature(string kind, string name, string? shape, Action properties) => json.Object(null, () =>
    {
        json.WriteString("type", "Feature");
        json.Object("properties", () =>
        {
            json.WriteString("kind", kind);
            json.WriteString("name", name);
            properties();
        });
        json.WritePropertyName("geometry");
        json.WriteRawValue(shape ?? "null");
    });

    // A line is cut at the 180th meridian, or a GIS would draw it round the world.
    private static string? Line(IReadOnlyList<Spot> line)
    {
        if (line.Count < 2) return null;
        List<List<Spot>> parts = [[line[0]]];
        foreach ((Spot from, Spot to) in line.Zip(line.Skip(1)))
        {
            if (Math.Abs(to.X - from.X) > 180)
            {
                double edge = 180 * Math.Sign(from.X), width = to.X + 2 * edge - from.X;
                double lat = width == 0 ? from.Y : double.Lerp(from.Y, to.Y, (edge - from.X) / width);
                parts[^1].Add(new(edge, lat));
                parts.Add([new(-edge, lat)]);
            }

            parts[^1].Add(to);
        }

        return parts.Count == 1
            ? Shape("LineString", List(line.Select(Position)))
            : Shape("MultiLineString", List(parts.Select(part => List(part.Select(Position)))));
    }

    // The outline runs counter-clockwise, and holes clockwise.
    private static string Ring(IReadOnlyList<GeoPoint> ring, int index)
    {
        bool isClockwise = ring.Zip(ring.Skip(1), (from, to) => (to.Lon - from.Lon) * (to.Lat + from.Lat)).Sum() > 0;
        return List((isClockwise == (index == 0) ? ring.Reverse() : ring).Select(point => Position(Spot.Of(point))));
    }

    private static string Shape(string type, string coordinates) => $"{{ \"type\": \"{type}\", \"coordinates\": {coordinates} }}";

    private static string Position(Spot spot) => $"[{spot.X:0.#######}, {spot.Y:0.#######}]";

    private static string List(IEnumerable<string> items) => $"[{string.Join(", ", items)}]";
}

using Tandem.Formats;

namespace Tandem.Reports.Changes;

/// <summary>Puts a drone that has left its course on the map.</summary>
internal static class DivertedLines
{
    /// <summary>The plan with a line for each such sortie: as far as its turn, and from there to where it lands.</summary>
    public static Plan Draw(Input input, Plan plan) => input.Atlas is null ? plan : plan with
    {
        Sorties = [.. plan.Sorties.Select(sortie =>
            sortie is { Path: null, Turn: { } turn } ? sortie with { Path = Line(input, plan, sortie, turn) } : sortie)],
    };

    /// <summary>The turn's coordinates in brackets, for a sentence; empty if an end of its leg is unknown.</summary>
    public static string Position(Input input, Turn turn)
    {
        Scenario scenario = input.Scenario;
        (int from, int towards) = (scenario.IndexOf(turn.From ?? ""), scenario.IndexOf(turn.Towards));
        if (from < 0 || towards < 0) return "";
        if (input.Atlas is not null)
        {
            return Cut(Leg(input, turn.From, turn.Towards), Share(turn)).Behind is [.., var point]
                ? $" (lat {point.Lat:0.00000}, lon {point.Lon:0.00000})"
                : "";
        }

        (Site a, Site b) = (scenario.Places[from], scenario.Places[towards]);
        return $" (x {double.Lerp(a.X, b.X, Share(turn)):0.##}, y {double.Lerp(a.Y, b.Y, Share(turn)):0.##})";
    }

    private static GeoPoint[]? Line(Input input, Plan plan, Sortie sortie, Turn turn)
    {
        (string origin, string stop) = (plan.Truck[sortie.From].Site, plan.Truck[sortie.To].Site);
        (GeoPoint[] behind, GeoPoint[] ahead) = Cut(Leg(input, turn.From, turn.Towards), Share(turn));
        GeoPoint[] flown = [.. Leg(input, origin, sortie.Deliver is null ? origin : sortie.Site), .. behind];

        // Among zones the drone keeps to known lines, by whichever end of its leg is the shorter way.
        GeoPoint[][] ways = [[.. Enumerable.Reverse(behind), .. Leg(input, turn.From, stop)], [.. ahead, .. Leg(input, turn.Towards, stop)]];
        GeoPoint[] onward = sortie.Stranded ? []
            : input.Scenario.Drone.TimesMin is null ? Leg(input, stop, stop)
            : behind.Length == 0 ? ways[1]
            : ways.MinBy(Length)!;
        GeoPoint[] line = [.. flown, .. onward];
        return line.Length < 2 ? null : [.. line.Where((point, index) => index == 0 || index == line.Length - 1 || point != line[index - 1])];
    }

    private static GeoPoint[] Leg(Input input, string? from, string to) => (input.Scenario.IndexOf(from ?? ""), input.Scenario.IndexOf(to)) switch
    {
        ( < 0, _) or (_, < 0) => [],
        var (a, b) => a == b ? [input.Atlas!.Places[a]] : [.. input.Atlas!.Flight(a, b)],
    };

    private static double Share(Turn turn) => turn.LeftMin > 0 ? turn.FlownMin / (turn.FlownMin + turn.LeftMin) : 1;

    private static (GeoPoint[] Behind, GeoPoint[] Ahead) Cut(GeoPoint[] line, double share)
    {
        double left = share * Length(line);
        for (int index = 1; index < line.Length; index++)
        {
            (GeoPoint a, GeoPoint b) = (line[index - 1], line[index]);
            double step = Length([a, b]);
            if (left < step)
            {
                var point = new GeoPoint(double.Lerp(a.Lon, b.Lon, left / step), double.Lerp(a.Lat, b.Lat, left / step));
                return ([.. line[..index], point], [point, .. line[index..]]);
            }

            left -= step;
        }

        return (line, [.. line.TakeLast(1)]);
    }

    // In degrees of latitude, which is enough to compare lines of a drone's range.
    private static double Length(GeoPoint[] line) =>
        line.Zip(line.Skip(1), (a, b) => double.Hypot((b.Lon - a.Lon) * double.CosPi(a.Lat / 180), b.Lat - a.Lat)).Sum();
}

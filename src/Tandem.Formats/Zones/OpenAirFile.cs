using System.Globalization;
using System.Text.RegularExpressions;
using Tandem.Formats.Features;
using Tandem.Formats.Files;
using Tandem.Formats.Sites;
using Tandem.Geo.Geodesy;
using Tandem.Geo.Zones;

namespace Tandem.Formats.Zones;

/// <summary>Reads OpenAir airspace, classic and extended. Every class counts: the file's floors say what a drone may pass under.</summary>
internal sealed partial class OpenAirFile(string file, ZoneList zones)
{
    private const double NauticalMileM = 1852;
    private const double ArcErrorM = 0.5;

    private readonly Vertices vertices = new(file);
    private Draft? draft;
    private string place = "";

    public static void Read(string text, string file, ZoneList zones)
    {
        var reader = new OpenAirFile(file, zones);
        int number = 0;
        foreach (Range range in text.AsSpan().Split('\n'))
        {
            number++;
            string line = text[range].Split('*', 2)[0].Trim().Trim('\u001A');
            if (line.Length == 0) continue;
            reader.place = $"line {number}";
            string[] parts = line.Split((char[]?)null, 2, StringSplitOptions.TrimEntries);
            reader.Obey(parts[0].ToUpperInvariant(), parts.ElementAtOrDefault(1) ?? "");
        }

        if (reader.draft is null) throw new InputException("it holds no zones. Check that it was saved whole.", file: file);
        reader.Finish();
    }

    private void Obey(string command, string value)
    {
        if (command == "AC")
        {
            Finish();
            draft = new(place);
            return;
        }

        // Pens and brushes may come first.
        if (command is "SP" or "SB") return;
        if (draft is null) throw Error("this is not a zone file. Give GeoJSON, ED-269, ED-318, KML, KMZ, or OpenAir, which begins with an AC line.");
        switch (command)
        {
            case "AN": draft.Name = value; break;
            case "AL": draft.Floor = Floor(value); break;
            case "AA": draft.Periods.Add(Period(value)); break;
            case "V": SetVariable(draft, value); break;
            case "DP": draft.Outline.Add(Position(value)); break;
            case "DY": draft.Airway.Add(Position(value)); break;
            case "DC": draft.Circles.Add(new(ShapeKind.Point, [[Centre(draft).Centre]]) { RadiusM = RadiusM(value) }); break;
            case "DA" when value.Split(',') is [string radius, string from, string to]:
                AddArc(draft, (RadiusM(radius), Number(from)), (RadiusM(radius), Number(to)));
                break;
            case "DB" when value.Split(',') is [string from, string to]:
                AddArc(
                draft, Polar(draft, Position(from)), Polar(draft, Position(to))); break;
            case "DA" or "DB": throw Error($"{Words.Quote(value)} is not an arc. Give DA radius,start,end or DB point,point.");
            // The ceiling, kind, labels, radio and the like.
            case ['A', _]: break;
            default: throw Error($"{Words.Quote(command)} is not an OpenAir command. Remove the line, or begin it with * to make it a comment.");
        }
    }

    private void Finish()
    {
        if (draft is not { } done) return;
        List<Shape> shapes = [.. done.Circles];
        if (done.Airway.Count > 0) shapes.Add(new(ShapeKind.Line, [[.. done.Airway]]) { RadiusM = done.WidthM / 2 });
        // Files for gliders give a cable as an airspace of two points.
        if (done.Outline.Distinct().Take(3).Count() == 2) shapes.Add(new(ShapeKind.Line, [[.. done.Outline.Distinct()]]) { RadiusM = 1 });
        else if (done.Outline.Count > 0 || shapes.Count == 0) shapes.Add(new(ShapeKind.Area, [[.. done.Outline]]));
        string name = done.Name ?? $"{Path.GetFileName(file)} {done.Place}";
        foreach (Shape shape in shapes)
            zones.Add(new(name, shape, done.Floor, done.Periods), problem => new(problem, $"{done.Place} ({name})", file));
    }

    private void SetVariable(Draft zone, string assignment)
    {
        switch (assignment.ToUpperInvariant().Split('=', 2, StringSplitOptions.TrimEntries))
        {
            case ["X", string centre]: zone.Centre = new(Position(centre)); break;
            case ["D", "+" or "-"]: zone.IsClockwise = assignment.EndsWith('+'); break;
            case ["W", string width]: zone.WidthM = RadiusM(width); break;
            case ["Z", _]: break;
            default: throw Error($"{Words.Quote(assignment)} is not understood. Give X=centre, D=+ or D=-.");
        }
    }

    // The two ends of an arc are rarely at quite the same distance from its centre, so the radius changes evenly.
    private void AddArc(Draft zone, (double RadiusM, double Bearing) from, (double RadiusM, double Bearing) to)
    {
        double sign = zone.IsClockwise ? 1 : -1, sweep = (sign * (to.Bearing - from.Bearing) % 360 + 360) % 360;
        if (sweep == 0 && to.Bearing != from.Bearing) sweep = 360;
        int steps = (int)Math.Clamp(Math.Ceiling(double.DegreesToRadians(sweep) / Math.Sqrt(8 * ArcErrorM / from.RadiusM)), 1, 2000);
        vertices.Count(steps);
        for (int step = 0; step <= steps; step++)
        {
            (double sin, double cos) = double.SinCosPi((from.Bearing + sign * sweep * step / steps) / 180);
            zone.Outline.Add(Centre(zone).Locate(new Point2D(sin, cos) * double.Lerp(from.RadiusM, to.RadiusM, (double)step / steps)));
        }
    }

    private (double RadiusM, double Bearing) Polar(Draft zone, GeoPoint point)
    {
        Point2D flat = Centre(zone).Project(point);
        return (flat.Length, double.RadiansToDegrees(Math.Atan2(flat.X, flat.Y)));
    }

    private Height Floor(string text) =>
        Heights.Parse(text, Height.FootM) ?? throw Error($"the floor {Words.Quote(text)} is not understood. Give {Heights.Examples}.");

    private LocalPlane Centre(Draft zone) => zone.Centre ?? throw Error("this circle or arc has no centre. Put a V X= line before it.");

    private GeoPoint Position(string text) => LatLon().Match(text) is { Success: true } parts
        && Degrees.Parse(parts.Groups["lat"].Value) is { } lat && Degrees.Parse(parts.Groups["lon"].Value) is { } lon
            ? vertices.At(lon.Value, lat.Value, place)
            : throw Error($"{Words.Quote(text)} is not a position. Write it like 46:58:29 N 008:15:29 E.");

    private double Number(string text) =>
        double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out double number) && Math.Abs(number) < 1e6 ? number
        : throw Error($"{Words.Quote(text)} does not fit here. Give a number, with a decimal point.");

    private double RadiusM(string miles) => Number(miles) * NauticalMileM is >= 0 and <= Zone.LargestRadiusM and double metres ? metres
        : throw Error($"{miles} is out of range. Give nautical miles from 0 to {Zone.LargestRadiusM / NauticalMileM:0}.");

    private ActivePeriod Period(string text)
    {
        InputException Bad() =>
            Error($"{Words.Quote(text)} is not a period. Write it like 2026-06-15T09:00Z/2026-06-15T17:00Z, with NONE for an open end.");
        DateTimeOffset? End(string end) => end.Equals("NONE", StringComparison.OrdinalIgnoreCase) ? null : Applicability.Moment(end) ?? throw Bad();
        return text.Split('/', StringSplitOptions.TrimEntries) switch
        {
            [string from, string to] => new(End(from), End(to), []),
            [string only] when End(only) is null => new(null, null, []),
            _ => throw Bad(),
        };
    }

    private InputException Error(string problem) => new(problem, place, file);

    [GeneratedRegex(@"^\s*(?<lat>[0-9:. ]{1,30}[NS])[\s,]*(?<lon>[0-9:. ]{1,30}[EW])\s*$", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex LatLon();

    /// <summary>The airspace that is being read.</summary>
    private sealed record Draft(string Place)
    {
        public string? Name { get; set; }

        public Height Floor { get; set; }

        public LocalPlane? Centre { get; set; }

        public bool IsClockwise { get; set; } = true;

        public double? WidthM { get; set; }

        public List<GeoPoint> Outline { get; } = [];

        public List<GeoPoint> Airway { get; } = [];

        public List<Shape> Circles { get; } = [];

        public List<ActivePeriod> Periods { get; } = [];
    }
}

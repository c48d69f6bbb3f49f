using System.Xml.Linq;
using Tandem.Formats;
using Tandem.Reports.Timetables;
using Tandem.Reports.Views;
using static Tandem.Reports.Figures.Markup;

namespace Tandem.Reports.Figures;

/// <summary>A plan as a still map. A site's shape says who serves it, and its fill gives the weather at the moment that it is served.</summary>
internal sealed class RouteMap
{
    private const double Width = 960, TitleHeight = 64, LegendRow = 26;
    private const int MostNamedSites = 80;
    private const string Ink = "#17212b", Muted = "#55616e", TruckColour = "#14508c", DroneColour = "#c8480a", Alarm = "#b3202c", Past = "#8b949e";

    private readonly Input input;
    private readonly Plan plan;
    private readonly PlanGeometry geometry;
    private readonly WeatherScale? scale;
    private readonly (Visit Visit, Spot Spot)[] sites;
    private readonly MapFrame frame;

    private RouteMap(Input input, Plan plan, double top)
    {
        (this.input, this.plan, geometry) = (input, plan, new(input, plan));
        scale = input.Scenario.Weather is { } weather ? new(weather) : null;
        sites = [.. Visit.All(input.Scenario, plan)
            .SelectMany(visit => geometry.Place(visit.Id) is { } spot ? [(visit, spot)] : Array.Empty<(Visit, Spot)>())];
        IEnumerable<Spot> driven = plan.Truck.SelectMany((_, stop) => geometry.Drive(stop));
        IEnumerable<Spot> flown = plan.Sorties.SelectMany((_, sortie) => geometry.Flight(sortie).Whole);
        frame = new(geometry, [.. sites.Select(site => site.Spot), .. driven, .. flown], Width, top);
    }

    private bool IsNamed => sites.Length <= MostNamedSites;

    private double Radius => IsNamed ? 9 : Math.Clamp(80 / Math.Sqrt(sites.Length), 1.5, 6);

    private double Stroke => Math.Clamp(Radius / 3, 0.7, 3);

    public static string Svg(Input input, Plan plan) => new RouteMap(input, plan, TitleHeight).Draw().ToString(SaveOptions.DisableFormatting) + "\n";

    /// <summary>For a page that has a title of its own.</summary>
    public static string Untitled(Input input, Plan plan) => new RouteMap(input, plan, 0).Draw().ToString(SaveOptions.DisableFormatting);

    private XElement Draw()
    {
        string title = input.Scenario.Name ?? "Delivery plan", outcome = $"{Summary.Finish(input.Scenario, plan)} {Summary.Shares(plan)}";
        string credits = string.Join(" · ", input.Atlas?.Credits ?? []);
        double height = frame.Bottom + 12 + LegendRow * (scale is null ? 1 : 2) + (credits.Length > 0 ? 18 : 0);
        return Element(
            "svg", ("viewBox", $"0 0 {Width} {height}"), ("width", Width), ("height", height), ("role", "img"),
            ("font-family", "Inter, Helvetica, Arial, sans-serif"), ("font-size", 12), ("fill", Ink),
            Element("title", $"{title}. {outcome}"),
            Definitions(),
            Element("rect", ("width", Width), ("height", height), ("fill", "#fff")),
            frame.Top > 0 ? Element("text", ("x", 16), ("y", 28), ("font-size", 19), ("font-weight", 700), Shorten(title, 80)) : null,
            frame.Top > 0 ? Element("text", ("x", 16), ("y", 50), ("font-size", 14), ("fill", Muted), outcome) : null,
            Element("rect", ("y", frame.Top), ("width", Width), ("height", frame.Height), ("fill", "#f4f3ee")),
            Element("g", ("clip-path", "url(#frame)"), ("fill", "none"), ("stroke-linejoin", "round"), Ground(), Drives(), Flights()),
            Element("g", sites.Reverse().Select(site => Marker(site.Visit, site.Spot))),
            IsNamed ? Names() : null,
            ScaleBar(),
            Legend(),
            credits.Length > 0 ? Element("text", ("x", 16), ("y", height - 10), ("font-size", 11), ("fill", Muted), credits) : null);
    }

    private XElement Definitions() => Element(
        "defs",
        Element("clipPath", ("id", "frame"), Element("rect", ("y", frame.Top), ("width", Width), ("height", frame.Height))),
        Element(
            "pattern", ("id", "hatch"), ("width", 7), ("height", 7), ("patternUnits", "userSpaceOnUse"), ("patternTransform", "rotate(45)"),
            Element("rect", ("width", 2), ("height", 7), ("fill", Alarm), ("opacity", "0.25"))));

    private IEnumerable<XElement> Ground() => input.Atlas is not { } atlas ? [] :
    [
        Element(
            "path",
            ("d", string.Concat(atlas.MainRoads.Select(road => frame.Path(road.Select(Spot.Of))))),
            ("stroke", "#c9c5b9"),
            ("stroke-width", 1.5)),
        .. atlas.Zones.Select(zone => Element(
            "path", ("class", "zone"), ("d", string.Concat(zone.Rings.Select(ring => frame.Path(ring.Select(Spot.Of))))),
            ("fill", "url(#hatch)"), ("fill-rule", "evenodd"), ("stroke", Alarm), Element("title", $"No-fly zone: {zone.Name}"))),
    ];

    private IEnumerable<XElement> Drives() => plan.Truck.Index().Skip(1).Select(stop => Element(
        "path", ("class", "drive"), ("d", frame.Path(geometry.Drive(stop.Index))), ("stroke", IsPast(stop.Item.Arrive) ? Past : TruckColour),
        ("stroke-width", Stroke)));

    private IEnumerable<XElement> Flights() => plan.Sorties.Select((sortie, index) => Element(
        "path", ("class", "sortie"), ("d", frame.Path(geometry.Flight(index).Whole)), ("stroke", IsPast(sortie.Land) ? Past : DroneColour),
        ("stroke-width", 0.7 * Stroke), ("stroke-dasharray", $"{2.2 * Stroke:0.#} {1.4 * Stroke:0.#}")));

    private bool IsPast(double minute) => minute < plan.Replanned?.AtMin;

    private XElement Marker(Visit visit, Spot spot)
    {
        (double x, double y) = frame.At(spot);
        WeatherLevel? level = null;
        string note = visit.Role switch
        {
            Role.Depot => "depot",
            Role.Unserved => $"unserved: {visit.Reason}",
            _ => $"by {(visit.Role == Role.Truck ? "truck" : "drone")} at {new Clock(input.Scenario.Start).At(visit.Minute ?? 0)}",
        };
        if (input.Scenario.Weather is { } weather && visit is { Place: > 0, Minute: { } minute })
        {
            level = scale!.Levels[scale.LevelOf(visit.Place, weather.WindowOf(minute))];
            note += $", {weather.Describe(visit.Place, weather.WindowOf(minute))}";
        }

        XElement? number = IsNamed && visit.Number > 0
            ? Element(
                "text",
                ("x", x),
                ("y", y + 3.6),
                ("text-anchor", "middle"),
                ("font-size", 10),
                ("font-weight", 700),
                ("fill", level?.IsDark == true ? "#fff" : Ink),
                $"{visit.Number}")
            : null;
        double radius = visit.Role == Role.Depot ? Math.Max(Radius, 7) : Radius;
        return Element(
            "g", ("class", "site"), Element("title", $"{visit.Name}: {note}"), Shape(visit.Role, x, y, radius, level?.Colour ?? "#fff"), number);
    }

    private static XElement Shape(Role role, double x, double y, double radius, string fill)
    {
        double line = Math.Min(2, radius / 2.5), side = 1.8 * radius;
        string Around(params (double X, double Y)[] corners) =>
            string.Join(' ', corners.Select(corner => $"{x + corner.X * radius:0.#},{y + corner.Y * radius:0.#}"));
        return role switch
        {
            Role.Depot => Element(
                "polygon", ("points", Around((0, -1.3), (1.15, -0.2), (1.15, 1), (-1.15, 1), (-1.15, -0.2))), ("fill", Ink), ("stroke", "#fff")),
            Role.Truck => Element(
                "rect", ("x", x - side / 2), ("y", y - side / 2), ("width", side), ("height", side), ("rx", line), ("fill", fill),
                ("stroke", TruckColour), ("stroke-width", line)),
            Role.Drone => Element("circle", ("cx", x), ("cy", y), ("r", radius), ("fill", fill), ("stroke", DroneColour), ("stroke-width", line)),
            _ => Element(
                "path",
                ("d", $"M{Around((-0.7, -0.7), (0.7, 0.7))}M{Around((-0.7, 0.7), (0.7, -0.7))}"),
                ("stroke", Alarm),
                ("stroke-width", 1.7 * line)),
        };
    }

    private XElement Names() => Element(
        "g", ("stroke", "#f4f3ee"), ("stroke-width", 3), ("stroke-linejoin", "round"), ("paint-order", "stroke"),
        MapLabels.Place([.. sites.Select(site => (site.Visit.Name, frame.At(site.Spot).X, frame.At(site.Spot).Y))], Radius, frame));

    private XElement ScaleBar()
    {
        double most = 140 / frame.PixelsPerKm, power = Math.Pow(10, Math.Floor(Math.Log10(most)));
        double km = power * (most >= 5 * power ? 5 : most >= 2 * power ? 2 : 1);
        return Element(
            "g",
            Element("path", ("d", $"M16,{frame.Bottom - 18}v5h{km * frame.PixelsPerKm:0.#}v-5"), ("fill", "none"), ("stroke", Muted)),
            Element("text", ("x", 22), ("y", frame.Bottom - 18), ("font-size", 11), ("fill", Muted), $"{km:0.####} km"));
    }

    private IEnumerable<XElement> Legend()
    {
        double x = 16, y = frame.Bottom + 19;
        XElement Key(string label, Func<XElement> symbol)
        {
            XElement key = Element("g", symbol(), Element("text", ("x", x + 25), ("y", y + 4), label));
            x += 42 + 6.4 * label.Length;
            return key;
        }

        XElement Line(string colour, string? dashes) =>
            Element("path", ("d", $"M{x:0.#},{y}h20"), ("stroke", colour), ("stroke-width", 2.5), ("stroke-dasharray", dashes));
        XElement Swatch(string fill, string stroke) =>
            Element("rect", ("x", x + 2), ("y", y - 7), ("width", 17), ("height", 14), ("fill", fill), ("stroke", stroke));

        yield return Key("depot", () => Shape(Role.Depot, x + 11, y, 7, Ink));
        yield return Key("by truck", () => Shape(Role.Truck, x + 11, y, 7, "#fff"));
        yield return Key("by drone", () => Shape(Role.Drone, x + 11, y, 7, "#fff"));
        if (plan.Unserved.Count > 0) yield return Key("unserved", () => Shape(Role.Unserved, x + 11, y, 7, Alarm));
        yield return Key("drive", () => Line(TruckColour, null));
        yield return Key("sortie", () => Line(DroneColour, "6 3"));
        if (plan.Replanned is not null) yield return Key("history", () => Line(Past, null));
        if (input.Atlas?.Zones.Count > 0) yield return Key("no-fly zone", () => Swatch("url(#hatch)", Alarm));
        if (scale is null) yield break;

        (x, y) = (160, y + LegendRow);
        yield return Element("text", ("x", 16), ("y", y + 4), ("fill", Muted), "Weather when served:");
        foreach (WeatherLevel level in scale.Levels) yield return Key(level.Label, () => Swatch(level.Colour, Muted));
    }
}

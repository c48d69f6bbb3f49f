using System.Globalization;
using System.Text.RegularExpressions;

namespace Tandem.Geo.Roads;

/// <summary>The tags of an OpenStreetMap way or node: the value of a key, or null.</summary>
internal delegate string? Tags(string key);

/// <summary>How the truck may use a way. A speed of 0 means not in that direction.</summary>
internal readonly record struct RoadUse(float ForwardKmh, float BackwardKmh, bool IsMain, bool IsTunnel);

/// <summary>Reads OpenStreetMap tags as a lorry driver would.</summary>
internal sealed partial record RoadRules
{
    private const double AccessOnlyKmh = 10;

    // From the most specific to the least.
    private static readonly string[] Vehicles = ["hgv", "motorcar", "motor_vehicle", "vehicle", "access"];

    private enum Permission
    {
        Unstated,
        Open,

        /// <summary>For those with business there. The truck may have, but should not cut through, so it goes slowly.</summary>
        AccessOnly,
        Shut,
    }

    /// <summary>By <c>highway</c> value, with <c>ferry</c> for ferry routes. A class that is absent or 0 is not driven.</summary>
    public IReadOnlyDictionary<string, double> SpeedsKmh { get; init; } = new Dictionary<string, double>
    {
        ["motorway"] = 75,
        ["motorway_link"] = 40,
        ["trunk"] = 60,
        ["trunk_link"] = 35,
        ["primary"] = 50,
        ["primary_link"] = 30,
        ["secondary"] = 40,
        ["secondary_link"] = 25,
        ["tertiary"] = 30,
        ["tertiary_link"] = 20,
        ["unclassified"] = 25,
        ["residential"] = 20,
        ["road"] = 15,
        ["service"] = 12,
        ["living_street"] = 8,
        ["track"] = 8,
        ["ferry"] = 0,
    };

    /// <summary>The most that each <c>surface</c> or <c>tracktype</c> allows.</summary>
    public IReadOnlyDictionary<string, double> SurfaceSpeedsKmh { get; init; } = new Dictionary<string, double>
    {
        ["compacted"] = 35,
        ["fine_gravel"] = 30,
        ["gravel"] = 25,
        ["unpaved"] = 25,
        ["paving_stones"] = 25,
        ["sett"] = 20,
        ["cobblestone"] = 20,
        ["pebblestone"] = 20,
        ["dirt"] = 15,
        ["earth"] = 15,
        ["ground"] = 15,
        ["grass"] = 10,
        ["rock"] = 8,
        ["sand"] = 8,
        ["mud"] = 5,
        ["grade4"] = 5,
        ["grade5"] = 0,
    };

    public double TopSpeedKmh { get; init; } = double.PositiveInfinity;

    public double WeightT { get; init => field = Require.Within(value, 0, 1000, "weightT", "tonnes"); } = 7.5;

    public double HeightM { get; init => field = Require.Within(value, 0, 100, "heightM", "metres"); } = 3.2;

    public double WidthM { get; init => field = Require.Within(value, 0, 100, "widthM", "metres"); } = 2.3;

    /// <summary>Null if the truck cannot use the way at all.</summary>
    public RoadUse? Use(Tags tags)
    {
        if ((tags("highway") ?? (tags("route") == "ferry" ? "ferry" : null)) is not { } kind
            || SpeedsKmh.GetValueOrDefault(kind) is not (> 0 and double kmh))
            return null;
        Permission permission = PermissionOf(tags);
        if (permission == Permission.Shut || IsTooSmall(tags) || IsImpassable(tags)) return null;
        kmh = Math.Min(Math.Min(kmh, TopSpeedKmh), Math.Min(SurfaceLimit(tags("surface")), SurfaceLimit(tags("tracktype"))));
        if (permission == Permission.AccessOnly) kmh = Math.Min(kmh, AccessOnlyKmh);

        string? oneway = tags("oneway:hgv") ?? tags("oneway:motor_vehicle") ?? tags("oneway")
            ?? (kind == "motorway" || tags("junction") is "roundabout" or "circular" ? "yes" : null);
        // Nobody can say which way a reversible road will run.
        if (kmh == 0 || oneway == "reversible") return null;
        float Towards(string key) => (float)Math.Min(kmh, Math.Min(SpeedLimit(tags(key) ?? tags("maxspeed")), SpeedLimit(tags("maxspeed:hgv"))));
        return new(
            oneway is "-1" or "reverse" ? 0 : Towards("maxspeed:forward"),
            oneway is "yes" or "1" or "true" ? 0 : Towards("maxspeed:backward"),
            IsMain: kind is "motorway" or "trunk" or "primary" or "secondary" or "tertiary",
            IsTunnel: tags("tunnel") == "yes");
    }

    /// <summary>Whether a node stops the truck. A gate is taken to open unless its tags say otherwise, and an unknown barrier not to.</summary>
    public bool Blocks(Tags tags)
    {
        if (IsTooSmall(tags)) return true;
        if (tags("barrier") is not { } barrier) return false;
        Permission permission = PermissionOf(tags);
        return permission == Permission.Shut || tags("locked") == "yes" || (permission == Permission.Unstated && barrier is not (
            "no" or "gate" or "lift_gate" or "swing_gate" or "sliding_gate" or "toll_booth" or "border_control" or "checkpoint" or "cattle_grid"
            or "entrance" or "sally_port" or "arch" or "height_restrictor" or "kerb" or "bump_gate"));
    }

    private static Permission PermissionOf(Tags tags)
    {
        foreach (string vehicle in Vehicles)
        {
            if (tags(vehicle) is not { } value) continue;
            Permission kindest = value.Split(';', StringSplitOptions.TrimEntries).Select(word => word switch
            {
                "yes" or "permissive" or "designated" or "official" => Permission.Open,
                "destination" or "delivery" or "customers" or "discouraged" => Permission.AccessOnly,
                "no" or "private" or "agricultural" or "forestry" or "emergency" or "military" or "permit" or "psv" or "bus" or "residents" =>
                    Permission.Shut,
                _ => Permission.Unstated,
            }).Where(permission => permission != Permission.Unstated).DefaultIfEmpty().Min();
            if (kindest != Permission.Unstated) return kindest;
        }

        return Permission.Unstated;
    }

    private static bool IsImpassable(Tags tags) => tags("area") == "yes" || tags("impassable") == "yes" || tags("status") == "impassable"
        || tags("smoothness") is "horrible" or "very_horrible" or "impassable" || tags("service") == "emergency_access";

    private static double SpeedLimit(string? text) => text switch
    {
        null => double.PositiveInfinity,
        "walk" => 5,
        _ when text.EndsWith(":urban", StringComparison.Ordinal) => 50,
        _ when text.EndsWith(":living_street", StringComparison.Ordinal) => 10,
        _ => Math.Max(1, Measure(text.Split(':')[^1].Replace("zone", ""))),
    };

    // In km/h, tonnes or metres; infinite if the text is not a measure.
    private static double Measure(string? text)
    {
        if (text is null || MeasurePattern().Match(text) is not { Success: true } parts) return double.PositiveInfinity;
        double Number(string group) =>
            parts.Groups[group].Success ? double.Parse(parts.Groups[group].Value.Replace(',', '.'), CultureInfo.InvariantCulture) : 0;
        double factor = parts.Groups["unit"].Value switch
        {
            "mph" => 1.609344,
            "knots" => 1.852,
            "kg" => 0.001,
            "lbs" => 0.00045359,
            "st" => 0.90718,
            "ft" or "'" => 0.3048,
            _ => 1,
        };
        return Number("value") * factor + Number("inches") * 0.0254 is > 0 and double measure ? measure : double.PositiveInfinity;
    }

    private double SurfaceLimit(string? surface) =>
        surface is not null && SurfaceSpeedsKmh.TryGetValue(surface, out double kmh) ? kmh : double.PositiveInfinity;

    private bool IsTooSmall(Tags tags) =>
        Measure(tags("maxweight")) < WeightT || Measure(tags("maxheight")) < HeightM || Measure(tags("maxwidth")) < WidthM;

    [GeneratedRegex(@"^ *(?<value>[0-9]{1,9}([.,][0-9]{1,9})?) *(?<unit>mph|knots|kg|lbs|st|ft|')?( *(?<inches>[0-9]{1,2})"")?")]
    private static partial Regex MeasurePattern();
}

using System.Text.RegularExpressions;
using Tandem.Formats;
using Tandem.Geo;
using Tandem.Reports.Timetables;

namespace Tandem.Reports.Exports;

/// <summary>What a mission's altitudes are measured from. The values are MAVLink's frames.</summary>
internal enum AltitudeFrame
{
    /// <summary>The ground below the drone.</summary>
    Terrain = 10,

    /// <summary>The take-off point, which is safe only on flat ground.</summary>
    Relative = 3,
}

/// <summary>The MAVLink commands that missions use.</summary>
internal enum MavCommand
{
    Waypoint = 16,
    Land = 21,
    TakeOff = 22,
    PlacePayload = 94,
    ChangeSpeed = 178,
}

/// <summary>One step of a mission. One without a position is an instruction, and has MAVLink's frame for those.</summary>
internal sealed record MissionItem(
    MavCommand Command, GeoPoint? Position, double AltitudeM = 0, double Param1 = 0, double Param2 = 0, double Param3 = 0)
{
    private const int NoPositionFrame = 2;

    public int FrameIn(Mission mission) => Position is null ? NoPositionFrame : (int)mission.Frame;
}

/// <summary>One sortie as a ground station wants it, in no particular file format.</summary>
internal sealed partial record Mission(
    string FileName, GeoPoint Home, double SpeedMs, AltitudeFrame Frame, IReadOnlyList<MissionItem> Items, IReadOnlyList<Fence> Fences)
{
    private const int MostNameLetters = 40;

    /// <summary>The drone gives up the delivery if it has not met the ground this far below where the ground should be.</summary>
    private const double ExtraDescentM = 10;

    private const double AirSpeed = 0, SameThrottle = -1;

    /// <summary>The sorties that are still to fly, under their numbers in the plan. The lines come from the map, never from the plan's file.</summary>
    public static IEnumerable<Mission> All(Input input, Plan plan, AltitudeFrame frame) => SortieStory.Of(input.Scenario, plan).Index()
        .Where(story => IsToFly(plan, story.Item.Sortie))
        .Select(story => Of(input.Scenario, input.Atlas!, plan, story.Item, story.Index + 1, frame));

    public static AltitudeFrame FrameNamed(string name, string place) => name.ToLowerInvariant() switch
    {
        "terrain" => AltitudeFrame.Terrain,
        "relative" => AltitudeFrame.Relative,
        _ => throw new InputException($"\"{name}\" is not an altitude frame. Give terrain or relative.", place),
    };

    public static bool IsToFly(Plan plan, Sortie sortie) => sortie.Launch >= (plan.Replanned?.AtMin ?? double.NegativeInfinity);

    /// <summary>Whether a file's name is one that a mission could have.</summary>
    public static bool IsFileName(string name) => FileNames().IsMatch(name);

    private static Mission Of(Scenario scenario, Atlas atlas, Plan plan, SortieStory story, int number, AltitudeFrame frame)
    {
        Sortie sortie = story.Sortie;
        (int from, int site, int to) =
            (scenario.IndexOf(plan.Truck[sortie.From].Site), scenario.IndexOf(sortie.Site), scenario.IndexOf(plan.Truck[sortie.To].Site));
        (IReadOnlyList<GeoPoint> outward, IReadOnlyList<GeoPoint> back) = (atlas.Flight(from, site), atlas.Flight(site, to));
        double speedMs = Math.Round(scenario.Drone.SpeedKmh / 3.6, 2);
        double hoverSeconds = scenario.Drone.Waits == Waiting.Hovering ? Math.Round(60 * story.EarlyMin) : 0;
        MissionItem Over(GeoPoint point) => new(MavCommand.Waypoint, point, atlas.AltitudeM);

        MissionItem[] items =
        [
            new(MavCommand.TakeOff, atlas.Places[from], atlas.AltitudeM),
            new(MavCommand.ChangeSpeed, null, Param1: AirSpeed, Param2: speedMs, Param3: SameThrottle),
            .. outward.Skip(1).SkipLast(1).Select(Over),
            Over(atlas.Places[site]),
            new(MavCommand.PlacePayload, atlas.Places[site], atlas.AltitudeM, Param1: atlas.AltitudeM + ExtraDescentM),
            .. back.Skip(1).SkipLast(1).Select(Over),
            Over(atlas.Places[to]) with { Param1 = hoverSeconds },
            new(MavCommand.Land, atlas.Places[to]),
        ];
        string digits = $"{number}".PadLeft(Math.Max(2, $"{plan.Sorties.Count}".Length), '0');
        string name = $"sortie-{digits}-{Slug(scenario.NameOf(sortie.Site))}";
        return new(name, atlas.Places[from], speedMs, frame, items, Fence.Near(atlas.Zones, [.. outward, .. back]));
    }

    // Letters and digits alone are safe in every file system and shell.
    private static string Slug(string name) =>
        string.Concat(NotLetters().Replace(name.ToLowerInvariant(), "-").Trim('-').Take(MostNameLetters)).TrimEnd('-') is { Length: > 0 } slug
            ? slug
            : "site";

    [GeneratedRegex(@"[^\p{L}\p{M}\p{Nd}]+")]
    private static partial Regex NotLetters();

    [GeneratedRegex(@"^sortie-\d{2,}-")]
    private static partial Regex FileNames();
}

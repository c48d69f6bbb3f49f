using System.Text.Json;
using Tandem.Formats.Json;

namespace Tandem.Reports.Exports;

/// <summary>A mission as a QGroundControl <c>.plan</c> file.</summary>
internal static class QgcPlan
{
    private const int GenericFirmware = 0, ArduPilot = 3, Quadrotor = 2, RelativeMode = 1, TerrainFrameMode = 4;

    public static string Text(Mission mission) => JsonText.Of(json => json.Object(null, () =>
    {
        json.WriteString("fileType", "Plan");
        json.WriteNumber("version", 1);
        json.WriteString("groundStation", "Tandem");
        json.Object("mission", () => WriteMission(json, mission));
        json.Object("geoFence", () =>
        {
            json.WriteNumber("version", 2);
            json.Numbers("circles", []);
            json.Objects("polygons", mission.Fences, fence => WriteFence(json, fence));
        });
        json.Object("rallyPoints", () =>
        {
            json.WriteNumber("version", 2);
            json.Numbers("points", []);
        });
    }));

    private static void WriteMission(Utf8JsonWriter json, Mission mission)
    {
        json.WriteNumber("version", 2);
        // The terrain frame is ArduPilot's; QGroundControl offers it only for that firmware.
        json.WriteNumber("firmwareType", mission.Frame == AltitudeFrame.Terrain ? ArduPilot : GenericFirmware);
        json.WriteNumber("vehicleType", Quadrotor);
        json.WriteNumber("globalPlanAltitudeMode", AltitudeMode(mission));
        json.WriteNumber("cruiseSpeed", mission.SpeedMs);
        json.WriteNumber("hoverSpeed", mission.SpeedMs);
        json.Numbers("plannedHomePosition", [JsonText.Degrees(mission.Home.Lat), JsonText.Degrees(mission.Home.Lon), 0]);
        json.Objects("items", mission.Items.Index(), item => WriteItem(json, mission, item.Item, item.Index + 1));
    }

    private static void WriteItem(Utf8JsonWriter json, Mission mission, MissionItem item, int number)
    {
        json.WriteString("type", "SimpleItem");
        json.WriteNumber("doJumpId", number);
        json.WriteNumber("command", (int)item.Command);
        json.WriteNumber("frame", item.FrameIn(mission));
        json.WriteBoolean("autoContinue", true);

        // A yaw of NaN, written as null, leaves the heading to the autopilot.
        double yaw = item.Command is MavCommand.ChangeSpeed or MavCommand.PlacePayload ? 0 : double.NaN;
        GeoPoint position = item.Position ?? default;
        json.Numbers(
            "params", [item.Param1, item.Param2, item.Param3, yaw, JsonText.Degrees(position.Lat), JsonText.Degrees(position.Lon), item.AltitudeM]);
        if (item.Position is null) return;
        json.WriteNumber("Altitude", item.AltitudeM);
        json.WriteNumber("AltitudeMode", AltitudeMode(mission));
        json.WriteNull("AMSLAltAboveTerrain");
    }

    private static void WriteFence(Utf8JsonWriter json, Fence fence)
    {
        json.WriteNumber("version", 1);
        json.WriteBoolean("inclusion", fence.IsInclusion);
        json.Pairs("polygon", fence.Corners.Select(corner => (JsonText.Degrees(corner.Lat), JsonText.Degrees(corner.Lon))));
    }

    private static int AltitudeMode(Mission mission) => mission.Frame == AltitudeFrame.Terrain ? TerrainFrameMode : RelativeMode;
}

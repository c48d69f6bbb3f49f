namespace Tandem.Reports.Exports;

/// <summary>A mission as a plain-text waypoint file, as Mission Planner and MAVProxy read it. The format has no fences.</summary>
internal static class WplFile
{
    private const int SeaLevelFrame = 0;

    public static string Text(Mission mission)
    {
        // ArduPilot takes row 0 as home, and would swallow a take-off there.
        string home = Row(0, SeaLevelFrame, new(MavCommand.Waypoint, mission.Home));
        return $"QGC WPL 110\n{home}{string.Concat(mission.Items.Select((item, index) => Row(index + 1, item.FrameIn(mission), item)))}";
    }

    private static string Row(int index, int frame, MissionItem item)
    {
        GeoPoint position = item.Position ?? default;
        object[] fields =
        [
            index, index == 0 ? 1 : 0, frame, (int)item.Command, item.Param1, item.Param2, item.Param3, 0,
            $"{position.Lat:0.0000000}", $"{position.Lon:0.0000000}", item.AltitudeM, 1,
        ];
        return string.Join('\t', fields) + "\n";
    }
}

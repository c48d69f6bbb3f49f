using Tandem.Formats.Json;

namespace Tandem.Formats.Plans;

/// <summary>Reads a plan from JSON. Unknown keys are passed over, since other programs may add their own.</summary>
internal static class PlanReader
{
    public static Plan Read(JsonCursor root)
    {
        FormatVersion.Require(root);
        if (root["depot"].Exists && !root["makespanMin"].Exists)
            throw root.Error("this is a scenario, not a plan. Give the scenario first and the plan second.");
        return new(
            root["makespanMin"].Number(),
            [.. root["truck"].Required("a list of stops").Items().Select(ReadStop)],
            [.. root["sorties"].Items().Select(ReadSortie)],
            [.. root["unserved"].Items().Select(site => new UnservedSite(site["site"].Text(), site["reason"].OptionalText() ?? ""))])
        {
            Skipped = [.. root["skipped"].Items().Select(row => new SkippedRow(row["file"].Text(), row["row"].Integer(), row["reason"].Text()))],
            TruckAlone = root["truckAlone"] is { Exists: true } alone ? new(alone["makespanMin"].Number(), alone["unserved"].Integer(0)) : null,
            Replanned = root["replanned"].Exists ? ReadReplanned(root["replanned"]) : null,
            Solver = root["solver"].Exists ? ReadSolver(root["solver"]) : null,
        };
    }

    private static Stop ReadStop(JsonCursor json) =>
        new(json["site"].Text(), json["arrive"].Number(), json["depart"].Number()) { Path = ReadPath(json["path"]) };

    private static Sortie ReadSortie(JsonCursor json) =>
        new(json["from"].Integer(), json["site"].Text(), json["to"].Integer(), json["launch"].Number(), json["deliver"].OptionalNumber(), json["land"].Number())
        {
            Diverted = json["diverted"].Flag(false),
            Stranded = json["stranded"].Flag(false),
            Turn = json["turn"].Exists ? ReadTurn(json["turn"]) : null,
            Path = ReadPath(json["path"]),
        };

    private static Turn ReadTurn(JsonCursor json) =>
        new(json["atMin"].Number(), json["from"].OptionalText(), json["towards"].Text(), json["flownMin"].Number(), json["leftMin"].Number());

    private static Replanned ReadReplanned(JsonCursor json) => new(json["atMin"].Number(), json["lateMin"].Number(0))
    {
        TruckDueMin = json["truckDueMin"].OptionalNumber(),
        DroneDueMin = json["droneDueMin"].OptionalNumber(),
    };

    private static GeoPoint[]? ReadPath(JsonCursor json) =>
        json.Exists ? [.. Pairs(json, "[lon, lat]").Select(pair => new GeoPoint(pair.First, pair.Second))] : null;

    private static SolverReport ReadSolver(JsonCursor json) => new(json["method"].OptionalText() ?? "unknown")
    {
        Seed = json["seed"].Long(0),
        Seconds = json["seconds"].Number(0),
        Iterations = json["iterations"].Long(0),
        Optimal = json["optimal"].Flag(false),
        Bound = json["bound"].OptionalNumber(),
        Gap = json["gap"].OptionalNumber(),
        FirstBestMin = json["firstBestMin"].OptionalNumber(),
        ImprovementPercent = json["improvementPercent"].OptionalNumber(),
        BestGeneration = json["bestGeneration"].Exists ? json["bestGeneration"].Integer() : null,
        History = [.. Pairs(json["history"], "[iteration, makespanMin]").Select(pair => new Milestone((long)pair.First, pair.Second))],
    };

    private static IEnumerable<(double First, double Second)> Pairs(JsonCursor json, string shape) =>
        json.Items().Select(pair => pair.Numbers() is [double first, double second, ..] ? (first, second) : throw pair.Unexpected(shape));
}

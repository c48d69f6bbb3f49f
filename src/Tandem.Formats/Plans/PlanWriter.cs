using System.Text.Json;
using Tandem.Formats.Json;

namespace Tandem.Formats.Plans;

/// <summary>Writes a plan as JSON.</summary>
internal static class PlanWriter
{
    public static void Write(Stream stream, Plan plan) => JsonFile.Write(stream, json => json.Object(null, () =>
    {
        json.WriteNumber("version", FormatVersion.Current);
        json.WriteNumber("makespanMin", plan.MakespanMin);
        json.Objects("truck", plan.Truck, stop => WriteStop(json, stop));
        json.Objects("sorties", plan.Sorties, sortie => WriteSortie(json, sortie));
        json.Objects("unserved", plan.Unserved, site =>
        {
            json.WriteString("site", site.Site);
            json.WriteString("reason", site.Reason);
        });
        if (plan.Skipped.Count > 0) json.Objects("skipped", plan.Skipped, row => WriteSkipped(json, row));
        if (plan.TruckAlone is { } alone) json.Object("truckAlone", () => WriteTruckAlone(json, alone));
        if (plan.Replanned is { } replanned) json.Object("replanned", () => WriteReplanned(json, replanned));
        if (plan.Solver is { } solver) json.Object("solver", () => WriteSolver(json, solver));
    }));

    private static void WriteStop(Utf8JsonWriter json, Stop stop)
    {
        json.WriteString("site", stop.Site);
        json.WriteNumber("arrive", stop.Arrive);
        json.WriteNumber("depart", stop.Depart);
        WritePath(json, stop.Path);
    }

    private static void WriteSortie(Utf8JsonWriter json, Sortie sortie)
    {
        json.WriteNumber("from", sortie.From);
        json.WriteString("site", sortie.Site);
        json.WriteNumber("to", sortie.To);
        json.WriteNumber("launch", sortie.Launch);
        if (sortie.Deliver is { } deliver) json.WriteNumber("deliver", deliver); else json.WriteNull("deliver");
        json.WriteNumber("land", sortie.Land);
        if (sortie.Diverted) json.WriteBoolean("diverted", true);
        if (sortie.Stranded) json.WriteBoolean("stranded", true);
        if (sortie.Turn is { } turn) json.Object("turn", () => WriteTurn(json, turn));
        WritePath(json, sortie.Path);
    }

    private static void WriteTurn(Utf8JsonWriter json, Turn turn)
    {
        json.WriteNumber("atMin", turn.AtMin);
        json.Optional("from", turn.From);
        json.WriteString("towards", turn.Towards);
        json.WriteNumber("flownMin", turn.FlownMin);
        json.WriteNumber("leftMin", turn.LeftMin);
    }

    private static void WritePath(Utf8JsonWriter json, IReadOnlyList<GeoPoint>? path)
    {
        if (path is not null) json.Pairs("path", path.Select(point => (point.Lon, point.Lat)));
    }

    private static void WriteSkipped(Utf8JsonWriter json, SkippedRow row)
    {
        json.WriteString("file", row.File);
        json.WriteNumber("row", row.Row);
        json.WriteString("reason", row.Reason);
    }

    private static void WriteTruckAlone(Utf8JsonWriter json, TruckAlone alone)
    {
        json.WriteNumber("makespanMin", alone.MakespanMin);
        json.WriteNumber("unserved", alone.Unserved);
    }

    private static void WriteReplanned(Utf8JsonWriter json, Replanned replanned)
    {
        json.WriteNumber("atMin", replanned.AtMin);
        json.WriteNumber("lateMin", replanned.LateMin);
        json.Optional("truckDueMin", replanned.TruckDueMin);
        json.Optional("droneDueMin", replanned.DroneDueMin);
    }

    private static void WriteSolver(Utf8JsonWriter json, SolverReport solver)
    {
        json.WriteString("method", solver.Method);
        json.WriteNumber("seed", solver.Seed);
        json.WriteNumber("seconds", solver.Seconds);
        json.WriteNumber("iterations", solver.Iterations);
        json.WriteBoolean("optimal", solver.Optimal);
        json.Optional("bound", solver.Bound);
        json.Optional("gap", solver.Gap);
        json.Optional("firstBestMin", solver.FirstBestMin);
        json.Optional("improvementPercent", solver.ImprovementPercent);
        json.Optional("bestGeneration", solver.BestGeneration);
        if (solver.History.Count > 0) json.Pairs("history", solver.History.Select(point => ((double)point.Iteration, point.MakespanMin)));
    }
}

using System.Text.Json;
using Tandem.Formats.Json;
using Tandem.Stress;

namespace Tandem.Formats.Plans;

/// <summary>Writes the result of a stress test as JSON.</summary>
internal static class StressWriter
{
    public static void Write(Stream stream, StressResult result) => JsonFile.Write(stream, json => Write(json, null, result));

    /// <summary>As an object within a larger document.</summary>
    public static void Write(Utf8JsonWriter json, string? key, StressResult result) => json.Object(key, () =>
    {
        (StressOptions options, Outcome outcome) = (result.Options, result.Outcome);
        json.WriteNumber("version", FormatVersion.Current);
        json.WriteNumber("runs", outcome.Days.Count);
        json.WriteNumber("error", options.Error);
        json.WriteNumber("seed", options.Seed);
        json.WriteNumber("patienceMin", options.PatienceMin);
        json.WriteBoolean("replan", options.Replan);
        WriteFigures(json, outcome);
        json.Objects("sorties", outcome.Sorties, sortie => WriteSortie(json, sortie));
        if (options.Compare) json.Objects("compare", result.Cautious.Prepend(outcome), row => WriteFigures(json, row));
        json.Numbers("finishMin", outcome.Days.Select(day => day.FinishMin));
    });

    private static void WriteFigures(Utf8JsonWriter json, Outcome outcome)
    {
        json.Optional("maxRisk", outcome.MaxRisk);
        json.WriteNumber("plannedMin", outcome.Plan.MakespanMin);
        json.WriteNumber("plannedUnserved", outcome.Plan.Unserved.Count);
        json.WriteNumber("medianMin", outcome.MedianMin);
        json.WriteNumber("p90Min", outcome.P90Min);
        json.WriteNumber("meanMin", outcome.MeanMin);
        json.WriteNumber("worstMin", outcome.WorstMin);
        json.WriteNumber("allServedShare", outcome.AllServedShare);
        json.WriteNumber("planServedShare", outcome.PlanServedShare);
        json.WriteNumber("meanUnserved", outcome.MeanUnserved);
        json.WriteNumber("caughtShare", outcome.CaughtShare);
        json.WriteNumber("caughtFlights", outcome.CaughtFlights);
    }

    private static void WriteSortie(Utf8JsonWriter json, SortieRisk sortie)
    {
        json.WriteNumber("sortie", sortie.Sortie);
        json.WriteString("site", sortie.Site);
        json.WriteNumber("failedShare", sortie.FailedShare);
        json.WriteNumber("cancelledShare", sortie.CancelledShare);
        json.WriteNumber("caughtShare", sortie.CaughtShare);
        json.WriteNumber("delayedShare", sortie.DelayedShare);
    }
}

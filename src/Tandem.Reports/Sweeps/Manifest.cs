using System.Security.Cryptography;
using System.Text.Json;
using Tandem.Formats;
using Tandem.Formats.Json;
using Tandem.Formats.Plans;
using Tandem.Formats.Scenarios;

namespace Tandem.Reports.Sweeps;

/// <summary>All that decides a sweep's results. Scenarios count by their content, so files may move or be laid out anew.</summary>
internal static class Manifest
{
    /// <summary>Reads a scenario for each value on the way, so a bad one is refused before any run.</summary>
    public static byte[] Of(Sweep sweep, Action<string> warn, CancellationToken cancellation)
    {
        HashSet<string> warned = [];
        string scenarios = Digest(stream =>
        {
            foreach (string[] values in sweep.Samples()) sweep.SolverFor(values);
            foreach (string[] values in sweep.Samples().DistinctBy(values => string.Join('\n', sweep.ScenarioOverrides(values))))
            {
                cancellation.ThrowIfCancellationRequested();
                Input input = sweep.Read(values, cancellation);
                foreach (string warning in input.Warnings.Where(warned.Add)) warn(warning);
                ScenarioWriter.Write(stream, input.Scenario);
            }
        });

        using var bytes = new MemoryStream();
        JsonFile.Write(bytes, json => json.Object(null, () => Write(json, sweep, scenarios)));
        return bytes.ToArray();
    }

    /// <summary>The keys in which two manifests differ.</summary>
    public static string[] Differences(JsonCursor one, JsonCursor other) =>
    [
        .. one.Members().Keys.Union(other.Members().Keys)
            .Where(key => one[key].Exists != other[key].Exists || (one[key].Exists && !JsonElement.DeepEquals(one[key].Element, other[key].Element))),
    ];

    private static void Write(Utf8JsonWriter json, Sweep sweep, string scenarios)
    {
        json.WriteString("tandem", typeof(Planner).Assembly.GetName().Version!.ToString(3));
        json.WriteString("scenario", scenarios);
        json.Texts("vary", sweep.Varied.Select(factor => factor.ToString()));
        json.Texts("repeat", sweep.Repeated.Select(factor => factor.ToString()));
        json.WriteNumber("seeds", sweep.Seeds);
        json.WriteNumber("seed", sweep.Options.Seed);
        json.WriteString("method", sweep.Method);
        json.Texts("genetic", sweep.GeneticSettings);
        json.Optional("timeLimit", sweep.Options.TimeLimit?.TotalSeconds);
        json.Optional("iterations", sweep.Options.Iterations);
        json.Optional("initial", sweep.Options.Initial is { } plan ? Digest(stream => PlanWriter.Write(stream, plan)) : null);
    }

    private static string Digest(Action<Stream> write)
    {
        using var hash = SHA256.Create();
        using (var stream = new CryptoStream(Stream.Null, hash, CryptoStreamMode.Write)) write(stream);
        return Convert.ToHexStringLower(hash.Hash!);
    }
}

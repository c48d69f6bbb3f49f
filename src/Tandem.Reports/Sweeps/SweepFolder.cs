using Tandem.Formats.Files;
using Tandem.Formats.Json;

namespace Tandem.Reports.Sweeps;

/// <summary>A sweep's folder. Each run is a plan file of its own, written whole or not at all, so shards need no locks.</summary>
internal sealed class SweepFolder
{
    private const string ManifestName = "sweep.json";

    private static readonly string[] OwnNames = ["plans", "figures", "slurm", "runs.csv", "summary.csv"];

    private readonly string folder;

    /// <summary>Claims a folder for a study, or finds that study in it. Any other study's folder is refused.</summary>
    public SweepFolder(string folder, byte[] manifest)
    {
        this.folder = folder;
        if (string.IsNullOrWhiteSpace(folder)) throw new InputException("the name is empty. Give a folder.", "--out");
        if (File.Exists(folder)) throw new InputException("this is a file. Give a folder for the sweep.", file: folder);

        // In this order, since another shard writes its manifest before anything else.
        string? inTheWay = OwnNames.FirstOrDefault(name => Path.Exists(this[name]));
        if (!File.Exists(this[ManifestName]))
        {
            if (inTheWay is not null)
                throw new InputException($"it holds {inTheWay}, but no {ManifestName} to say of which study. Choose another folder.", file: folder);
            Claim(manifest);
        }

        if (Manifest.Differences(JsonFile.Read(this[ManifestName]), JsonFile.Parse(manifest, ManifestName)) is [_, ..] keys)
        {
            throw new InputException(
                $"it holds a different study: its {ManifestName} differs in {string.Join(", ", keys)}. "
                + "Repeat that study's command, or choose another folder.",
                file: folder);
        }
    }

    public string this[string name] => Path.Combine(folder, name);

    public static string PlanName(SweepRun run) => $"plans/{run.Number:000000}.json";

    public void Save(SweepRun run, Plan plan) => PlanFile.Write(this[PlanName(run)], plan);

    /// <summary>Null if the run is still to do. A plan that has been damaged since counts as missing.</summary>
    public Plan? Find(SweepRun run)
    {
        try
        {
            return File.Exists(this[PlanName(run)]) && PlanFile.Read(this[PlanName(run)]) is { Solver: not null } plan ? plan : null;
        }
        catch (InputException)
        {
            return null;
        }
    }

    private void Claim(byte[] manifest)
    {
        string draft = this[$".{Path.GetRandomFileName()}.tmp"];
        OutputFile.RequireWritable(this[ManifestName], []);
        OutputFile.Write(draft, stream => stream.Write(manifest));
        try
        {
            File.Move(draft, this[ManifestName], overwrite: false);
        }
        catch (IOException)
        {
            // Another shard came first. Its manifest is compared next.
            File.Delete(draft);
        }
    }
}

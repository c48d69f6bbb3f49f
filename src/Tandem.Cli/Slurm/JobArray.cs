using System.ComponentModel;
using System.Diagnostics;
using Tandem.Cli.Shell;
using Tandem.Formats.Files;

namespace Tandem.Cli.Slurm;

/// <summary>A sweep as a Slurm job array, and a job that merges it. The nodes must see this program, the input and the folder.</summary>
/// <param name="Shards">The size of the array.</param>
/// <param name="Arguments">The sweep's command line.</param>
/// <param name="Directives">Options of sbatch for both jobs.</param>
/// <param name="Submits">Whether to submit the jobs too.</param>
internal sealed record JobArray(int Shards, string[] Arguments, string[] Directives, bool Submits)
{
    // The merge waits for the shards to end in any way, since it does whatever runs they have left.
    private const string SubmitScript = """
        #!/bin/sh
        set -eu
        cd "$(dirname "$0")"
        shards=$(sbatch --parsable shard.sbatch)
        echo "Submitted the shards as job array ${shards%%;*}."
        merge=$(sbatch --parsable --dependency="afterany:${shards%%;*}" merge.sbatch)
        echo "Submitted the merge as job ${merge%%;*}."

        """;

    /// <summary>Writes the scripts, submits them if asked to, and returns what to tell the user.</summary>
    public string[] Prepare(string folder)
    {
        string submit = Path.Combine(folder, "submit.sh");
        OutputFile.WriteText(Path.Combine(folder, "shard.sbatch"),
            Job("shard", "shard-%a.log", [$"--array=1-{Shards}"], $" --shard \"$SLURM_ARRAY_TASK_ID/{Shards}\""));
        OutputFile.WriteText(Path.Combine(folder, "merge.sbatch"), Job("merge", "merge.log", [], ""));
        OutputFile.WriteText(submit, SubmitScript);
        if (!OperatingSystem.IsWindows()) File.SetUnixFileMode(submit, File.GetUnixFileMode(submit) | UnixFileMode.UserExecute);
        return Submits
            ? [.. Submit(submit), $"Their logs go to {folder}."]
            : [$"Wrote an array of {Shards} shards and a merge job. Submit them with: sh {Quote(submit)}"];
    }

    private static string[] Submit(string script)
    {
        string complaint;
        try
        {
            using Process shell =
                Process.Start(new ProcessStartInfo("sh", [Path.GetFullPath(script)]) { RedirectStandardOutput = true, RedirectStandardError = true })!;
            Task<string> errors = shell.StandardError.ReadToEndAsync();
            string said = shell.StandardOutput.ReadToEnd();
            shell.WaitForExit();
            if (shell.ExitCode == 0) return said.Split('\n', StringSplitOptions.RemoveEmptyEntries);
            complaint = said + errors.Result;
        }
        catch (Win32Exception error)
        {
            complaint = error.Message;
        }

        throw new InputException($"it failed ({complaint.ReplaceLineEndings(" ").Trim()}). Run it where sbatch works, or mend the --sbatch options.",
            file: script);
    }

    private static string[] ThisProgram()
    {
        string host = Environment.ProcessPath ?? "";
        string name = Path.GetFileNameWithoutExtension(host);
        return name == "tandem" ? [host] : [name == "dotnet" ? host : "dotnet", Path.Combine(AppContext.BaseDirectory, "tandem.dll")];
    }

    private static string Words(string[] words) => string.Join(' ', words.Select(Quote));

    private static string Quote(string word) =>
        word.Length > 0 && word.All(letter => char.IsAsciiLetterOrDigit(letter) || "-_=+.,/:".Contains(letter)) ? word : $"'{word.Replace("'", "'\\''")}'";

    private string Job(string name, string log, string[] directives, string moreArguments) => $"""
        #!/bin/sh
        {string.Join('\n', ((string[])[$"--job-name=tandem-{name}", $"--output={log}", .. directives, .. Directives]).Select(line => $"#SBATCH {line}"))}
        cd {Quote(Environment.CurrentDirectory)} || exit
        # An unserved site is a result, not a failed job.
        {Words([.. ThisProgram(), Arguments[0]])}{moreArguments} {Words(Arguments[1..])} || [ $? -eq {(int)ExitCode.Incomplete} ]

        """;
}

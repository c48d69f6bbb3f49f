using System.Diagnostics;

namespace Tandem.Bench.Speed;

/// <summary>How a process went.</summary>
internal sealed record Finished(int ExitCode, string Output, double Seconds, double PeakMb);

internal static class Shell
{
    public static Finished Run(string program, params IEnumerable<string> args)
    {
        long started = Stopwatch.GetTimestamp(), peak = 0;
        using Process process = Process.Start(new ProcessStartInfo(program, args) { RedirectStandardOutput = true, RedirectStandardError = true })!;
        Task<string> output = process.StandardOutput.ReadToEndAsync(), error = process.StandardError.ReadToEndAsync();
        // The peak can only be read while the process lives.
        while (!process.WaitForExit(200)) peak = Math.Max(peak, PeakBytes(process));
        double seconds = Stopwatch.GetElapsedTime(started).TotalSeconds;
        return new(process.ExitCode, output.Result + error.Result, seconds, peak / 1e6);
    }

    public static Finished Require(this Finished run, params int[] goodCodes) =>
        run.ExitCode == 0 || goodCodes.Contains(run.ExitCode) ? run : throw new InvalidOperationException($"Exit code {run.ExitCode}: {run.Output}");

    private static long PeakBytes(Process process)
    {
        try
        {
            process.Refresh();
            return process.PeakWorkingSet64;
        }
        catch (InvalidOperationException)
        {
            return 0;
        }
    }
}

using System.Diagnostics;

namespace Tandem.Cli.Tests;

/// <summary>A real process, for what cannot be shown in this one: signals, limits, pipes and the shell.</summary>
internal sealed class Child : IDisposable
{
    private static readonly TimeSpan Patience = TimeSpan.FromMinutes(4);

    private readonly Process process;

    private Child(string folder, string program, IEnumerable<string> arguments, params (string Name, string Value)[] variables)
    {
        var start = new ProcessStartInfo(program, arguments)
        {
            WorkingDirectory = folder,
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        };
        foreach ((string name, string value) in variables) start.Environment[name] = value;
        // These runs are too short to repay an optimising compiler.
        start.Environment["DOTNET_TC_QuickJit"] = "1";
        process = Process.Start(start)!;
        process.StandardInput.Close();
    }

    public int Id => process.Id;

    public StreamReader Error => process.StandardError;

    private static string Dotnet => Environment.GetEnvironmentVariable("DOTNET_HOST_PATH") ?? "dotnet";

    private static string Dll => typeof(CommandLine).Assembly.Location;

    public static Run Tandem(string folder, string[] arguments, params (string Name, string Value)[] variables)
    {
        using var child = new Child(folder, Dotnet, [Dll, .. arguments], variables);
        return child.Finish();
    }

    /// <summary>Starts a script, in which <c>"$@"</c> is the program.</summary>
    public static Child StartBash(string folder, string script)
    {
        Assert.SkipUnless(OperatingSystem.IsLinux(), "This needs Linux.");
        return new(folder, "bash", ["-c", script, "bash", Dotnet, Dll]);
    }

    public static Run Bash(string folder, string script)
    {
        using Child child = StartBash(folder, script);
        return child.Finish();
    }

    public Run Finish()
    {
        (Task<string> output, Task<string> error) = (process.StandardOutput.ReadToEndAsync(), Error.ReadToEndAsync());
        Assert.True(process.WaitForExit(Patience), "The process did not end.");
        return new(process.ExitCode, output.Result, error.Result);
    }

    public void Dispose()
    {
        process.Kill(entireProcessTree: true);
        process.Dispose();
    }
}

using System.ComponentModel;
using Microsoft.AspNetCore.Mvc;
using Tandem.Cli.Flags;
using Tandem.Stress;

namespace Tandem.Cli.Server;

internal sealed record SolveQuery
{
    [FromQuery(Name = "method"), Description("auto (the default), search, exact, genetic or milp.")]
    public string? Method { get; init; }

    [FromQuery(Name = "timeLimit"), Description("Seconds to solve for, up to the server's limit.")]
    public double? TimeLimit { get; init; }

    [FromQuery(Name = "iterations"), Description("How much work to do.")]
    public long? Iterations { get; init; }

    [FromQuery(Name = "seed"), Description("The seed of the solver's random choices; by default 1.")]
    public long? Seed { get; init; }

    public SolveOptions Options(ServerLimits limits) => new()
    {
        Solver = Methods.Named(Method ?? "auto"),
        TimeLimit = TimeLimit is { } seconds
            ? TimeSpan.FromSeconds(Require.Within(seconds, 0, limits.Seconds, "timeLimit", "seconds, within the server's --max-time,"))
            : null,
        Iterations = Iterations,
        Seed = Seed ?? 1,
        Threads = ServerLimits.Threads,
    };
}

internal sealed record ReplanQuery
{
    [FromQuery(Name = "at"), Description("The present, in minutes from the start.")]
    public double At { get; init; }

    [FromQuery(Name = "late"), Description("Minutes by which the truck's next arrival is late, or its departure if it stands.")]
    public double? Late { get; init; }

    [FromQuery(Name = "minGain"), Description("The least gain, in minutes, for which the day is reshuffled.")]
    public double? MinGain { get; init; }
}

internal sealed record StressQuery
{
    private static readonly StressOptions Defaults = new();

    [FromQuery(Name = "runs"), Description("How many days to simulate.")]
    public int? Runs { get; init; }

    [FromQuery(Name = "error"), Description("Scales the errors of the forecast and of the driving times. At 0, every day goes as planned.")]
    public double? Error { get; init; }

    [FromQuery(Name = "patience"), Description("Minutes past its planned time that the crew waits for a launch.")]
    public double? Patience { get; init; }

    [FromQuery(Name = "replan"), Description("Lets the crew plan again in each weather window.")]
    public bool? Replan { get; init; }

    [FromQuery(Name = "compare"), Description("Plays the same days with plans made under a lower weather.maxRisk.")]
    public bool? Compare { get; init; }

    [FromQuery(Name = "seed"), Description("The seed of the simulated days.")]
    public long? Seed { get; init; }

    public StressOptions Options() => new()
    {
        Runs = Runs ?? Defaults.Runs,
        Error = Error ?? Defaults.Error,
        PatienceMin = Patience ?? Defaults.PatienceMin,
        Replan = Replan ?? false,
        Compare = Compare ?? false,
        Seed = Seed ?? Defaults.Seed,
        Threads = ServerLimits.Threads,
    };
}

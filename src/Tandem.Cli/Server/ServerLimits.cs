using System.ComponentModel;

namespace Tandem.Cli.Server;

/// <summary>What one server takes on.</summary>
internal sealed record ServerLimits(
    [property: Description("The largest request, in megabytes. A larger one gets 413.")] int UploadMb,
    [property: Description("How many requests may be at work or waiting at once. One more gets 429.")] int Jobs,
    [property: Description("The longest that a job runs, or that files are read. A job then ends with its best result so far.")] int Seconds)
{
    public static ServerLimits Default { get; } = new(256, 8, 300);

    [Description("The most files in one request. More get 413.")]
    public int Files { get; } = 32;

    [Description("The most sites in a scenario. More get 413.")]
    public int Sites { get; } = 2000;

    [Description("How many jobs run at the same time. The others wait their turn.")]
    public int Running { get; } = 2;

    [Description("How many ended jobs are remembered. The oldest is forgotten first.")]
    public int Kept { get; } = 50;

    /// <summary>One core is left to answer requests.</summary>
    internal static int Threads => Math.Max(1, Environment.ProcessorCount - 1);

    internal long UploadBytes => (long)UploadMb << 20;
}

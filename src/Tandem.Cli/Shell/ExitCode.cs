namespace Tandem.Cli.Shell;

internal enum ExitCode
{
    Done = 0,
    BrokenRule = 1,
    BadInput = 2,

    /// <summary>A plan was written, but some site is unserved or some row skipped.</summary>
    Incomplete = 3,

    /// <summary>A fault in Tandem itself (EX_SOFTWARE).</summary>
    Fault = 70,

    /// <summary>Ctrl-C came before there was any result.</summary>
    Interrupted = 130,
}

using System.Runtime.ExceptionServices;

namespace Tandem.Geo;

/// <summary>A parallel loop that reports its progress, and fails with its body's own exception.</summary>
internal static class AllCores
{
    public static void For(int count, Action<double> progress, Action<int> body) => For(count, progress, () => 0, (index, _) => body(index));

    /// <summary>Each thread makes its own <paramref name="scratch"/>.</summary>
    public static void For<T>(int count, Action<double> progress, Func<T> scratch, Action<int, T> body)
    {
        int done = 0;
        try
        {
            Parallel.For(0, count, new() { MaxDegreeOfParallelism = Environment.ProcessorCount }, scratch, (index, _, own) =>
            {
                body(index, own);
                progress((double)Interlocked.Increment(ref done) / count);
                return own;
            }, _ => { });
        }
        catch (AggregateException errors)
        {
            ExceptionDispatchInfo.Throw(errors.InnerExceptions[0]);
        }
    }
}

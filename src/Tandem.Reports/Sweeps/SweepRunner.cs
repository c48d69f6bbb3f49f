using System.Collections.Concurrent;
using System.Runtime.ExceptionServices;
using Tandem.Formats;

namespace Tandem.Reports.Sweeps;

/// <summary>What the tables and charts need of a finished run.</summary>
internal sealed record RunResult(SweepRun Run, double MakespanMin, int Unserved, int Skipped, int Sorties, double? TruckAloneMin, SolverReport Solver)
{
    public static RunResult Of(SweepRun run, Plan plan) =>
        new(run, plan.MakespanMin, plan.Unserved.Count, plan.Skipped.Count, plan.Sorties.Count, plan.TruckAlone?.MakespanMin, plan.Solver!);
}

/// <summary>Does the runs that a folder lacks, several at once. Each has one thread, so no result depends on the machine's cores.</summary>
internal static class SweepRunner
{
    /// <summary>The results of the runs, old and new. <paramref name="progress"/> is told how many are done.</summary>
    /// <exception cref="OperationCanceledException">It was stopped. Finished runs are saved, and those cut short are not.</exception>
    public static RunResult[] Complete(Sweep sweep, SweepRun[] runs, SweepFolder folder, Action<int> progress, CancellationToken cancellation)
    {
        RunResult?[] results = [.. runs.Select(run => folder.Find(run) is { } plan ? RunResult.Of(run, plan) : null)];
        int[] missing = [.. Enumerable.Range(0, runs.Length).Where(index => results[index] is null)];
        int done = runs.Length - missing.Length;
        progress(done);

        using var stop = CancellationTokenSource.CreateLinkedTokenSource(cancellation);
        var queue = new ConcurrentQueue<int>(missing);
        ExceptionDispatchInfo? fault = null;
        void Work()
        {
            try
            {
                for ((string[] Overrides, Input Input)? last = null; !stop.IsCancellationRequested && queue.TryDequeue(out int index);)
                {
                    SweepRun run = runs[index];
                    string[] overrides = sweep.ScenarioOverrides(run.Values);
                    if (last?.Overrides.SequenceEqual(overrides) != true) last = (overrides, sweep.Read(run.Values, stop.Token));
                    Plan plan = Solve(sweep, run, last.Value.Input, stop.Token);
                    stop.Token.ThrowIfCancellationRequested();
                    folder.Save(run, plan);
                    results[index] = RunResult.Of(run, plan);
                    progress(Interlocked.Increment(ref done));
                }
            }
            catch (Exception error)
            {
                Interlocked.CompareExchange(ref fault, ExceptionDispatchInfo.Capture(error), null);
                stop.Cancel();
            }
        }

        int workers = Math.Min(sweep.Options.Threads, missing.Length);
        Task.WaitAll([.. Enumerable.Range(0, workers).Select(_ => Task.Factory.StartNew(Work, TaskCreationOptions.LongRunning))], CancellationToken.None);
        fault?.Throw();
        return done == runs.Length ? [.. results.OfType<RunResult>()] : throw new OperationCanceledException(cancellation);
    }

    private static Plan Solve(Sweep sweep, SweepRun run, Input input, CancellationToken cancellation)
    {
        SolveOptions options = sweep.Options with { Solver = sweep.SolverFor(run.Values), Seed = run.Seed, Threads = 1 };
        return input.Complete(sweep.Blaming(run.Values, () => Planner.Solve(input.Scenario, options, cancellation)));
    }
}

using Microsoft.AspNetCore.Http;
using Tandem.Cli.Shell;
using Tandem.Reports.Pages;

namespace Tandem.Cli.Server;

/// <summary>Admits a bounded number of requests, runs their jobs a few at a time, and remembers the latest results.</summary>
internal sealed class JobQueue(ServerLimits limits, Terminal terminal) : IDisposable
{
    private readonly SemaphoreSlim places = new(limits.Jobs), turns = new(limits.Running);
    private readonly OrderedDictionary<string, QueuedJob> jobs = [];

    public ServerLimits Limits => limits;

    /// <summary>Does a request's work at once, in one of the queue's places.</summary>
    public async Task<T> AnswerAsync<T>(HttpContext context, Func<Upload, T> answer)
    {
        TakePlace();
        try
        {
            return await Upload.UseAsync(context, limits, answer);
        }
        finally
        {
            places.Release();
        }
    }

    /// <summary>Reads a request at once, so that bad input is refused in the answer, and queues the rest of its work.</summary>
    public async Task<QueuedJob> SubmitAsync(HttpContext context, Func<Upload, QueuedJob> prepare)
    {
        TakePlace();
        QueuedJob job;
        try
        {
            job = await Upload.UseAsync(context, limits, prepare);
            context.RequestAborted.ThrowIfCancellationRequested();
        }
        catch
        {
            places.Release();
            throw;
        }

        lock (jobs)
        {
            jobs.Add(job.Id, job);
            foreach (QueuedJob old in jobs.Values.Where(other => other.HasEnded).SkipLast(limits.Kept).ToArray()) jobs.Remove(old.Id);
        }

        _ = RunAsync(job);
        return job;
    }

    public QueuedJob Find(string id)
    {
        lock (jobs)
        {
            return jobs.GetValueOrDefault(id)
                ?? throw new Refusal(
                    StatusCodes.Status404NotFound, $"There is no job {id}. The server keeps the last {limits.Kept}, until it stops. Submit it again.");
        }
    }

    public void Forget(string id)
    {
        Find(id).Cancel();
        lock (jobs) jobs.Remove(id);
    }

    public void Dispose()
    {
        lock (jobs)
            foreach (QueuedJob job in jobs.Values) job.Cancel();
    }

    private void TakePlace()
    {
        if (!places.Wait(0))
            throw new Refusal(
                StatusCodes.Status429TooManyRequests,
                $"The server is at its limit of {limits.Jobs} jobs. Try again when one has ended, or cancel one.");
    }

    private async Task RunAsync(QueuedJob job)
    {
        Report? result = null;
        Exception? failure = null;
        try
        {
            await turns.WaitAsync(job.Cancellation);
            try
            {
                // A thread of its own leaves the pool free to answer requests.
                result = await Task.Factory.StartNew(
                    () => job.Run(TimeSpan.FromSeconds(limits.Seconds)), CancellationToken.None, TaskCreationOptions.LongRunning, TaskScheduler.Default);
            }
            finally
            {
                turns.Release();
            }
        }
        catch (Exception error)
        {
            failure = error;
        }

        // The place is free before any client can see that the job has ended.
        places.Release();
        job.End(result, failure is null or OperationCanceledException ? null : Problems.Of(failure, terminal));
    }
}

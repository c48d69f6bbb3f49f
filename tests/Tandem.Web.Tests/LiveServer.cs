using System.Net;
using System.Net.Http.Json;
using System.Text;
using System.Text.Json.Nodes;
using Tandem.Cli;
using Tandem.Cli.Shell;

namespace Tandem.Web.Tests;

/// <summary><c>tandem serve</c> on a free loopback port, started as the command line starts it.</summary>
internal sealed class LiveServer : IAsyncDisposable
{
    private readonly CancellationTokenSource interrupt = new();
    private readonly Task<ExitCode> running;
    private readonly FirstLine output = new();
    private readonly StringWriter error = new();

    private LiveServer(string[] flags) => running = Task.Factory.StartNew(
        () => CommandLine.Run(["serve", "--port", "0", .. flags], new(output, TextWriter.Synchronized(error), IsInteractive: false, interrupt.Token)),
        CancellationToken.None, TaskCreationOptions.LongRunning, TaskScheduler.Default);

    public HttpClient Client { get; } = new(new SocketsHttpHandler { UseProxy = false });

    public Uri Address => Client.BaseAddress!;

    public static async Task<LiveServer> StartAsync(params string[] flags)
    {
        var server = new LiveServer(flags);
        Assert.True(await Task.WhenAny(server.output.Line.Task, server.running) != server.running, $"{server.error}");
        server.Client.BaseAddress = new(await server.output.Line.Task);
        return server;
    }

    public static StringContent Json(string text) => new(text, Encoding.UTF8, "application/json");

    public static MultipartFormDataContent Form(params (string Part, string Name, string Text)[] files)
    {
        MultipartFormDataContent form = [];
        foreach ((string part, string name, string text) in files) form.Add(new StringContent(text), part, name);
        return form;
    }

    /// <summary>The message of an answer that must be problem details with this status.</summary>
    public static async Task<string> ProblemAsync(HttpStatusCode status, Task<HttpResponseMessage> request)
    {
        using HttpResponseMessage response = await request;
        string body = await response.Content.ReadAsStringAsync();
        Assert.True(response.StatusCode == status, $"{response.StatusCode}: {body}");
        Assert.Equal("application/problem+json", response.Content.Headers.ContentType?.MediaType);
        Assert.Equal((int)status, (int)JsonNode.Parse(body)!["status"]!);
        return (string)JsonNode.Parse(body)!["detail"]!;
    }

    public async Task<JsonNode> GetAsync(string path) => (await Client.GetFromJsonAsync<JsonNode>(path))!;

    /// <summary>Submits a job, and returns its address.</summary>
    public async Task<string> SubmitAsync(string path, HttpContent body)
    {
        using HttpResponseMessage response = await Client.PostAsync(path, body);
        Assert.True(response.StatusCode == HttpStatusCode.Accepted, await response.Content.ReadAsStringAsync());
        return response.Headers.Location!.OriginalString;
    }

    /// <summary>Polls a job until it has ended, or has the state that is asked for.</summary>
    public async Task<JsonNode> PollAsync(string job, string? until = null)
    {
        using var patience = new CancellationTokenSource(TimeSpan.FromSeconds(60));
        for (; ; await Task.Delay(20, patience.Token))
        {
            JsonNode status = await GetAsync(job);
            if ((string)status["state"]! is var state && (state == until || state is not ("queued" or "running"))) return status;
        }
    }

    public async ValueTask DisposeAsync()
    {
        Client.Dispose();
        await interrupt.CancelAsync();
        Assert.Equal(ExitCode.Done, await running);
        Assert.DoesNotContain("internal error", $"{error}");
    }

    private sealed class FirstLine : StringWriter
    {
        public TaskCompletionSource<string> Line { get; } = new(TaskCreationOptions.RunContinuationsAsynchronously);

        public override void WriteLine(string? value) => Line.TrySetResult(value!);
    }
}

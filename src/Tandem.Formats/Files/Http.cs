using System.Net;

namespace Tandem.Formats.Files;

/// <summary>Asks one server, with a time-out, and tries again where that may help: after no answer, 408, 429 or 5xx.</summary>
internal sealed class Http(Uri server, TimeSpan timeout)
{
    private const int Attempts = 3;
    private const int MaxBytes = 64 << 20;

    private static readonly HttpClient Direct = Client(useProxy: false), Proxied = Client(useProxy: true);

    /// <summary>The server as messages name it, without the password or the key that its URL may hold.</summary>
    public string Name => $"{server.Scheme}://{server.Authority}";

    /// <summary>The last answer, whatever its status: services explain a refusal in its body.</summary>
    public (HttpStatusCode Status, byte[] Body) Get(string path, string query, CancellationToken cancellation)
    {
        var url = new Uri($"{Name}{path}?{string.Join('&', new[] { server.Query.TrimStart('?'), query }.Where(part => part.Length > 0))}");
        for (int attempt = 1; ; attempt++)
        {
            TimeSpan pause = timeout * attempt / 30;
            using var deadline = CancellationTokenSource.CreateLinkedTokenSource(cancellation);
            deadline.CancelAfter(timeout);
            try
            {
                using var request = new HttpRequestMessage(HttpMethod.Get, url);
                using HttpResponseMessage response = (url.IsLoopback ? Direct : Proxied).SendAsync(request, deadline.Token).GetAwaiter().GetResult();
                pause = response.Headers.RetryAfter?.Delta ?? pause;
                if (attempt == Attempts || pause > timeout || (int)response.StatusCode is not (408 or 429 or >= 500))
                    return (response.StatusCode, response.Content.ReadAsByteArrayAsync(CancellationToken.None).GetAwaiter().GetResult());
            }
            catch (Exception error) when (error is HttpRequestException or IOException or OperationCanceledException
                && !cancellation.IsCancellationRequested)
            {
                string why = error is OperationCanceledException ? $"no answer within {timeout.TotalSeconds:0.#} s" : error.Message.TrimEnd('.');
                if (attempt == Attempts)
                    throw new InputException(
                        $"the server cannot be reached ({why}; {Attempts} tries). Check the address and the connection, or use a saved file.",
                        file: Name, cause: error);
            }

            Task.Delay(pause, cancellation).GetAwaiter().GetResult();
        }
    }

    private static HttpClient Client(bool useProxy) =>
        new(new SocketsHttpHandler { UseProxy = useProxy, AutomaticDecompression = DecompressionMethods.All })
        {
            Timeout = Timeout.InfiniteTimeSpan,
            MaxResponseContentBufferSize = MaxBytes,
            DefaultRequestHeaders = { { "User-Agent", "Tandem" } },
        };
}

using System.Collections.Concurrent;
using System.Net;
using System.Net.Sockets;
using System.Text;

namespace Tandem.Geo.Tests;

/// <summary>An HTTP server on a free loopback port, whose answers a test gives. A null answer is never sent.</summary>
internal sealed class StandInServer : IDisposable
{
    private readonly TcpListener listener = new(IPAddress.Loopback, 0);
    private readonly ConcurrentBag<TcpClient> clients = [];

    public StandInServer(Func<Uri, (int Status, string Body)?> answer)
    {
        listener.Start();
        Url = $"http://{listener.LocalEndpoint}";
        new Thread(() => Serve(answer)) { IsBackground = true }.Start();
    }

    public string Url { get; }

    public ConcurrentQueue<Uri> Requests { get; } = [];

    public void Dispose()
    {
        listener.Dispose();
        foreach (TcpClient client in clients) client.Dispose();
    }

    private void Serve(Func<Uri, (int Status, string Body)?> answer)
    {
        try
        {
            while (true)
            {
                TcpClient client = listener.AcceptTcpClient();
                clients.Add(client);
                var reader = new StreamReader(client.GetStream());
                if (reader.ReadLine() is not { } first) continue;
                while (reader.ReadLine() is { Length: > 0 }) { }
                var url = new Uri(Url + first.Split(' ')[1]);
                Requests.Enqueue(url);
                if (answer(url) is not var (status, body)) continue;
                client.GetStream().Write(Encoding.UTF8.GetBytes(
                    $"HTTP/1.1 {status} X\r\nContent-Length: {Encoding.UTF8.GetByteCount(body)}\r\nConnection: close\r\n\r\n{body}"));
                client.Close();
            }
        }
        catch (Exception error) when (error is SocketException or IOException or InvalidOperationException)
        {
            // The test is over.
        }
    }
}

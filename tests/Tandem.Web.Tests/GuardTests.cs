using System.Net;
using System.Net.NetworkInformation;
using System.Net.Sockets;
using System.Text.Json;
using static Tandem.Web.Tests.LiveServer;

namespace Tandem.Web.Tests;

public class GuardTests
{
    [Fact]
    public async Task It_listens_on_loopback_only_and_names_a_port_that_is_taken()
    {
        await using LiveServer server = await StartAsync();

        IEnumerable<IPEndPoint> listening = IPGlobalProperties.GetIPGlobalProperties().GetActiveTcpListeners()
            .Where(listener => listener.Port == server.Address.Port);
        (int code, _, string error) = MadeUp.Tandem("serve", "--port", $"{server.Address.Port}");

        Assert.Equal(IPAddress.Loopback, Assert.Single(listening).Address);
        Assert.Equal(2, code);
        Assert.Contains($"port {server.Address.Port} cannot be opened", error);
    }

    [Fact]
    public async Task A_foreign_host_or_origin_is_turned_away()
    {
        await using LiveServer server = await StartAsync();
        Task<HttpResponseMessage> Ask(string header, string value)
        {
            var request = new HttpRequestMessage(HttpMethod.Get, "/api/limits");
            request.Headers.Add(header, value);
            return server.Client.SendAsync(request);
        }

        int port = server.Address.Port;
        foreach (string host in (string[])[$"other.example:{port}", "localhost.other.example"])
            await ProblemAsync(HttpStatusCode.Forbidden, Ask("Host", host));
        foreach (string origin in (string[])["http://other.example", "null", $"http://127.0.0.1:{port + 1}"])
            await ProblemAsync(HttpStatusCode.Forbidden, Ask("Origin", origin));
        await ProblemAsync(HttpStatusCode.Forbidden, Ask("Sec-Fetch-Site", "cross-site"));
        (await Ask("Host", $"localhost:{port}")).EnsureSuccessStatusCode();
        (await Ask("Origin", $"http://127.0.0.1:{port}")).EnsureSuccessStatusCode();
    }

    [Theory]
    [InlineData("sites")]
    [InlineData("zones")]
    [InlineData("truck.roads")]
    [InlineData("truck.closures")]
    [InlineData("weather.forecast")]
    public async Task A_request_names_no_server_path_and_no_url(string key)
    {
        using var scratch = new Scratch();
        using var standIn = new TcpListener(IPAddress.Loopback, 0);
        standIn.Start();
        await using LiveServer server = await StartAsync();
        string secret = scratch.Write("secret.csv", MadeUp.SiteList);

        // Uploads are kept in a folder beside the scratch folder, so the second name would lead to the file.
        foreach (string name in (string[])[secret, $"../{Path.GetFileName(scratch.Folder)}/secret.csv", $"http://{standIn.LocalEndpoint}/"])
            Assert.Contains("not allowed here", await RefusalAsync(server, $"{key}={JsonSerializer.Serialize(name)}"));
        Assert.False(standIn.Pending());
    }

    [Fact]
    public async Task A_request_downloads_no_forecast()
    {
        using var standIn = new TcpListener(IPAddress.Loopback, 0);
        standIn.Start();
        await using LiveServer server = await StartAsync();

        Assert.Contains(
            "not allowed here", await RefusalAsync(server, $$"""weather={ "forecast": "open-meteo", "url": "http://{{standIn.LocalEndpoint}}/" }"""));
        Assert.False(standIn.Pending());
    }

    [Fact]
    public async Task An_upload_cannot_leave_its_folder()
    {
        using var scratch = new Scratch();
        await using LiveServer server = await StartAsync();

        foreach (string name in (string[])[scratch["out.csv"], $"../{Path.GetFileName(scratch.Folder)}/out.csv", "..", new('n', 300)])
            Assert.Contains(
                "not a plain file name",
                await ProblemAsync(HttpStatusCode.BadRequest, server.Client.PostAsync("/api/plans", Form(("scenario", name, MadeUp.SiteList)))));
        Assert.Empty(Directory.GetFiles(scratch.Folder));
    }

    [Fact]
    public async Task Too_much_gets_413_with_the_limit()
    {
        await using LiveServer server = await StartAsync("--max-upload", "1");
        Task<string> TooMuch(HttpContent body, string query = "") =>
            ProblemAsync(HttpStatusCode.RequestEntityTooLarge, server.Client.PostAsync($"/api/plans{query}", body));

        Assert.Contains("limit of 1 MB", await TooMuch(Json(new string(' ', 3 << 20) + MadeUp.Valley)));
        Assert.Contains("limit is 32", await TooMuch(Form([.. Enumerable.Range(0, 33).Select(index => ("files", $"{index}.csv", ""))])));
        Assert.Contains("limit is 2000", await TooMuch(Json(MadeUp.Large), "?set=sites.random.count=2001"));
    }

    private static Task<string> RefusalAsync(LiveServer server, string setting)
    {
        const string Scenario = """{ "start": "2026-09-14T07:00+02:00", "sites": "sites.csv", "truck": { "roads": "roads.osm" } }""";
        MultipartFormDataContent form = Form(
            ("scenario", "day.json", Scenario), ("files", "sites.csv", MadeUp.SiteList), ("files", "roads.osm", MadeUp.Roads));
        return ProblemAsync(HttpStatusCode.BadRequest, server.Client.PostAsync($"/api/plans?set={Uri.EscapeDataString(setting)}", form));
    }
}

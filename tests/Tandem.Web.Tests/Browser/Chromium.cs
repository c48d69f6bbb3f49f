using Microsoft.Playwright;
using Tandem.Reports.Pages;

namespace Tandem.Web.Tests.Browser;

/// <summary>One browser for all tests, started when the first needs it: the one that TANDEM_BROWSER names, or chromium on the PATH.</summary>
public sealed class Chromium : IAsyncDisposable
{
    private IPlaywright? playwright;
    private IBrowser? browser;

    internal async Task<Tab> OpenAsync(string address, BrowserNewContextOptions? options = null, bool needsLeaflet = true)
    {
        string? path = Environment.GetEnvironmentVariable("TANDEM_BROWSER")
            ?? (Environment.GetEnvironmentVariable("PATH") ?? "").Split(Path.PathSeparator)
            .SelectMany(folder => new[] { "chromium", "chromium-browser", "google-chrome" }.Select(name => Path.Combine(folder, name)))
            .FirstOrDefault(File.Exists);
        Assert.SkipWhen(path is null, "There is no chromium on the PATH, and TANDEM_BROWSER names no browser.");
        Assert.SkipWhen(needsLeaflet && !WebPage.HasLeaflet, "This build has no Leaflet, because npm was missing or offline.");

        playwright ??= await Playwright.CreateAsync();
        browser ??= await playwright.Chromium.LaunchAsync(new()
        {
            ExecutablePath = path,
            Args = ["--disable-gpu", "--disable-quic", "--disable-background-networking", "--disable-component-update", "--disable-sync"],
        });
        Assertions.SetDefaultExpectTimeout(30_000);
        return await Tab.OpenAsync(await browser.NewContextAsync(options ?? new() { ViewportSize = new() { Width = 1300, Height = 900 } }), address);
    }

    public async ValueTask DisposeAsync()
    {
        if (browser is not null) await browser.DisposeAsync();
        playwright?.Dispose();
    }
}

[CollectionDefinition(nameof(Chromium))]
public sealed class SharedChromium : ICollectionFixture<Chromium>;

using System.Collections.Concurrent;
using Deque.AxeCore.Commons;
using Deque.AxeCore.Playwright;
using Microsoft.Playwright;

namespace Tandem.Web.Tests.Browser;

/// <summary>A page under watch. Requests beyond loopback never leave the browser: they are noted, and answered here.</summary>
internal sealed class Tab(IPage page) : IAsyncDisposable
{
    public IPage Page => page;

    public ConcurrentQueue<string> Errors { get; } = [];

    public ConcurrentQueue<string> OutsideRequests { get; } = [];

    public ILocator this[string selector] => page.Locator(selector);

    public static async Task<Tab> OpenAsync(IBrowserContext context, string address)
    {
        var tab = new Tab(await context.NewPageAsync());
        await context.RouteAsync(url => new Uri(url) is { IsLoopback: false, Scheme: "http" or "https" }, route =>
        {
            tab.OutsideRequests.Enqueue(route.Request.Url);
            return route.FulfillAsync(new() { ContentType = "image/svg+xml", Body = "<svg xmlns='http://www.w3.org/2000/svg'/>" });
        });
        tab.Page.PageError += (_, error) => tab.Errors.Enqueue(error);
        tab.Page.Dialog += (_, dialog) => tab.Errors.Enqueue($"A dialog opened: {dialog.Message}");
        tab.Page.Console += (_, message) =>
        {
            if (message.Type == "error") tab.Errors.Enqueue(message.Text);
        };
        await tab.Page.GotoAsync(address);
        return tab;
    }

    public Task PressAsync(string button) => page.GetByRole(AriaRole.Button, new() { Name = button, Exact = true }).ClickAsync();

    /// <summary>Drops files on the page, as from a file manager.</summary>
    public Task DropAsync(params (string Name, string Text)[] files) => page.EvaluateAsync(
        """
        files => {
          const dataTransfer = new DataTransfer();
          for (const [name, text] of files) dataTransfer.items.add(new File([text], name));
          document.body.dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true, cancelable: true }));
        }
        """,
        files.Select(file => new[] { file.Name, file.Text }).ToArray());

    /// <summary>Where a marker's middle is on the screen.</summary>
    public static async Task<(float X, float Y)> MiddleAsync(ILocator marker) =>
        await marker.BoundingBoxAsync() is { } box
            ? (box.X + box.Width / 2, box.Y + box.Height / 2)
            : throw new InvalidOperationException("It is not shown.");

    /// <summary>No error, no request beyond loopback, nothing wider than the window, and no serious finding by axe.</summary>
    public async Task AssertSoundAsync()
    {
        AxeResult axe = await page.RunAxe(new AxeRunOptions { Iframes = false, ResultTypes = [ResultType.Violations] });
        string[] findings =
            [.. axe.Violations.Where(finding => finding.Impact is "serious" or "critical").Select(finding => $"{finding.Id}: {finding.Nodes[0].Html}")];
        Assert.True(findings.Length + Errors.Count + OutsideRequests.Count == 0, string.Join('\n', [.. findings, .. Errors, .. OutsideRequests]));
        Assert.True(await page.EvaluateAsync<bool>("document.documentElement.scrollWidth <= innerWidth"), "The page scrolls sideways.");
    }

    public async ValueTask DisposeAsync() => await page.Context.DisposeAsync();
}

using System.Text.Json;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Http.Features;
using Tandem.Formats;
using Tandem.Formats.Json;
using Tandem.Formats.Plans;

namespace Tandem.Cli.Server;

/// <summary>One request's files, in a private folder that lives only as long as the request. Its scenario can name nothing else.</summary>
internal sealed class Upload : IDisposable
{
    public const string ScenarioPart = "scenario", PlanPart = "plan", FilesPart = "files", SkippedPart = "skipped";

    private const string DefaultName = "scenario.json";
    private const int LongestNameBytes = 200;

    private readonly string folder = Directory.CreateTempSubdirectory("tandem-upload-").FullName;
    private readonly ServerLimits limits;
    private readonly CancellationToken aborted;
    private string? scenarioName;
    private JsonCursor plan = new(default, PlanPart), skipped = new(default, SkippedPart);

    private Upload(HttpContext context, ServerLimits limits) =>
        (this.limits, aborted, Overrides) = (limits, context.RequestAborted, [.. context.Request.Query["set"].OfType<string>()]);

    public IReadOnlyList<string> Overrides { get; }

    public string ScenarioPath =>
        Path.Combine(folder, scenarioName ?? throw new InputException($"there is no scenario. Send it as the part \"{ScenarioPart}\"."));

    public IEnumerable<string> OtherFiles => Directory.EnumerateFiles(folder).Where(path => path != ScenarioPath).Order();

    /// <summary>Receives a request and uses it, on a thread that is not needed for answering others. No message shows the folder.</summary>
    public static async Task<T> UseAsync<T>(HttpContext context, ServerLimits limits, Func<Upload, T> use)
    {
        if (context.Request.ContentLength > limits.UploadBytes) throw Problems.TooLarge(limits);
        using var upload = new Upload(context, limits);
        try
        {
            await upload.ReceiveAsync(context.Request);
            return await Task.Factory.StartNew(() => use(upload), context.RequestAborted, TaskCreationOptions.LongRunning, TaskScheduler.Default);
        }
        catch (InputException error)
        {
            throw new InputException(upload.Hidden(error.Problem), error.Place, error.File is null ? null : upload.Hidden(error.File), error);
        }
    }

    public Plan ReadPlan() => PlanReader.Read(plan.Required($"the plan, as \"{PlanPart}\" beside \"{ScenarioPart}\""));

    /// <param name="fromMin">The present minute: a forecast need only cover the time from then on.</param>
    public Input Read(double fromMin = 0)
    {
        using var patience = CancellationTokenSource.CreateLinkedTokenSource(aborted);
        patience.CancelAfter(TimeSpan.FromSeconds(limits.Seconds));
        Input input;
        try
        {
            input = InputReader.Read(
                ScenarioPath,
                new() { Overrides = Overrides, ConfinedTo = folder, FromMin = Math.Clamp(fromMin, 0, Limits.Minutes), Cancellation = patience.Token });
        }
        catch (OperationCanceledException) when (!aborted.IsCancellationRequested)
        {
            throw TooMuch(
                $"Reading the files took longer than the limit of {limits.Seconds} s. Cut them down, or start the server with a larger --max-time.");
        }

        if (input.Scenario.Sites.Count > limits.Sites)
            throw TooMuch(
                $"The scenario has {input.Scenario.Sites.Count} sites, and the server's limit is {limits.Sites}. Plan it with `tandem plan`.");
        IEnumerable<SkippedRow> earlier = skipped.Items().Select(row => new SkippedRow(row["file"].Text(), row["row"].Integer(), row["reason"].Text()));
        return input with
        {
            Warnings = [.. input.Warnings.Select(Hidden)],
            Assumptions = [.. input.Assumptions.Select(Hidden)],
            Skipped = [.. earlier, .. input.Skipped.Select(row => row with { File = Hidden(row.File) })],
        };
    }

    public void Dispose() => Directory.Delete(folder, recursive: true);

    private static Refusal TooMuch(string message) => new(StatusCodes.Status413PayloadTooLarge, message);

    private string Hidden(string text) => text.Replace(folder + Path.DirectorySeparatorChar, "");

    private Task ReceiveAsync(HttpRequest request) => request.HasJsonContentType() ? ReceiveJsonAsync(request)
        : request.ContentType?.StartsWith("multipart/form-data", StringComparison.OrdinalIgnoreCase) == true ? ReceiveFormAsync(request)
        : throw new Refusal(
            StatusCodes.Status415UnsupportedMediaType, "Send a scenario as application/json, or a scenario with its files as multipart/form-data.");

    // The body is the scenario, or an object that holds it beside a plan.
    private async Task ReceiveJsonAsync(HttpRequest request)
    {
        await SaveAsync(scenarioName = DefaultName, request.Body);
        JsonCursor root = JsonFile.Read(ScenarioPath);
        if (root.Kind != JsonValueKind.Object || !root[ScenarioPart].Exists) return;
        root = root.Only(ScenarioPart, PlanPart, SkippedPart) with { File = "the request" };
        (plan, skipped) = (root[PlanPart], root[SkippedPart]);
        await File.WriteAllTextAsync(ScenarioPath, root[ScenarioPart].Element.GetRawText(), aborted);
    }

    private async Task ReceiveFormAsync(HttpRequest request)
    {
        IFormCollection form;
        try
        {
            form = await request.ReadFormAsync(
                new FormOptions { MultipartBodyLengthLimit = limits.UploadBytes, ValueLengthLimit = int.MaxValue }, aborted);
        }
        catch (Exception error) when (error is InvalidDataException or IOException and not BadHttpRequestException)
        {
            throw new InputException($"the form cannot be read: {error.Message.Trim()}");
        }

        if (form.Files.Count > limits.Files)
            throw TooMuch($"The request has {form.Files.Count} files, and the limit is {limits.Files}. Join some of them.");
        foreach ((string part, string? text) in form.SelectMany(field => field.Value.Select(value => (field.Key, value))))
        {
            if (part is not (ScenarioPart or PlanPart or SkippedPart))
                throw new InputException($"\"{part}\" is not a known part. Send {ScenarioPart}, {PlanPart} and files; options go in the query.");
            await TakeAsync(part, part + ".json", new MemoryStream(System.Text.Encoding.UTF8.GetBytes(text ?? "")));
        }

        foreach (IFormFile file in form.Files) await TakeAsync(file.Name, file.FileName, file.OpenReadStream());
    }

    private async Task TakeAsync(string part, string name, Stream content)
    {
        if (part is not (PlanPart or SkippedPart))
        {
            if (part == ScenarioPart) scenarioName = scenarioName is null ? name : throw new InputException("there are two scenarios. Send one.");
            await SaveAsync(name, content);
            return;
        }

        using var bytes = new MemoryStream();
        await content.CopyToAsync(bytes, aborted);
        if (part == PlanPart) plan = JsonFile.Parse(bytes.ToArray(), name); else skipped = JsonFile.Parse(bytes.ToArray(), name);
    }

    private async Task SaveAsync(string name, Stream content)
    {
        bool isPlain = name.Trim('.', ' ').Length > 0 && System.Text.Encoding.UTF8.GetByteCount(name) <= LongestNameBytes
            && !name.Any(letter => letter is '/' or '\\' || char.IsControl(letter) || Path.GetInvalidFileNameChars().Contains(letter));
        string path = Path.Combine(folder, name);
        // On Windows, a name such as CON resolves to a device.
        if (!isPlain || Path.GetFullPath(path) != path)
            throw new InputException($"\"{name}\" is not a plain file name. Send each file under a short name without folders.");
        if (File.Exists(path)) throw new InputException($"two files are called \"{name}\". Rename one.");
        await using var file = new FileStream(path, FileMode.CreateNew);
        await content.CopyToAsync(file, aborted);
    }
}

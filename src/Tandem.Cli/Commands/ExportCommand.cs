using System.CommandLine;
using Tandem.Cli.Flags;
using Tandem.Cli.Shell;
using Tandem.Formats;
using Tandem.Formats.Files;
using Tandem.Reports.Exports;

namespace Tandem.Cli.Commands;

internal sealed class ExportCommand : TandemCommand
{
    private const string SupersededFolder = "superseded";

    private readonly Argument<string> planPath = new("PLAN") { Description = "The plan to export. It is checked first." };

    private readonly Option<string> format = new("--format")
    {
        Description = "The report, a still map, features for a GIS, the timetable, the truck's route, or the drone's missions.",
        HelpName = "html|svg|geojson|csv|gpx|qgc|wpl",
        Required = true,
    };

    private readonly Option<string> output = new("--out")
    {
        Description = "The file to write; for qgc and wpl, the folder.",
        HelpName = "PATH",
        Required = true,
    };

    private readonly Option<string> frame = new("--altitude-frame")
    {
        Description = "What a mission's altitudes are measured from: the ground below, or the take-off point, which is safe only on flat ground.",
        HelpName = "terrain|relative",
        DefaultValueFactory = _ => "terrain",
    };

    private readonly InputFlags inputFlags;

    public ExportCommand(Terminal terminal)
        : base(
            terminal,
            "export",
            "Writes a plan for a browser, a GIS, a spreadsheet, a navigator or a ground station.",
            "scenario.json plan.json --format html --out plan.html")
    {
        foreach (Option option in (Option[])[format, output, frame]) Add(option);
        inputFlags = new(this);
        Add(planPath);
    }

    protected override ExitCode Run(ParseResult arguments)
    {
        (string path, string planFile) = (arguments.GetRequiredValue(output), arguments.GetRequiredValue(planPath));
        var export = Export.Named(arguments.GetRequiredValue(format), format.Name);
        AltitudeFrame altitudes = Mission.FrameNamed(arguments.GetRequiredValue(frame), frame.Name);
        Plan plan = PlanFile.Read(planFile);
        Input input = inputFlags.Read(arguments, Terminal, path, plan.Replanned?.AtMin);
        if (Checker.Check(input.Scenario, plan) is [_, ..] broken)
        {
            foreach (Violation violation in broken) Terminal.Note($"{violation}");
            Terminal.Note("error: the plan is not valid for this scenario, so nothing was exported. "
                + "Plan again, or give the scenario and the --set that it was made with.");
            return ExitCode.BrokenRule;
        }

        IReadOnlyList<ExportedFile> files = export.Files(new(input, input.Skipped.Count > 0 ? input.Complete(plan) : plan), altitudes);
        string[] inputs = [.. input.Files, planFile];
        if (export.IsMissions)
        {
            WriteMissions(path, export, files, inputs);
        }
        else
        {
            OutputFile.RequireWritable(path, inputs);
            OutputFile.WriteText(path, files[0].Text);
        }

        return ExitCode.Done;
    }

    private void WriteMissions(string folder, Export export, IReadOnlyList<ExportedFile> files, string[] inputs)
    {
        OutputFile.RequireFolder(folder);
        foreach (ExportedFile file in files) OutputFile.RequireWritable(Path.Combine(folder, file.Name), inputs);

        // A mission of an earlier plan must not be flown by mistake, and the pilot may have edited it, so it is set aside and kept.
        string[] earlier = [.. Directory.EnumerateFiles(folder, "*" + export.Extension)
            .Where(path => Mission.IsFileName(Path.GetFileName(path)))
            .Where(path => files.FirstOrDefault(file => file.Name == Path.GetFileName(path))?.Text != InputFile.ReadText(path))];
        foreach (string path in earlier) OutputFile.SetAside(path, Path.Combine(folder, SupersededFolder));
        if (earlier.Length > 0) Terminal.Note($"warning: {earlier.Length} earlier mission(s) were moved to {Path.Combine(folder, SupersededFolder)}.");

        foreach (ExportedFile file in files) OutputFile.WriteText(Path.Combine(folder, file.Name), file.Text);
        Terminal.Print(files.Select(file => Path.Combine(folder, file.Name)));
        Terminal.Note(files.Count == 0 ? "The plan has no sortie still to fly, so there is no mission."
            : "The pilot must review each mission before flying it: Tandem knows nothing of terrain, obstacles or other aircraft.");
    }
}

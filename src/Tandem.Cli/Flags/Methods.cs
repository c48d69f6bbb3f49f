using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;
using Tandem.Formats;
using Tandem.Formats.Files;

namespace Tandem.Cli.Flags;

/// <summary>The solvers by the names that users give them.</summary>
internal static class Methods
{
    public static readonly string[] Names = ["auto", "search", "exact", "genetic", "milp"];

    /// <param name="name">The method.</param>
    /// <param name="geneticSettings">Each as <c>KEY=VALUE</c>. Other methods ignore them.</param>
    /// <param name="modelPath">Where <c>milp</c> writes its model.</param>
    public static Solver Named(string name, IEnumerable<string>? geneticSettings = null, string? modelPath = null) => name.ToLowerInvariant() switch
    {
        "auto" => Solver.Auto,
        "search" => Solver.Search,
        "exact" => Solver.Exact,
        "genetic" => Solver.GeneticWith(GeneticSettingsReader.Read(geneticSettings ?? [])),
        "milp" => Milp(modelPath),
        _ => throw new InputException($"\"{name}\" is not a method. Give one of {string.Join(", ", Names)}.", "--method"),
    };

    // A method of its own, so that no other solver loads the assembly.
    [MethodImpl(MethodImplOptions.NoInlining)]
    [SuppressMessage("Performance", "CA1859", Justification = "The caller must not name the type.")]
    private static Solver Milp(string? modelPath)
    {
        if (modelPath is null) return new MilpSolver();
        ModelFormat format = Path.GetExtension(modelPath).ToLowerInvariant() switch
        {
            ".lp" => ModelFormat.Lp,
            ".mps" => ModelFormat.Mps,
            _ => throw new InputException($"\"{modelPath}\" names no format. End it in .lp or .mps.", "--write-model"),
        };
        return new MilpSolver { Export = (format, text => OutputFile.WriteText(modelPath, text)) };
    }
}

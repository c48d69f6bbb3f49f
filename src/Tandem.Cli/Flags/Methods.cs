namespace Tandem.Cli.Flags;

/// <summary>The solvers by the names that users give them.</summary>
internal static class Methods
{
    public static readonly string[] Names = ["auto", "search", "exact"];

    public static Solver Named(string name) => name.ToLowerInvariant() switch
    {
        "auto" => Solver.Auto,
        "search" => Solver.Search,
        "exact" => Solver.Exact,
        _ => throw new InputException($"\"{name}\" is not a method. Give one of {string.Join(", ", Names)}.", "--method"),
    };
}

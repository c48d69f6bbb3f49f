namespace Tandem;

/// <summary>Input that Tandem cannot use. The message gives the file, the place in it, the value and the remedy.</summary>
public sealed class InputException : Exception
{
    internal InputException(string problem, string? place = null, string? file = null, Exception? cause = null)
        : base(Describe(problem, place, file), cause) => (Problem, Place, File) = (problem, place, file);

    /// <summary>What is wrong, and how to mend it.</summary>
    public string Problem { get; }

    /// <summary>The key, row or line at fault, if there is one.</summary>
    public string? Place { get; }

    /// <summary>The file at fault, if there is one.</summary>
    public string? File { get; }

    private static string Describe(string problem, string? place, string? file)
    {
        string origin = string.Join(", ", new[] { file, place }.Where(part => !string.IsNullOrEmpty(part)));
        return origin.Length == 0 ? problem : $"{origin}: {problem}";
    }
}

using System.Text.RegularExpressions;

namespace Tandem.Formats.Files;

/// <summary>Reduces headers and other typed words to a form in which they can be compared.</summary>
internal static partial class Words
{
    // Unicode normalisation needs ICU, which the program runs without.
    private const string Accented = "áàâãäåçéèêëíìîïñóòôõöúùûü";
    private const string Bare = "aaaaaaceeeeiiiinooooouuuu";
    private const int LongestQuote = 40;

    /// <summary>Lower-case words without accents, one space apart: "Nom_du  Site" and "nomDuSite" both give "nom du site".</summary>
    public static string Plain(string text)
    {
        string letters = string.Concat(WordStart().Replace(text, " ").ToLowerInvariant()
            .Where(letter => letter is < '\u0300' or > '\u036F')
            .Select(letter => Accented.IndexOf(letter) is >= 0 and int index ? Bare[index] : char.IsLetterOrDigit(letter) ? letter : ' '));
        return string.Join(' ', letters.Split(' ', StringSplitOptions.RemoveEmptyEntries));
    }

    /// <summary>A value from a file, as a message shows it.</summary>
    public static string Quote(string text) => $"\"{(text.Length > LongestQuote ? text[..LongestQuote] + "…" : text).ReplaceLineEndings(" ")}\"";

    /// <summary>The first few of a list, and how many more there are.</summary>
    public static string Some(IReadOnlyCollection<string> items, int shown = 3) =>
        string.Join(", ", items.Take(shown)) + (items.Count > shown ? $" and {items.Count - shown} more" : "");

    [GeneratedRegex("(?<=[a-z])(?=[A-Z])")]
    private static partial Regex WordStart();
}

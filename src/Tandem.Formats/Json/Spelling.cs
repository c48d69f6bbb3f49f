namespace Tandem.Formats.Json;

/// <summary>Guesses which word was meant.</summary>
internal static class Spelling
{
    private const int LongestCompared = 64;

    /// <summary>The choice that a word begins or nearly spells, or null if none is close.</summary>
    public static string? Nearest(string word, IEnumerable<string> choices)
    {
        if (word.Length > LongestCompared) return null;
        string typed = word.ToLowerInvariant();
        (string? best, int fewest) = (null, Math.Max(1, typed.Length / 3) + 1);
        foreach (string choice in choices)
        {
            string meant = choice.ToLowerInvariant();
            bool sharesStem = Math.Min(typed.Length, meant.Length) >= 3
                && (meant.StartsWith(typed, StringComparison.Ordinal) || typed.StartsWith(meant, StringComparison.Ordinal));
            int edits = sharesStem ? 1 : Edits(typed, meant);
            if (edits < fewest && edits < typed.Length) (best, fewest) = (choice, edits);
        }

        return best;
    }

    // Insertions, deletions, replacements and swaps of neighbours.
    private static int Edits(string a, string b)
    {
        var edits = new int[a.Length + 1, b.Length + 1];
        for (int i = 0; i <= a.Length; i++)
        {
            for (int j = 0; j <= b.Length; j++)
            {
                edits[i, j] = i == 0 || j == 0
                    ? i + j
                    : Math.Min(Math.Min(edits[i - 1, j], edits[i, j - 1]) + 1, edits[i - 1, j - 1] + (a[i - 1] == b[j - 1] ? 0 : 1));
                if (i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1]) edits[i, j] = Math.Min(edits[i, j], edits[i - 2, j - 2] + 1);
            }
        }

        return edits[a.Length, b.Length];
    }
}

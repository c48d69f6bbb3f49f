using System.Text.RegularExpressions;

namespace Tandem.Reports.Sweeps;

/// <summary>What a sweep varies: a key, or several joined by <c>+</c> that take the same value, and the values.</summary>
internal sealed partial record Factor(string Name, IReadOnlyList<string> Values)
{
    public string[] Keys => Name.Split('+', StringSplitOptions.TrimEntries);

    /// <summary>Reads <c>KEY=V,V,…</c>. A value may be JSON with commas of its own, or a range of whole numbers such as <c>1..20</c>.</summary>
    public static Factor Parse(string text, string flag)
    {
        string[] sides = text.Split('=', 2, StringSplitOptions.TrimEntries);
        var factor = new Factor(sides[0], sides.Length < 2 ? [] : [.. Split(sides[1]).SelectMany(value => Expand(value, flag)).Take(Sweep.MaxRuns + 1)]);
        if (factor.Keys.Contains("") || factor.Values.Count == 0 || factor.Values.Contains(""))
            throw new InputException($"\"{text}\" is not KEY=V,V,… Write it like drone.enduranceMin=30,50,100.", flag);
        if (factor.Values.CountBy(value => value).FirstOrDefault(count => count.Value > 1).Key is { } twice)
            throw new InputException($"{factor.Name} has the value {twice} twice. Give each once, and use --seeds for more runs.", flag);
        return factor;
    }

    public override string ToString() => $"{Name}={string.Join(',', Values)}";

    private static IEnumerable<string> Split(string values)
    {
        (int start, int depth, bool quoted) = (0, 0, false);
        for (int at = 0; at < values.Length; at++)
        {
            char letter = values[at];
            if (quoted) (quoted, at) = (letter != '"', letter == '\\' ? at + 1 : at);
            else if (letter == '"') quoted = true;
            else depth += letter is '[' or '{' ? 1 : letter is ']' or '}' ? -1 : 0;

            if (letter != ',' || quoted || depth > 0) continue;
            yield return values[start..at].Trim();
            start = at + 1;
        }

        yield return values[start..].Trim();
    }

    private static IEnumerable<string> Expand(string value, string flag)
    {
        if (Range().Match(value) is not { Success: true } range) return [value];
        (long first, long last) = (long.Parse(range.Groups[1].Value), long.Parse(range.Groups[2].Value));
        return last >= first && last - first < Sweep.MaxRuns
            ? Enumerable.Range(0, (int)(last - first + 1)).Select(step => $"{first + step}")
            : throw new InputException($"{value} is not a usable range. Give rising ends, less than {Sweep.MaxRuns} apart.", flag);
    }

    [GeneratedRegex(@"^(-?[0-9]{1,18})\.\.(-?[0-9]{1,18})$")]
    private static partial Regex Range();
}

namespace Tandem.Bench;

internal static class Markdown
{
    public static void Header(params string[] names)
    {
        Console.WriteLine();
        Row(names);
        Row([.. names.Select(_ => "---")]);
    }

    public static void Row(params object[] cells) => Console.WriteLine($"| {string.Join(" | ", cells)} |");
}

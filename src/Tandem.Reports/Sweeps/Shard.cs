namespace Tandem.Reports.Sweeps;

/// <summary>Part <c>Index</c> of <c>Count</c>, counted from 1. Runs are dealt out in turn, so each part gets its share of the slow ones.</summary>
internal readonly record struct Shard(int Index, int Count)
{
    public static Shard Whole => new(1, 1);

    public static Shard Parse(string text) =>
        text.Split('/') is [var first, var second] && int.TryParse(first, out int index) && int.TryParse(second, out int count) && index >= 1
            && index <= count
            ? new(index, count)
            : throw new InputException($"\"{text}\" is not a shard. Give K/N with K from 1 to N, as in 2/8.", "--shard");

    public bool Has(SweepRun run) => (run.Number - 1) % Count == Index - 1;
}

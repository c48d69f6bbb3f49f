using System.Globalization;

namespace Tandem.Formats.Benchmarks;

/// <summary>One value of a benchmark file, with its place for error messages.</summary>
internal readonly record struct Word(string Text, string File, int Line)
{
    public double Number(string what) =>
        double.TryParse(Text, NumberStyles.Float, CultureInfo.InvariantCulture, out double number) && !double.IsNaN(number) ? number : throw Unexpected(what);

    public int Integer(int min, int max, string what) =>
        int.TryParse(Text, CultureInfo.InvariantCulture, out int number) && number >= min && number <= max
            ? number : throw Unexpected($"{what}, from {min} to {max}");

    /// <summary>Builds a model value, and places the model's own complaints on this line.</summary>
    public T Build<T>(Func<T> build)
    {
        try
        {
            return build();
        }
        catch (InputException error) when (error.File is null)
        {
            throw Error(error.Message);
        }
    }

    public InputException Error(string problem) => new(problem, $"line {Line}", File);

    private InputException Unexpected(string what) => Error($"\"{Text[..Math.Min(Text.Length, 40)]}\" does not fit here. Give {what}.");
}

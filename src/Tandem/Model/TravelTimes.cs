namespace Tandem;

/// <summary>Minutes between every two places: the depot first, then the sites in order. It may be asymmetric.</summary>
public sealed class TravelTimes
{
    private readonly double[] minutes;

    /// <summary>Fills the matrix from a function of (from, to). Infinity means no way. The diagonal is always 0.</summary>
    public TravelTimes(int size, Func<int, int, double> minutesBetween)
    {
        Require.Within(size, 1, Limits.MatrixSites + 1, "timesMin", "a number of rows");
        Size = size;
        minutes = new double[size * size];
        for (int from = 0; from < size; from++)
        {
            for (int to = 0; to < size; to++)
            {
                double value = from == to ? 0 : minutesBetween(from, to);
                if (value is not (>= 0 and <= Limits.Minutes or double.PositiveInfinity))
                    throw Require.OutOfRange(value, 0, Limits.Minutes, $"timesMin[{from}][{to}]", "null for no way, or minutes");
                minutes[from * size + to] = value;
            }
        }
    }

    /// <summary>The number of places.</summary>
    public int Size { get; }

    /// <summary>The minutes from one place to another; infinite where there is no way.</summary>
    public double this[int from, int to] => minutes[from * Size + to];
}

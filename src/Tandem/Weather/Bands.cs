namespace Tandem;

/// <summary>How much longer a flight takes at each level of risk.</summary>
public sealed class Bands
{
    /// <summary>Makes bands from rising edges and one more multiplier than edges. An edge belongs to the band above it.</summary>
    public Bands(IEnumerable<double> edges, IEnumerable<double> multipliers, bool linear = false)
    {
        (Edges, Multipliers, Linear) = ([.. edges], [.. multipliers], linear);
        for (int index = 0; index < Edges.Count; index++)
        {
            Require.Within(Edges[index], 0, 1, $"edges[{index}]", "a risk");
            if (Edges[index] <= LowerEdge(index))
                throw new InputException($"{Edges[index]} is not above {LowerEdge(index)}. List the edges in rising order.", $"edges[{index}]");
        }

        if (Multipliers.Count != Edges.Count + 1)
            throw new InputException($"there are {Multipliers.Count}. Give {Edges.Count + 1}, one more than the edges.", "multipliers");
        for (int index = 0; index < Multipliers.Count; index++)
            Require.Within(Multipliers[index], 1, Limits.Multiplier, $"multipliers[{index}]", "a multiplier");
    }

    /// <summary>Sunny, cloudy, light rain, heavy rain and thunderstorm. These are assumptions, not measurements.</summary>
    public static Bands Default { get; } = new([0.2, 0.4, 0.6, 0.8], [1, 1.1, 1.3, 1.6, 2]);

    /// <summary>The risks at which one band gives way to the next.</summary>
    public IReadOnlyList<double> Edges { get; }

    /// <summary>The flight-time multiplier of each band.</summary>
    public IReadOnlyList<double> Multipliers { get; }

    /// <summary>Whether each multiplier holds at its band's lower edge and rises evenly to the next.</summary>
    public bool Linear { get; }

    internal int BandOf(double risk)
    {
        int band = 0;
        while (band < Edges.Count && risk >= Edges[band]) band++;
        return band;
    }

    internal double MultiplierAt(double risk)
    {
        int band = BandOf(risk);
        if (!Linear || band == Edges.Count) return Multipliers[band];
        double lower = LowerEdge(band);
        return Multipliers[band] + (Multipliers[band + 1] - Multipliers[band]) * (risk - lower) / (Edges[band] - lower);
    }

    /// <summary>The band's everyday name; only five bands have them.</summary>
    internal string? NameAt(double risk) => Edges.Count != 4 ? null : BandOf(risk) switch
    {
        0 => "sunny",
        1 => "cloudy",
        2 => "light rain",
        3 => "heavy rain",
        _ => "thunderstorm",
    };

    private double LowerEdge(int band) => band == 0 ? 0 : Edges[band - 1];
}

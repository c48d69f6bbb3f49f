namespace Tandem.Bench.Published;

/// <summary>What the weather simulator's defaults give, to set beside the published maps.</summary>
internal sealed class SimulatorSuite : ISuite
{
    private const int Sites = 20, Seeds = 20, Windows = 12;

    public string Name => "simulator";

    public string Summary => "Places in each weather band, by baseline.";

    public void Run(string[] args)
    {
        Markdown.Header("baseline", "mean risk", "sunny", "cloudy", "light rain", "heavy rain", "thunderstorm");
        foreach (double baseline in (double[])[0.1, 0.35, 0.5, 0.7])
        {
            double[] risks = [.. from seed in Enumerable.Range(1, Seeds)
                                 let weather = Instances.Generated(Sites, seed, $"weather.simulate.baseline={baseline}").Weather!
                                 from place in Enumerable.Range(0, weather.Places)
                                 from window in Enumerable.Range(0, Windows)
                                 select weather.Risk(place, window)];
            string Places(int band) => $"{risks.Count(risk => Bands.Default.BandOf(risk) == band) / (double)(Seeds * Windows):0.0}";
            Markdown.Row([baseline, $"{risks.Average():0.00}", .. Enumerable.Range(0, 5).Select(Places)]);
        }
    }
}

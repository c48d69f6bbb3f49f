namespace Tandem;

/// <summary>Bounds on input, well above real use. They keep memory bounded and times precise to the checker's tolerance.</summary>
internal static class Limits
{
    public const int Sites = 100_000;
    public const int MatrixSites = 5_000;
    public const int Windows = 20_000;
    public const int WeatherCells = 20_000_000;
    public const double CoordinateKm = 1e6;
    public const double Minutes = 1e7;
    public const double SlowestKmh = 0.01;
    public const double FastestKmh = 1e6;
    public const double ShortestWindowMin = 0.1;
    public const double Multiplier = 1000;
    public const double WindMs = 200;
    public const int Threads = 1024;
}

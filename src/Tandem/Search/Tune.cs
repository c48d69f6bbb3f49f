namespace Tandem.Search;

internal static class Tune
{
    public static int I(string name, int fallback) => int.TryParse(Environment.GetEnvironmentVariable(name), out int v) ? v : fallback;
    public static double D(string name, double fallback) => double.TryParse(Environment.GetEnvironmentVariable(name), out double v) ? v : fallback;
    public static float F(string name, double fallback) => (float)D(name, fallback);
}

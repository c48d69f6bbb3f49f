namespace Tandem;

/// <summary>Range checks for the model's values. Each names the scenario key, so that a reader only has to add the file.</summary>
internal static class Require
{
    public static double Within(double value, double min, double max, string key, string what) =>
        value >= min && value <= max ? value : throw OutOfRange(value, min, max, key, what);

    public static InputException OutOfRange(double value, double min, double max, string key, string what) =>
        new(FormattableString.Invariant($"{value} is out of range. Give {what} from {min:0.###} to {max:0.###}."), key);

    public static double Speed(double value, string key) => Within(value, Limits.SlowestKmh, Limits.FastestKmh, key, "a speed in km/h");

    public static double Minutes(double value, string key) => Within(value, 0, Limits.Minutes, key, "minutes");

    public static double Coordinate(double value, string key) =>
        Within(value, -Limits.CoordinateKm, Limits.CoordinateKm, key, "a coordinate in km");
}

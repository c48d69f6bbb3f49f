using System.Globalization;
using System.Text.RegularExpressions;
using Tandem.Formats.Files;
using Tandem.Formats.Scenarios;
using Tandem.Geo.Forecasts;

namespace Tandem.Formats.Forecasts;

/// <summary>One variable of an Open-Meteo table. Its values, with NaN for a gap, are read only if the variable is used.</summary>
internal sealed record Variable(string Name, string? Unit, Func<double[]> Values, Func<string, InputException> Error);

/// <summary>An hourly or quarter-hourly table of Open-Meteo, from JSON or CSV, and what its variables mean.</summary>
internal sealed partial record OpenMeteoTable(DateTimeOffset[] Times, IReadOnlyList<Variable> Variables)
{
    /// <summary>A time is local at the answer's one offset, unless it is in Unix seconds. Null if the text is no time.</summary>
    public static DateTimeOffset? Time(string text, double offsetSeconds) =>
        long.TryParse(text, CultureInfo.InvariantCulture, out long seconds)
            ? (seconds is >= 0 and < 7_000_000_000 ? DateTimeOffset.FromUnixTimeSeconds(seconds) : null)
        : DateAndTime.TryParse(text + "Z", out DateTimeOffset local) ? local.AddSeconds(-offsetSeconds)
        : DateAndTime.TryParse(text, out DateTimeOffset moment) ? moment : null;

    /// <summary>Reads the tables of one point, with the wind at the height nearest to <paramref name="altitudeM"/>.</summary>
    public static ForecastPoint Read(string file, GeoPoint place, IReadOnlyList<OpenMeteoTable> tables, double altitudeM)
    {
        var point = new ForecastPoint(file, place);
        foreach (OpenMeteoTable table in tables) table.AddTo(point, Nearest(tables.SelectMany(other => other.Variables), "speed", altitudeM));
        return point;
    }

    private static int? HeightOf(Variable variable, string kind) =>
        WindName().Match(variable.Name) is { Success: true } name && name.Groups["kind"].Value == kind
            ? int.Parse(name.Groups["height"].Value, CultureInfo.InvariantCulture)
            : null;

    // Some models leave a height empty, and of two that are equally near, the higher has more wind.
    private static int? Nearest(IEnumerable<Variable> variables, string kind, double heightM) => variables
        .Where(variable => HeightOf(variable, kind) is not null && variable.Values().Any(double.IsFinite))
        .Select(variable => HeightOf(variable, kind)).OrderDescending().MinBy(height => Math.Abs(height!.Value - heightM));

    private static Hazard HazardOf(double wmoCode) => wmoCode switch
    {
        >= 95 and <= 99 => Hazard.Thunderstorm,
        56 or 57 or 66 or 67 => Hazard.FreezingRain,
        45 or 48 => Hazard.Fog,
        _ => Hazard.None,
    };

    private void AddTo(ForecastPoint point, int? windHeightM)
    {
        for (int index = 1; index < Times.Length; index++)
        {
            if (Times[index] <= Times[index - 1])
                throw new InputException($"its times do not rise at {Times[index]:yyyy-MM-dd HH:mm} UTC. Download the forecast again.",
                    file: point.File);
        }

        if (Times.Length < 2) return;
        // Rows that are farther apart than the closest two have lost some between them.
        TimeSpan step = Times.Zip(Times.Skip(1), (before, after) => after - before).Min();
        int? directionHeightM = Nearest(Variables, "direction", windHeightM ?? 10);
        foreach (Variable speed in Variables.Where(variable => windHeightM is not null && HeightOf(variable, "speed") == windHeightM))
        {
            // An answer from several models has each model's name after each variable's.
            Variable? direction = Variables.Where(variable => directionHeightM is not null && HeightOf(variable, "direction") == directionHeightM)
                .MaxBy(variable => WindName().Replace(variable.Name, "") == WindName().Replace(speed.Name, ""));
            AddInstants(point, Quantity.Wind, Converted(speed, Quantity.Wind, "km/h"), step, direction is null ? null : Checked(direction));
        }

        Variable[] Named(params string[] names) => [.. Variables.Where(variable => names.Contains(ModelName().Replace(variable.Name, "")))];
        foreach (Variable gusts in Variables.Where(variable => HeightOf(variable, "gusts") is not null))
            AddPreceding(point, Quantity.Gusts, Converted(gusts, Quantity.Gusts, "km/h"), step);
        foreach (Variable visibility in Named("visibility"))
            AddInstants(point, Quantity.Visibility, Converted(visibility, Quantity.Visibility, "m"), step);
        foreach (Variable code in Named("weather_code", "weathercode"))
            AddInstants(point, Quantity.Hazard, [.. Checked(code).Select(value => double.IsNaN(value) ? value : (double)HazardOf(value))], step);

        double[][] Amounts(params string[] names) =>
            [.. Named(names).Select(rain => Converted(rain, Quantity.Rain, "mm").Select(mm => mm / step.TotalHours).ToArray())];
        double[][] totals = Amounts("precipitation");
        if (totals.Length == 0 && Amounts("rain", "showers") is [_, ..] parts)
            totals = [[.. Times.Select((_, index) => parts.Sum(part => part[index]))]];
        foreach (double[] total in totals) AddPreceding(point, Quantity.Rain, total, step);
    }

    private double[] Checked(Variable variable) => variable.Values() is var values && values.Length == Times.Length ? values
        : throw variable.Error($"it has {values.Length} values for {Times.Length} times. Download the forecast again.");

    private double[] Converted(Variable variable, Quantity quantity, string defaultUnit)
    {
        double[] values = Checked(variable);
        // Open-Meteo gives the unit "undefined" to a variable that the model lacks.
        if (values.All(double.IsNaN)) return values;
        double factor = Series.Factor(quantity, variable.Unit ?? defaultUnit)
            ?? throw variable.Error($"its unit {Words.Quote(variable.Unit!)} is not known. Ask for {defaultUnit}.");
        return [.. values.Select(value => Series.IsPossible(quantity, value * factor) ? value * factor
            : throw variable.Error($"{value} {variable.Unit} is not possible weather. Correct it, or download the forecast again."))];
    }

    private void AddPreceding(ForecastPoint point, Quantity quantity, double[] values, TimeSpan step) =>
        point.Of(quantity).AddRange(
            Times.Zip(values, (time, value) => new Reading(time - step, time, value)).Where(reading => !double.IsNaN(reading.Value)));

    private void AddInstants(ForecastPoint point, Quantity quantity, double[] values, TimeSpan step, double[]? directions = null)
    {
        List<Reading> readings = point.Of(quantity);
        Reading At(int index) => new(Times[index], Times[index], values[index], directions?[index]);
        for (int index = 1; index < Times.Length; index++)
            if (Times[index] - Times[index - 1] == step) Series.AddBetween(readings, At(index - 1), At(index));
    }

    [GeneratedRegex("^wind_?(?<kind>speed|direction|gusts)_(?<height>[0-9]{1,4})m(?!_(max|min|mean|dominant|spread))(?=_|$)")]
    private static partial Regex WindName();

    [GeneratedRegex("_(best_match|member[0-9]+|(icon|gfs|ecmwf|gem|jma|metno|meteofrance|ukmo|knmi|dmi|bom|cma|kma|ncep|arpege|arome|meteoswiss|italia)_.*)$")]
    private static partial Regex ModelName();
}

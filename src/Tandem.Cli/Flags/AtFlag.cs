using System.CommandLine;
using System.Globalization;
using Tandem.Formats;
using Tandem.Formats.Scenarios;

namespace Tandem.Cli.Flags;

/// <summary><c>--at</c>: the present, as a minute or as a time by the clock.</summary>
internal sealed class AtFlag
{
    private const double DayMin = 24 * 60;

    private readonly Option<string> at = new("--at")
    {
        Description = "The present: a minute of the plan or, if the scenario has a start, a time such as 09:35 or 2026-05-04T09:35+02:00.",
        HelpName = "MIN|TIME",
        Required = true,
    };

    public AtFlag(Command command) => command.Add(at);

    public double Read(ParseResult arguments, InputFlags input, Plan followed)
    {
        string text = arguments.GetRequiredValue(at).Trim();
        if (double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out double minute)) return minute;

        bool isTimeOfDay = TimeOnly.TryParseExact(text, ["H:mm", "H:mm:ss"], CultureInfo.InvariantCulture, DateTimeStyles.None, out TimeOnly time);
        if (!DateAndTime.TryParse(text, out DateTimeOffset moment) && !isTimeOfDay)
            throw new InputException($"\"{text}\" is not a time. Give minutes (95), a time of day (09:35), or a date and time with its offset.", "--at");
        DateTimeOffset start = Start(arguments, input)
            ?? throw new InputException($"\"{text}\" is a clock time, but the scenario has no valid start. Give minutes, or add \"start\".", "--at");
        minute = (isTimeOfDay ? time.ToTimeSpan() - start.TimeOfDay : moment - start).TotalMinutes;

        // A time that has gone by means the next day, but only if the plan runs that long: otherwise it is more likely a slip.
        while (isTimeOfDay && minute < (followed.Replanned?.AtMin ?? 0) && minute + DayMin <= followed.MakespanMin) minute += DayMin;
        return minute >= 0 ? minute
            : throw new InputException(
                $"{text} is before the start, {start:yyyy-MM-dd HH:mm zzz}. Give a later time, with its date if it is on another day.", "--at");
    }

    // Read ahead of the rest, because the present decides how much of the forecast is needed.
    private static DateTimeOffset? Start(ParseResult arguments, InputFlags input) =>
        ScenarioReader.ReadStart(InputReader.ReadJson(input.Path(arguments), input.Overrides(arguments))["start"]);
}

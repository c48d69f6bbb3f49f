using System.Text.Json;
using System.Text.Json.Serialization;
using Tandem.Reports.Views;

namespace Tandem.Reports.Pages;

/// <summary>What the report's scripts draw. <c>src/web/report/types.d.ts</c> describes it from their side.</summary>
internal static class ReportData
{
    // The default encoder escapes <, > and &, so no name can end the script element that holds this.
    private static readonly JsonSerializerOptions Options = new(JsonSerializerDefaults.Web)
    {
        Converters = { new JsonStringEnumConverter(JsonNamingPolicy.CamelCase) },
    };

    public static Html Json(Report report)
    {
        (Scenario scenario, Plan plan, PlanGeometry geometry) = (report.Scenario, report.Plan, report.Geometry);
        var map = new MapData(report.Input);
        IReadOnlyList<Visit> visits = Visit.All(scenario, plan);
        Dictionary<string, int> rows = visits.Index().DistinctBy(visit => visit.Item.Id).ToDictionary(visit => visit.Item.Id, visit => visit.Index);
        var data = new
        {
            plan.MakespanMin,
            StartMin = scenario.Start?.TimeOfDay.TotalMinutes,
            NowMin = plan.Replanned?.AtMin,
            Backdrop = map.Backdrop(),
            Sites = visits.Select(visit => new
            {
                visit.Name,
                visit.Role,
                visit.Number,
                visit.Minute,
                visit.Reason,
                At = geometry.Place(visit.Id) is { } spot ? map.Point(spot) : null,
                Flag = report.FlagOf(visit.Id),
            }),
            Drives = plan.Truck.Index().Skip(1)
                .Select(stop => new { Start = plan.Truck[stop.Index - 1].Depart, End = stop.Item.Arrive, Line = map.Line(geometry.Drive(stop.Index)) }),
            Sorties = report.Stories.Select((story, index) => new
            {
                story.Sortie.Launch,
                story.Sortie.Deliver,
                Leave = story.Sortie.Deliver + scenario.Drone.ServiceMin,
                story.Sortie.Land,
                Done = story.Sortie.Stranded ? double.MaxValue : story.DoneMin,
                From = rows[plan.Truck[story.Sortie.From].Site],
                Site = rows.GetValueOrDefault(story.Sortie.Site, rows[plan.Truck[story.Sortie.From].Site]),
                To = story.Sortie.Stranded ? (int?)null : rows[plan.Truck[story.Sortie.To].Site],
                Outward = map.Line(geometry.Flight(index).Outward),
                Back = map.Line(geometry.Flight(index).Back),
            }),
            Truck = Activity.OfTruck(scenario, plan),
            Drone = Activity.OfDrone(scenario, plan),
            Weather = scenario.Weather is { } weather ? Weather(weather, visits, plan) : null,
        };
        return new(JsonSerializer.Serialize(data, Options));
    }

    // A cell is an index into the distinct states, which keeps a long forecast small.
    private static object Weather(WeatherTable weather, IReadOnlyList<Visit> visits, Plan plan)
    {
        var scale = new WeatherScale(weather);
        int windows = (int)Math.Min(weather.Windows, plan.MakespanMin / weather.WindowMin + 2);
        var states = new OrderedDictionary<(int Level, string Text), int>();
        int StateOf(int place, int window)
        {
            (int, string) state = (scale.LevelOf(place, window), weather.Describe(place, window));
            states.TryAdd(state, states.Count);
            return states[state];
        }

        int[]?[] cells =
            [.. visits.Select(visit => visit.Place < 0 ? null : Enumerable.Range(0, windows).Select(window => StateOf(visit.Place, window)).ToArray())];
        return new { weather.WindowMin, scale.Levels, States = states.Keys.Select(state => new { state.Level, state.Text }), Cells = cells };
    }
}

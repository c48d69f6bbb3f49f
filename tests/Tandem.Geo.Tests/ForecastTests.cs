using System.Text;
using System.Web;
using Tandem.Formats;

namespace Tandem.Geo.Tests;

public sealed class ForecastTests : TestMap
{
    private const string Start = "\"start\": \"2026-09-14T08:00+02:00\"",
    Saved = "\"weather\": { \"forecast\": \"forecast.json\", \"windowMin\": 60 }";

    // The made-up forecasts have hours stamped 08:00 to 12:00, and so four windows.
    [Theory]
    [InlineData("\"wind_gusts_10m\": [0, 0, 61.2, 27, 0]", new[] { 0.2, 0.906667, 0.4, 0.2 }, "gusts 17 m/s")]
    [InlineData("\"precipitation\": [9, 0, 6, 2, 0]", new[] { 0.2, 1, 0.4, 0.2 }, "rain 6 mm/h")]
    [InlineData("\"rain\": [0, 0, 1, 0, 0], \"showers\": [0, 0, 2, 0, 0]", new[] { 0.2, 0.6, 0.2, 0.2 }, "rain 3 mm/h")]
    [InlineData("\"weather_code\": [0, 3, 95, 61, 0]", new[] { 0.2, 1, 1, 0.2 }, "thunderstorm")]
    [InlineData("\"weathercode\": [0, 0, 48, 0, 0]", new[] { 0.2, 1, 1, 0.2 }, "fog")]
    [InlineData("\"weather_code\": [0, 0, 66, 0, 0]", new[] { 0.2, 1, 1, 0.2 }, "freezing rain")]
    [InlineData("\"visibility\": [1000, 1000, 999, 5000, 5000]", new[] { 0.2, 1, 1, 0.2 }, "visibility 999 m")]
    [InlineData("\"precipitation\": [0, 0, null, 0, 0]", new[] { 0.2, 1, 0.2, 0.2 }, "a gap in the forecast")]
    [InlineData("\"wind_speed_80m\": [0, 0, 43.2, 0, 0], \"wind_speed_180m\": [99, 99, 99, 99, 99]", new[] { 0, 0.8, 0.8, 0 }, "wind 12 m/s")]
    public void Each_window_takes_the_worst_that_overlaps_it(string variables, double[] risks, string cause)
    {
        Scratch.Write("forecast.json", OpenMeteo(variables));
        WeatherTable weather = Read($"{Start}, {Saved}", At(0, 0), At(1, 0)).Scenario.Weather!;

        Assert.Equal(risks, Risks(weather));
        Assert.Equal(cause, weather.Describe(1, 1));
        Assert.Equal((WeatherCheck.Throughout, 1.05), (weather.Check, weather.Bands.Multipliers[1]));
    }

    [Fact]
    public void Each_place_takes_its_nearest_point_and_wind_blows_away_from_its_direction()
    {
        Scratch.Write("forecast.json",
            $"[{OpenMeteo("\"wind_direction_10m\": [360, 360, 360, 360, 360]")}, {OpenMeteo("\"wind_direction_10m\": [90, 90, 90, 90, 90]", lon: 30.1)}]");
        Input input = Read($"{Start}, {Saved}", At(0, 0), At(9, 0), At(200, 0));
        WeatherTable weather = input.Scenario.Weather!;

        Assert.Equal((new Wind(0, -3), new Wind(-3, 0)), (weather.Wind(0, 0), weather.Wind(1, 0)));
        Assert.Equal((1, "no forecast: the nearest point is 189 km away"), (weather.Risk(2, 0), weather.Describe(2, 0)));
        Assert.Contains(input.Warnings, warning => warning.Contains("too far from p2 (189 km)"));
        Assert.Contains(input.Warnings, warning => warning.Contains("has no gusts, no rain, no visibility, no weather code"));
    }

    [Fact]
    public void Quarter_hours_count_beside_hours_and_their_rain_is_a_rate()
    {
        Scratch.Write("forecast.json", OpenMeteo("\"precipitation\": [0, 0.5, 0, 0, 0]")[..^1]
            + """, "minutely_15": { "time": ["2026-09-14T08:15", "2026-09-14T08:30"], "precipitation": [0.5, 0] } }""");
        Assert.Equal([0.4, 0.2, 0.2, 0.2], Risks(Read($"{Start}, {Saved}", At(0, 0)).Scenario.Weather!));
    }

    [Theory]
    [InlineData(65001, ",", "\n")]
    [InlineData(1200, "\t", "\r\n")]
    [InlineData(1252, ";", "\r")]
    public void A_Csv_of_several_places_is_read_however_it_was_saved(int codePage, string separator, string newLine)
    {
        const string Csv = """
            location_id,latitude,longitude,elevation,utc_offset_seconds,timezone,timezone_abbreviation
            0,0,30,5.0,7200,Africa/Kigali,CAT
            1,0,30.1,5.0,7200,Africa/Kigali,CAT

            location_id,time,wind_speed_10m (m/s),temperature_2m (°C)
            0,2026-09-14T08:00,1.5,20
            0,2026-09-14T09:00,3.0,20
            0,2026-09-14T10:00,NaN,20
            1,2026-09-14T08:00,6.0,20
            1,2026-09-14T09:00,6.0,20
            1,2026-09-14T10:00,7.5,20

            location_id,time,wind_speed_10m_max (m/s)
            0,2026-09-14,30
            1,2026-09-14,30
            """;
        Encoding encoding = CodePagesEncodingProvider.Instance.GetEncoding(codePage) ?? Encoding.GetEncoding(codePage);
        Scratch.Write("forecast.json", [.. encoding.Preamble,
            .. encoding.GetBytes(Csv.Replace(",", separator).Replace(".", separator == ";" ? "," : ".").ReplaceLineEndings(newLine))]);
        WeatherTable weather = Read($"{Start}, {Saved}", At(0, 0), At(10, 0)).Scenario.Weather!;
        Assert.Equal([0.2, 1, 0.4, 0.5], [.. Risks(weather), .. Risks(weather, 1)]);
    }

    [Fact]
    public void Met_Norway_looks_forward_and_spreads_six_hours_of_rain()
    {
        static string Step(int hour, int hours, string symbol, double mm) => $$"""
            { "time": "2026-09-14T{{hour:00}}:00:00Z", "data": { "instant": { "details": { "wind_speed": 3 } },
              "next_{{hours}}_hours": { "summary": { "symbol_code": "{{symbol}}" }, "details": { "precipitation_amount": {{mm}} } } } }
            """;
        Scratch.Write("forecast.json", $$"""
            { "geometry": { "coordinates": [30, 0, 5] }, "properties": { "timeseries":
              [{{Step(6, 1, "cloudy", 0)}}, {{Step(7, 1, "lightssleetshowersandthunder_day", 0)}}, {{Step(8, 6, "rain", 12)}}, {{Step(14, 6, "fog", 0)}}] } }
            """);
        Assert.Equal([0.2, 1, 0.4, 0.4, 0.4, 0.4, 0.4, 0.4], Risks(Read($"{Start}, {Saved}", At(0, 0)).Scenario.Weather!));
    }

    [Fact]
    public void A_forecast_must_cover_the_day_but_not_the_past()
    {
        Scratch.Write("forecast.json", OpenMeteo());
        string early = Scenario($"\"start\": \"2026-09-14T06:30+02:00\", {Saved}", At(0, 0));
        (Input fromStart, Input midDay) = (InputReader.Read(early), InputReader.Read(early, new() { FromMin = 95 }));

        Assert.Equal([1, 1, 0.2, 0.2, 0.2], Risks(fromStart.Scenario.Weather!));
        Assert.Equal("before the forecast begins", fromStart.Scenario.Weather!.Describe(0, 0));
        Assert.Contains(fromStart.Warnings, warning => warning.Contains("does not cover the start"));
        Assert.Equal([1, 0.2, 0.2, 0.2, 0.2], Risks(midDay.Scenario.Weather!));
        Assert.DoesNotContain(midDay.Warnings, warning => warning.Contains("does not cover"));
        Assert.Contains(
            "runs from 2026-09-14 08:00 to 2026-09-14 12:00, and does not cover the start, 2026-09-15 08:00",
            Refusal(() => Read($"\"start\": \"2026-09-15T08:00+02:00\", {Saved}", At(0, 0))));
    }

    // At 0° N, 30° E on that day the sun is up from 05:52 to 17:59 at UTC+2.
    [Theory]
    [InlineData("", 6, 16, "night")]
    [InlineData("\"hours\": [\"08:00\", \"17:30\"]", 8, 16, "outside flying hours")]
    [InlineData("\"hours\": [\"8:30\", \"12h\"]", 9, 11, "outside flying hours")]
    public void Only_windows_wholly_within_the_hours_are_flown(string drone, int first, int last, string cause)
    {
        WeatherTable weather = Read(
            $"\"start\": \"2026-09-14T00:00+02:00\", \"drone\": {{ {drone} }}, \"weather\": {{ \"windowMin\": 60 }}", At(0, 0)).Scenario.Weather!;
        Assert.Equal(Enumerable.Range(0, 24).Select(hour => hour >= first && hour <= last ? 0.0 : 1), Risks(weather));
        Assert.Equal(cause, weather.Describe(0, 0));
    }

    [Fact]
    public void Listed_and_simulated_weather_work_on_a_map_and_end_at_dusk()
    {
        const string Dusk = "\"start\": \"2026-09-14T17:00+02:00\"";
        Assert.Equal([0.3, 1], Risks(Read($"{Dusk}, \"weather\": {{ \"risk\": {{ \"p0\": [0.3, 0.3] }} }}", At(0, 0)).Scenario.Weather!));
        Assert.Equal("night", Read($"{Dusk}, \"weather\": {{ \"simulate\": {{}} }}", At(0, 0)).Scenario.Weather!.Describe(0, 3));
        Assert.Null(Read($"{Dusk}, \"drone\": {{ \"hours\": \"any\" }}", At(0, 0)).Scenario.Weather);
    }

    [Theory]
    [InlineData("10.8, 10.8]", "10.8]", "4 values for 5 times")]
    [InlineData("10.8]", "1e9]", "is not possible weather")]
    [InlineData("10.8]", "-5]", "is not possible weather")]
    [InlineData("wind_speed_10m", "temperature_2m", "no wind speed")]
    [InlineData("T09:00", "T07:00", "times do not rise")]
    [InlineData("\"hourly\"", "\"hourly_units\": { \"wind_speed_10m\": \"bft\" }, \"hourly\"", "unit \"bft\"")]
    public void A_broken_forecast_says_why(string good, string bad, string message)
    {
        Scratch.Write("forecast.json", OpenMeteo().Replace(good, bad));
        Assert.Contains(message, Refusal(() => Read($"{Start}, {Saved}", At(0, 0))));
    }

    [Fact]
    public void A_download_is_tried_again_and_saved_so_that_it_repeats_offline()
    {
        Queue<(int, string)?> answers = new([(503, "busy"), (429, "{}"), (200, OpenMeteo("\"precipitation\": [0, 2, 0, 0, 0]"))]);
        using var server = new StandInServer(_ => answers.Dequeue());
        string scenario = Scenario(Download(server), At(0, 0), At(0.1, 0), At(20, 0));
        Input online = InputReader.Read(scenario, new() { DownloadFolder = Scratch["out"], Timeout = TimeSpan.FromSeconds(6) });
        string saved = Assert.Single(Directory.GetFiles(Scratch["out"]));
        Input offline = InputReader.Read(scenario, new() { Overrides = [$"weather.forecast={saved}"] });

        Assert.Equal(3, server.Requests.Count);
        Assert.Equal(("/v1/forecast", "30,30.1797"),
            (server.Requests.Last().AbsolutePath, HttpUtility.ParseQueryString(server.Requests.Last().Query)["longitude"]));
        Assert.Equal([0.4, 0.2, 0.2, 0.2], Risks(online.Scenario.Weather!));
        Assert.Equal(Risks(online.Scenario.Weather!), Risks(offline.Scenario.Weather!));
        Assert.Contains(online.Warnings, warning => warning.Contains(saved));
    }

    [Theory]
    [InlineData(400, "HTTP 400 (Out of range)", 1)]
    [InlineData(429, "HTTP 429", 3)]
    public void A_refused_download_is_named(int status, string message, int requests)
    {
        using var server = new StandInServer(_ => (status, """{ "error": true, "reason": "Out of range" }"""));
        Assert.Contains(message, Refusal(() => InputReader.Read(Scenario(Download(server), At(0, 0)), new() { Timeout = TimeSpan.FromSeconds(6) })));
        Assert.Equal(requests, server.Requests.Count);
    }

    [Fact]
    public void A_silent_server_is_given_up_on()
    {
        using var server = new StandInServer(_ => null);
        Assert.Contains("no answer within 0.1 s; 3 tries",
            Refusal(() => InputReader.Read(Scenario(Download(server), At(0, 0)), new() { Timeout = TimeSpan.FromSeconds(0.1) })));
    }

    // The first hour from each start, by hand from the file.
    [Theory]
    [InlineData("openmeteo_adelaide_ms.json", 138.6, -34.8, "2026-07-15T15:30Z", 0.8 * 2.72 / 12, "wind 2.7 m/s")]
    [InlineData("openmeteo_croatia_knots.json", 15.3, 43.8, "2026-07-07T23:00Z", 0.8 * 2.6 * 0.514444 / 12, "wind 1.3 m/s")]
    [InlineData("openmeteo_toronto_mph_inch.json", -79.4, 43.7, "2026-03-04T05:00Z", 0.8 * 8.7 * 0.44704 / 15, "gusts 3.9 m/s")]
    [InlineData("openmeteo_toronto_mph_inch.json", -79.4, 43.7, "2026-03-07T00:00-05:00", 1, "rain 25.6 mm/h")]
    [InlineData("openmeteo_munich_oldnames_unixtime.json", 11.6, 48.1, "2026-02-07T00:00+01:00", 0.8 * 9.5 / 3.6 / 12, "wind 2.6 m/s")]
    [InlineData("openmeteo_multi_uk.json", -1, 51.5, "2026-07-22T00:00Z", 0.8 * 13.7 / 3.6 / 15, "gusts 3.8 m/s")]
    [InlineData("openmeteo_multi_uk.json", -1.7, 51.7, "2026-07-22T00:00Z", 0.8 * 32.4 / 3.6 / 15, "gusts 9 m/s")]
    [InlineData("openmeteo_melbourne_nulls.json", 144.9, -37.8, "2025-10-25T11:00+11:00", 0.8 * 15.1 / 3.6 / 15, "gusts 4.2 m/s")]
    [InlineData("openmeteo_berlin_download.csv", 13.4, 52.5, "2024-11-14T00:00Z", 0.8 * 29.1 / 3.6 / 12, "wind 8.1 m/s")]
    [InlineData("metno_oslo_compact.json", 10.75, 59.9, "2026-02-06T21:00Z", 0.8 * 6.4 / 12, "wind 6.4 m/s")]
    public void Real_forecasts_are_read_in_their_units_and_time_zones(string file, double lon, double lat, string start, double risk, string cause)
    {
        File.Copy(Locations.Data($"samples/weather/{file}"), Scratch["forecast.json"]);
        WeatherTable weather = Read(
            $"\"start\": \"{start}\", \"drone\": {{ \"hours\": \"any\" }}, {Saved}", new GeoPoint(lon, lat)).Scenario.Weather!;
        Assert.Equal(risk, weather.Risk(0, 0), 1e-5);
        Assert.Equal(cause, weather.Describe(0, 0));
    }

    [Fact]
    public void A_saved_refusal_is_quoted()
    {
        File.Copy(Locations.Data("samples/weather/openmeteo_error.json"), Scratch["forecast.json"]);
        Assert.Contains("invalid String value tempeture_2m", Refusal(() => Read($"{Start}, {Saved}", At(0, 0))));
    }

    private static string Download(StandInServer server) =>
        $"{Start}, \"weather\": {{ \"forecast\": \"open-meteo\", \"url\": \"{server.Url}\", \"windowMin\": 60 }}";

    private static double[] Risks(WeatherTable weather, int place = 0) =>
        [.. Enumerable.Range(0, weather.Windows).Select(window => weather.Risk(place, window))];

    // A steady 3 m/s, which is a risk of 0.2.
    private static string OpenMeteo(string variables = "", double lon = 30) => $$"""
        { "latitude": 0, "longitude": {{lon}}, "utc_offset_seconds": 7200, "hourly": {
          "time": ["2026-09-14T08:00", "2026-09-14T09:00", "2026-09-14T10:00", "2026-09-14T11:00", "2026-09-14T12:00"],
          "wind_speed_10m": [10.8, 10.8, 10.8, 10.8, 10.8], {{variables}} } }
        """;
}

using Tandem.Formats;
using Tandem.Geo.Forecasts;
using Tandem.Geo.Geodesy;

namespace Tandem.Geo.Tests;

public sealed class GeodesyTests : TestMap
{
    // The tabulated lengths of a degree on WGS 84, and Vincenty's own test line from Flinders Peak to Buninyong.
    [Theory]
    [InlineData(0, 0, 1, 0, 111_319.5)]
    [InlineData(10, -0.5, 10, 0.5, 110_574.3)]
    [InlineData(10, 74.5, 10, 75.5, 111_618)]
    [InlineData(179.5, 0, -179.5, 0, 111_319.5)]
    [InlineData(0, 89.5, 180, 89.5, 111_694)]
    [InlineData(144.42486789, -37.95103342, 143.92649553, -37.65282114, 54_972.3)]
    public void Distances_hold_everywhere(double lon1, double lat1, double lon2, double lat2, double metres)
    {
        Input input = Read("", new(lon1, lat1), new(lon2, lat2));
        (Site from, Site to) = (input.Scenario.Depot, input.Scenario.Sites[0]);

        Assert.Equal(metres / 1000, input.Scenario.Drone.TimesMin![0, 1], 0.002);
        Assert.Equal(metres / 1000 * 1.3 * 1.5, input.Scenario.Truck.TimesMin![0, 1], 0.004);
        Assert.Equal(metres / 1000, double.Hypot(from.X - to.X, from.Y - to.Y), 0.02);
    }

    [Fact]
    public void The_plane_gives_back_the_point_that_it_took()
    {
        var random = new Random(1);
        for (int round = 0; round < 500; round++)
        {
            var plane = new LocalPlane(new(random.NextDouble() * 360 - 180, random.NextDouble() * 180 - 90));
            var point = new Point2D(random.Next(-500_000, 500_000), random.Next(-500_000, 500_000));
            Assert.InRange((plane.Project(plane.Locate(point)) - point).Length, 0, 1e-3);
        }
    }

    // Almanac times for London at midsummer and Sydney at midwinter, each within two minutes.
    [Theory]
    [InlineData(-0.1275, 51.5072, "2026-06-21T04:43+01:00", true)]
    [InlineData(-0.1275, 51.5072, "2026-06-21T21:21+01:00", false)]
    [InlineData(151.21, -33.87, "2026-06-21T07:00+10:00", true)]
    [InlineData(151.21, -33.87, "2026-06-21T16:54+10:00", false)]
    public void The_sun_rises_and_sets_on_time(double lon, double lat, string time, bool rises)
    {
        bool IsUp(int minutes) => Sun.IsUp(Sun.Direction(DateTimeOffset.Parse(time).AddMinutes(minutes)), Earth.Up(new(lon, lat)));
        Assert.Equal((!rises, rises), (IsUp(-2), IsUp(2)));
    }

    [Theory]
    [InlineData("2026-06-21T00:00+02:00", 0)]
    [InlineData("2026-12-21T00:00+01:00", 1)]
    public void Svalbard_has_a_midnight_sun_and_a_polar_night(string start, double risk)
    {
        WeatherTable weather = Read($"\"start\": \"{start}\"", new(15.6, 78.2), new(15.7, 78.2)).Scenario.Weather!;
        Assert.Equal(Enumerable.Repeat(risk, 48), Enumerable.Range(0, weather.Windows).Select(window => weather.Risk(1, window)));
    }
}

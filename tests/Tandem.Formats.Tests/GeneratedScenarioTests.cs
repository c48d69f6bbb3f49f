namespace Tandem.Formats.Tests;

public sealed class GeneratedScenarioTests : IDisposable
{
    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void One_seed_gives_one_scenario_for_ever()
    {
        // Worked out apart from the program, from SplitMix64, FNV-1a and the formula in the docs.
        Scenario scenario = Read();

        Assert.Equal((43.274, 42.563, 66.773, 3.825), (scenario.Depot.X, scenario.Depot.Y, scenario.Sites[19].X, scenario.Sites[19].Y));
        Assert.Equal((0.256, 0.15, 0.193), (scenario.Weather!.Risk(0, 0), scenario.Weather.Risk(7, 3), scenario.Weather.Risk(20, 47)));
    }

    [Fact]
    public void Shares_weather_and_count_leave_the_rest_as_it_was()
    {
        Scenario usual = Read();
        Scenario other = Read("sites.random.droneShare=0.4", "sites.random.noFlyShare=0.5", "sites.random.count=30", "weather.horizonMin=300");

        Assert.Equal(usual.Places.Select(place => (place.X, place.Y)), other.Places.Take(21).Select(place => (place.X, place.Y)));
        Assert.All(usual.Sites.Zip(other.Sites), pair => Assert.True(pair.First.Access == Access.Any || pair.Second.Access == Access.Truck));
        Assert.Equal((10, usual.Weather!.Risk(20, 9)), (other.Weather!.Windows, other.Weather.Risk(20, 9)));
    }

    [Fact]
    public void The_shares_are_chances()
    {
        Scenario scenario = Read("sites.random.count=4000", "sites.random.noFlyShare=0.25", "weather=null");

        Assert.InRange(scenario.Sites.Count(site => site.Access == Access.Any), 3100, 3300);
        Assert.InRange(scenario.Sites.Count(site => site.NoFly), 900, 1100);
    }

    [Theory]
    [InlineData(0.1, 0, 0.2, new[] { 20, 1, 0, 0, 0 })]
    [InlineData(0.35, 0.1, 0.3, new[] { 10, 10, 1, 0, 0 })]
    [InlineData(0.5, 0.3, 0.5, new[] { 4, 10, 5, 2, 0 })]
    [InlineData(0.7, 0.6, 1, new[] { 1, 1, 4, 7, 8 })]
    public void Morning_maps_resemble_the_published_ones(double baseline, double leastMean, double mostMean, int[] published)
    {
        WeatherTable[] tables =
            [.. Enumerable.Range(1, 20).Select(seed => Read($"weather.simulate.baseline={baseline}", $"weather.simulate.seed={seed}").Weather!)];
        static IEnumerable<double> Risks(WeatherTable table, int windows) =>
            Enumerable.Range(0, 21 * windows).Select(cell => table.Risk(cell % 21, cell / 21));

        Assert.All(tables, table => Assert.InRange(Risks(table, table.Windows).Average(), leastMean, mostMean));
        double[] counts = [.. Enumerable.Range(0, 5)
            .Select(band => tables.Average(table => Risks(table, 12).Count(risk => Bands.Default.BandOf(risk) == band) / 12.0))];
        Assert.All(published.Zip(counts), band => Assert.InRange(band.Second, band.First - 3.5, band.First + 3.5));
    }

    [Fact]
    public void A_window_takes_the_maximum_of_the_daily_cycle_on_the_real_clock()
    {
        // Twice as fast from midnight, the samples of window 0 are at 00:00 and 02:00, of window 1 at 04:00 and 06:00, of window 3 at 12:00 and 14:00.
        WeatherTable table = Read("weather.windowMin=120", """
            weather.simulate={ "baseline": 0, "amplitude": 0.8, "disturbance": 0, "startHour": 0, "clockRatio": 2, "stepMin": 60 }
            """).Weather!;

        Assert.Equal([0.4, 0.8, 0.693, 0], Enumerable.Range(0, 4).Select(window => table.Risk(5, window)));
    }

    [Theory]
    [InlineData(1, true)]
    [InlineData(0, false)]
    public void With_full_correlation_all_places_share_the_disturbance(double correlation, bool isShared)
    {
        WeatherTable table = Read("weather.simulate.baseSpread=0", $"weather.simulate.correlation={correlation}").Weather!;
        Assert.Equal(isShared, Enumerable.Range(0, table.Windows).All(window => table.Risk(1, window) == table.Risk(2, window)));
    }

    [Fact]
    public void The_horizon_is_twice_a_tour_and_at_least_a_day()
    {
        // Round a square of 300 km at 60 km/h, with three hand-overs of 10 min.
        var square = new Scenario(new("a", 0, 0), [new("c", 300, 300), new("b", 300, 0), new("d", 0, 300)], new() { ServiceMin = 10 });

        Assert.Equal(2 * 1230, Horizon.DefaultMin(square));
        Assert.Equal(2 * 4 * 500, Horizon.DefaultMin(square.With(truck: new() { TimesMin = new(4, (_, _) => 500) })));
        Assert.Equal(1440, Horizon.DefaultMin(square.With(truck: new() { SpeedKmh = 600 })));
    }

    [Fact]
    public void Written_out_it_reads_back_the_same()
    {
        Scenario drawn = Read("depot.x=50");
        ScenarioFile.Write(scratch["plain.json"], drawn);
        Scenario plain = ScenarioFile.Read(scratch["plain.json"]);

        Assert.Equal(50, plain.Depot.X);
        Assert.Equal(drawn.Sites.Select(site => (site.Id, site.X, site.Access)), plain.Sites.Select(site => (site.Id, site.X, site.Access)));
        Assert.Equal(drawn.Weather!.Risk(11, 30), plain.Weather!.Risk(11, 30));
    }

    [Theory]
    [InlineData("sites.random.count=1000000000", "sites.random.count")]
    [InlineData("sites.random.count=100000", "weather.horizonMin")]
    [InlineData("sites.random.droneShare=80", "sites.random.droneShare")]
    [InlineData("sites.random.cuont=3", "sites.random.cuont")]
    [InlineData("weather.windowMin=1e-7", "weather.windowMin")]
    [InlineData("weather.horizonMin=1e7", "weather.horizonMin")]
    [InlineData("weather.simulate.stepMin=0.01", "weather.simulate.stepMin")]
    [InlineData("weather.simulate.baseline=35", "weather.simulate.baseline")]
    [InlineData("weather.risk={}", "weather.simulate")]
    public void Absurd_settings_are_refused_by_name(string setting, string place) =>
        Assert.Equal(place, Assert.Throws<InputException>(() => Read(setting)).Place);

    private static Scenario Read(params string[] overrides) => ScenarioFile.Read(Locations.Repository("examples/study.json"), overrides);
}

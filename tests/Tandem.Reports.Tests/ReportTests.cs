using System.Net;
using Tandem.Formats;
using Tandem.Reports.Changes;
using Tandem.Reports.Pages;
using Tandem.Reports.Views;

namespace Tandem.Reports.Tests;

public class ReportTests
{
    [Fact]
    public void The_answer_comes_first_and_needs_no_script()
    {
        string page = WebUtility.HtmlDecode(
            new Report(Samples.Real, Samples.Plan with { Skipped = [new("sites.csv", 7, "it has no latitude")] }).Page());
        string answer = page[page.IndexOf("<main>", StringComparison.Ordinal)..page.IndexOf("id=\"day\"", StringComparison.Ordinal)];

        Assert.All(
            [
                "08:13", "3 of 4", "1 site</dd><dd>which it cannot reach; the rest take it 48 min",
                $"{Samples.Accented}</strong> is unserved: no road, and too far to fly.", "sites.csv, row 7",
            ],
            text => Assert.Contains(text, answer));
    }

    [Fact]
    public void A_name_is_never_markup() => Assert.DoesNotContain("<img", new Report(Samples.Real, Samples.Plan).Page());

    [Fact]
    public void A_report_names_files_without_their_folders()
    {
        string path = Path.Combine("private", "forecast.json");

        string page = new Report(Samples.Real with { Files = [path], Warnings = [$"{path} has no gusts"] }, Samples.Plan).Page();

        Assert.Contains("<li>forecast.json has no gusts", page);
    }

    [Fact]
    public void Any_replanned_day_gives_a_report_that_never_recovers_a_stranded_drone()
    {
        (int diverted, int stranded) = (0, 0);
        for (int seed = 0; seed < 60; seed++)
        {
            // While the first sortie flies, one site is withdrawn and a storm closes half of the places, or all.
            Scenario old = RandomScenarios.Uniform(seed, 5, sideKm: 30);
            Plan followed = Planner.Solve(old, new() { Solver = Solver.Exact });
            Site[] sites = [.. old.Sites.Where((_, index) => index != seed % 5)];
            var input = new Input(new(old.Depot, sites, weather: new(5, 20, (place, _) => seed % 3 == 0 || (place + seed) % 2 == 0 ? 1 : 0)));
            var revision = Revision.Make(
                input,
                followed,
                new(double.Lerp(followed.Sorties[0].Launch, followed.Sorties[0].Land, 0.1 + seed / 70.0)) { Solve = new() { Iterations = 50 } });

            string page = new Report(input, revision.Plan) { Changes = revision.Changes, HasLiveMap = false }.Page();

            bool isStranded = revision.Plan.Sorties[0].Stranded;
            (diverted, stranded) = (diverted + (revision.Plan.Sorties[0].Diverted && !isStranded ? 1 : 0), stranded + (isStranded ? 1 : 0));
            Assert.DoesNotContain("NaN", page);
            Assert.Equal(isStranded, page.Contains("Drone stranded"));
            if (isStranded) Assert.DoesNotMatch("Recover sortie|recovery of sortie|lands at", page);
        }

        Assert.True(diverted > 5 && stranded > 5, $"{diverted} diverted, {stranded} stranded");
    }

    [Fact]
    public void The_timeline_says_what_each_vehicle_does_and_why_it_holds()
    {
        const string Hold = $"holds at base: thunderstorm at {Samples.Upwards}";
        static IEnumerable<(Doing, double)> Ends(IEnumerable<Activity> day) => day.Select(activity => (activity.Doing, activity.End));
        IReadOnlyList<Activity> truck = Activity.OfTruck(Samples.Planar.Scenario, Samples.Plan), drone = Activity.OfDrone(
            Samples.Planar.Scenario, Samples.Plan);

        Assert.Equal([(Doing.Holding, 25), (Doing.Driving, 37), (Doing.Driving, 53), (Doing.Driving, 73)], Ends(truck));
        Assert.Equal([(Doing.Holding, 25), (Doing.Flying, 30), (Doing.Flying, 35), (Doing.Waiting, 37)], Ends(drone));
        Assert.Equal((Hold, Hold), (truck[0].Text, drone[0].Text));
    }

    [Fact]
    public void The_trucks_activities_cover_any_day_and_the_drones_never_overlap()
    {
        for (int seed = 0; seed < 150; seed++)
        {
            Scenario scenario = RandomScenarios.WithEveryRule(seed, 0, 5);
            Plan plan = Planner.Solve(scenario, new() { Solver = Solver.Exact });
            IReadOnlyList<Activity> truck = Activity.OfTruck(scenario, plan), drone = Activity.OfDrone(scenario, plan);

            Assert.Equal(plan.MakespanMin, truck.Sum(activity => activity.End - activity.Start), 1e-4);
            double driven = plan.Truck.Zip(plan.Truck.Skip(1), (from, to) => to.Arrive - from.Depart).Sum();
            Assert.Equal(driven, truck.Where(activity => activity.Doing == Doing.Driving).Sum(activity => activity.End - activity.Start), 1e-4);
            Assert.All(drone.Zip(drone.Skip(1)), pair => Assert.True(pair.First.End <= pair.Second.Start + 1e-6, $"seed {seed}: {pair}"));
        }
    }
}

using System.Net;
using Tandem.Reports.Pages;
using Tandem.Reports.Views;

namespace Tandem.Reports.Tests;

public class ReportTests
{
    [Fact]
    public void The_answer_comes_first_and_needs_no_script()
    {
        string page = WebUtility.HtmlDecode(new Report(Samples.Real, Samples.Plan with { Skipped = [new("sites.csv", 7, "it has no latitude")] }).Page());
        string answer = page[page.IndexOf("<main>", StringComparison.Ordinal)..page.IndexOf("id=\"day\"", StringComparison.Ordinal)];

        Assert.All(
            ["08:13", "3 of 4", "it takes 48 min and misses 1 more site", $"{Samples.Accented}</strong> is unserved: no road, and too far to fly.", "sites.csv, row 7"],
            text => Assert.Contains(text, answer));
    }

    [Fact]
    public void A_name_is_never_markup() => Assert.DoesNotContain("<img", new Report(Samples.Real, Samples.Plan).Page());

    [Fact]
    public void The_timeline_says_what_each_vehicle_does_and_why_it_holds()
    {
        const string Hold = $"holds at base: thunderstorm at {Samples.Upwards}";
        static IEnumerable<(Doing, double)> Ends(IEnumerable<Activity> day) => day.Select(activity => (activity.Doing, activity.End));
        IReadOnlyList<Activity> truck = Activity.OfTruck(Samples.Planar.Scenario, Samples.Plan), drone = Activity.OfDrone(Samples.Planar.Scenario, Samples.Plan);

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

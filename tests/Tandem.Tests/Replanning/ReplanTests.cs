using Tandem.Replanning;

namespace Tandem.Tests.Replanning;

public class ReplanTests
{
    private static readonly Scenario Day = Coast.Scenario;

    // The drone leaves the base at once, and is down at c by minute 14, three stops ahead.
    private static readonly Plan Early = Coast.Plan with { Sorties = [new(0, "island", 3, 0, Math.Sqrt(80), Math.Sqrt(80) + 5)] };

    [Fact]
    public void Lateness_delays_the_next_arrival_and_adds_up()
    {
        Plan once = Planner.Replan(Day, Coast.Plan, 30, 5), twice = Planner.Replan(Day, once, 40, 3);

        Assert.Equal((49, new Replanned(30, 5)), (once.MakespanMin, once.Replanned));
        Assert.Equal((52, new Replanned(40, 3) { TruckDueMin = 49 }), (twice.MakespanMin, twice.Replanned));
    }

    [Fact]
    public void A_truck_that_stands_late_stays_held_up_through_another_replanning()
    {
        Plan once = Planner.Replan(Day, Coast.Plan, 0, 20);

        Assert.Equal(20, once.Truck[0].Depart);
        Assert.Equal(20, Planner.Replan(Day, once, 5).Truck[0].Depart);
        Assert.Equal(24, Planner.Replan(Day, once, 5, 4).Truck[0].Depart);
    }

    [Fact]
    public void A_drone_whose_site_closes_turns_for_the_nearest_stop_and_the_site_is_planned_again()
    {
        // At 11 it is 2 km out of a, at (11.2, 1.6). The truck has left a, so b it is: 4.8 km east and 1.6 south.
        Plan plan = Planner.Replan(Day.Storm((id, minute) => id == "island" && minute >= 15), Coast.Plan, 11);

        Sortie sortie = plan.Sorties[0];
        Assert.Equal((true, null, "b"), (sortie.Diverted, sortie.Deliver, plan.Truck[sortie.To].Site));
        Assert.Equal(11 + double.Hypot(4.8, 1.6) / 2, sortie.Land, 1e-9);
        Assert.Contains("island", plan.Route());
    }

    [Fact]
    public void A_leg_in_the_air_keeps_its_time_and_the_next_takes_the_new_weather()
    {
        // Light rain everywhere makes 5 minutes 6.5, but only for the leg that has not begun.
        Plan plan = Planner.Replan(Day.With(weather: new(5, 4, (_, _) => 0.5)), Coast.Plan, 12);

        Assert.Equal(new(1, "island", 3, 10, 15, 21.5), Assert.Single(plan.Sorties));
        Assert.Equal(15, plan.Replanned!.DroneDueMin);
    }

    [Fact]
    public void A_withdrawn_stop_on_the_way_to_the_drone_is_skipped_and_a_new_one_fitted_in()
    {
        Plan plan = Planner.Replan(Day.Without("b").WithSites([.. Day.Without("b").Sites, new("new", 18, 0)]), Early, 5);

        Assert.Equal((44, false, "c"), (plan.MakespanMin, plan.Sorties[0].Diverted, plan.Truck[plan.Sorties[0].To].Site));
        Assert.DoesNotContain(plan.Truck, stop => stop.Site == "b");
        Assert.Empty(plan.Unserved);
    }

    [Fact]
    public void A_drone_that_has_landed_ahead_is_fetched_from_a_withdrawn_site_but_not_from_one_that_is_cut_off()
    {
        Plan fetched = Planner.Replan(Day.Without("c"), Early, 15);
        Plan lost = Planner.Replan(Day.Changing("c", site => site with { Access = Access.Drone }), Early, 15);

        Assert.Equal(Early.Truck, fetched.Truck);
        Assert.Equal(Early.Sorties, fetched.Sorties);
        Assert.Equal(("base a b base", 32, true, "c"), (lost.Route(), lost.MakespanMin, lost.Sorties[0].Stranded, Assert.Single(lost.Unserved).Site));
    }

    [Fact]
    public void A_hovering_drone_that_cannot_outlast_a_late_truck_is_stranded()
    {
        // It must be down by 24, and the truck reaches no stop before 32.
        Plan plan = Planner.Replan(Day.With(drone: Day.Drone with { Waits = Waiting.Hovering }), Coast.Plan, 21, 10);

        Assert.Equal((true, new Turn(21, "island", "c", 5, 0)), (plan.Sorties[0].Stranded, plan.Sorties[0].Turn));
        Assert.Equal(54, plan.MakespanMin);
    }

    [Fact]
    public void A_drone_that_can_land_nowhere_is_stranded_until_better_news_comes()
    {
        Plan lost = Planner.Replan(Day.Storm((_, minute) => minute >= 10), Coast.Plan, 12);

        Assert.Equal((true, null), (Assert.Single(lost.Sorties).Stranded, lost.Sorties[0].Deliver));
        Assert.Empty(lost.Unserved);
        Assert.False(Planner.Replan(Day, lost, 12).Sorties[0].Stranded);
        Assert.True(Assert.Single(Planner.Replan(Day, lost, 13).Sorties).Stranded);
    }

    [Fact]
    public void The_truck_goes_on_to_a_withdrawn_site_and_leaves_it_by_its_old_route()
    {
        Plan plan = Planner.Replan(Day.Without("a"), Coast.Plan, 5);

        Assert.Equal([new("base", 0, 0), new("a", 10, 10)], plan.Truck.Take(2));
        Assert.Equal(("b", 16), (plan.Truck[2].Site, plan.Truck[2].Arrive));
        Assert.Empty(plan.Unserved);
    }

    [Fact]
    public void The_truck_finds_its_way_home_through_a_site_or_says_that_there_is_none()
    {
        Plan plan = Planner.Replan(Day.Closing((from, to) => to == "base" && from != "b"), Coast.Plan, 5);
        InputException error = Assert.Throws<InputException>(() => Planner.Replan(Day.Closing((from, _) => from == "c"), Coast.Plan, 21));

        Assert.EndsWith("b base", plan.Route());
        Assert.Contains("is driving to c, and no road leads from there", error.Message);
    }

    [Fact]
    public void A_truck_on_its_way_home_leaves_new_sites_to_loops_from_the_depot()
    {
        // Near is 6 minutes there and back by air; far is 40, past the endurance.
        Scenario more = Day.WithSites([.. Day.Sites, new("near", -6, 0), new("far", -40, 0)]);
        Plan plan = Planner.Replan(more, Coast.Plan, 30), ended = Planner.Replan(more, Coast.Plan, 60);

        Assert.Equal((new Sortie(4, "near", 4, 44, 47, 50), "far"), (plan.Sorties[^1], Assert.Single(plan.Unserved).Site));
        Assert.Equal((44, 2), (ended.MakespanMin, ended.Unserved.Count));
    }

    [Theory]
    [InlineData(null, "base a b c base", 44, 1)]
    [InlineData(0.5, null, 43, 0)]
    public void The_day_is_reshuffled_only_for_the_threshold(double? minGain, string? route, double makespan, double forgone)
    {
        // With the drone out of play, calling at c before b saves a minute on a road that has just got quicker.
        Scenario grounded = Day.Without("island").With(drone: new() { EnduranceMin = 0 });
        grounded = grounded.With(truck: new()
        {
            TimesMin = new(4, (from, to) =>
            (from, to) == (1, 3) ? 11 : Math.Abs(grounded.Places[from].X - grounded.Places[to].X))
        });
        Replan replan = Replanner.Run(grounded, Coast.Plan with { Sorties = [] }, new(5) { MinGainMin = minGain });

        Assert.Equal((route ?? "base a c b base", makespan, forgone), (replan.Plan.Route(), replan.Plan.MakespanMin, replan.ForgoneMin));
    }

    [Fact]
    public void Refuses_a_plan_for_another_day_and_a_present_that_runs_backwards()
    {
        string Refusal(Scenario scenario, Plan plan, double at) => Assert.Throws<InputException>(() => Planner.Replan(scenario, plan, at)).Message;

        Assert.Contains("the scenario's depot is camp", Refusal(new(new("camp", 0, 0), Day.Sites), Coast.Plan, 5));
        Assert.Contains("no site in common", Refusal(Day.WithSites([new("elsewhere", 1, 1)]), Coast.Plan, 5));
        Assert.Contains("before minute 30", Refusal(Day, Planner.Replan(Day, Coast.Plan, 30), 20));
        Assert.Contains("cannot be followed", Refusal(Day, Coast.Plan with { Sorties = [new(1, "island", 9, 10, 15, 20)] }, 5));
        Assert.Contains("out of range", Refusal(Day, Coast.Plan, double.NaN));
    }
}

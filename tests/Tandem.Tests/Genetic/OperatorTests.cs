using Tandem.Genetic;
using Tandem.Genetic.Crossover;
using Tandem.Genetic.Mutation;
using Tandem.Solving;
using Tandem.Timing;

namespace Tandem.Tests.Genetic;

/// <summary>The parents and the children of the route crossovers are the published worked examples.</summary>
public sealed class OperatorTests
{
    private static readonly int[] First = [1, 2, 3, 4, 5], Second = [5, 3, 1, 2, 4];

    [Fact]
    public void Order_crossover_fills_the_gaps_from_the_cut_onwards()
    {
        Assert.Equal([1, 2, 3, 4, 5], OrderCrossover.Cross(First, Second, 1, 3));
        Assert.Equal([4, 2, 3, 1, 5], OrderCrossover.Cross(First, [5, 4, 3, 2, 1], 1, 2));
    }

    [Fact]
    public void Partially_mapped_crossover_follows_the_mapping() => Assert.Equal([5, 1, 3, 4, 2], PartiallyMappedCrossover.Cross(First, Second, 2, 3));

    [Fact]
    public void Edge_recombination_goes_to_the_neighbour_with_the_fewest_left()
    {
        string[] children = [.. Enumerable.Range(0, 100).Select(seed => string.Concat(EdgeRecombination.Cross(First, Second, new(seed))))];

        // From 1, site 3 has three neighbours left, and sites 2 and 5 have two.
        Assert.Contains("12354", children);
        Assert.Equal(["12", "15"], children.Select(child => child[..2]).Distinct().Order());
    }

    [Fact]
    public void Every_route_crossover_gives_each_site_once()
    {
        var rng = new Rng(1);
        for (int trial = 0; trial < 300; trial++)
        {
            int[] sites = [.. Enumerable.Range(1, 1 + rng.Next(12))], one = [.. sites], other = [.. sites];
            rng.Shuffle<int>(one);
            rng.Shuffle<int>(other);
            int to = rng.Next(sites.Length), from = rng.Next(to + 1);
            int[][] children = [OrderCrossover.Cross(one, other, from, to), PartiallyMappedCrossover.Cross(one, other, from, to),
                EdgeRecombination.Cross(one, other, rng)];
            Assert.All(children, child => Assert.Equal(sites, child.Order()));
        }
    }

    [Fact]
    public void A_child_inherits_only_the_triplets_that_fit_its_route()
    {
        var child = new Chromosome(First);

        // The second's first triplet overlaps the first's, and its second runs backwards.
        InheritTriplets.Apply(child, new(First, new Triplet(0, 1, 3)), new(Second, new(2, 4, 5), new(5, 4, 3), new(3, 4, 6)));

        Assert.Equal([new(0, 1, 3), new(3, 4, 6)], child.Triplets);
    }

    [Theory]
    [InlineData(0, 2)]
    [InlineData(1, 0)]
    public void Deleting_drops_its_share_of_the_inherited_triplets(double share, int left)
    {
        Chromosome child = new(First), parent = new(First, new(0, 1, 2), new(2, 3, 4));
        DeleteTriplets.Apply(child, parent, parent, share, new(1));
        Assert.Equal(left, child.Triplets.Count);
    }

    [Fact]
    public void Regenerating_flies_wherever_it_is_feasible()
    {
        var child = new Chromosome(First);
        RegenerateTriplets.Apply(child, Shop(Line(closed: 3)));
        Assert.Equal([new(0, 1, 2), new(3, 4, 5)], child.Triplets);
    }

    [Fact]
    public void The_route_mutations_swap_invert_and_insert()
    {
        Chromosome swapped = new(First, new Triplet(1, 2, 3)), inverted = new(First), inserted = new(First, new Triplet(2, 3, 4));
        Swap.Apply(swapped, 1, 4);
        Inversion.Apply(inverted, 0, 4);
        Insertion.Apply(inserted, 1, 4);

        Assert.Equal(("15342", new(1, 5, 3)), (string.Concat(swapped.Order), swapped.Triplets.Single()));
        Assert.Equal([1, 4, 3, 2, 5], inverted.Order);
        Assert.Equal(("13452", new(1, 3, 4)), (string.Concat(inserted.Order), inserted.Triplets.Single()));
    }

    [Fact]
    public void The_drone_mutations_add_move_and_remove_a_sortie()
    {
        Workshop shop = Shop(Line());
        var chromosome = new Chromosome(First);

        Assert.True(TruckToDrone.Apply(chromosome, shop));
        Triplet added = chromosome.Triplets.Single();
        Assert.Contains(true, Enumerable.Range(0, 50).Select(_ => ChangeStop.Apply(chromosome, shop)));
        Assert.NotEqual(added, chromosome.Triplets.Single());
        Assert.Equal(added.Site, chromosome.Triplets.Single().Site);
        Assert.True(DroneToTruck.Apply(chromosome, shop.Rng));
        Assert.Empty(chromosome.Triplets);
    }

    [Fact]
    public void At_a_meeting_the_later_vehicle_decides()
    {
        // The truck takes 5 min to site 2 and none to get home. The drone takes 13 min by way of site 1.
        var truck = new Truck { TimesMin = new(3, (from, to) => (from, to) == (2, 0) ? 0 : 5) };
        var drone = new Drone { TimesMin = new(3, (_, _) => 6.5) };
        var chromosome = new Chromosome([1, 2], new Triplet(0, 1, 2));
        Repair.Whole(chromosome, Shop(new(new("base", 0, 0), [new("a", 0, 0), new("b", 0, 0)], truck, drone)));

        Assert.Equal(1 / 13.0, Fitness.Of(chromosome));
    }

    [Fact]
    public void Repair_drops_duplicates_and_inserts_missing_sites()
    {
        var chromosome = new Chromosome([1, 2, 2, 4, 5, 1]);
        Repair.Coverage(chromosome, new(Line()));
        Assert.Equal(First, chromosome.Order);
    }

    [Fact]
    public void Repair_turns_any_genes_into_a_plan_that_the_checker_accepts()
    {
        for (int seed = 0; seed < 500; seed++)
        {
            Scenario scenario = RandomScenarios.WithEveryRule(seed, 1, 9);
            (Workshop shop, Rng rng, int sites) = (Shop(scenario), new(seed), scenario.Sites.Count);
            var chromosome = new Chromosome(
                Enumerable.Range(0, sites).Select(_ => 1 + rng.Next(sites)),
                Enumerable.Range(0, rng.Next(6)).Select(_ => new Triplet(rng.Next(sites + 2), 1 + rng.Next(sites), rng.Next(sites + 2))));
            Repair.Whole(chromosome, shop);

            Plan plan = Scheduler.ToPlan(shop.Problem, shop.Route.Lay(chromosome).ToRoute(chromosome));
            Assert.Empty(Checker.Check(scenario, plan));
            Assert.Equal(plan.Unserved.Count, chromosome.Score.Unserved);
            Assert.Equal(plan.MakespanMin, chromosome.Score.MakespanMin, 1e-6);
        }
    }

    [Fact]
    public void The_first_individuals_fly_not_at_all_wherever_they_can_or_up_to_a_cap()
    {
        Workshop shop = Shop(RandomScenarios.Uniform(1, 20));
        int Sorties(Kind kind) => FirstPopulation.Make(kind, shop).Triplets.Count;

        Assert.Equal((0, 10, 4), (Sorties(Kind.TruckOnly), Sorties(Kind.Aggressive), Sorties(Kind.Conservative)));
        Assert.InRange(Sorties(Kind.Random), 1, 9);
    }

    [Fact]
    public void Stagnation_shrinks_the_elites_and_raises_the_mutation_rate()
    {
        var settings = new GeneticSettings
        {
            Population = 100,
            EliteShare = 0.2,
            EliteDecay = 0.5,
            MinEliteShare = 0.03,
            MutationRise = 0.125,
            MutationRate = 0.25
        };

        Assert.Equal([20, 10, 5, 3, 3], Enumerable.Range(0, 5).Select(stagnant => Elites.Count(settings, stagnant)));
        Assert.Equal([0.25, 0.375, 0.5, 0.6, 0.6], Enumerable.Range(0, 5).Select(stagnant => MutationRate.After(settings, stagnant)));
    }

    [Fact]
    public void The_best_of_two_wins_seven_in_eight_tournaments_of_three()
    {
        Chromosome[] population = [new([1]) { Score = new(1, 5) }, new([1]) { Score = new(0, 50) }];
        var rng = new Rng(1);
        Assert.InRange(Enumerable.Range(0, 8000).Count(_ => Tournament.Pick(population, 3, rng) == population[1]), 6850, 7150);
    }

    [Fact]
    public void Duplicates_share_their_route_and_their_triplets() =>
        Assert.Equal(3, Duplicates.Remove([new(First), new(First), new(Second), new(First, new Triplet(0, 1, 2))]).Length);

    private static Scenario Line(int closed = 0) =>
        new(new("base", 0, 0),
            First.Select(site => new Site($"s{site}", 10 * site, 5 * site - site * site) { Access = site == closed ? Access.Truck : Access.Any }));

    private static Workshop Shop(Scenario scenario)
    {
        var problem = new Problem(scenario);
        return new(problem, new(), Workshop.FindNearest(problem, 8), Deadline.None);
    }
}

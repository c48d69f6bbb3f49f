using Tandem.Search;
using Tandem.Search.Annealing;
using Tandem.Search.Moves;
using Tandem.Search.Nearness;
using Tandem.Search.Pricing;
using Tandem.Search.Tours;
using Tandem.Solving;
using Tandem.Timing;

namespace Tandem.Tests.Search;

/// <summary>Each shortcut of the search, against its slow twin.</summary>
public class FastPathTests
{
    [Fact]
    public void The_makespan_kept_move_by_move_equals_that_of_timing_the_route_afresh()
    {
        for (int seed = 0; seed < 150; seed++)
        {
            var problem = new Problem(RandomScenarios.WithEveryRule(seed, 1, 40));
            Annealer annealer = Started(problem, seed);
            for (int round = 0; round < 12; round++)
            {
                annealer.Run(new(256, Deadline.None), new(1, 1));

                Score slow = Scheduler.Evaluate(problem, annealer.Tour.ToRoute()), fast = annealer.Tour.Score;
                Assert.True(slow.Unserved == fast.Unserved && Math.Abs(slow.MakespanMin - fast.MakespanMin) < 0.01, $"seed {seed}: {slow} against {fast}");
            }
        }
    }

    [Fact]
    public void The_vector_split_equals_the_plain_one_and_a_detour_is_the_change_in_the_trucks_way()
    {
        int compared = 0;
        for (int seed = 0; seed < 150; seed++)
        {
            Scenario any = RandomScenarios.WithEveryRule(seed, 5, 40);
            var problem = new Problem(new(any.Depot, any.Sites, any.Truck, any.Drone));
            (Tour tour, Neighbours neighbours, Rng rng, Move move) = (Started(problem, seed).Tour, Neighbours.Of(problem), new Rng(seed), new Move());
            var moves = new OrderMoves(tour, neighbours, move) { Last = tour.Last };
            (Seams seams, VectorSplit vectors, PlainSplit plain) = (new(tour, true), new(tour, neighbours.Distances), new(tour));
            bool IsFlown(int position) => tour.Slots[position].Role == Role.Drone;
            float Length(IEnumerable<int> positions) =>
                positions.Zip(positions.Skip(1), (a, b) => neighbours.Distances.Gap(tour.Slots[a].Node, tour.Slots[b].Node)).Sum();

            for (int trial = 0; trial < 60; trial++)
            {
                (var kind, int i) = ((MoveKind)rng.Next(5), rng.Next(tour.Last + 1));
                float detour = moves.Build(kind, i, rng.Next(tour.Last + 1), (uint)rng.NextBits());
                if (float.IsInfinity(detour)) continue;
                int[] order = [.. Enumerable.Range(0, move.Count).Select(index => move[index]).SelectMany(piece =>
                    Enumerable.Range(0, piece.High - piece.Low + 1).Select(offset => piece.IsReversed ? piece.High - offset : piece.Low + offset))];
                Assert.Equal(Enumerable.Range(0, tour.Last + 1), order.Order());
                if (move.Count == 5 || (kind == MoveKind.Relocate && IsFlown(i)))
                    Assert.Equal((Length(order) - Length(order.Order())) / 2, detour, 0.01);
                else if (!Enumerable.Range(0, move.Count).Any(index => move[index].Low == move[index].High && IsFlown(move[index].Low)))
                    Assert.Equal(Length(order.Where(at => !IsFlown(at))) - Length(order.Order().Where(at => !IsFlown(at))), detour, 0.01);

                int span = 2 + rng.Next(10);
                seams.Lay(move, rng.Next(4));
                vectors.Load(seams);
                double fast = vectors.Run(seams, span), slow = Enumerable.Range(0, seams.Count).Sum(seam =>
                    plain.Run(seams.Slots, seams.Start(seam), seams.End(seam), 0, span)
                    - seams.Slots[(seams.Start(seam) + 1)..(seams.End(seam) + 1)].Sum(slot => tour.Outsiders.ClearLoopsMin(slot.Node)));
                Assert.True(fast == slow || Math.Abs(fast - slow) < 0.01, $"seed {seed}: {fast} against {slow}");
                if (double.IsInfinity(fast)) continue;
                vectors.WriteRoles(seams);
                Assert.Equal(slow, seams.Measure(), 0.01);
                compared++;
            }
        }

        Assert.InRange(compared, 2000, 9000);
    }

    [Fact]
    public void A_steady_sortie_ends_as_it_would_if_it_were_timed_again()
    {
        int covered = 0;
        for (int seed = 0; seed < 2000; seed++)
        {
            (Problem problem, Rng rng) = (new(RandomScenarios.WithEveryRule(seed, 2, 2)), new(seed));
            if (problem.Scenario.Weather is null) continue;
            (double ready, double drive) = (90 * rng.NextDouble(), 30 * rng.NextDouble());
            Steady steady = problem.Timer.Around(0, 1, 2, ready, 1.5, drive);

            for (double other = Math.Max(0, ready - 30); other < ready + 60; other += 0.37)
            {
                if (!steady.Covers(other)) continue;
                Assert.Equal(problem.Timer.Best(0, 1, 2, other + 1.5, drive).Done, steady.Done(other), 1e-6);
                if (double.IsFinite(steady.Done(other))) covered++;
            }
        }

        Assert.InRange(covered, 2000, int.MaxValue);
    }

    [Fact]
    public void The_tree_finds_the_same_neighbours_as_sorting_all_sites()
    {
        var problem = new Problem(RandomScenarios.Uniform(1, 300));
        Neighbours neighbours = Neighbours.Of(problem);

        for (int node = 0; node < problem.Nodes; node++)
        {
            IEnumerable<double> sorted =
                Enumerable.Range(0, problem.Nodes).Where(other => other != node).Select(other => problem.DriveMin(node, other)).Order();
            Assert.Equal(sorted.Take(neighbours.Count), neighbours[node].ToArray().Select(near => problem.DriveMin(node, near)));
        }
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void The_hot_loop_allocates_nothing(bool inWeather)
    {
        Scenario clear = RandomScenarios.Uniform(1, 60);
        Annealer annealer = Started(new(inWeather ? clear.With(weather: new(61, 40, (place, window) => (place + window) % 5 / 5.0)) : clear), 1);
        Budget budget = new(100_000, Deadline.None);
        annealer.Run(budget, new(1, 0.1));

        long before = GC.GetAllocatedBytesForCurrentThread();
        annealer.Run(budget, new(1, 0.1));

        Assert.Equal(before, GC.GetAllocatedBytesForCurrentThread());
    }

    private static Annealer Started(Problem problem, int seed)
    {
        var annealer = new Annealer(problem, new(seed));
        Assert.True(annealer.Begin(TruckTour.Find(problem, Deadline.None), Deadline.None));
        return annealer;
    }
}

using BenchmarkDotNet.Attributes;
using BenchmarkDotNet.Configs;
using BenchmarkDotNet.Running;
using BenchmarkDotNet.Toolchains.InProcess.Emit;
using Tandem.Search;
using Tandem.Search.Annealing;
using Tandem.Search.Moves;
using Tandem.Search.Nearness;
using Tandem.Search.Pricing;
using Tandem.Search.Tours;
using Tandem.Solving;
using Tandem.TestKit;
using Tandem.Timing;

namespace Tandem.Bench.Speed;

/// <summary>The search's inner functions on one move of a 200-site tour, each beside the slow twin that it replaces.</summary>
[MemoryDiagnoser]
[CategoriesColumn]
[GroupBenchmarksBy(BenchmarkLogicalGroupRule.ByCategory)]
public class HotFunctions : ISuite
{
    private readonly Move move = new();
    private OrderMoves moves = null!;
    private Seams seams = null!;
    private VectorSplit vectors = null!;
    private PlainSplit plain = null!;
    private Schedule schedule = null!;
    private Tour inWeather = null!;
    private Route route = null!;

    public string Name => "hot";

    public string Summary => "BenchmarkDotNet on the search's inner functions";

    public void Run(string[] args) => BenchmarkRunner.Run<HotFunctions>(
        DefaultConfig.Instance.AddJob(BenchmarkDotNet.Jobs.JobExtensions.WithToolchain(BenchmarkDotNet.Jobs.Job.ShortRun, InProcessEmitToolchain.Instance)));

    [GlobalSetup]
    public void Prepare()
    {
        Scenario clear = RandomScenarios.Uniform(1, 200);
        Tour tour = Annealed(clear);
        Neighbours neighbours = Neighbours.Of(tour.Problem);
        (moves, seams, vectors, plain) = (new(tour, neighbours, move) { Last = tour.Last }, new(tour, true), new(tour, neighbours.Distances), new(tour));
        BuildMove();
        LaySeams();
        inWeather = Annealed(clear.With(weather: new(201, 60, (place, window) => (place + window) % 7 / 7.0)));
        (schedule, route) = (new(inWeather), inWeather.ToRoute());
        schedule.Update(0, inWeather.Last);
    }

    [Benchmark(Baseline = true), BenchmarkCategory("move")]
    public double PlainSplit()
    {
        double minutes = 0;
        for (int seam = 0; seam < seams.Count; seam++) minutes += plain.Run(seams.Slots, seams.Start(seam), seams.End(seam), 0, Pricer.UsualSpan);
        return minutes;
    }

    [Benchmark, BenchmarkCategory("move")]
    public float VectorSplit()
    {
        vectors.Load(seams);
        return vectors.Run(seams, Pricer.UsualSpan);
    }

    [Benchmark, BenchmarkCategory("move")]
    public void LaySeams() => seams.Lay(move, 1);

    [Benchmark, BenchmarkCategory("move")]
    public float BuildMove() => moves.Build(MoveKind.Relocate, 40, 120, 0);

    [Benchmark(Baseline = true), BenchmarkCategory("day in weather")]
    public double TimeAfresh() => Scheduler.Evaluate(inWeather.Problem, route).MakespanMin;

    [Benchmark, BenchmarkCategory("day in weather")]
    public double Replay() => schedule.Replay(new(0, inWeather.Last), 0.1, double.PositiveInfinity);

    private static Tour Annealed(Scenario scenario)
    {
        var problem = new Problem(scenario);
        var annealer = new Annealer(problem, new(1));
        annealer.Begin(TruckTour.Find(problem, Deadline.None), Deadline.None);
        annealer.Run(new(300_000, Deadline.None), new(0.5, 0.1));
        return annealer.Tour;
    }
}

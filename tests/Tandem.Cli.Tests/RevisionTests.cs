using Tandem.Formats;
using Tandem.Reports.Changes;
using Tandem.Reports.Pages;

namespace Tandem.Cli.Tests;

public class RevisionTests
{
    private static readonly SolveOptions Quick = new() { Solver = Solver.Search, Iterations = 200, Threads = 1 };

    [Fact]
    public void Any_revision_can_be_put_in_words_and_names_each_site_that_changes_vehicle()
    {
        HashSet<ChangeKind> seen = [];
        for (int seed = 0; seed < 250; seed++)
        {
            Scenario scenario = RandomScenarios.WithEveryRule(seed, 3, 8);
            Plan before = Planner.Solve(scenario, Quick);
            for (int round = 2 * seed; round < 2 * seed + 2; round++)
            {
                var input = new Input(scenario = RandomChanges.Of(round, scenario));
                if (TryRevise(input, before, round) is not { } revision) break;
                Plan after = revision.Plan;
                IEnumerable<string> Named(ChangeKind kind) => revision.Changes.Where(change => change.Kind == kind).Select(change => change.Site!).Order();

                Assert.Equal(ByDrone(before).Intersect(ByTruck(after)).Order(), Named(ChangeKind.ToTruck));
                Assert.Equal(ByTruck(before).Intersect(ByDrone(after)).Order(), Named(ChangeKind.ToDrone));
                Assert.Equal(ChangeKind.Finish, revision.Changes[^1].Kind);
                Assert.DoesNotMatch(@"NaN|Infinity|∞|-\d[\d.]* min", string.Join('\n', revision.Lines(input)));
                Assert.Contains("history", new Report(input, after) { Changes = revision.Changes, HasLiveMap = false }.Page());
                seen.UnionWith(revision.Changes.Select(change => change.Kind));
                before = after;
            }
        }

        Assert.Equal(Enum.GetValues<ChangeKind>(), seen.Order());
    }

    private static IEnumerable<string> ByTruck(Plan plan) => plan.Truck.Select(stop => stop.Site);

    private static IEnumerable<string> ByDrone(Plan plan) => plan.Sorties.Where(sortie => sortie.Deliver is not null).Select(sortie => sortie.Site);

    private static Revision? TryRevise(Input input, Plan plan, int seed)
    {
        try
        {
            return Revision.Make(input, plan, new(RandomChanges.Moment(seed, plan), seed % 3 * 4) { Solve = Quick });
        }
        catch (InputException error) when (error.Message.Contains("no road leads from there"))
        {
            return null;
        }
    }
}

namespace Tandem.Tests.Replanning;

public class HistoryCheckTests
{
    private static readonly Plan Plan = Coast.Plan;
    private static readonly Sortie Sortie = Plan.Sorties[0];

    private static readonly Dictionary<string, (Plan Plan, Rule Rule)> Forgeries = new()
    {
        ["a present before the day"] = (At(-1), Rule.History),
        ["negative lateness"] = (At(30, -5), Rule.History),
        ["lateness that delays nothing"] = (At(30, 5), Rule.DriveTime),
        ["lateness at a stop that delays nothing"] = (At(0, 5), Rule.StopSequence),
        ["a stated arrival in the past"] = (Plan with { Replanned = new(30, 20) { TruckDueMin = 24 } }, Rule.History),
        ["a quick drive home"] = (At(30) with { MakespanMin = 31, Truck = [.. Plan.Truck.SkipLast(1), new("base", 31, 31)] }, Rule.DriveTime),
        ["history that runs backwards"] = (At(99) with { Truck = [.. Plan.Truck.Select(stop => stop.Site == "b" ? new("b", 5, 5) : stop)] }, Rule.History),
        ["a makespan that is not the end"] = (At(99) with { MakespanMin = 1 }, Rule.History),
        ["a launch without the truck"] = (At(99) with { Sorties = [Sortie with { Launch = 2 }] }, Rule.History),
        ["a landing after the truck has left"] = (At(99) with { Sorties = [Sortie with { Land = 30 }] }, Rule.History),
        ["a forgotten site"] = (At(99) with { Sorties = [] }, Rule.Coverage),
        ["a site served twice"] = (At(99) with { Sorties = [Sortie with { Site = "a" }] }, Rule.Coverage),
        ["an unknown stop ahead"] = (At(5) with { Truck = [.. Plan.Truck.SkipLast(1), new("ghost", 23, 23), Plan.Truck[^1]] }, Rule.Coverage),
        ["a short cut through an unknown stop"] =
            (At(23) with { MakespanMin = 25, Truck = [.. Plan.Truck.SkipLast(1), new("ghost", 24, 24), new("base", 25, 25)] }, Rule.DriveTime),
        ["a diversion without replanning"] = (Plan with { Sorties = [Sortie with { Diverted = true }] }, Rule.History),
        ["a diversion before take-off"] = (At(5) with { Sorties = [Sortie with { Diverted = true, Deliver = null }] }, Rule.History),
        ["a diversion that still delivers"] = (At(12) with { Sorties = [Sortie with { Diverted = true }] }, Rule.History),
        ["a diversion that counts as a delivery"] = (At(12) with { Sorties = [Sortie with { Diverted = true, Deliver = null }] }, Rule.Coverage),
        ["a diversion faster than the drone"] = (At(16) with { Sorties = [Sortie with { Diverted = true, Land = 17 }] }, Rule.FlightTime),
        ["a turn far ahead of the drone"] =
            (At(16) with { Sorties = [Sortie with { Diverted = true, Land = 16, Turn = new(16, null, "c", 0, 0) }] }, Rule.FlightTime),
        ["a quick leg in the air"] = (At(16) with { Sorties = [Sortie with { Land = 17 }] }, Rule.FlightTime),
        ["a needless stranding"] = (At(16) with { Sorties = [Sortie with { Diverted = true, Stranded = true }] }, Rule.History),
    };

    public static TheoryData<string> Names => [.. Forgeries.Keys];

    [Theory]
    [MemberData(nameof(Names))]
    public void A_forged_replanning_is_refused(string name) =>
        Assert.Contains(Forgeries[name].Rule, Checker.Check(Coast.Scenario, Forgeries[name].Plan).Select(violation => violation.Rule));

    [Theory]
    [InlineData(15, false)]
    [InlineData(15.01, true)]
    public void Weather_counts_only_from_the_present_on(double atMin, bool isValid) =>
        Assert.Equal(isValid, Checker.Check(Coast.Scenario.Storm((id, _) => id is "island" or "a"), At(atMin)).Count == 0);

    private static Plan At(double atMin, double lateMin = 0) => Plan with { Replanned = new(atMin, lateMin) };
}

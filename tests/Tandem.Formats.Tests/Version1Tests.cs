using System.Text.Json;
using System.Text.Json.Nodes;

namespace Tandem.Formats.Tests;

/// <summary>Files of version 1 open whole, for ever.</summary>
public sealed class Version1Tests : IDisposable
{
    private readonly Scratch scratch = new();

    public static string Frozen(string name) => Locations.Repository($"tests/Tandem.Formats.Tests/Version1/{name}");

    public void Dispose() => scratch.Dispose();

    [Theory]
    [InlineData("scenario")]
    [InlineData("plan")]
    public void The_frozen_files_use_every_key(string kind)
    {
        Published schema = kind == "plan" ? Published.Plan : Published.Scenario;
        string[] files = Directory.GetFiles(Frozen(""), $"*.{kind}.json", SearchOption.AllDirectories);
        Assert.All(files, schema.AssertAccepts);

        // The depot is a place like any other.
        static string Alike(string key) => key.Replace("depot.", "sites.");
        IEnumerable<string> used = files.SelectMany(file => Published.KeysIn(JsonElement.Parse(File.ReadAllText(file))));
        Assert.Empty(schema.Keys().Keys.Select(Alike).Except(used.Select(Alike)));
    }

    // The generator's draws are part of the format: a published study names only their seeds.
    [Theory]
    [InlineData("plain.scenario.json", "plain.scenario.json")]
    [InlineData("generated.scenario.json", "drawn.scenario.json")]
    public void A_scenario_is_written_again_with_every_value(string name, string expected)
    {
        ScenarioFile.Write(scratch["again.json"], ScenarioFile.Read(Frozen(name)));
        AssertHolds(expected, scratch["again.json"]);
    }

    [Fact]
    public void A_plan_is_written_again_with_every_value()
    {
        PlanFile.Write(scratch["again.json"], PlanFile.Read(Frozen("every-key.plan.json")));
        AssertHolds("every-key.plan.json", scratch["again.json"]);
    }

    [Fact]
    public void A_real_map_opens_with_its_files()
    {
        Input input = InputReader.Read(Frozen("map/files.scenario.json"));
        Scenario scenario = input.Scenario;

        Assert.Equal(
            [
                ("S", "Saltpans", Access.Any, true), ("H", "Harbour", Access.Any, false),
                ("F", "Fishers Cove", Access.Truck, false), ("W", "Westbay", Access.Any, false),
            ],
            scenario.Places.Select(place => (place.Id, place.Name, place.Access, place.NoFly)));
        Assert.Equal((40 - 5, 80, 180 / 30, 6), (scenario.Drone.EnduranceMin, input.Atlas!.AltitudeM, scenario.Weather!.Windows, input.Files.Count));
        // The first window, from 07:30, is before the drone's hours. The road to the harbour has three straight pieces, driven at 20 km/h.
        Assert.Equal((false, true), (scenario.Weather.IsFlyable(1, 0), scenario.Weather.IsFlyable(1, 1)));
        Assert.Equal((1.417 + 1.448 + 1.390) * 3, scenario.Truck.TimesMin![0, 1], 0.1);
    }

    // A tenth of a degree on the equator is 11.132 km.
    [Fact]
    public void A_real_map_opens_with_its_own_places() =>
        Assert.Equal(11.132 * 1.5 * 2, ScenarioFile.Read(Frozen("map/inline.scenario.json")).Truck.TimesMin![0, 1], 0.01);

    private static void AssertHolds(string frozen, string written)
    {
        JsonObject expected = JsonNode.Parse(File.ReadAllText(Frozen(frozen)))!.AsObject();
        expected.Remove("$schema");
        AssertHolds(expected, JsonNode.Parse(File.ReadAllText(written)));
    }

    // A later writer may add keys.
    private static void AssertHolds(JsonNode? expected, JsonNode? actual)
    {
        if (expected is JsonObject keys)
        {
            foreach ((string key, JsonNode? value) in keys) AssertHolds(value, actual?[key]);
        }
        else if (expected is JsonArray items)
        {
            Assert.Equal(items.Count, actual?.AsArray().Count);
            foreach ((int index, JsonNode? item) in items.Index()) AssertHolds(item, actual![index]);
        }
        else
        {
            Assert.True(JsonNode.DeepEquals(expected, actual), $"{expected?.GetPath()} was {expected}, and is now {actual}.");
        }
    }
}

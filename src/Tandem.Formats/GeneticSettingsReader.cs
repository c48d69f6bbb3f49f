using Tandem.Formats.Json;
using Tandem.Formats.Scenarios;

namespace Tandem.Formats;

/// <summary>Reads the genetic algorithm's settings from <c>KEY=VALUE</c> words.</summary>
internal static class GeneticSettingsReader
{
    public static readonly string[] Keys =
    [
        "population", "conservativeShare", "greediness", "eliteShare", "eliteDecay", "minEliteShare", "tournament", "crossoverRate",
        "routeCrossover", "tripletCrossover", "deleteShare", "mutationRate", "mutationRise", "maxMutationRate", "reach", "localSearchMoves",
        "neighbours", "putBackAfter", "restartAfter",
    ];

    public static GeneticSettings Read(IEnumerable<string> assignments)
    {
        const string Flag = "--genetic";
        try
        {
            return Read(Overrides.Apply(JsonFile.Parse([.. "{}"u8], Flag), assignments).Only(Keys), new());
        }
        catch (InputException error)
        {
            throw new InputException(error.Problem.Replace("drone.enduranceMin=20", "population=100"), error.Place, Flag, error);
        }
    }

    private static GeneticSettings Read(JsonCursor json, GeneticSettings usual) => new()
    {
        Population = json["population"].Integer(usual.Population),
        ConservativeShare = json["conservativeShare"].Number(usual.ConservativeShare),
        Greediness = json["greediness"].Number(usual.Greediness),
        EliteShare = json["eliteShare"].Number(usual.EliteShare),
        EliteDecay = json["eliteDecay"].Number(usual.EliteDecay),
        MinEliteShare = json["minEliteShare"].Number(usual.MinEliteShare),
        Tournament = json["tournament"].Integer(usual.Tournament),
        CrossoverRate = json["crossoverRate"].Number(usual.CrossoverRate),
        RouteCrossover = json["routeCrossover"].Choice(usual.RouteCrossover),
        TripletCrossover = json["tripletCrossover"].Choice(usual.TripletCrossover),
        DeleteShare = json["deleteShare"].Number(usual.DeleteShare),
        MutationRate = json["mutationRate"].Number(usual.MutationRate),
        MutationRise = json["mutationRise"].Number(usual.MutationRise),
        MaxMutationRate = json["maxMutationRate"].Number(usual.MaxMutationRate),
        Reach = json["reach"].Integer(usual.Reach),
        LocalSearchMoves = json["localSearchMoves"].Number(usual.LocalSearchMoves),
        Neighbours = json["neighbours"].Integer(usual.Neighbours),
        PutBackAfter = json["putBackAfter"].Integer(usual.PutBackAfter),
        RestartAfter = json["restartAfter"].Integer(usual.RestartAfter),
    };
}

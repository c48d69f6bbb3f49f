using Tandem.Formats.Files;

namespace Tandem.Formats.Benchmarks;

/// <summary>Reads an instance by Agatz, Bouman and Schmidt. Loops are off, as in the published heuristics.</summary>
internal static class AgatzFile
{
    public static Scenario Read(string path)
    {
        Word[][] lines = [.. Lines(path)];
        var words = new Queue<Word>(lines.Where(line => !IsDirective(line)).SelectMany(line => line));
        Word Next(string what) => words.TryDequeue(out Word word)
            ? word
            : throw new InputException($"it ends before {what}. An Agatz file holds two paces, the number of nodes, then x, y and a name for each.",
                file: path);

        Word truckPace = Next("the truck's pace"), dronePace = Next("the drone's pace");
        Truck truck = truckPace.Build(() => new Truck { SpeedKmh = 60 / truckPace.Number("the truck's minutes per unit of distance") });
        Drone drone = dronePace.Build(() => new Drone { SpeedKmh = 60 / dronePace.Number("the drone's minutes per unit of distance"), Loops = false });
        Word count = Next("the number of nodes");
        var places = new Site[count.Integer(1, Limits.Sites + 1, "the number of nodes")];
        for (int node = 0; node < places.Length; node++)
        {
            string what = $"node {node + 1} of {places.Length}";
            (Word x, Word y, Word name) = (Next(what), Next(what), Next(what));
            places[node] = x.Build(() => new Site(name.Text, x.Number("x"), y.Number("y")));
        }

        if (words.TryPeek(out Word extra))
            throw extra.Error($"there are more than the {places.Length} nodes stated on line {count.Line}. Correct that number.");
        foreach (Word[] directive in lines.Where(IsDirective))
        {
            if (directive is [{ Text: "#MAXFLY" }, Word minutes])
                drone = minutes.Build(() => drone with { EnduranceMin = minutes.Number("minutes, or Infinity") });
            else if (directive is [{ Text: "#NOVISIT" }, Word node] && node.Integer(0, places.Length - 1, "a node's number") is int index)
                places[index] = places[index] with { Access = Access.Truck };
            else
                throw directive[0].Error($"\"{directive[0].Text}\" cannot be understood. Write \"#MAXFLY minutes\" or \"#NOVISIT node\".");
        }

        return count.Build(() => new Scenario(places[0], places[1..], truck, drone) { Name = Path.GetFileNameWithoutExtension(path) });
    }

    private static bool IsDirective(Word[] line) => line[0].Text.StartsWith('#');

    private static IEnumerable<Word[]> Lines(string path) => WithoutComments(InputFile.ReadText(path)).Split('\n')
        .Select((line, index) => line.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries).Select(text => new Word(text, path, index + 1)).ToArray())
        .Where(line => line.Length > 0);

    // Comments are blanked, not cut, so that lines keep their numbers.
    private static string WithoutComments(string text)
    {
        char[] kept = text.ToCharArray();
        for (int open = 0, close; (open = text.IndexOf("/*", open, StringComparison.Ordinal)) >= 0; open = close)
        {
            close = text.IndexOf("*/", open + 2, StringComparison.Ordinal) is >= 0 and int end ? end + 2 : text.Length;
            for (int index = open; index < close; index++) kept[index] = kept[index] == '\n' ? '\n' : ' ';
        }

        return new(kept);
    }
}

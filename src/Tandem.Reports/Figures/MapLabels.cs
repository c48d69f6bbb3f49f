using System.Xml.Linq;
using static Tandem.Reports.Figures.Markup;

namespace Tandem.Reports.Figures;

/// <summary>Puts each name beside its marker, on the first side that is free. A name with no free side is left out.</summary>
internal static class MapLabels
{
    private const double LetterWidth = 6.6, LineHeight = 14;
    private const int MostLetters = 24;

    public static IEnumerable<XElement> Place(IReadOnlyList<(string Name, double X, double Y)> markers, double radius, MapFrame frame)
    {
        List<Box> taken = [.. markers.Select(marker => new Box(marker.X - radius, marker.Y - radius, 2 * radius, 2 * radius))];
        foreach ((string name, double x, double y) in markers)
        {
            string text = Shorten(name, MostLetters);
            double width = text.Length * LetterWidth, gap = radius + 4;
            (Box Box, string Anchor, double X)[] sides =
            [
                (new(x + gap, y - LineHeight / 2, width, LineHeight), "start", x + gap),
                (new(x - gap - width, y - LineHeight / 2, width, LineHeight), "end", x - gap),
                (new(x - width / 2, y - gap - LineHeight, width, LineHeight), "middle", x),
                (new(x - width / 2, y + gap, width, LineHeight), "middle", x),
            ];
            foreach (var side in sides.Where(side => side.Box.X > 0 && side.Box.X + width < frame.Width && !taken.Exists(side.Box.Overlaps)).Take(1))
            {
                taken.Add(side.Box);
                yield return Element("text", ("x", side.X), ("y", side.Box.Y + 11), ("text-anchor", side.Anchor), text);
            }
        }
    }

    private readonly record struct Box(double X, double Y, double Width, double Height)
    {
        public bool Overlaps(Box other) => X < other.X + other.Width && other.X < X + Width && Y < other.Y + other.Height && other.Y < Y + Height;
    }
}

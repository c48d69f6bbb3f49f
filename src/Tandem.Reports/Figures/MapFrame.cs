using Tandem.Reports.Views;

namespace Tandem.Reports.Figures;

/// <summary>Fits spots into a rectangle of pixels, at one scale in both directions.</summary>
internal sealed class MapFrame
{
    private const double Margin = 56, LeastHeight = 320, MostHeight = 760, LeastSpanKm = 0.01;

    private readonly PlanGeometry geometry;
    private readonly double middleEast, middleNorth;

    public MapFrame(PlanGeometry geometry, IReadOnlyList<Spot> spots, double width, double top)
    {
        (this.geometry, Width, Top) = (geometry, width, top);
        (double East, double North)[] offsets = [.. spots.Select(geometry.Flat)];
        (double west, double east) = (offsets.Min(offset => offset.East), offsets.Max(offset => offset.East));
        (double south, double north) = (offsets.Min(offset => offset.North), offsets.Max(offset => offset.North));
        (middleEast, middleNorth) = ((west + east) / 2, (south + north) / 2);
        PixelsPerKm = Math.Min(
            (width - 2 * Margin) / Math.Max(east - west, LeastSpanKm), (MostHeight - 2 * Margin) / Math.Max(north - south, LeastSpanKm));
        Height = Math.Round(Math.Max(LeastHeight, (north - south) * PixelsPerKm + 2 * Margin));
    }

    public double Width { get; }

    public double Top { get; }

    public double Height { get; }

    public double Bottom => Top + Height;

    public double PixelsPerKm { get; }

    public (double X, double Y) At(Spot spot)
    {
        (double east, double north) = geometry.Flat(spot);
        return (Width / 2 + (east - middleEast) * PixelsPerKm, Top + Height / 2 - (north - middleNorth) * PixelsPerKm);
    }

    /// <summary>SVG path data, without points closer together than the eye can tell; empty for a line wholly to one side of the frame.</summary>
    public string Path(IEnumerable<Spot> line)
    {
        (double X, double Y)[] all = [.. line.Select(At)];
        if (all.All(at => at.X < 0) || all.All(at => at.X > Width) || all.All(at => at.Y < Top) || all.All(at => at.Y > Bottom)) return "";
        List<(double X, double Y)> kept = [all[0]];
        foreach ((double X, double Y) at in all.Skip(1).SkipLast(1))
            if (double.Hypot(at.X - kept[^1].X, at.Y - kept[^1].Y) >= 1.5) kept.Add(at);
        return "M" + string.Join(' ', kept.Append(all[^1]).Select(at => $"{at.X:0.#},{at.Y:0.#}"));
    }
}

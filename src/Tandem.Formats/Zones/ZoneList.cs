using Tandem.Formats.Features;
using Tandem.Formats.Files;
using Tandem.Geo.Geodesy;
using Tandem.Geo.Zones;

namespace Tandem.Formats.Zones;

/// <summary>The zones of one file, checked alike whatever its format, and the entries that forbid nothing.</summary>
internal sealed class ZoneList(string file)
{
    private const int VerticesOfACircle = 100;

    private readonly List<Zone> zones = [];
    private readonly List<(string Why, string Name)> harmless = [];
    private readonly Vertices vertices = new(file);

    public IReadOnlyList<Zone> Zones => zones;

    public void Add(Zone zone, Func<string, InputException> error)
    {
        Shape shape = zone.Shape;
        if (shape.RadiusM is not (null or (>= 0 and <= Zone.LargestRadiusM)))
            throw error($"a radius of {shape.RadiusM} m is out of range. Give one from 0 to {Zone.LargestRadiusM:N0} m.");
        if (shape is { Kind: ShapeKind.Line, Parts: [[GeoPoint first, _, _, .., GeoPoint last]] } && first == last)
            shape = shape with { Kind = ShapeKind.Area };
        if (shape.Kind != ShapeKind.Area && shape.RadiusM is null)
            throw error(
                $"a {(shape.Kind == ShapeKind.Point ? "point" : "line")} encloses no area. "
                + "Draw the zone as a polygon, or give it a radius_m property.");
        if (shape.Kind == ShapeKind.Area && (shape.Parts.Count == 0 || shape.Parts[0].Distinct().Take(3).Count() < 3))
            throw error("its outline has fewer than three corners, and encloses no area. Give it more.");

        vertices.Count(shape.Parts.Sum(part => part.Length) + (shape.RadiusM > 0 ? VerticesOfACircle : 0));
        if (shape.Kind != ShapeKind.Area && shape.RadiusM == 0) Ignore(zone.Name, "a radius of 0");
        else zones.Add(zone with { Shape = shape.RadiusM < 0.1 && shape.RadiusM > 0 ? shape with { RadiusM = 0.1 } : shape });
    }

    public void Ignore(string name, string why) => harmless.Add((why, name));

    public IEnumerable<string> Warnings() => zones.Count + harmless.Count == 0 ? [$"{file} holds no zones."]
        : harmless.Distinct().GroupBy(entry => entry.Why, entry => Words.Quote(entry.Name))
        .Select(group => $"{file}: not avoided, because of {group.Key}: {Words.Some([.. group])}.");
}

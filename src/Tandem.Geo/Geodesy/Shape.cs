using Tandem.Geo.Zones;

namespace Tandem.Geo.Geodesy;

internal enum ShapeKind
{
    Point,
    Line,
    Area,
}

/// <summary>A point, a line, or an area with its outline first and then its holes. Edges are straight in degrees, as in GeoJSON.</summary>
internal sealed record Shape(ShapeKind Kind, IReadOnlyList<GeoPoint[]> Parts)
{
    /// <summary>How far the shape reaches round itself: it makes a point a circle, and a line a corridor.</summary>
    public double? RadiusM { get; init; }

    /// <summary>The lowest that the shape reaches, if its geometry says.</summary>
    public Height? Floor { get; init; }
}

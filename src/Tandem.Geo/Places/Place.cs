using Tandem.Geo.Geodesy;

namespace Tandem.Geo.Places;

/// <summary>A site and where it is on Earth. The site's own x and y mean nothing until it is laid <see cref="On"/> a plane.</summary>
internal sealed record Place(Site Site, GeoPoint Point)
{
    public Site On(LocalPlane plane)
    {
        Point2D metres = plane.Project(Point);
        return Site with { X = Math.Round(metres.X / 1000, 6), Y = Math.Round(metres.Y / 1000, 6) };
    }
}

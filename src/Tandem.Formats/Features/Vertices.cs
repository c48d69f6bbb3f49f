using Tandem.Geo.Geodesy;

namespace Tandem.Formats.Features;

/// <summary>Makes the vertices of one file, and refuses those that are off the Earth or too many.</summary>
internal sealed class Vertices(string file)
{
    public const int Max = 2_000_000;

    private int count;

    public bool IsOverLimit => count > Max;

    public GeoPoint At(double lon, double lat, string place)
    {
        Count(1);
        // Maps that span the 180th meridian count on past it.
        if (Math.Abs(lat) <= 90 && Math.Abs(lon) <= 360) return new(Earth.Wrap(lon), lat);
        string remedy = Math.Abs(lon) <= 90 && Math.Abs(lat) <= 180 ? "Are the two swapped?" : "Save the file in WGS 84 degrees (EPSG:4326).";
        throw new InputException($"longitude {lon}, latitude {lat} is not on Earth. {remedy}", place, file);
    }

    public void Count(int more)
    {
        count += more;
        if (IsOverLimit)
            throw new InputException($"it has more than the limit of {Max:N0} vertices. Cut it down to the area that you need.", file: file);
    }
}

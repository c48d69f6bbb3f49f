namespace Tandem;

/// <summary>A position in WGS 84 degrees. Plans carry these for people and maps; no solver reads them.</summary>
/// <param name="Lon">Degrees east.</param>
/// <param name="Lat">Degrees north.</param>
public readonly record struct GeoPoint(double Lon, double Lat);

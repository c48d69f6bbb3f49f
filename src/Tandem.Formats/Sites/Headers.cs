using System.Text.RegularExpressions;
using Tandem.Formats.Files;

namespace Tandem.Formats.Sites;

/// <summary>What a column of a site list holds.</summary>
internal enum Column
{
    Id,
    Name,
    Lat,
    Lon,

    /// <summary>Latitude and longitude in one cell.</summary>
    Coordinates,
    Access,
    NoFly,
}

/// <summary>The usual headers and HXL tags of each column, in English, French, Spanish and Portuguese.</summary>
internal static partial class Headers
{
    private const int LongestHeader = 100;
    private const int Tagged = 4, Usual = 3, Likely = 2, Possible = 1;

    private static readonly string[] Kinds =
    [
        "site", "village", "place", "town", "settlement", "community", "facility", "market", "camp",
        "locality", "location", "destination", "clinic", "city",
        "lieu", "localite", "ville", "marche", "sitio", "lugar", "localidad", "comunidad", "pueblo", "aldea",
        "local", "localidade", "aldeia", "comunidade",
    ];

    private static readonly string[] Names = ["name", "nom", "nombre", "nome"];
    private static readonly string[] Ids = ["id", "code", "codigo", "identifier", "identifiant", "identificador", "ssid", "pcode"];
    private static readonly string[] Lats = ["lat", "latitude", "latitud", "lattitude", "latdd"];
    private static readonly string[] Lons = ["lon", "long", "lng", "longitude", "longitud", "longtitude", "londd", "longdd"];
    private static readonly string[] Fillers =
        ["", "dd", "deg", "degrees", "degres", "grados", "graus", "decimal", "dec", "wgs84", "wgs", "84", "n", "e", "gps"];
    private static readonly string[] Geometries = ["geometry", "geom", "the geom", "wkt", "wkt geom", "shape", "geometrie", "geometria"];
    private static readonly string[] Pairs =
        ["coordinates", "coords", "coordonnees", "coordenadas", "gps", "latlon", "latlong", "latlng", "lonlat", "geopoint"];

    /// <summary>How well a header fits a column: 0 not at all, and more for a surer fit.</summary>
    public static int Fit(string header, Column column)
    {
        if (header.Length is 0 or > LongestHeader) return 0;
        if (IsTag(header)) return TagFit(header.ToLowerInvariant().Split('+', StringSplitOptions.TrimEntries), column);
        string plain = Words.Plain(Numbering().Replace(header, ""));
        string[] words = plain.Split(' ');
        bool Has(string[] any) => words.Any(any.Contains);
        int Axis(string[] own, string[] other, string letter) =>
            Has(own) && !Has(other) ? (words.Except(Fillers).Count() == 1 ? Usual : Likely)
            : words.Except([.. Fillers, "coord", "coordinate", "coordenada", "point"]).SequenceEqual([letter]) || plain == $"{letter}coord"
            ? Possible
            : 0;

        return column switch
        {
            Column.Id => Ids.Contains(plain) ? (plain == "id" ? Usual : Likely) : words.Length <= 3 && Has(Ids) && Has(Kinds) ? Possible : 0,
            Column.Name => Names.Contains(plain) ? Usual + 1
                : Has(Names) && Has(Kinds) && words.Length <= 4 ? Usual
                : Kinds.Contains(plain) ? Likely
                : (Has(Names) && words.Length <= 3) || plain is "title" or "label" or "sitename" or "placename" ? Possible : 0,
            Column.Lat => Axis(Lats, Lons, "y"),
            Column.Lon => Axis(Lons, Lats, "x"),
            Column.Coordinates => Geometries.Contains(plain) || (Has(Lats) && Has(Lons)) ? Usual
                : Has(Pairs) && words.Length <= 3 ? Likely
                : plain is "position" or "location" or "point" or "posicion" or "ubicacion" or "localisation" or "localizacao" ? Possible : 0,
            Column.Access => plain is "access" or "acces" or "acceso" or "acesso" ? Usual : IsRoadAccess(header) || plain is "served by" ? Likely : 0,
            _ => plain is "no fly" or "nofly" ? Usual : 0,
        };
    }

    public static bool IsTag(string cell) => Tag().IsMatch(cell);

    /// <summary>Whether a column with both coordinates has the longitude first.</summary>
    public static bool IsLonFirst(string header)
    {
        string plain = Words.Plain(header);
        return Geometries.Contains(plain)
            || plain.Split(' ').FirstOrDefault(word => Lats.Contains(word) || Lons.Contains(word) || word == "lonlat") is ['l', not 'a', ..];
    }

    /// <summary>Whether an access column answers yes or no for the truck.</summary>
    public static bool IsRoadAccess(string header) =>
        Words.Plain(header) is "road access" or "truck access" or "acces routier" or "acceso por carretera" or "acesso rodoviario";

    private static int TagFit(string[] tag, Column column) => (column, tag[0]) switch
    {
        (Column.Lat, "#geo") when tag.Contains("lat") => Tagged + 2,
        (Column.Lon, "#geo") when tag.Contains("lon") => Tagged + 2,
        (Column.Coordinates, "#geo") when tag.Contains("coord") => Tagged + 2,
        (Column.Id, "#loc") when tag.Contains("code") || tag.Contains("id") => Tagged + 2,
        (Column.Name, "#loc") => tag.Contains("name") ? Tagged + 2 : tag.Length == 1 ? Tagged + 1 : 0,
        _ => 0,
    };

    // As a questionnaire's "1.1.d.1 Site Name" has.
    [GeneratedRegex(@"^[0-9]+(\.\w{1,2})*\.?\s+")]
    private static partial Regex Numbering();

    [GeneratedRegex(@"^#[A-Za-z]\w*(\s*\+[A-Za-z]\w*)*$")]
    private static partial Regex Tag();
}

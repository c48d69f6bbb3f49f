using Tandem.Geo.Geodesy;

namespace Tandem.Formats.Features;

/// <summary>A GeoJSON feature or a KML placemark: what site lists, zones and closures are all made from.</summary>
/// <param name="File">The file that holds it.</param>
/// <param name="Place">Where in the file it is, for messages.</param>
/// <param name="Properties">Its plain properties, as text.</param>
/// <param name="Shapes">Its geometry, with collections taken apart.</param>
internal sealed record Feature(string File, string Place, IReadOnlyList<(string Key, string Value)> Properties, IReadOnlyList<Shape> Shapes)
{
    /// <summary>Why the geometry could not be read. A site list skips such a feature, and everything else refuses it.</summary>
    public InputException? Fault { get; init; }

    public string? Name => Property("name", "title", "nom", "nombre", "nome", "label", "identifier", "id")?.Value;

    /// <summary>The first of some properties that has a value. Keys are given in lower case, and match whatever separates their words.</summary>
    public (string Key, string Value)? Property(params string[] keys)
    {
        foreach (string key in keys)
        {
            foreach ((string name, string value) in Properties)
                if (value.Length > 0 && name.Where(char.IsLetterOrDigit).Select(char.ToLowerInvariant).SequenceEqual(key)) return (key, value);
        }

        return null;
    }

    public InputException Error(string problem) => new(problem, Name is { } name ? $"{Place} ({name})" : Place, File);
}

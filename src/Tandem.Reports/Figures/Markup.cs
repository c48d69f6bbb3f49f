using System.Text;
using System.Xml;
using System.Xml.Linq;

namespace Tandem.Reports.Figures;

/// <summary>Builds SVG as a tree, so that no name can ever become markup.</summary>
internal static class Markup
{
    private static readonly XNamespace SvgSpace = "http://www.w3.org/2000/svg";

    /// <summary>An element from its attributes, as (name, value) pairs, and its children and text. Nulls are left out.</summary>
    public static XElement Element(string name, params object?[] content) => new(SvgSpace + name, content.Select(part => part switch
    {
        string text => Legal(text),
        (string key, double number) => new XAttribute(key, $"{number:0.#}"),
        (string key, object value) => new XAttribute(key, Legal($"{value}")),
        (string, null) => null,
        _ => part,
    }));

    /// <summary>The text, with a replacement for each character that XML cannot hold even when escaped.</summary>
    public static string Legal(string text) =>
        string.Concat(text.EnumerateRunes().Select(rune => !rune.IsBmp || XmlConvert.IsXmlChar((char)rune.Value) ? rune : Rune.ReplacementChar));

    /// <summary>The text, cut to a number of characters with an ellipsis.</summary>
    public static string Shorten(string text, int most) =>
        text.EnumerateRunes().Count() <= most ? text : string.Concat(text.EnumerateRunes().Take(most - 1)).TrimEnd() + "…";
}

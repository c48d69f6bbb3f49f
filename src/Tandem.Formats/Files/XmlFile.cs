using System.Xml;

namespace Tandem.Formats.Files;

/// <summary>Streams XML. A DTD is never read, so no entity can swell the text or fetch another file.</summary>
internal static class XmlFile
{
    private const int MaxDepth = 64;

    public static void Read(TextReader text, string file, Action<XmlReader> read)
    {
        // The declaration must come first, but editors leave blank lines above it.
        while (text.Peek() is ' ' or '\t' or '\r' or '\n') text.Read();
        try
        {
            using var xml = XmlReader.Create(text, new() { DtdProcessing = DtdProcessing.Ignore, XmlResolver = null, IgnoreComments = true });
            read(xml);
        }
        catch (XmlException error)
        {
            throw new InputException($"this is not valid XML. {error.Message} Save or download it again, without a DTD.", file: file, cause: error);
        }
    }

    /// <summary>Moves to the next node, if there is one.</summary>
    public static bool Next(this XmlReader xml, string file) => xml.Depth <= MaxDepth
        ? xml.Read()
        : throw new InputException($"it is nested more than {MaxDepth} deep. Remove the nesting.", xml.Line(), file);

    public static string Line(this XmlReader xml) => $"line {((IXmlLineInfo)xml).LineNumber}";
}

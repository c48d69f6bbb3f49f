using System.Globalization;
using System.Net;

namespace Tandem.Reports.Pages;

/// <summary>Markup that is safe to show. Whatever else is put into a template is escaped, so text stays text.</summary>
internal readonly record struct Html(string Markup)
{
    public static Html Of(FormattableString template) =>
        new(string.Format(CultureInfo.InvariantCulture, template.Format, [.. template.GetArguments().Select(Safe)]));

    /// <summary>The template if the condition holds, and otherwise nothing.</summary>
    public static Html If(bool condition, FormattableString template) => condition ? Of(template) : new("");

    private static object? Safe(object? value) => value switch
    {
        Html html => html.Markup,
        IEnumerable<Html> parts => string.Concat(parts.Select(part => part.Markup)),
        null or int or long or double or DateTimeOffset => value,
        _ => WebUtility.HtmlEncode(value.ToString()),
    };
}

using System.Globalization;

namespace Tandem;

/// <summary>
/// Numbers end up in ids, reasons and requests, and must not follow the locale of the program that uses the library.
/// So each public entry point works under this, and so do the threads that it starts.
/// </summary>
internal readonly struct InvariantCulture : IDisposable
{
    private readonly CultureInfo callers;

    private InvariantCulture(CultureInfo callers) => this.callers = callers;

    public static InvariantCulture Enter()
    {
        var scope = new InvariantCulture(CultureInfo.CurrentCulture);
        Use(CultureInfo.InvariantCulture);
        return scope;
    }

    public void Dispose() => Use(callers);

    private static void Use(CultureInfo culture)
    {
        if (!ReferenceEquals(CultureInfo.CurrentCulture, culture)) CultureInfo.CurrentCulture = culture;
    }
}

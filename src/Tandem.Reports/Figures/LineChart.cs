using OxyPlot;
using OxyPlot.Axes;
using OxyPlot.Legends;
using OxyPlot.Series;

namespace Tandem.Reports.Figures;

/// <summary>A point of a chart. Its error bar reaches <c>Error</c> above and below.</summary>
internal readonly record struct ChartPoint(double X, double Y, double Error = 0);

internal enum ChartStyle
{
    LineAndPoints,
    Line,
    Points,

    /// <summary>Each value holds until the next, as on a convergence curve.</summary>
    Steps,
}

/// <summary>One series. Without a name it has no entry in the legend.</summary>
internal sealed record ChartSeries(string? Name, IReadOnlyList<ChartPoint> Points, ChartStyle Style = ChartStyle.LineAndPoints);

/// <summary>A chart of one or more series, as SVG.</summary>
internal sealed record LineChart(string Title, string XLabel, string YLabel, IReadOnlyList<ChartSeries> Series)
{
    // Okabe and Ito's colours, which stay apart for colour-blind readers. Markers and dashes tell the series apart in print.
    private static readonly string[] Colours = ["#0072B2", "#D55E00", "#009E73", "#CC79A7", "#E69F00", "#56B4E9", "#000000"];
    private static readonly MarkerType[] Markers = [MarkerType.Circle, MarkerType.Square, MarkerType.Triangle, MarkerType.Diamond];
    private static readonly LineStyle[] Dashes = [LineStyle.Solid, LineStyle.Dash, LineStyle.DashDot, LineStyle.Dot];

    /// <summary>Points at or below 0 are then left out.</summary>
    public bool LogX { get; init; }

    /// <summary>If given, these name the positions 0, 1, 2, … of the x axis.</summary>
    public IReadOnlyList<string>? Categories { get; init; }

    public int Width { get; init; } = 640;

    public int Height { get; init; } = 400;

    public string Svg()
    {
        var model = new PlotModel
        {
            Title = Printable(Title),
            TitleFontSize = 15,
            DefaultFont = "Helvetica, Arial, sans-serif",
            Background = OxyColors.White,
            PlotAreaBorderColor = OxyColors.Gray,
            Padding = new(12, 8, 20, 8),
        };
        model.Axes.Add(Styled(XAxis(), AxisPosition.Bottom, XLabel));
        model.Axes.Add(Styled(new LinearAxis { MinimumRange = 1e-3, IntervalLength = 35 }, AxisPosition.Left, YLabel));
        model.Legends.Add(new Legend
        {
            LegendPlacement = LegendPlacement.Outside,
            LegendPosition = LegendPosition.BottomCenter,
            LegendOrientation = LegendOrientation.Horizontal,
            LegendSymbolLength = 28,
        });
        foreach ((int index, ChartSeries series) in Series.Index())
        {
            ChartPoint[] points = [.. series.Points.Where(point => double.IsFinite(point.X + point.Y) && (!LogX || point.X > 0))];
            OxyColor colour = OxyColor.Parse(Colours[index % Colours.Length]);
            model.Series.Add(ErrorBars(points, colour));
            model.Series.Add(Curve(series, points, index, colour));
        }

        // The viewBox lets a page scale the chart.
        string svg = SvgExporter.ExportToString(model, Width, Height, isDocument: false, new TextMeasurer());
        return $"<svg viewBox=\"0 0 {Width} {Height}\"{svg[(svg.IndexOf("<svg", StringComparison.Ordinal) + 4)..]}\n";
    }

    private Axis XAxis() => Categories is { } names
        ? new LinearAxis
        {
            Minimum = -0.5,
            Maximum = names.Count - 0.5,
            MajorStep = 1,
            MinorStep = 1,
            LabelFormatter = position => Printable(names.ElementAtOrDefault((int)Math.Round(position))),
        }
        : LogX ? new LogarithmicAxis() : new LinearAxis();

    private static Axis Styled(Axis axis, AxisPosition position, string title)
    {
        (axis.Position, axis.Title, axis.AxisTitleDistance) = (position, Printable(title), 10);
        (axis.MinimumPadding, axis.MaximumPadding, axis.MinorTickSize) = (0.05, 0.05, 0);
        (axis.MajorGridlineStyle, axis.MajorGridlineColor) = (LineStyle.Solid, OxyColor.Parse("#E6E6E6"));
        return axis;
    }

    private static LineSeries Curve(ChartSeries series, ChartPoint[] points, int index, OxyColor colour)
    {
        LineSeries curve = series.Style == ChartStyle.Steps ? new StairStepSeries() : new LineSeries();
        (curve.Title, curve.Color, curve.MarkerFill, curve.MarkerSize) = (Printable(series.Name), colour, colour, 4);
        curve.LineStyle = series.Style == ChartStyle.Points ? LineStyle.None : Dashes[index % Dashes.Length];
        curve.MarkerType = series.Style is ChartStyle.Points or ChartStyle.LineAndPoints ? Markers[index % Markers.Length] : MarkerType.None;
        curve.Points.AddRange(points.Select(point => new DataPoint(point.X, point.Y)));
        return curve;
    }

    // One line with gaps, since OxyPlot's own error bars do not count towards the range of an axis.
    private static LineSeries ErrorBars(ChartPoint[] points, OxyColor colour)
    {
        var bars = new LineSeries { Color = OxyColor.FromAColor(150, colour), StrokeThickness = 1.5 };
        foreach ((double x, double y, double error) in points.Where(point => point.Error > 0))
            bars.Points.AddRange([new(x, y - error), new(x, y + error), DataPoint.Undefined]);
        return bars;
    }

    // XML has no way to write a control character.
    private static string? Printable(string? text) => text is null ? null : string.Concat(text.Where(letter => !char.IsControl(letter)));

    /// <summary>The reader's font is not known, and OxyPlot's own estimate is so narrow that legends overlap.</summary>
    private sealed class TextMeasurer() : PdfRenderContext(1, 1, OxyColors.White)
    {
        public override OxySize MeasureText(string text, string fontFamily, double fontSize, double fontWeight) =>
            new(0.6 * fontSize * (text?.Length ?? 0), 1.25 * fontSize);
    }
}

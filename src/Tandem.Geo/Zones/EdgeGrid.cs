using Tandem.Geo.Geodesy;

namespace Tandem.Geo.Zones;

/// <summary>Edges sorted into square cells, to answer the one question that is asked millions of times: does this leg cross any?</summary>
internal sealed class EdgeGrid
{
    private const int MostCellsAcross = 400;
    private const double Slack = 1e-6;

    private readonly (Point2D From, Point2D To)[][] cells;
    private readonly Point2D origin;
    private readonly double cellsPerM;
    private readonly int across;

    public EdgeGrid(IReadOnlyList<(Point2D From, Point2D To)> edges)
    {
        Point2D[] ends = [.. edges.SelectMany(edge => (Point2D[])[edge.From, edge.To]).DefaultIfEmpty()];
        origin = new(ends.Min(end => end.X), ends.Min(end => end.Y));
        across = Math.Clamp((int)Math.Sqrt(edges.Count), 1, MostCellsAcross);
        cellsPerM = across / (1 + ends.Max(end => Math.Max(end.X - origin.X, end.Y - origin.Y)));
        var lists = new List<(Point2D, Point2D)>?[across * across];
        var buffer = new int[4 * across];
        foreach ((Point2D from, Point2D to) in edges)
            foreach (int cell in CellsAlong(from, to, buffer)) (lists[cell] ??= []).Add((from, to));
        cells = [.. lists.Select(list => list?.ToArray() ?? [])];
    }

    /// <summary>Touching counts as crossing.</summary>
    public bool Crosses(Point2D from, Point2D to)
    {
        Point2D leg = to - from;
        foreach (int cell in CellsAlong(from, to, stackalloc int[4 * across]))
        {
            foreach ((Point2D a, Point2D b) in cells[cell])
            {
                (double sideOfA, double sideOfB) = (leg.Cross(a - from), leg.Cross(b - from));
                // An edge in line with the leg is met at its neighbours, if at all.
                if (sideOfA * sideOfB <= 0 && sideOfA != sideOfB && (b - a).Cross(from - a) * (b - a).Cross(to - a) <= 0) return true;
            }
        }

        return false;
    }

    // Column by column from the leg's start, since what blocks a leg is usually near.
    private Span<int> CellsAlong(Point2D from, Point2D to, Span<int> buffer)
    {
        (Point2D a, Point2D b) = ((from - origin) * cellsPerM, (to - origin) * cellsPerM);
        (double left, double right) = (Math.Min(a.X, b.X), Math.Max(a.X, b.X));
        bool isUpright = right - left < Slack;
        double slope = isUpright ? 0 : (b.Y - a.Y) / (b.X - a.X);
        (int last, int step, int count) = (Index(b.X), b.X < a.X ? -1 : 1, 0);
        for (int column = Index(a.X); ; column += step)
        {
            double enter = isUpright ? a.Y : a.Y + slope * (Math.Clamp(column, left, right) - a.X);
            double leave = isUpright ? b.Y : a.Y + slope * (Math.Clamp(column + 1, left, right) - a.X);
            for (int row = Index(Math.Min(enter, leave) - Slack), top = Index(Math.Max(enter, leave) + Slack); row <= top; row++)
                buffer[count++] = column * across + row;
            if (column == last) return buffer[..count];
        }
    }

    private int Index(double cell) => (int)Math.Clamp(cell, 0, across - 1);
}

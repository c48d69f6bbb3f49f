using System.Runtime.CompilerServices;
using Tandem.Timing;

namespace Tandem.Search.Nearness;

/// <summary>A problem's travel times as floats, for estimates. Tables exist only where the scenario has a matrix.</summary>
internal sealed class Distances
{
    private readonly int nodes;
    private readonly float[]? gaps;

    public Distances(Problem problem)
    {
        nodes = problem.Nodes;
        (DrivePace, FlyPace) = ((float)problem.DriveMinPerKm, (float)problem.FlyMinPerKm);
        // Measured from the start, so that a far origin costs no precision.
        Points = new Point[nodes];
        for (int node = 0; node < nodes; node++) Points[node] = new((float)(problem.X[node] - problem.X[0]), (float)(problem.Y[node] - problem.Y[0]));

        if (problem.Scenario.Drone.TimesMin is not null) Fly = Table(problem.FlyMin);
        if (problem.Scenario.Truck.TimesMin is not null)
        {
            Drive = Table(problem.DriveMin);
            gaps = Gaps(problem, Drive);
        }

        IsSymmetric = IsOwnTranspose(Drive) && IsOwnTranspose(Fly);
    }

    public Point[] Points { get; }

    public float DrivePace { get; }

    public float FlyPace { get; }

    /// <summary>Minutes at <c>from * nodes + to</c>; null where travel is in straight lines.</summary>
    public float[]? Drive { get; }

    /// <inheritdoc cref="Drive"/>
    public float[]? Fly { get; }

    public bool IsSymmetric { get; }

    /// <summary>How far apart two nodes are, in the truck's minutes. It is the same both ways, and finite even where there is no road.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public float Gap(int a, int b)
    {
        if (gaps is not null) return gaps[a * nodes + b];
        Point from = Points[a], to = Points[b];
        float dx = from.X - to.X, dy = from.Y - to.Y;
        return MathF.Sqrt(dx * dx + dy * dy) * DrivePace;
    }

    private float[] Table(Func<int, int, double> minutes)
    {
        var table = new float[nodes * nodes];
        for (int from = 0; from < nodes; from++)
            for (int to = 0; to < nodes; to++) table[from * nodes + to] = (float)minutes(from, to);
        return table;
    }

    // Where the truck cannot go, the flight stands in, slowed to the truck's usual pace.
    private float[] Gaps(Problem problem, float[] drive)
    {
        double Road(int a, int b) =>
            problem.TruckMayStop(a) && problem.TruckMayStop(b) ? Math.Min(drive[a * nodes + b], drive[b * nodes + a]) : double.PositiveInfinity;
        double Air(int a, int b) => Math.Min(problem.FlyMin(a, b), problem.FlyMin(b, a));

        double byRoad = 0, byAir = 0, longest = 1;
        for (int a = 0; a < nodes; a += 1 + nodes / 64)
        {
            for (int b = 0; b < nodes; b++)
                if (double.IsFinite(Road(a, b) + Air(a, b))) (byRoad, byAir, longest) = (byRoad + Road(a, b), byAir + Air(a, b), Math.Max(longest, Road(a, b)));
        }

        double slowdown = byAir > 0 && byRoad > 0 ? byRoad / byAir : 1;
        return Table((a, b) => Road(a, b) is < double.PositiveInfinity and var road ? road
            : Air(a, b) is < double.PositiveInfinity and var air ? air * slowdown
            : longest);
    }

    private bool IsOwnTranspose(float[]? table)
    {
        for (int from = 0; table is not null && from < nodes; from++)
        {
            for (int to = 0; to < from; to++)
                if (table[from * nodes + to] != table[to * nodes + from]) return false;
        }

        return true;
    }

    public readonly record struct Point(float X, float Y);
}

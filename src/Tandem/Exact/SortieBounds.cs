using System.Numerics;
using Tandem.Timing;

namespace Tandem.Exact;

/// <summary>
/// From one launch stop, a lower bound on any sortie in which the two vehicles serve a given set of sites before they meet again.
/// It is the clear-air time rounded down to a float, so that whole rows of recovery stops are ruled out by a few vector comparisons.
/// </summary>
internal sealed class SortieBounds
{
    private readonly float[] minutes;
    private readonly int width;

    public SortieBounds(Problem problem, int origin, TruckPaths paths)
    {
        width = RowWidth(problem);
        minutes = new float[width << problem.Sites];
        Array.Fill(minutes, float.PositiveInfinity);
        for (int set = 1; set < 1 << problem.Sites; set++)
        {
            if ((set & SiteSet.Of(origin)) != 0) continue;
            for (int to = 1; to <= problem.End; to++)
            {
                if (to == origin || (set & SiteSet.Of(to)) != 0) continue;
                double best = double.PositiveInfinity;
                for (int rest = set; rest != 0; rest &= rest - 1)
                {
                    int site = SiteSet.First(rest);
                    double drive = paths.Minutes(set ^ SiteSet.Of(site), to);
                    if (drive < best) best = double.MinNative(best, problem.Timer.ShortestMin(origin, site, to, drive));
                }

                minutes[set * width + to - 1] = Below(best);
            }
        }
    }

    /// <summary>A row has one entry for each node from 1 to the end, padded to whole vectors.</summary>
    public static int RowWidth(Problem problem) => (problem.End + Vector<float>.Count - 1) / Vector<float>.Count * Vector<float>.Count;

    /// <summary>Rounds down by more than a float sum can round up.</summary>
    public static float Below(double value) => (float)(value * (1 - 1e-6));

    public ReadOnlySpan<float> Row(int set) => minutes.AsSpan(set * width, width);
}

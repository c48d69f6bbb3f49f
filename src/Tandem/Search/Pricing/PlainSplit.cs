using Tandem.Search.Moves;
using Tandem.Search.Tours;
using Tandem.Timing;

namespace Tandem.Search.Pricing;

/// <summary>Chooses the best drone sites and meetings for a fixed order, by dynamic programming with exact times, under every rule.</summary>
internal sealed class PlainSplit(Tour tour)
{
    private readonly Problem problem = tour.Problem;
    private readonly Outsiders outsiders = tour.Outsiders;
    private readonly Label[] labels = new Label[tour.Slots.Length + Move.MostPieces];

    /// <summary>
    /// When the slots from <paramref name="first"/> to <paramref name="last"/> can be done, loops included, if the first is done at a minute.
    /// No stage spans more than <paramref name="span"/> positions.
    /// </summary>
    public double Run(Slot[] slots, int first, int last, double ready, int span)
    {
        SortieTimer timer = problem.Timer;
        double recoveryMin = problem.Scenario.Drone.RecoveryMin;
        (labels[first].Ready, labels[first].Launch) = (ready, Launch(slots[first].Node, ready));
        for (int to = first + 1, lastHost = first; to <= last; to++)
        {
            int node = slots[to].Node;
            ref Label label = ref labels[to];
            label.Arc = problem.DriveAndServeMin(slots[to - 1].Node, node);
            if (to - 1 > first)
                labels[to - 1].Bypass =
                    problem.DroneMayServe(slots[to - 1].Node) ? problem.DriveAndServeMin(slots[to - 2].Node, node) : double.PositiveInfinity;

            (double best, label.From, label.Flown) = (labels[to - 1].Ready + label.Arc, to - 1, 0);
            int earliest = problem.MayMeet(node) ? Math.Max(lastHost, to - span) : to;
            double onward = 0;
            for (int flown = to - 1; flown > earliest; onward += labels[flown + 1].Arc, flown--)
            {
                double drive = onward + labels[flown].Bypass;
                for (int from = flown - 1; from >= earliest; drive += labels[from].Arc, from--)
                {
                    if (!(labels[from].Launch + drive + recoveryMin < best)) continue;
                    double done = timer.Best(slots[from].Node, slots[flown].Node, node, labels[from].Launch, drive, best).Done;
                    if (done < best) (best, label.From, label.Flown) = (done, from, flown);
                }
            }

            if (outsiders.IsHost(node)) (best, lastHost) = (outsiders.AfterLoops(node, best), to);
            (label.Ready, label.Launch) = (best, Launch(node, best));
        }

        return labels[last].Ready;
    }

    /// <summary>Sets the roles that the last run over these slots chose.</summary>
    public void WriteRoles(Slot[] slots, int first, int last)
    {
        slots[first].Role = Role.Meeting;
        for (int to = last; to > first; to = labels[to].From)
        {
            slots[to].Role = Role.Meeting;
            for (int inner = labels[to].From + 1; inner < to; inner++) slots[inner].Role = inner == labels[to].Flown ? Role.Drone : Role.Truck;
        }
    }

    private double Launch(int node, double ready) => problem.MayMeet(node) ? outsiders.EarliestLaunch(node, ready) : double.PositiveInfinity;

    private struct Label
    {
        // The earliest minutes at which both vehicles are done here, and at which the drone can leave again.
        public double Ready, Launch;

        // The truck's minutes to here from the position before, and from that position to the next without coming here.
        public double Arc, Bypass;

        public int From, Flown;
    }
}

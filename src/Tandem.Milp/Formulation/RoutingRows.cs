using Tandem.Milp.Algebra;
using Tandem.Timing;
using static Tandem.Milp.Formulation.Decisions;

namespace Tandem.Milp.Formulation;

/// <summary>Who serves which site, and in what order.</summary>
internal sealed class RoutingRows(Decisions x)
{
    private readonly MixedIntegerProgram program = x.Program;
    private readonly int end = x.Problem.End;

    public void Add()
    {
        TruckLeavesAndReturnsOnce();
        FlowIsBalanced();
        NoSubtours();
        EachSiteIsServedOnce();
        SortiesFollowTheRoute();
        SortiesDoNotOverlap();
    }

    private void TruckLeavesAndReturnsOnce()
    {
        program.Require("leave", Driven(x.Arcs.Where(arc => arc.From == Problem.Start)).EqualTo(1));
        program.Require("return", x.Visited(end).EqualTo(1));
    }

    private void FlowIsBalanced()
    {
        foreach (int stop in x.Stops.Where(x.Problem.IsSite))
            program.Require("balance", Driven(x.Arcs.Where(arc => arc.From == stop)).EqualTo(x.Visited(stop)));
    }

    // Miller, Tucker and Zemlin.
    private void NoSubtours()
    {
        foreach (Arc arc in x.Arcs) program.RequireIf("order", arc.Driven, x.At[arc.To].Order >= x.At[arc.From].Order + 1);
    }

    private void EachSiteIsServedOnce()
    {
        foreach (int site in x.Sites)
        {
            program.Require("one_sortie", Flown(x.SortiesTo[site]).EqualTo(x.ByDrone[site]));
            program.Require("serve", (x.Visited(site) + x.ByDrone[site] + x.Unserved[site]).EqualTo(1));
        }
    }

    private void SortiesFollowTheRoute()
    {
        foreach (IGrouping<(int From, int To), Candidate> span in x.Sorties.Where(sortie => !sortie.IsLoop).GroupBy(sortie => (sortie.From, sortie.To)))
            program.RequireIf("launch_first", Flown(span), x.At[span.Key.To].Order >= x.At[span.Key.From].Order + 1);
    }

    // The drone makes one path from the start to the end, carried or flying, through stops of the truck. Loops need a stop on that path.
    private void SortiesDoNotOverlap()
    {
        foreach (Arc arc in x.Arcs) program.Require("carry", arc.Carried <= arc.Driven);
        foreach (int stop in x.Stops)
        {
            Linear comes = stop == Problem.Start ? 1 : Linear.Sum(x.Arcs.Where(arc => arc.To == stop), arc => arc.Carried)
                + Flown(x.Sorties.Where(sortie => sortie.To == stop && !sortie.IsLoop));
            Linear goes = stop == end ? 1 : Linear.Sum(x.Arcs.Where(arc => arc.From == stop), arc => arc.Carried)
                + Flown(x.Sorties.Where(sortie => sortie.From == stop && !sortie.IsLoop));
            program.Require("drone_path", comes.EqualTo(goes));
            program.Require("meet_on_route", comes <= x.Visited(stop));
            foreach (Candidate loop in x.Sorties.Where(sortie => sortie.IsLoop && sortie.From == stop))
                program.Require("loop_aboard", loop.Flown <= comes);
        }
    }
}

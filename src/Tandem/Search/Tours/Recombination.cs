using Tandem.Solving;
using Tandem.Timing;

namespace Tandem.Search.Tours;

/// <summary>
/// Joins the best of two tours in clear air. Wherever both serve the same sites between the same two meetings, either stretch can
/// stand in for the other. Such stretches are found in one pass, by comparing running hashes of the two orders.
/// </summary>
internal static class Recombination
{
    /// <summary>Gives each tour the stretches that the other does faster. In weather, where stretches are not independent, it does nothing.</summary>
    public static void Exchange(Tour first, Tour second)
    {
        // The first launch is quicker unless a loop has used it, and a stretch's hash leaves out the loops of its first stop.
        if (first.Problem.Scenario.Weather is not null || first.Outsiders.IsHost(Problem.Start) != second.Outsiders.IsHost(Problem.Start)) return;
        Take(first, second);
        Take(second, first);
    }

    private static void Take(Tour tour, Tour donor)
    {
        Running[] offered = Accumulate(donor);
        for (bool changed = true; changed;) changed = TakeOnce(tour, donor, offered);
    }

    private static bool TakeOnce(Tour tour, Tour donor, Running[] offered)
    {
        Running[] own = Accumulate(tour);
        Dictionary<(bool IsReversed, ulong Key), int> lastWithKey = [];
        int settled = 0;
        for (int end = 0; end <= tour.Last; end++)
        {
            int theirEnd = donor.Position[tour.Slots[end].Node];
            if (theirEnd < 0 || tour.Slots[end].Role != Role.Meeting || donor.Slots[theirEnd].Role != Role.Meeting) continue;
            foreach (bool isReversed in (ReadOnlySpan<bool>)[false, true])
            {
                (bool, ulong) key = (isReversed, own[end + 1].Hash ^ offered[isReversed ? theirEnd : theirEnd + 1].Hash);
                int start = lastWithKey.GetValueOrDefault(key, -1);
                lastWithKey[key] = end;
                if (start < settled) continue;

                int theirStart = donor.Position[tour.Slots[start].Node], low = Math.Min(theirStart, theirEnd), high = Math.Max(theirStart, theirEnd);
                if (high - low != end - start || isReversed != theirEnd < theirStart) continue;
                double ownMin = own[end].Minutes - own[start].Minutes, gain = ownMin - (offered[high].Minutes - offered[low].Minutes);
                if (isReversed && gain > 0) gain -= Slot.TurnMin(donor.Slots.AsSpan(low..high));
                if (!(gain > 1e-5 * ownMin + 1e-6)) continue;

                Slot[] stretch = donor.Slots[low..high];
                if (isReversed) Slot.Reverse(donor.Slots.AsSpan(low..(high + 1)), stretch);
                tour.Replace(start, end, stretch);
                (tour.MakespanMin, settled) = (tour.MakespanMin - gain, end);
            }
        }

        return settled > 0;
    }

    // Entry i covers the positions before i.
    private static Running[] Accumulate(Tour tour)
    {
        var running = new Running[tour.Last + 2];
        for (int index = 0; index <= tour.Last; index++)
        {
            int node = tour.Slots[index].Node;
            ulong hash = Rng.Mix((ulong)node + 1);
            for (int guest = tour.Outsiders.FirstGuest(node); guest != Outsiders.None; guest = tour.Outsiders.NextGuest(guest))
                hash = Rng.Mix(hash + (ulong)guest);
            running[index + 1] = new(running[index].Hash ^ hash, running[index].Minutes + tour.Slots[index].Minutes);
        }

        return running;
    }

    private readonly record struct Running(ulong Hash, double Minutes);
}

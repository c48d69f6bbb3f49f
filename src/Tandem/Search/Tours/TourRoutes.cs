using System.Runtime.InteropServices;
using Tandem.Timing;

namespace Tandem.Search.Tours;

/// <summary>Converts between the search's tours and the routes that all solvers share.</summary>
internal static class TourRoutes
{
    public static Route ToRoute(this Tour tour)
    {
        List<int> stops = [];
        List<Flight> flights = [];
        for (int index = 0, launch = 0, flown = 0; index <= tour.Last; index++)
        {
            Slot slot = tour.Slots[index];
            if (slot.Role == Role.Drone) flown = slot.Node; else stops.Add(slot.Node);
            if (slot.Role != Role.Meeting) continue;

            int stop = stops.Count - 1;
            if (flown != 0) flights.Add(new(launch, flown, stop));
            for (int guest = tour.Outsiders.FirstGuest(slot.Node); guest != Outsiders.None; guest = tour.Outsiders.NextGuest(guest))
                flights.Add(new(stop, guest, stop));
            (launch, flown) = (stop, 0);
        }

        return new([.. stops], [.. flights]);
    }

    /// <summary>Takes a route's order and loops. The tour has no stages until it is split.</summary>
    public static void Load(this Tour tour, Route route)
    {
        List<Slot> slots = [];
        for (int stop = 0, next = 0; stop < route.Stops.Length; stop++)
        {
            slots.Add(new(route.Stops[stop], Role.Meeting));
            for (; next < route.Flights.Length && route.Flights[next].From == stop; next++)
                if (route.Flights[next].To != stop) slots.Add(new(route.Flights[next].Site, Role.Drone));
        }

        tour.Reset(CollectionsMarshal.AsSpan(slots));
        foreach ((int from, int site, int to) in route.Flights)
            if (from == to && tour.Problem.Scenario.Drone.Loops) tour.Outsiders.Move(site, route.Stops[from], int.MaxValue);
    }
}

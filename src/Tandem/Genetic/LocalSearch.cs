using Tandem.Genetic.Mutation;
using Tandem.Solving;
using Tandem.Timing;

namespace Tandem.Genetic;

/// <summary>Tries the six mutations between near sites, alone and in pairs, and keeps each that makes the individual fitter.</summary>
internal static class LocalSearch
{
    private const int MovesPerClockCheck = 32;

    public static void Improve(Chromosome chromosome, Workshop shop)
    {
        long moves = (long)Math.Ceiling(shop.Settings.LocalSearchMoves * shop.Problem.Sites);
        for (long move = 0; move < moves && !(move % MovesPerClockCheck == 0 && shop.Deadline.IsReached); move++)
        {
            shop.Trial.CopyFrom(chromosome);
            if (TryMove(shop.Trial, shop)) KeepTrialIfBetter(chromosome, shop);
        }
    }

    public static void KeepTrialIfBetter(Chromosome chromosome, Workshop shop)
    {
        Repair.Sorties(shop.Trial, shop);
        if (!shop.Trial.Beats(chromosome)) return;
        chromosome.CopyFrom(shop.Trial);
        Repair.Align(chromosome, shop);
    }

    private static bool TryMove(Chromosome trial, Workshop shop)
    {
        (Rng rng, Problem problem) = (shop.Rng, shop.Problem);
        int index = rng.Next(problem.Sites), site = trial.Order[index], near = shop.Nearest[site][rng.Next(shop.Nearest[site].Length)];
        int nearIndex = near == Problem.Start ? -1 : near == problem.End ? problem.Sites : trial.Order.IndexOf(near);
        switch (rng.Next(8))
        {
            case 0 or 1:
                // Either way, the two become neighbours in the route.
                (int low, int high) = (Math.Min(index, nearIndex), Math.Max(index, nearIndex));
                bool movesHigh = low < 0 || (high < problem.Sites && rng.Chance(0.5));
                return movesHigh ? Inversion.Apply(trial, low, Math.Min(high + 1, problem.Sites)) : Inversion.Apply(trial, low - 1, high);
            case 2:
                if (!problem.IsSite(near)) return false;
                Swap.Apply(trial, index, nearIndex);
                return true;
            case 3:
                Insertion.Beside(trial, site, near, shop);
                return true;
            case 4:
                Insertion.Beside(trial, site, near, shop);
                return TruckToDrone.Fly(trial, site, shop);
            case 5: return TruckToDrone.Fly(trial, site, shop);
            case 6: return DroneToTruck.Apply(trial, rng);
            default: return ChangeStop.Apply(trial, shop);
        }
    }
}

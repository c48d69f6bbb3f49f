namespace Tandem.Cli.Shell;

/// <summary>
/// The search's vector code and generics cannot be compiled ahead of time, and compiling them would take most of a very short run.
/// Planning a toy day while the input is read gets that done.
/// </summary>
internal static class Rehearsal
{
    // A longer run gains nothing that shows, and would start a little later.
    private static readonly TimeSpan VeryShort = TimeSpan.FromSeconds(0.25);

    public static void StartIfOfUse(SolveOptions options)
    {
        if (options.TimeLimit < VeryShort && Environment.ProcessorCount > 1) new Thread(PlanAToyDay) { IsBackground = true }.Start();
    }

    private static void PlanAToyDay()
    {
        var places = new Site[20];
        for (int index = 0; index < places.Length; index++) places[index] = new($"{index}", index, index * index % 7);
        Planner.Solve(new(places[0], places[1..]), new() { Solver = Solver.Search, Threads = 1, Iterations = 1000 });
    }
}

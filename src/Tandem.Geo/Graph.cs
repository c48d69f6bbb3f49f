namespace Tandem.Geo;

/// <summary>A directed graph with costs, for both roads and flight paths. It never changes, so any number of threads may search it.</summary>
internal sealed class Graph
{
    private readonly int[] firstArc, heads, arcIds;
    private readonly double[] costs;

    /// <summary>An arc is known by its index in <paramref name="arcs"/>, which are read twice, so that they need not be held in a list.</summary>
    public Graph(int nodes, IEnumerable<Arc> arcs)
    {
        firstArc = new int[nodes + 1];
        foreach (Arc arc in arcs) firstArc[arc.From]++;
        for (int node = 1; node <= nodes; node++) firstArc[node] += firstArc[node - 1];
        (heads, arcIds, costs) = (new int[firstArc[nodes]], new int[firstArc[nodes]], new double[firstArc[nodes]]);
        foreach ((int id, Arc arc) in arcs.Index())
        {
            int slot = --firstArc[arc.From];
            (heads[slot], costs[slot], arcIds[slot]) = (arc.To, arc.Cost, id);
        }
    }

    public int Nodes => firstArc.Length - 1;

    public ReadOnlySpan<int> Arcs(int node) => arcIds.AsSpan(firstArc[node]..firstArc[node + 1]);

    /// <summary>The least cost from each source to each target, on all cores; infinite where there is no way.</summary>
    public double[][] Costs(IReadOnlyList<int> sources, IReadOnlyList<int> targets, Action<double> progress)
    {
        var rows = new double[sources.Count][];
        HashSet<int> wanted = [.. targets];
        AllCores.For(sources.Count, progress, () => new double[Nodes], (row, best) =>
        {
            Search(sources[row], wanted, best, null);
            rows[row] = [.. targets.Select(target => best[target])];
        });
        return rows;
    }

    /// <summary>The arcs of a cheapest way, or null if there is none.</summary>
    public int[]? Path(int source, int target)
    {
        (double[] best, (int Node, int Arc)[] cameBy) = (new double[Nodes], new (int, int)[Nodes]);
        Search(source, [target], best, cameBy);
        if (double.IsInfinity(best[target])) return null;
        Stack<int> path = [];
        for (int node = target; node != source; node = cameBy[node].Node) path.Push(cameBy[node].Arc);
        return [.. path];
    }

    /// <summary>A number for each node, which two nodes share if each can be reached from the other (Tarjan's method, without recursion).</summary>
    public int[] StrongComponents()
    {
        (int[] order, int[] low, int[] component) = (new int[Nodes], new int[Nodes], new int[Nodes]);
        int[] next = [.. firstArc];
        Array.Fill(component, -1);
        (Stack<int> path, Stack<int> open, int visited) = ([], [], 0);
        for (int root = 0; root < Nodes; root++)
        {
            if (order[root] == 0) path.Push(root);
            while (path.TryPeek(out int node))
            {
                if (order[node] == 0)
                {
                    order[node] = low[node] = ++visited;
                    open.Push(node);
                }

                if (next[node] < firstArc[node + 1])
                {
                    int head = heads[next[node]++];
                    if (order[head] == 0) path.Push(head);
                    else if (component[head] < 0) low[node] = Math.Min(low[node], order[head]);
                    continue;
                }

                path.Pop();
                if (path.TryPeek(out int parent)) low[parent] = Math.Min(low[parent], low[node]);
                while (low[node] == order[node] && component[node] < 0) component[open.Pop()] = node;
            }
        }

        return component;
    }

    // Dijkstra's method, until every target is settled.
    private void Search(int source, HashSet<int> targets, double[] best, (int Node, int Arc)[]? cameBy)
    {
        Array.Fill(best, double.PositiveInfinity);
        var queue = new PriorityQueue<int, double>();
        queue.Enqueue(source, best[source] = 0);
        for (int left = targets.Count; left > 0 && queue.TryDequeue(out int node, out double cost);)
        {
            if (cost > best[node]) continue;
            if (targets.Contains(node)) left--;
            for (int slot = firstArc[node]; slot < firstArc[node + 1]; slot++)
            {
                int head = heads[slot];
                if (cost + costs[slot] >= best[head]) continue;
                queue.Enqueue(head, best[head] = cost + costs[slot]);
                cameBy?[head] = (node, arcIds[slot]);
            }
        }
    }
}

internal readonly record struct Arc(int From, int To, double Cost);

namespace Tandem.Search.Nearness;

/// <summary>Finds the nodes nearest to a point without a table of all distances. The tree is implicit: each range's middle splits it.</summary>
internal sealed class KdTree
{
    private const int LeafSize = 12;

    private readonly double[] x, y;
    private readonly int[] nodes;
    private readonly bool[] splitsByX;

    public KdTree(double[] x, double[] y, int[] members)
    {
        (this.x, this.y, nodes, splitsByX) = (x, y, [.. members], new bool[members.Length]);
        Build(0, nodes.Length, new double[nodes.Length]);
    }

    public void Search(int origin, Shortlist nearest) => Search(origin, nearest, 0, nodes.Length);

    private void Build(int start, int end, double[] keys)
    {
        if (end - start <= LeafSize) return;
        int middle = (start + end) / 2;
        double[] axis = (splitsByX[middle] = Extent(x, start, end) >= Extent(y, start, end)) ? x : y;
        for (int index = start; index < end; index++) keys[index] = axis[nodes[index]];
        Array.Sort(keys, nodes, start, end - start);
        Build(start, middle, keys);
        Build(middle + 1, end, keys);
    }

    private double Extent(double[] axis, int start, int end)
    {
        double min = double.PositiveInfinity, max = double.NegativeInfinity;
        for (int index = start; index < end; index++) (min, max) = (Math.Min(min, axis[nodes[index]]), Math.Max(max, axis[nodes[index]]));
        return max - min;
    }

    private void Search(int origin, Shortlist nearest, int start, int end)
    {
        if (end - start <= LeafSize)
        {
            for (int index = start; index < end; index++) Offer(origin, nearest, nodes[index]);
            return;
        }

        int middle = (start + end) / 2, pivot = nodes[middle];
        double beyond = splitsByX[middle] ? x[origin] - x[pivot] : y[origin] - y[pivot];
        Search(origin, nearest, beyond < 0 ? start : middle + 1, beyond < 0 ? middle : end);
        Offer(origin, nearest, pivot);
        if (beyond * beyond < nearest.Worst) Search(origin, nearest, beyond < 0 ? middle + 1 : start, beyond < 0 ? end : middle);
    }

    private void Offer(int origin, Shortlist nearest, int node)
    {
        double dx = x[origin] - x[node], dy = y[origin] - y[node];
        if (node != origin) nearest.Offer(node, dx * dx + dy * dy);
    }
}

/// <summary>The few nodes with the lowest keys among those offered, lowest first.</summary>
internal sealed class Shortlist(int capacity)
{
    private readonly double[] keys = new double[capacity];
    private readonly int[] nodes = new int[capacity];
    private int count;

    public double Worst => count < capacity ? double.PositiveInfinity : keys[count - 1];

    public ReadOnlySpan<int> Nodes => nodes.AsSpan(0, count);

    public void Clear() => count = 0;

    public void Offer(int node, double key)
    {
        if (!(key < Worst)) return;
        int index = count < capacity ? count++ : count - 1;
        for (; index > 0 && keys[index - 1] > key; index--) (keys[index], nodes[index]) = (keys[index - 1], nodes[index - 1]);
        (keys[index], nodes[index]) = (key, node);
    }
}

// maxflow, as in docs/definitions.md.
internal sealed class FlowNetwork(Matrix d)
{
    private const int Unreached = -1;

    private readonly double[] capacity = new double[d.N * d.N];
    private readonly double[] flow = new double[d.N * d.N];
    private readonly int[] thresholds = new int[d.N];
    private readonly int[] predecessor = new int[d.N];
    private readonly int[] queue = new int[d.N];

    public long Maxflow(int[] seed)
    {
        int n = d.N;
        d.FillEnteringArcs(seed, thresholds);
        for (int i = 0; i < n; i++)
        {
            for (int j = 0; j < n; j++)
            {
                capacity[i * n + j] = d[i, j] > thresholds[j] ? d[i, j] / 1000.0 : 0;
            }
        }
        double total = 0;
        for (int sink = 1; sink < n; sink++)
        {
            Array.Clear(flow);
            double sinkFlow = 0;
            while (Search(sink)) sinkFlow += Augment(sink);
            total += sinkFlow;
        }
        return (long)total;
    }

    private bool Search(int sink)
    {
        int[] from = predecessor;
        int n = from.Length;
        Array.Fill(from, Unreached);
        from[0] = queue[0] = 0;
        for (int head = 0, tail = 1; head < tail; head++)
        {
            int u = queue[head];
            ReadOnlySpan<double> capacityRow = capacity.AsSpan(u * n, n);
            ReadOnlySpan<double> flowRow = flow.AsSpan(u * n, n);
            for (int j = 1; j < from.Length; j++)
            {
                if (from[j] == Unreached && capacityRow[j] > flowRow[j])
                {
                    from[j] = u;
                    queue[tail++] = j;
                }
            }
        }
        return from[sink] != Unreached;
    }

    private double Augment(int sink)
    {
        double added = double.PositiveInfinity;
        for (int j = sink; j != 0; j = predecessor[j])
        {
            int arc = predecessor[j] * d.N + j;
            added = Math.Min(added, capacity[arc] - flow[arc]);
        }
        for (int j = sink; j != 0; j = predecessor[j]) flow[predecessor[j] * d.N + j] += added;
        return added;
    }
}

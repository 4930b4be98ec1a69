// split, as in docs/definitions.md.
internal sealed record Customers(
    long Capacity, long[] Demands, long[] Open, long[] Close, long[] Service);

internal sealed class Splitter(Matrix matrix, Customers data)
{
    private readonly int m = matrix.N - 1;
    private readonly int[] customers = new int[2 * (matrix.N - 1)];
    private readonly long[] potential = new long[matrix.N];
    private readonly int[] predecessor = new int[matrix.N];

    public long SplitRotations(int[] seed)
    {
        Load(seed);
        long total = 0;
        for (int offset = 0; offset < m; offset++) total += Split(offset);
        return total;
    }

    public List<List<int>> SplitIntoRoutes(int[] seed)
    {
        Load(seed);
        Split(0);
        List<List<int>> routes = [];
        for (int j = m; j > 0; j = predecessor[j])
        {
            routes.Add([0, .. customers.AsSpan(predecessor[j]..j), 0]);
        }
        routes.Reverse();
        return routes;
    }

    private void Load(int[] seed)
    {
        Array.Copy(seed, 1, customers, 0, m);
        Array.Copy(seed, 1, customers, m, m);
    }

    private long Split(int offset)
    {
        (Matrix d, long capacity, long[] demands) = (matrix, data.Capacity, data.Demands);
        long[] best = potential;
        Array.Fill(best, long.MaxValue);
        best[0] = 0;
        for (int i = 0; i < m; i++)
        {
            long before = best[i], load = 0, length = 0;
            int last = 0;
            for (int j = i + 1; j < best.Length; j++)
            {
                int v = customers[offset + j - 1];
                load += demands[v];
                if (load > capacity) break;
                length += d[last, v];
                long cost = before + length + d[v, 0];
                if (cost < best[j]) (best[j], predecessor[j]) = (cost, i);
                last = v;
            }
        }
        return best[m];
    }
}

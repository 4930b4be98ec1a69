// 2-opt, Or-opt and lns, as in docs/definitions.md.
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

internal static class Tours
{
    private const int MaxSegment = 3;
    private const int LnsIterations = 10;

    public static long TwoOpt(Matrix d, List<int> tour)
    {
        long moves = 0;
        while (TwoOptOnce(d, CollectionsMarshal.AsSpan(tour))) moves++;
        return moves;
    }

    // Inlined into its caller by the profile-guided JIT, the scan takes over twice as long.
    [MethodImpl(MethodImplOptions.NoInlining)]
    private static bool TwoOptOnce(Matrix d, Span<int> s)
    {
        for (int a = 0; a < d.N - 2; a++)
        {
            ReadOnlySpan<int> fromA = d.Row(s[a]), fromNext = d.Row(s[a + 1]);
            int arcA = fromA[s[a + 1]];
            int x = s[a + 2];
            for (int next = a + 3; next < s.Length; next++)
            {
                int y = s[next];
                if (arcA + d[x, y] > fromA[x] + fromNext[y])
                {
                    s[(a + 1)..next].Reverse();
                    return true;
                }
                x = y;
            }
        }
        return false;
    }

    public static long OrOpt(Matrix d, List<int> tour)
    {
        long moves = 0;
        while (OrOptOnce(d, CollectionsMarshal.AsSpan(tour))) moves++;
        return moves;
    }

    private static bool OrOptOnce(Matrix d, Span<int> s)
    {
        for (int i = 1; i < d.N; i++)
        {
            int first = s[i];
            ReadOnlySpan<int> fromBefore = d.Row(s[i - 1]);
            for (int end = i + 1; end <= Math.Min(i + MaxSegment, d.N); end++)
            {
                ReadOnlySpan<int> fromLast = d.Row(s[end - 1]);
                int gain = fromBefore[first] + fromLast[s[end]] - fromBefore[s[end]];
                if (FirstArc(d, s[..i], first, fromLast, gain) is int p and >= 0)
                {
                    MoveSegment(s, i, end, p);
                    return true;
                }
                if (FirstArc(d, s[end..], first, fromLast, gain) is int offset and >= 0)
                {
                    MoveSegment(s, i, end, end + offset);
                    return true;
                }
            }
        }
        return false;
    }

    // The first arc of a path into which the segment goes for less than the gain, or -1.
    private static int FirstArc(
        Matrix d, ReadOnlySpan<int> path, int first, ReadOnlySpan<int> fromLast, int gain)
    {
        int x = path[0];
        for (int next = 1; next < path.Length; next++)
        {
            int y = path[next];
            if (d[x, first] + fromLast[y] - d[x, y] < gain) return next - 1;
            x = y;
        }
        return -1;
    }

    private static void MoveSegment(Span<int> s, int i, int end, int p)
    {
        int length = end - i;
        Span<int> segment = stackalloc int[MaxSegment];
        s[i..end].CopyTo(segment);
        if (p < i) s[(p + 1)..i].CopyTo(s[(p + 1 + length)..]);
        else s[end..(p + 1)].CopyTo(s[i..]);
        segment[..length].CopyTo(s[(p < i ? p + 1 : p + 1 - length)..]);
    }

    public static long Lns(Matrix d, List<int> tour)
    {
        var unplanned = new List<int>();
        long total = 0;
        for (int iteration = 0; iteration < LnsIterations; iteration++)
        {
            for (int position = 1; position + 1 < tour.Count; position++)
            {
                unplanned.Add(tour[position]);
                tour.RemoveAt(position);
            }
            while (unplanned.Count > 0) total += InsertCheapest(d, tour, unplanned);
        }
        return total;
    }

    private static int InsertCheapest(Matrix d, List<int> tour, List<int> unplanned)
    {
        ReadOnlySpan<int> s = CollectionsMarshal.AsSpan(tour);
        int bestCost = int.MaxValue, bestIndex = 0, bestPosition = 0;
        for (int index = 0; index < unplanned.Count; index++)
        {
            int v = unplanned[index];
            ReadOnlySpan<int> fromV = d.Row(v);
            int x = s[0];
            for (int position = 1; position < s.Length; position++)
            {
                int y = s[position];
                int cost = d[x, v] + fromV[y] - d[x, y];
                if (cost < bestCost) (bestCost, bestIndex, bestPosition) = (cost, index, position);
                x = y;
            }
        }
        tour.Insert(bestPosition, unplanned[bestIndex]);
        unplanned.RemoveAt(bestIndex);
        return bestCost;
    }
}

// granular and time-windows, as in docs/definitions.md.
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

internal readonly record struct Segment(long Duration, long Warp, long Earliest, long Latest)
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Segment Join(long travel, in Segment b)
    {
        long reach = Duration - Warp + travel;
        long wait = AtLeastZero(b.Earliest - reach - Latest);
        long late = AtLeastZero(Earliest + reach - b.Latest);
        return new Segment(
            Duration + b.Duration + travel + wait,
            Warp + b.Warp + late,
            Earliest + AtLeastZero(b.Earliest - reach - Earliest) - wait,
            Latest - AtLeastZero(Latest + reach - b.Latest) + late);
    }

    // Inside a loop, the JIT compiles Math.Max to a branch, which the processor often mispredicts.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static long AtLeastZero(long value) => value & ~(value >> 63);
}

internal static class Neighbourhood
{
    public static int[][] NearestCustomers(Matrix d, int count) =>
        [.. Enumerable.Range(0, d.N).Select(u => Enumerable.Range(1, d.N - 1)
            .Where(v => v != u).OrderBy(v => d[u, v]).Take(count).ToArray())];
}

internal struct WithWindows;

internal struct WithoutWindows;

// The JIT compiles a generic class anew for each struct, as C++ does a template. So granular's code
// has no trace of time windows, whose variables would crowd its own out of the registers.
internal sealed class RouteSearch<TWindows>(Matrix matrix, Customers data) where TWindows : struct
{
    private const int Neighbours = 20;

    private static bool IsTimed => typeof(TWindows) == typeof(WithWindows);

    private sealed class Route(List<int> stops)
    {
        public readonly List<int> Stops = stops;
        public long Load, Warp;
        public Segment[] Prefixes = [], Suffixes = [];
    }

    private sealed class Visit(int v, Customers data)
    {
        public readonly int Vertex = v;
        public readonly long Demand = data.Demands[v];
        public readonly Segment Alone = new(data.Service[v], 0, data.Open[v], data.Close[v]);
        public Route Route = new([]);
        public int Position;
        public long LoadSoFar;
    }

    private readonly long capacity = data.Capacity;
    private readonly Splitter splitter = new(matrix, data);
    private readonly Visit[] visits =
        [.. Enumerable.Range(0, matrix.N).Select(v => new Visit(v, data))];
    private readonly int[][] near = Neighbourhood.NearestCustomers(matrix, Neighbours);

    public long Solve(int[] seed)
    {
        List<Route> routes = splitter.SplitIntoRoutes(seed).ConvertAll(stops => new Route(stops));
        foreach (Route route in routes) Renew(route);
        while (Sweep()) continue;
        long cost = 0;
        foreach (Route route in routes)
        {
            cost += route.Warp;
            for (int k = 1; k < route.Stops.Count; k++) cost += D(route.Stops[k - 1], route.Stops[k]);
        }
        return cost;
    }

    private long D(int from, int to) => matrix[from, to];

    private void Renew(Route route)
    {
        ReadOnlySpan<int> stops = CollectionsMarshal.AsSpan(route.Stops);
        int last = stops.Length - 1;
        route.Load = 0;
        for (int position = 1; position < last; position++)
        {
            Visit visit = visits[stops[position]];
            route.Load += visit.Demand;
            (visit.Route, visit.Position, visit.LoadSoFar) = (route, position, route.Load);
        }
        if (!IsTimed) return;
        if (route.Prefixes.Length <= last)
        {
            (route.Prefixes, route.Suffixes) = (new Segment[2 * last], new Segment[2 * last]);
        }
        (Segment[] prefixes, Segment[] suffixes) = (route.Prefixes, route.Suffixes);
        prefixes[0] = suffixes[last] = visits[0].Alone;
        for (int k = 1; k <= last; k++)
        {
            prefixes[k] = prefixes[k - 1].Join(D(stops[k - 1], stops[k]), visits[stops[k]].Alone);
        }
        for (int k = last - 1; k >= 0; k--)
        {
            suffixes[k] = visits[stops[k]].Alone.Join(D(stops[k], stops[k + 1]), suffixes[k + 1]);
        }
        route.Warp = prefixes[last].Warp;
    }

    // Inlined into Sweep, the three moves take up to a fifth longer.
    [MethodImpl(MethodImplOptions.NoInlining)]
    private bool Relocate(Visit u, Visit v)
    {
        Route a = u.Route, b = v.Route;
        int i = u.Position, j = v.Position, x = u.Vertex, y = v.Vertex;
        if (b.Load + u.Demand > capacity) return false;
        int beforeX = a.Stops[i - 1], afterX = a.Stops[i + 1], afterY = b.Stops[j + 1];
        long bridge = D(beforeX, afterX), toX = D(y, x), fromX = D(x, afterY);
        long change = bridge + toX + fromX - D(beforeX, x) - D(x, afterX) - D(y, afterY);
        if (IsTimed)
        {
            change += a.Prefixes[i - 1].Join(bridge, a.Suffixes[i + 1]).Warp - a.Warp;
            change += b.Prefixes[j].Join(toX, u.Alone).Join(fromX, b.Suffixes[j + 1]).Warp - b.Warp;
        }
        if (change >= 0) return false;
        a.Stops.RemoveAt(i);
        b.Stops.Insert(j + 1, x);
        return true;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private bool Swap(Visit u, Visit v)
    {
        Route a = u.Route, b = v.Route;
        int i = u.Position, j = v.Position, x = u.Vertex, y = v.Vertex;
        long shift = v.Demand - u.Demand;
        if (a.Load + shift > capacity || b.Load - shift > capacity) return false;
        int beforeX = a.Stops[i - 1], afterX = a.Stops[i + 1];
        int beforeY = b.Stops[j - 1], afterY = b.Stops[j + 1];
        long toY = D(beforeX, y), fromY = D(y, afterX), toX = D(beforeY, x), fromX = D(x, afterY);
        long change = toY + fromY - D(beforeX, x) - D(x, afterX);
        change += toX + fromX - D(beforeY, y) - D(y, afterY);
        if (IsTimed)
        {
            change += a.Prefixes[i - 1].Join(toY, v.Alone).Join(fromY, a.Suffixes[i + 1]).Warp;
            change += b.Prefixes[j - 1].Join(toX, u.Alone).Join(fromX, b.Suffixes[j + 1]).Warp;
            change -= a.Warp + b.Warp;
        }
        if (change >= 0) return false;
        (a.Stops[i], b.Stops[j]) = (y, x);
        return true;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private bool SwapTails(Visit u, Visit v)
    {
        Route a = u.Route, b = v.Route;
        int i = u.Position, j = v.Position, x = u.Vertex, y = v.Vertex;
        long shift = u.LoadSoFar - v.LoadSoFar;
        if (b.Load + shift > capacity || a.Load - shift > capacity) return false;
        int afterX = a.Stops[i + 1], afterY = b.Stops[j + 1];
        long fromX = D(x, afterY), fromY = D(y, afterX);
        long change = fromX + fromY - D(x, afterX) - D(y, afterY);
        if (IsTimed)
        {
            change += a.Prefixes[i].Join(fromX, b.Suffixes[j + 1]).Warp - a.Warp;
            change += b.Prefixes[j].Join(fromY, a.Suffixes[i + 1]).Warp - b.Warp;
        }
        if (change >= 0) return false;
        List<int> tail = a.Stops[(i + 1)..];
        a.Stops.RemoveRange(i + 1, tail.Count);
        a.Stops.AddRange(CollectionsMarshal.AsSpan(b.Stops)[(j + 1)..]);
        b.Stops.RemoveRange(j + 1, b.Stops.Count - j - 1);
        b.Stops.AddRange(tail);
        return true;
    }

    private bool Sweep()
    {
        bool hasMoved = false;
        for (int x = 1; x < visits.Length; x++)
        {
            Visit u = visits[x];
            foreach (int y in near[x])
            {
                Visit v = visits[y];
                Route a = u.Route, b = v.Route;
                if (a != b && (Relocate(u, v) || Swap(u, v) || SwapTails(u, v)))
                {
                    Renew(a);
                    Renew(b);
                    hasMoved = true;
                }
            }
        }
        return hasMoved;
    }
}

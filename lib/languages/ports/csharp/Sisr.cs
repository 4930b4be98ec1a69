// sisr, as in docs/definitions.md.
using System.Runtime.InteropServices;

internal struct Xorshift
{
    private uint state;

    public void Reseed(int[] seed)
    {
        state = 2463534242;
        for (int i = 1; i < seed.Length - 1; i++) state = Math.Max(Step() + (uint)seed[i], 1);
    }

    public int Below(int limit) => (int)((Step() >> 1) % (uint)limit);

    private uint Step()
    {
        uint x = state;
        x ^= x << 13;
        x ^= x >> 17;
        return state = x ^ (x << 5);
    }
}

internal sealed class Sisr
{
    public const int StageLength = 16;
    private const int Stages = 64, LongestString = 10, OthersNear = 63, TypicalRank = 10;
    private const int NoRoute = -1;

    private sealed class Route
    {
        public readonly List<int> Stops = [0, 0];
        public long Load;

        public int Size => Stops.Count - 2;

        public Span<int> Span => CollectionsMarshal.AsSpan(Stops);

        public void CopyFrom(Route other)
        {
            CollectionsMarshal.SetCount(Stops, other.Stops.Count);
            other.Span.CopyTo(Span);
            Load = other.Load;
        }
    }

    private readonly record struct Place(int Route, int Position);

    private readonly Matrix d;
    private readonly long capacity, startTemperature;
    private readonly long[] demands;
    private readonly int[][] near;
    private readonly List<Route> current = [], working = [], best = [];
    private readonly int[] routeOf;
    private readonly List<int> removed = [], touched = [];
    private readonly bool[] isTouched;
    private Xorshift random;

    public Sisr(Matrix matrix, Customers data)
    {
        (d, capacity, demands) = (matrix, data.Capacity, data.Demands);
        near = [.. Neighbourhood.NearestCustomers(d, OthersNear).Select((others, u) => others.Prepend(u).ToArray())];
        long total = 0;
        for (int u = 1; u < d.N; u++) total += d[u, near[u][Math.Min(TypicalRank, d.N - 2)]];
        startTemperature = 256 * total / (d.N - 1);
        (routeOf, isTouched) = (new int[d.N], new bool[d.N]);
    }

    public (long Checksum, long LeastCost) Search(int[] seed, int stageLength)
    {
        random.Reseed(seed);
        long cost = Start(seed), leastCost = cost, checksum = 0, temperature = startTemperature;
        KeepBest();
        for (int stage = 0; stage < Stages; stage++)
        {
            for (int iteration = 0; iteration < stageLength; iteration++)
            {
                Ruin();
                OrderRemoved();
                Recreate();
                cost += Settle(temperature);
                if (cost < leastCost)
                {
                    leastCost = cost;
                    KeepBest();
                }
            }
            checksum += cost;
            temperature = temperature * 13 / 14;
        }
        return (checksum + leastCost, leastCost);
    }

    private int AddRoute()
    {
        current.Add(new Route());
        working.Add(new Route());
        return working.Count - 1;
    }

    private void Touch(int r)
    {
        if (!isTouched[r]) touched.Add(r);
        isTouched[r] = true;
    }

    private long CostOf(Route route)
    {
        if (route.Size == 0) return 0;
        Matrix d = this.d;
        ReadOnlySpan<int> stops = route.Span;
        long cost = 0;
        for (int k = 1; k < stops.Length; k++) cost += d[stops[k - 1], stops[k]];
        return cost;
    }

    private long Start(int[] seed)
    {
        current.Clear();
        working.Clear();
        best.Clear();
        Array.Fill(routeOf, NoRoute);
        long cost = 0;
        for (int i = 1; i < d.N; i++)
        {
            if (routeOf[seed[i]] != NoRoute) continue;
            int r = AddRoute();
            Route route = current[r];
            foreach (int c in near[seed[i]])
            {
                if (routeOf[c] != NoRoute || route.Load + demands[c] > capacity) continue;
                route.Stops.Insert(route.Size + 1, c);
                route.Load += demands[c];
                routeOf[c] = r;
            }
            working[r].CopyFrom(route);
            cost += CostOf(route);
        }
        return cost;
    }

    private void Cut(Route route, int position, int count)
    {
        foreach (int c in route.Span.Slice(position, count))
        {
            removed.Add(c);
            route.Load -= demands[c];
        }
        route.Stops.RemoveRange(position, count);
    }

    private void RemoveString(Route route, int c, int longest)
    {
        int size = route.Size, at = route.Span.IndexOf(c);
        int take = 1 + random.Below(Math.Min(size, longest));
        int keep = 0;
        if (take > 1 && take < size && random.Below(2) == 0)
        {
            keep = 1;
            while (take + keep < size && random.Below(100) > 0) keep++;
        }
        int span = take + keep;
        int low = Math.Max(1, at - span + 1), high = Math.Min(at, size - span + 1);
        int from = low + random.Below(high - low + 1);
        int head = keep > 0 ? 1 + random.Below(take - 1) : take;
        Cut(route, from, head);
        if (keep > 0) Cut(route, from + keep, take - head);
    }

    private void Ruin()
    {
        int used = 0;
        foreach (Route route in CollectionsMarshal.AsSpan(current)) used += route.Size > 0 ? 1 : 0;
        int longest = Math.Min(LongestString, (d.N - 1) / used);
        int strings = 1 + random.Below(39 - longest) / (longest + 1);
        foreach (int c in near[1 + random.Below(d.N - 1)])
        {
            int r = routeOf[c];
            if (isTouched[r]) continue;
            Touch(r);
            RemoveString(working[r], c, longest);
            if (touched.Count == strings) break;
        }
    }

    private long SortKey(int rule, int c) => rule < 8 ? -demands[c] : rule < 10 ? -d[0, c] : d[0, c];

    private void OrderRemoved()
    {
        Span<int> order = CollectionsMarshal.AsSpan(removed);
        int rule = random.Below(11);
        if (rule < 4)
        {
            for (int i = order.Length - 1; i > 0; i--)
            {
                int j = random.Below(i + 1);
                (order[i], order[j]) = (order[j], order[i]);
            }
            return;
        }
        for (int i = 1; i < order.Length; i++)
        {
            int c = order[i], j = i;
            long key = SortKey(rule, c);
            for (; j > 0 && SortKey(rule, order[j - 1]) > key; j--) order[j] = order[j - 1];
            order[j] = c;
        }
    }

    private Place FindPlace(int c, Place passed)
    {
        Matrix d = this.d;
        ReadOnlySpan<int> fromC = d.Row(c);
        ReadOnlySpan<Route> routes = CollectionsMarshal.AsSpan(working);
        long mostLoad = capacity - demands[c];
        int least = int.MaxValue, bestRoute = NoRoute, bestPosition = 0;
        for (int r = 0; r < routes.Length; r++)
        {
            Route route = routes[r];
            if (route.Load > mostLoad || route.Size == 0) continue;
            ReadOnlySpan<int> stops = route.Span;
            for (int position = 1, a = 0; position < stops.Length; position++)
            {
                int b = stops[position];
                int cost = d[a, c] + fromC[b] - d[a, b];
                if (cost < least && (r != passed.Route || position != passed.Position))
                {
                    (least, bestRoute, bestPosition) = (cost, r, position);
                }
                a = b;
            }
        }
        return new Place(bestRoute, bestPosition);
    }

    private int EmptyRoute()
    {
        for (int r = 0; r < working.Count; r++)
        {
            if (working[r].Size == 0) return r;
        }
        return AddRoute();
    }

    private void Recreate()
    {
        foreach (int c in CollectionsMarshal.AsSpan(removed))
        {
            Place place = FindPlace(c, new Place(NoRoute, 0));
            if (random.Below(100) == 0) place = FindPlace(c, place);
            if (place.Route == NoRoute) place = new Place(EmptyRoute(), 1);
            Route route = working[place.Route];
            route.Stops.Insert(place.Position, c);
            route.Load += demands[c];
            Touch(place.Route);
        }
        removed.Clear();
    }

    private long Allowance(long temperature)
    {
        int halvings = 0;
        while (halvings < 16 && random.Below(2) == 0) halvings++;
        return temperature * (256 * halvings + random.Below(256)) / 65536;
    }

    private long Settle(long temperature)
    {
        long change = 0;
        foreach (int r in touched) change += CostOf(working[r]) - CostOf(current[r]);
        bool isAccepted = change <= Allowance(temperature);
        foreach (int r in touched)
        {
            isTouched[r] = false;
            if (isAccepted)
            {
                current[r].CopyFrom(working[r]);
                foreach (int c in current[r].Span[1..^1]) routeOf[c] = r;
            }
            else
            {
                working[r].CopyFrom(current[r]);
            }
        }
        touched.Clear();
        return isAccepted ? change : 0;
    }

    private void KeepBest()
    {
        while (best.Count < current.Count) best.Add(new Route());
        for (int r = 0; r < current.Count; r++) best[r].CopyFrom(current[r]);
    }
}

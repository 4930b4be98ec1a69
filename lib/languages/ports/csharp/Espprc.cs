// espprc, as in docs/definitions.md. Labels refer to each other directly.
internal static class Espprc
{
    private sealed class Label(in LabelState state, Label? predecessor)
    {
        public readonly LabelState State = state;
        public readonly Label? Predecessor = predecessor;
        public readonly List<Label> Successors = [];
        public bool Ignore;
    }

    public static long Solve(Pricing pricing, int[] seed)
    {
        pricing.Load(seed);
        int n = pricing.N;
        var lists = new List<Label>[n];
        for (int v = 0; v < n; v++) lists[v] = [];
        var waiting = new bool[n];
        var queue = new Queue<int>([0]);
        lists[0].Add(new Label(pricing.FirstState(), null));
        int labelCount = 1;

        while (queue.TryDequeue(out int u))
        {
            waiting[u] = false;
            foreach (Label label in lists[u])
            {
                if (label.Ignore) continue;
                for (int v = 0; v < n; v++)
                {
                    if (!pricing.CanExtend(label.State, v)) continue;
                    LabelState state = pricing.Extend(label.State, v);
                    if (!Survives(state, lists[v])) continue;
                    if (++labelCount > pricing.LabelLimit) throw new LabelLimitException();
                    var extended = new Label(state, label);
                    lists[v].Add(extended);
                    label.Successors.Add(extended);
                    if (v != 0 && !waiting[v])
                    {
                        waiting[v] = true;
                        queue.Enqueue(v);
                    }
                }
                label.Ignore = true;
            }
        }
        double least = 0;
        foreach (Label label in lists[0]) least = Math.Min(least, label.State.Cost);
        return (long)least;
    }

    private static bool Survives(in LabelState label, List<Label> list)
    {
        for (int slot = 0; slot < list.Count;)
        {
            Label old = list[slot];
            if (old.State.Dominates(label)) return false;
            if (label.Dominates(old.State))
            {
                IgnoreSuccessors(old);
                list[slot] = list[^1];
                list.RemoveAt(list.Count - 1);
            }
            else
            {
                slot++;
            }
        }
        return true;
    }

    private static void IgnoreSuccessors(Label label)
    {
        foreach (Label successor in label.Successors)
        {
            successor.Ignore = true;
            IgnoreSuccessors(successor);
        }
    }
}

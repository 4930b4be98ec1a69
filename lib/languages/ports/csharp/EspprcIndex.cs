// espprc-index, as in docs/definitions.md. The labels are in one list, linked by index.
using System.Runtime.InteropServices;

internal static class EspprcIndex
{
    private struct Label(in LabelState state, int predecessor)
    {
        public readonly LabelState State = state;
        public readonly int Predecessor = predecessor;
        public readonly List<int> Successors = [];
        public bool Ignore;
    }

    // The list's own indexer would copy the label.
    private static ref Label At(List<Label> labels, int index) =>
        ref CollectionsMarshal.AsSpan(labels)[index];

    public static long Solve(Pricing pricing, int[] seed)
    {
        pricing.Load(seed);
        int n = pricing.N;
        List<Label> labels = [new Label(pricing.FirstState(), 0)];
        var lists = new List<int>[n];
        for (int v = 0; v < n; v++) lists[v] = [];
        var waiting = new bool[n];
        var queue = new Queue<int>([0]);
        lists[0].Add(0);

        while (queue.TryDequeue(out int u))
        {
            waiting[u] = false;
            foreach (int index in lists[u])
            {
                if (At(labels, index).Ignore) continue;
                for (int v = 0; v < n; v++)
                {
                    ref Label label = ref At(labels, index);
                    if (!pricing.CanExtend(label.State, v)) continue;
                    LabelState state = pricing.Extend(label.State, v);
                    if (!Survives(state, lists[v], CollectionsMarshal.AsSpan(labels))) continue;
                    if (labels.Count >= pricing.LabelLimit) throw new LabelLimitException();
                    lists[v].Add(labels.Count);
                    label.Successors.Add(labels.Count);
                    labels.Add(new Label(state, index));
                    if (v != 0 && !waiting[v])
                    {
                        waiting[v] = true;
                        queue.Enqueue(v);
                    }
                }
                At(labels, index).Ignore = true;
            }
        }
        double least = 0;
        foreach (int index in lists[0]) least = Math.Min(least, At(labels, index).State.Cost);
        return (long)least;
    }

    private static bool Survives(in LabelState label, List<int> list, Span<Label> labels)
    {
        for (int slot = 0; slot < list.Count;)
        {
            ref Label old = ref labels[list[slot]];
            if (old.State.Dominates(label)) return false;
            if (label.Dominates(old.State))
            {
                IgnoreSuccessors(list[slot], labels);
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

    private static void IgnoreSuccessors(int index, Span<Label> labels)
    {
        foreach (int successor in labels[index].Successors)
        {
            labels[successor].Ignore = true;
            IgnoreSuccessors(successor, labels);
        }
    }
}

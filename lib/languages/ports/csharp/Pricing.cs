// What the two espprc searches share, as in docs/definitions.md.
using System.Runtime.CompilerServices;

internal sealed class LabelLimitException : Exception;

[InlineArray(Count)]
internal struct Resources
{
    public const int Count = 6;
    public const int Capacity = 1;

    private int first;
}

// A path from vertex 0, without its links to other labels.
internal struct LabelState
{
    public int Vertex;
    public double Cost;
    public long Length;
    public Resources Resources;
    public bool[] Visited;

    public readonly bool Dominates(in LabelState other)
    {
        if (Cost > other.Cost || Length > other.Length) return false;
        for (int r = 0; r < Resources.Count; r++)
        {
            if (Resources[r] > other.Resources[r]) return false;
        }
        for (int v = 0; v < Visited.Length; v++)
        {
            if (Visited[v] && !other.Visited[v]) return false;
        }
        return true;
    }
}

internal sealed class Pricing(Matrix d, int labelLimit)
{
    private readonly int[] duals = new int[d.N];
    private readonly double[] reducedCosts = new double[d.N * d.N];
    private long lengthLimit;

    public int N => d.N;

    public int LabelLimit => labelLimit;

    public void Load(int[] seed)
    {
        d.FillEnteringArcs(seed, duals);
        lengthLimit = 0;
        for (int i = 0; i < N; i++)
        {
            int least = int.MaxValue;
            for (int j = 0; j < N; j++)
            {
                reducedCosts[i * N + j] = d[i, j] - duals[j];
                if (j != i) least = Math.Min(least, d[i, j]);
            }
            lengthLimit += least;
        }
    }

    public LabelState FirstState() => new() { Visited = new bool[N] };

    public bool CanExtend(in LabelState label, int v)
    {
        if (v == label.Vertex || label.Visited[v]) return false;
        for (int r = 0; r < Resources.Count; r++)
        {
            if (label.Resources[r] + ((v >> r) & 1) > Resources.Capacity) return false;
        }
        return label.Length + d[label.Vertex, v] + d[v, 0] <= lengthLimit;
    }

    public LabelState Extend(in LabelState label, int v)
    {
        LabelState state = label;
        state.Vertex = v;
        state.Cost += reducedCosts[label.Vertex * N + v];
        state.Length += d[label.Vertex, v];
        state.Visited = label.Visited.AsSpan().ToArray();
        state.Visited[v] = true;
        for (int r = 0; r < Resources.Count; r++) state.Resources[r] += (v >> r) & 1;
        return state;
    }
}

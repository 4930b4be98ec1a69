// The flat distance matrix.
internal readonly struct Matrix(int n, int[] cells)
{
    public int N => n;

    public int this[int from, int to] => cells[from * n + to];

    public ReadOnlySpan<int> Row(int from) => cells.AsSpan(from * n, n);

    // The length of the arc by which the seed tour enters each vertex.
    public void FillEnteringArcs(int[] seed, int[] lengths)
    {
        for (int i = 0; i < n; i++) lengths[seed[i + 1]] = this[seed[i], seed[i + 1]];
    }
}

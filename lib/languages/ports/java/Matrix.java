import java.util.Arrays;

/** The distances. The layout is a constant of the run, so the JIT drops the other branch. */
final class Matrix {
  private static final boolean NESTED = Boolean.getBoolean("nestedMatrix");

  final int n;
  private final int[] cells;
  private final int[][] rows;

  Matrix(int n, int[] distances) {
    this.n = n;
    cells = NESTED ? null : distances;
    rows = new int[NESTED ? n : 0][];
    Arrays.setAll(rows, i -> Arrays.copyOfRange(distances, i * n, (i + 1) * n));
  }

  int at(int from, int to) {
    return NESTED ? rows[from][to] : cells[from * n + to];
  }

  /** What inRow needs to find a row, so that a scan works it out once for all its lookups there. */
  int row(int from) {
    return NESTED ? from : from * n;
  }

  int inRow(int row, int to) {
    return NESTED ? rows[row][to] : cells[row + to];
  }

  /** The length of the arc by which the seed tour enters each vertex. */
  void fillEnteringArcs(int[] seed, int[] lengths) {
    for (int i = 0; i < n; i++) {
      lengths[seed[i + 1]] = at(seed[i], seed[i + 1]);
    }
  }
}

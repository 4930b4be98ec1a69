/** 2-opt, Or-opt and lns, as in docs/definitions.md. */
final class Tours {
  private static final int MAX_SEGMENT = 3;
  private static final int LNS_ITERATIONS = 10;

  static long twoOpt(Matrix d, Tour tour) {
    long moves = 0;
    while (twoOptOnce(d, tour)) {
      moves++;
    }
    return moves;
  }

  private static boolean twoOptOnce(Matrix d, Tour s) {
    for (int a = 0; a < d.n - 2; a++) {
      int b = firstCrossing(d, s, a);
      if (b >= 0) {
        reverse(s, a + 1, b);
        return true;
      }
    }
    return false;
  }

  /** The first later arc whose exchange with the arc at position a shortens the tour, or -1. */
  private static int firstCrossing(Matrix d, Tour s, int a) {
    int rowA = d.row(s.get(a));
    int rowNext = d.row(s.get(a + 1));
    int arcA = d.inRow(rowA, s.get(a + 1));
    int x = s.get(a + 2);
    for (int b = a + 2; b < d.n; b++) {
      int y = s.get(b + 1);
      if (arcA + d.at(x, y) > d.inRow(rowA, x) + d.inRow(rowNext, y)) {
        return b;
      }
      x = y;
    }
    return -1;
  }

  private static void reverse(Tour s, int first, int last) {
    for (; first < last; first++, last--) {
      int vertex = s.get(first);
      s.set(first, s.get(last));
      s.set(last, vertex);
    }
  }

  static long orOpt(Matrix d, Tour tour) {
    long moves = 0;
    while (orOptOnce(d, tour)) {
      moves++;
    }
    return moves;
  }

  private static boolean orOptOnce(Matrix d, Tour s) {
    for (int i = 1; i < d.n; i++) {
      int before = s.get(i - 1);
      int first = s.get(i);
      for (int end = i + 1; end <= Math.min(i + MAX_SEGMENT, d.n); end++) {
        int last = s.get(end - 1);
        int after = s.get(end);
        int gain = d.at(before, first) + d.at(last, after) - d.at(before, after);
        int p = firstArc(d, s, 0, i - 1, first, last, gain);
        if (p < 0) {
          p = firstArc(d, s, end, d.n, first, last, gain);
        }
        if (p >= 0) {
          moveSegment(s, i, end, p);
          return true;
        }
      }
    }
    return false;
  }

  /** The first arc from start to stop into which the segment goes for less than the gain, or -1. */
  private static int firstArc(Matrix d, Tour s, int start, int stop, int first, int last, int gain) {
    int rowX = d.row(s.get(start));
    int rowLast = d.row(last);
    for (int p = start; p < stop; p++) {
      int y = s.get(p + 1);
      if (d.inRow(rowX, first) + d.inRow(rowLast, y) - d.inRow(rowX, y) < gain) {
        return p;
      }
      rowX = d.row(y);
    }
    return -1;
  }

  private static void moveSegment(Tour s, int i, int end, int p) {
    int length = end - i;
    int first = s.get(i);
    int second = s.get(i + 1);
    int last = s.get(end - 1);
    if (p < i) {
      for (int k = i - 1; k > p; k--) {
        s.copy(k, k + length);
      }
    } else {
      for (int k = end; k <= p; k++) {
        s.copy(k, k - length);
      }
    }
    int target = p < i ? p + 1 : p + 1 - length;
    s.set(target, first);
    if (length == MAX_SEGMENT) {
      s.set(target + 1, second);
    }
    s.set(target + length - 1, last);
  }

  static long lns(Matrix d, Tour tour) {
    Tour unplanned = new Tour(d.n);
    long total = 0;
    for (int iteration = 0; iteration < LNS_ITERATIONS; iteration++) {
      for (int position = 1; position < tour.size() - 1; position++) {
        unplanned.insert(unplanned.size(), tour.remove(position));
      }
      while (unplanned.size() > 0) {
        total += insertCheapest(d, tour, unplanned);
      }
    }
    return total;
  }

  private static int insertCheapest(Matrix d, Tour s, Tour unplanned) {
    int bestCost = Integer.MAX_VALUE;
    int bestIndex = 0;
    int bestPosition = 0;
    for (int index = 0; index < unplanned.size(); index++) {
      int v = unplanned.get(index);
      int rowX = d.row(s.get(0));
      for (int position = 1; position < s.size(); position++) {
        int y = s.get(position);
        int cost = d.inRow(rowX, v) + d.at(v, y) - d.inRow(rowX, y);
        if (cost < bestCost) {
          bestCost = cost;
          bestIndex = index;
          bestPosition = position;
        }
        rowX = d.row(y);
      }
    }
    s.insert(bestPosition, unplanned.remove(bestIndex));
    return bestCost;
  }
}

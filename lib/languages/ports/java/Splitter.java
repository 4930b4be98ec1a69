import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;

/** split, as in docs/definitions.md. */
final class Splitter {
  private final Matrix d;
  private final long capacity;
  private final long[] demands;
  private final int m;
  private final int[] customers;
  private final long[] potential;
  private final int[] predecessor;

  Splitter(Matrix d, Customers data) {
    this.d = d;
    capacity = data.capacity;
    demands = data.demands;
    m = d.n - 1;
    customers = new int[2 * m];
    potential = new long[m + 1];
    predecessor = new int[m + 1];
  }

  long splitRotations(int[] seed) {
    load(seed);
    long total = 0;
    for (int offset = 0; offset < m; offset++) {
      total += split(offset);
    }
    return total;
  }

  List<Stops> splitIntoRoutes(int[] seed) {
    load(seed);
    split(0);
    List<Stops> routes = new ArrayList<>();
    for (int j = m; j > 0; j = predecessor[j]) {
      Stops stops = new Stops(j - predecessor[j] + 2);
      stops.add(0);
      for (int k = predecessor[j]; k < j; k++) {
        stops.add(customers[k]);
      }
      stops.add(0);
      routes.add(stops);
    }
    Collections.reverse(routes);
    return routes;
  }

  private void load(int[] seed) {
    System.arraycopy(seed, 1, customers, 0, m);
    System.arraycopy(seed, 1, customers, m, m);
  }

  private long split(int offset) {
    Arrays.fill(potential, Long.MAX_VALUE);
    potential[0] = 0;
    for (int i = 0; i < m; i++) {
      long before = potential[i];
      long load = 0;
      long length = 0;
      int rowLast = d.row(0);
      for (int j = i + 1; j <= m; j++) {
        int v = customers[offset + j - 1];
        load += demands[v];
        if (load > capacity) {
          break;
        }
        length += d.inRow(rowLast, v);
        rowLast = d.row(v);
        long cost = before + length + d.inRow(rowLast, 0);
        if (cost < potential[j]) {
          potential[j] = cost;
          predecessor[j] = i;
        }
      }
    }
    return potential[m];
  }
}

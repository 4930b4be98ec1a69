import java.util.Arrays;

/** maxflow, as in docs/definitions.md. */
final class FlowNetwork {
  private static final int UNREACHED = -1;

  private final Matrix d;
  private final int n;
  private final double[] capacity;
  private final double[] flow;
  private final int[] thresholds;
  private final int[] predecessor;
  private final int[] queue;

  FlowNetwork(Matrix d) {
    this.d = d;
    n = d.n;
    capacity = new double[n * n];
    flow = new double[n * n];
    thresholds = new int[n];
    predecessor = new int[n];
    queue = new int[n];
  }

  long maxflow(int[] seed) {
    d.fillEnteringArcs(seed, thresholds);
    for (int i = 0; i < n; i++) {
      for (int j = 0; j < n; j++) {
        capacity[i * n + j] = d.at(i, j) > thresholds[j] ? d.at(i, j) / 1000.0 : 0;
      }
    }
    double total = 0;
    for (int sink = 1; sink < n; sink++) {
      Arrays.fill(flow, 0);
      double sinkFlow = 0;
      while (search(sink)) {
        sinkFlow += augment(sink);
      }
      total += sinkFlow;
    }
    return (long) total;
  }

  private boolean search(int sink) {
    Arrays.fill(predecessor, UNREACHED);
    predecessor[0] = queue[0] = 0;
    for (int head = 0, tail = 1; head < tail; head++) {
      int u = queue[head];
      int row = u * n;
      for (int j = 1; j < n; j++) {
        if (predecessor[j] == UNREACHED && capacity[row + j] > flow[row + j]) {
          predecessor[j] = u;
          queue[tail++] = j;
        }
      }
    }
    return predecessor[sink] != UNREACHED;
  }

  private double augment(int sink) {
    double added = Double.POSITIVE_INFINITY;
    for (int j = sink; j != 0; j = predecessor[j]) {
      int arc = predecessor[j] * n + j;
      added = Math.min(added, capacity[arc] - flow[arc]);
    }
    for (int j = sink; j != 0; j = predecessor[j]) {
      flow[predecessor[j] * n + j] += added;
    }
    return added;
  }
}

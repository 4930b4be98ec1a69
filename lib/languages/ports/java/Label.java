import java.util.ArrayList;
import java.util.List;

/** A path from vertex 0. {@code Link} is how labels refer to each other. */
final class Label<Link> {
  static final int RESOURCE_COUNT = 6;

  final int vertex;
  final double cost;
  final long length;
  final boolean[] visited;
  final int[] resources;
  final Link predecessor;
  final List<Link> successors = new ArrayList<>();
  boolean ignore;

  /** The empty path. */
  Label(int n) {
    vertex = 0;
    cost = 0;
    length = 0;
    visited = new boolean[n];
    resources = new int[RESOURCE_COUNT];
    predecessor = null;
  }

  Label(Label<Link> from, Link link, int v, double reducedCost, int distance) {
    vertex = v;
    cost = from.cost + reducedCost;
    length = from.length + distance;
    visited = from.visited.clone();
    visited[v] = true;
    resources = from.resources.clone();
    for (int r = 0; r < RESOURCE_COUNT; r++) {
      resources[r] += (v >> r) & 1;
    }
    predecessor = link;
  }

  boolean dominates(Label<Link> other) {
    if (cost > other.cost || length > other.length) {
      return false;
    }
    for (int r = 0; r < RESOURCE_COUNT; r++) {
      if (resources[r] > other.resources[r]) {
        return false;
      }
    }
    for (int v = 0; v < visited.length; v++) {
      if (visited[v] && !other.visited[v]) {
        return false;
      }
    }
    return true;
  }
}

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** granular and time-windows, as in docs/definitions.md. */
final class RouteSearch {
  private static final int NEIGHBOURS = 20;

  private static final class Route {
    final Stops stops;
    long load;
    Segment[] prefixes = {};
    Segment[] suffixes = {};
    long warp;

    Route(Stops stops) {
      this.stops = stops;
    }
  }

  private static final class Visit {
    final int vertex;
    final long demand;
    final Segment alone;
    Route route;
    int position;
    long loadSoFar;

    Visit(int v, Customers data) {
      vertex = v;
      demand = data.demands[v];
      alone = new Segment(data.service[v], 0, data.open[v], data.close[v]);
    }
  }

  private final Matrix matrix;
  private final long capacity;
  private final boolean isTimed;
  private final Splitter splitter;
  private final Visit[] visits;
  private final int[][] near;

  RouteSearch(Matrix matrix, Customers data, boolean isTimed) {
    this.matrix = matrix;
    this.isTimed = isTimed;
    capacity = data.capacity;
    splitter = new Splitter(matrix, data);
    visits = new Visit[matrix.n];
    near = new int[matrix.n][];
    for (int v = 0; v < matrix.n; v++) {
      visits[v] = new Visit(v, data);
      near[v] = nearestCustomers(matrix, v, NEIGHBOURS);
    }
  }

  long solve(int[] seed) {
    List<Route> routes = new ArrayList<>();
    for (Stops stops : splitter.splitIntoRoutes(seed)) {
      Route route = new Route(stops);
      routes.add(route);
      renew(route);
    }
    while (sweep()) {
      continue;
    }
    long cost = 0;
    for (Route route : routes) {
      cost += route.warp;
      for (int k = 1; k < route.stops.size(); k++) {
        cost += d(route.stops.get(k - 1), route.stops.get(k));
      }
    }
    return cost;
  }

  /** A key is a distance above a vertex, so that a tie goes to the lower index. */
  static int[] nearestCustomers(Matrix matrix, int u, int most) {
    long[] keys = new long[matrix.n];
    int count = 0;
    for (int v = 1; v < matrix.n; v++) {
      if (v != u) {
        keys[count++] = (long) matrix.at(u, v) << 32 | v;
      }
    }
    Arrays.sort(keys, 0, count);
    int[] nearest = new int[Math.min(most, count)];
    Arrays.setAll(nearest, k -> (int) keys[k]);
    return nearest;
  }

  private long d(int from, int to) {
    return matrix.at(from, to);
  }

  private void renew(Route route) {
    Stops stops = route.stops;
    int last = stops.size() - 1;
    route.load = 0;
    for (int position = 1; position < last; position++) {
      Visit visit = visits[stops.get(position)];
      visit.route = route;
      visit.position = position;
      visit.loadSoFar = route.load += visit.demand;
    }
    if (!isTimed) {
      return;
    }
    if (route.prefixes.length <= last) {
      route.prefixes = new Segment[2 * last];
      route.suffixes = new Segment[2 * last];
    }
    route.prefixes[0] = route.suffixes[last] = visits[0].alone;
    for (int k = 1; k <= last; k++) {
      int v = stops.get(k);
      route.prefixes[k] = route.prefixes[k - 1].join(d(stops.get(k - 1), v), visits[v].alone);
    }
    for (int k = last - 1; k >= 0; k--) {
      int v = stops.get(k);
      route.suffixes[k] = visits[v].alone.join(d(v, stops.get(k + 1)), route.suffixes[k + 1]);
    }
    route.warp = route.prefixes[last].warp;
  }

  private boolean relocate(Visit u, Visit v) {
    Route a = u.route, b = v.route;
    int i = u.position, j = v.position, x = u.vertex, y = v.vertex;
    if (b.load + u.demand > capacity) {
      return false;
    }
    int beforeX = a.stops.get(i - 1), afterX = a.stops.get(i + 1), afterY = b.stops.get(j + 1);
    long bridge = d(beforeX, afterX), toX = d(y, x), fromX = d(x, afterY);
    long change = bridge + toX + fromX - d(beforeX, x) - d(x, afterX) - d(y, afterY);
    if (isTimed) {
      change += a.prefixes[i - 1].join(bridge, a.suffixes[i + 1]).warp - a.warp;
      change += b.prefixes[j].join(toX, u.alone).join(fromX, b.suffixes[j + 1]).warp - b.warp;
    }
    if (change >= 0) {
      return false;
    }
    a.stops.moveTo(i, b.stops, j + 1);
    return true;
  }

  private boolean swap(Visit u, Visit v) {
    Route a = u.route, b = v.route;
    int i = u.position, j = v.position, x = u.vertex, y = v.vertex;
    long shift = v.demand - u.demand;
    if (a.load + shift > capacity || b.load - shift > capacity) {
      return false;
    }
    int beforeX = a.stops.get(i - 1), afterX = a.stops.get(i + 1);
    int beforeY = b.stops.get(j - 1), afterY = b.stops.get(j + 1);
    long toY = d(beforeX, y), fromY = d(y, afterX), toX = d(beforeY, x), fromX = d(x, afterY);
    long change = toY + fromY - d(beforeX, x) - d(x, afterX);
    change += toX + fromX - d(beforeY, y) - d(y, afterY);
    if (isTimed) {
      change += a.prefixes[i - 1].join(toY, v.alone).join(fromY, a.suffixes[i + 1]).warp - a.warp;
      change += b.prefixes[j - 1].join(toX, u.alone).join(fromX, b.suffixes[j + 1]).warp - b.warp;
    }
    if (change >= 0) {
      return false;
    }
    a.stops.swap(i, b.stops, j);
    return true;
  }

  private boolean swapTails(Visit u, Visit v) {
    Route a = u.route, b = v.route;
    int i = u.position, j = v.position, x = u.vertex, y = v.vertex;
    long shift = u.loadSoFar - v.loadSoFar;
    if (b.load + shift > capacity || a.load - shift > capacity) {
      return false;
    }
    int afterX = a.stops.get(i + 1), afterY = b.stops.get(j + 1);
    long fromX = d(x, afterY), fromY = d(y, afterX);
    long change = fromX + fromY - d(x, afterX) - d(y, afterY);
    if (isTimed) {
      change += a.prefixes[i].join(fromX, b.suffixes[j + 1]).warp - a.warp;
      change += b.prefixes[j].join(fromY, a.suffixes[i + 1]).warp - b.warp;
    }
    if (change >= 0) {
      return false;
    }
    a.stops.swapTails(i + 1, b.stops, j + 1);
    return true;
  }

  private boolean sweep() {
    boolean hasMoved = false;
    for (int x = 1; x < matrix.n; x++) {
      Visit u = visits[x];
      for (int y : near[x]) {
        Visit v = visits[y];
        Route a = u.route, b = v.route;
        if (a != b && (relocate(u, v) || swap(u, v) || swapTails(u, v))) {
          renew(a);
          renew(b);
          hasMoved = true;
        }
      }
    }
    return hasMoved;
  }
}

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** sisr, as in docs/definitions.md. */
final class Sisr {
  static final int STAGE_LENGTH = 16;
  private static final int STAGES = 64;
  private static final int LONGEST_STRING = 10;
  private static final int OTHERS_NEAR = 63;
  private static final int TYPICAL_RANK = 10;
  private static final int NO_ROUTE = -1;

  private static final class Route {
    final Stops stops = new Stops();
    long load;

    Route() {
      stops.insert(0, 0);
      stops.insert(1, 0);
    }

    int size() {
      return stops.size() - 2;
    }

    void copyFrom(Route other) {
      stops.copyFrom(other.stops);
      load = other.load;
    }
  }

  private final Matrix d;
  private final long capacity;
  private final long[] demands;
  private final int[][] near;
  private final long startTemperature;
  private final Xorshift random = new Xorshift();
  private final List<Route> current = new ArrayList<>();
  private final List<Route> working = new ArrayList<>();
  private final List<Route> best = new ArrayList<>();
  private final int[] routeOf;
  private final int[] removed;
  private final int[] touched;
  private final boolean[] isTouched;
  private int removedCount;
  private int touchedCount;
  private int placeRoute;
  private int placePosition;
  private long leastCost;

  Sisr(Matrix d, Customers data) {
    this.d = d;
    capacity = data.capacity;
    demands = data.demands;
    near = new int[d.n][];
    long total = 0;
    for (int u = 1; u < d.n; u++) {
      int[] others = RouteSearch.nearestCustomers(d, u, OTHERS_NEAR);
      near[u] = new int[others.length + 1];
      near[u][0] = u;
      System.arraycopy(others, 0, near[u], 1, others.length);
      total += d.at(u, near[u][Math.min(TYPICAL_RANK, d.n - 2)]);
    }
    startTemperature = 256 * total / (d.n - 1);
    routeOf = new int[d.n];
    removed = new int[d.n];
    touched = new int[d.n];
    isTouched = new boolean[d.n];
  }

  /** Gives the checksum. */
  long search(int[] seed, int stageLength) {
    random.reseed(seed);
    long cost = start(seed);
    long checksum = 0;
    long temperature = startTemperature;
    leastCost = cost;
    keepBest();
    for (int stage = 0; stage < STAGES; stage++) {
      for (int iteration = 0; iteration < stageLength; iteration++) {
        ruin();
        orderRemoved();
        recreate();
        cost += settle(temperature);
        if (cost < leastCost) {
          leastCost = cost;
          keepBest();
        }
      }
      checksum += cost;
      temperature = temperature * 13 / 14;
    }
    return checksum + leastCost;
  }

  /** Of the last search. */
  long leastCost() {
    return leastCost;
  }

  private int addRoute() {
    current.add(new Route());
    working.add(new Route());
    return working.size() - 1;
  }

  private void touch(int r) {
    if (!isTouched[r]) {
      touched[touchedCount++] = r;
    }
    isTouched[r] = true;
  }

  private long costOf(Route route) {
    if (route.size() == 0) {
      return 0;
    }
    Stops stops = route.stops;
    long cost = 0;
    for (int k = 1, a = 0; k < stops.size(); k++) {
      int b = stops.get(k);
      cost += d.at(a, b);
      a = b;
    }
    return cost;
  }

  private long start(int[] seed) {
    current.clear();
    working.clear();
    best.clear();
    Arrays.fill(routeOf, NO_ROUTE);
    long cost = 0;
    for (int i = 1; i < d.n; i++) {
      if (routeOf[seed[i]] != NO_ROUTE) {
        continue;
      }
      int r = addRoute();
      Route route = current.get(r);
      for (int c : near[seed[i]]) {
        if (routeOf[c] == NO_ROUTE && route.load + demands[c] <= capacity) {
          route.stops.insert(route.size() + 1, c);
          route.load += demands[c];
          routeOf[c] = r;
        }
      }
      working.get(r).copyFrom(route);
      cost += costOf(route);
    }
    return cost;
  }

  private void cut(Route route, int position, int count) {
    for (int k = position; k < position + count; k++) {
      int c = route.stops.get(k);
      removed[removedCount++] = c;
      route.load -= demands[c];
    }
    route.stops.erase(position, count);
  }

  private void removeString(Route route, int c, int longest) {
    int size = route.size();
    int at = route.stops.indexOf(c);
    int take = 1 + random.below(Math.min(size, longest));
    int keep = 0;
    if (take > 1 && take < size && random.below(2) == 0) {
      keep = 1;
      while (take + keep < size && random.below(100) > 0) {
        keep++;
      }
    }
    int span = take + keep;
    int low = Math.max(1, at - span + 1);
    int high = Math.min(at, size - span + 1);
    int from = low + random.below(high - low + 1);
    int head = keep > 0 ? 1 + random.below(take - 1) : take;
    cut(route, from, head);
    if (keep > 0) {
      cut(route, from + keep, take - head);
    }
  }

  private void ruin() {
    int used = 0;
    for (Route route : current) {
      if (route.size() > 0) {
        used++;
      }
    }
    int longest = Math.min(LONGEST_STRING, (d.n - 1) / used);
    int strings = 1 + random.below(39 - longest) / (longest + 1);
    for (int c : near[1 + random.below(d.n - 1)]) {
      int r = routeOf[c];
      if (isTouched[r]) {
        continue;
      }
      touch(r);
      removeString(working.get(r), c, longest);
      if (touchedCount == strings) {
        break;
      }
    }
  }

  private long sortKey(int rule, int c) {
    return rule < 8 ? -demands[c] : rule < 10 ? -d.at(0, c) : d.at(0, c);
  }

  private void orderRemoved() {
    int rule = random.below(11);
    if (rule < 4) {
      for (int i = removedCount - 1; i > 0; i--) {
        int j = random.below(i + 1);
        int c = removed[i];
        removed[i] = removed[j];
        removed[j] = c;
      }
      return;
    }
    for (int i = 1; i < removedCount; i++) {
      int c = removed[i];
      long key = sortKey(rule, c);
      int j = i;
      for (; j > 0 && sortKey(rule, removed[j - 1]) > key; j--) {
        removed[j] = removed[j - 1];
      }
      removed[j] = c;
    }
  }

  /** Sets placeRoute and placePosition. */
  private void findPlace(int c, int passedRoute, int passedPosition) {
    Matrix d = this.d;
    long mostLoad = capacity - demands[c];
    int least = Integer.MAX_VALUE;
    int bestRoute = NO_ROUTE;
    int bestPosition = 0;
    for (int r = 0, routeCount = working.size(); r < routeCount; r++) {
      Route route = working.get(r);
      if (route.load > mostLoad || route.size() == 0) {
        continue;
      }
      Stops stops = route.stops;
      for (int position = 1, end = stops.size(), a = 0; position < end; position++) {
        int b = stops.get(position);
        int cost = d.at(a, c) + d.at(c, b) - d.at(a, b);
        if (cost < least && (r != passedRoute || position != passedPosition)) {
          least = cost;
          bestRoute = r;
          bestPosition = position;
        }
        a = b;
      }
    }
    placeRoute = bestRoute;
    placePosition = bestPosition;
  }

  private int emptyRoute() {
    for (int r = 0; r < working.size(); r++) {
      if (working.get(r).size() == 0) {
        return r;
      }
    }
    return addRoute();
  }

  private void recreate() {
    for (int i = 0; i < removedCount; i++) {
      int c = removed[i];
      findPlace(c, NO_ROUTE, 0);
      if (random.below(100) == 0) {
        findPlace(c, placeRoute, placePosition);
      }
      if (placeRoute == NO_ROUTE) {
        placeRoute = emptyRoute();
        placePosition = 1;
      }
      Route route = working.get(placeRoute);
      route.stops.insert(placePosition, c);
      route.load += demands[c];
      touch(placeRoute);
    }
    removedCount = 0;
  }

  private long allowance(long temperature) {
    int halvings = 0;
    while (halvings < 16 && random.below(2) == 0) {
      halvings++;
    }
    return temperature * (256 * halvings + random.below(256)) / 65536;
  }

  private long settle(long temperature) {
    long change = 0;
    for (int i = 0; i < touchedCount; i++) {
      change += costOf(working.get(touched[i])) - costOf(current.get(touched[i]));
    }
    boolean isAccepted = change <= allowance(temperature);
    for (int i = 0; i < touchedCount; i++) {
      int r = touched[i];
      isTouched[r] = false;
      Route route = current.get(r);
      if (isAccepted) {
        route.copyFrom(working.get(r));
        for (int k = 1; k <= route.size(); k++) {
          routeOf[route.stops.get(k)] = r;
        }
      } else {
        working.get(r).copyFrom(route);
      }
    }
    touchedCount = 0;
    return isAccepted ? change : 0;
  }

  private void keepBest() {
    while (best.size() < current.size()) {
      best.add(new Route());
    }
    for (int r = 0; r < current.size(); r++) {
      best.get(r).copyFrom(current.get(r));
    }
  }
}

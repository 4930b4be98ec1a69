import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.nio.IntBuffer;
import java.nio.file.Path;
import java.util.List;
import java.util.function.ToLongFunction;

/** A measuring process. It follows BROUTE's protocol of requests. */
final class Main {
  private static final int USAGE_STATUS = 2;
  private static final int REFUSAL_STATUS = 3;

  /** What a request says to the whole solver, and what that adds to the answer. */
  private static final class Search {
    int stageLength;
    long leastCosts;
  }

  public static void main(String[] args) throws IOException, ClassNotFoundException {
    // Reading a class from its file is start-up, as loading a program is.
    for (String file : new File(System.getProperty("java.class.path")).list()) {
      if (file.endsWith(".class")) {
        Class.forName(file.substring(0, file.lastIndexOf('.')));
      }
    }
    IntBuffer words = Words.read(Path.of(args[1]));
    int n = words.get();
    int[][] seeds = new int[words.get()][n + 1];
    int[] distances = new int[n * n];
    words.get(distances);
    for (int[] seed : seeds) {
      words.get(seed);
    }
    try {
      Matrix d = new Matrix(n, distances);
      Customers data = words.hasRemaining() ? new Customers(words, n) : null;
      Search search = new Search();
      ToLongFunction<int[]> solve =
          isInVariant(args[0]) ? solver(args[0], d, data, Integer.parseInt(args[2]), search) : null;
      if (solve == null) {
        System.err.println("this program has no benchmark \"" + args[0] + "\"");
        System.exit(USAGE_STATUS);
      }
      serve(seeds, solve, search);
    } catch (Pricing.LabelLimitReached reached) {
      System.err.println("the labels outgrew the memory limit of " + args[2] + " labels");
      System.exit(REFUSAL_STATUS);
    }
  }

  /** A variant has only the benchmarks that it changes. */
  private static boolean isInVariant(String benchmark) {
    boolean isOnTours = List.of("2-opt", "Or-opt", "lns").contains(benchmark);
    if (Boolean.getBoolean("nestedMatrix")) {
      return isOnTours;
    }
    boolean isOnRoutes = List.of("granular", "time-windows", "sisr").contains(benchmark);
    return !Boolean.getBoolean("staticTours") || isOnTours || isOnRoutes;
  }

  /** Null for an unknown name. */
  private static ToLongFunction<int[]> solver(
      String benchmark, Matrix d, Customers data, int labelLimit, Search search) {
    Pricing pricing = benchmark.startsWith("espprc") ? new Pricing(d, labelLimit) : null;
    switch (benchmark) {
      case "2-opt":
        return seed -> Tours.twoOpt(d, new Tour(seed));
      case "Or-opt":
        return seed -> Tours.orOpt(d, new Tour(seed));
      case "lns":
        return seed -> Tours.lns(d, new Tour(seed));
      case "espprc":
        return seed -> pricing.espprc(seed, new Pricing.ReferenceStore());
      case "espprc-index":
        return seed -> pricing.espprc(seed, new Pricing.IndexStore());
      case "maxflow":
        return new FlowNetwork(d)::maxflow;
      case "split":
        return new Splitter(d, data)::splitRotations;
      case "granular":
        return new RouteSearch(d, data, false)::solve;
      case "time-windows":
        return new RouteSearch(d, data, true)::solve;
      case "sisr":
        Sisr sisr = new Sisr(d, data);
        return seed -> {
          long checksum = sisr.search(seed, search.stageLength);
          search.leastCosts += sisr.leastCost();
          return checksum;
        };
      default:
        return null;
    }
  }

  private static void serve(int[][] seeds, ToLongFunction<int[]> solve, Search search)
      throws IOException {
    Channel channel = new Channel();
    Clock clock = new Clock();
    // What the first use of these would load and compile is start-up, and must not count.
    clock.nanoseconds();
    peakMemoryKib();
    System.out.println("ready");
    boolean isFirst = true;
    for (int first; (first = channel.readNumber()) >= 0; isFirst = false) {
      int end = first + channel.readNumber();
      boolean isSearch = channel.hasMore();
      search.stageLength = isSearch ? channel.readNumber() : Sisr.STAGE_LENGTH;
      search.leastCosts = 0;
      long wallStart = System.nanoTime();
      long cpuStart = clock.nanoseconds();
      long checksum = solveAll(seeds, first, end, solve);
      long cpu = clock.nanoseconds() - cpuStart;
      long wall = System.nanoTime() - wallStart;
      long peak = isFirst ? peakMemoryKib() : 0;
      channel.answer(checksum, cpu, wall, peak, isSearch ? search.leastCosts : -1);
    }
  }

  private static long solveAll(int[][] seeds, int first, int end, ToLongFunction<int[]> solve) {
    long checksum = 0;
    for (int seed = first; seed < end; seed++) {
      checksum += solve.applyAsLong(seeds[seed]);
    }
    return checksum;
  }

  private static long peakMemoryKib() {
    try (FileInputStream stream = new FileInputStream("/proc/self/status")) {
      String status = new String(stream.readAllBytes());
      int start = status.indexOf("VmHWM:");
      int end = status.indexOf("kB", start);
      return start < 0 ? 0 : Long.parseLong(status.substring(start + 6, end).trim());
    } catch (IOException absent) {
      return 0;
    }
  }
}

import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.nio.IntBuffer;
import java.nio.file.Path;
import java.util.function.ToLongFunction;

/** A measuring process. It follows BROUTE's protocol of requests. */
final class Main {
  private static final int REFUSAL_STATUS = 3;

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
      serve(seeds, solver(args[0], d, data, Integer.parseInt(args[2])));
    } catch (Pricing.LabelLimitReached reached) {
      System.err.println("the labels outgrew the memory limit of " + args[2] + " labels");
      System.exit(REFUSAL_STATUS);
    }
  }

  private static ToLongFunction<int[]> solver(
      String benchmark, Matrix d, Customers data, int labelLimit) {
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
      default:
        throw new IllegalArgumentException("unknown benchmark " + benchmark);
    }
  }

  private static void serve(int[][] seeds, ToLongFunction<int[]> solve) throws IOException {
    Channel channel = new Channel();
    Clock clock = new Clock();
    // What the first use of these would load and compile is start-up, and must not count.
    clock.nanoseconds();
    peakMemoryKib();
    System.out.println("ready");
    boolean isFirst = true;
    for (int first; (first = channel.readNumber()) >= 0; isFirst = false) {
      int end = first + channel.readNumber();
      long wallStart = System.nanoTime();
      long cpuStart = clock.nanoseconds();
      long checksum = solveAll(seeds, first, end, solve);
      long cpu = clock.nanoseconds() - cpuStart;
      channel.answer(checksum, cpu, System.nanoTime() - wallStart, isFirst ? peakMemoryKib() : 0);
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

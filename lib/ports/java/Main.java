import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.IntBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.ToLongFunction;

/** A measuring process. It follows the protocol of lib/runners/protocol.ts. */
final class Main {
  private static final int REFUSAL_STATUS = 3;

  public static void main(String[] args) throws IOException {
    byte[] bytes = Files.readAllBytes(Path.of(args[1]));
    IntBuffer words = ByteBuffer.wrap(bytes).order(ByteOrder.nativeOrder()).asIntBuffer();
    int n = words.get();
    int[][] seeds = new int[words.get()][n + 1];
    int[] distances = new int[n * n];
    words.get(distances);
    for (int[] seed : seeds) {
      words.get(seed);
    }
    try {
      Matrix d = new Matrix(n, distances);
      measure(seeds, Integer.parseInt(args[2]), solver(args[0], d, Integer.parseInt(args[3])));
    } catch (Pricing.LabelLimitReached reached) {
      System.err.println("the labels outgrew the memory limit of " + args[3] + " labels");
      System.exit(REFUSAL_STATUS);
    }
  }

  private static ToLongFunction<int[]> solver(String benchmark, Matrix d, int labelLimit) {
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
      default:
        throw new IllegalArgumentException("unknown benchmark " + benchmark);
    }
  }

  private static void measure(int[][] seeds, int warmup, ToLongFunction<int[]> solve) {
    // The first reading loads classes, which must not count.
    cpuNanoseconds();
    for (int pass = 0; pass <= warmup; pass++) {
      long cpuStart = cpuNanoseconds();
      long wallStart = System.nanoTime();
      long checksum = 0;
      for (int[] seed : seeds) {
        checksum += solve.applyAsLong(seed);
      }
      double wall = (System.nanoTime() - wallStart) / 1e9;
      double cpu = (cpuNanoseconds() - cpuStart) / 1e9;
      if (pass == warmup) {
        System.out.println(checksum + " " + cpu + " " + wall + " " + peakMemoryKib());
      }
    }
  }

  /** The JDK's process clock steps by 10 ms, so Linux's count for each thread comes first. */
  private static long cpuNanoseconds() {
    // Yielding brings this thread's own count up to date.
    Thread.yield();
    long total = 0;
    File[] threads = new File("/proc/self/task").listFiles();
    for (int i = 0; threads != null && i < threads.length; i++) {
      String counts = read(new File(threads[i], "schedstat"));
      total += counts.isEmpty() ? 0 : Long.parseLong(counts.substring(0, counts.indexOf(' ')));
    }
    return total > 0 ? total : ProcessHandle.current().info().totalCpuDuration().get().toNanos();
  }

  private static String peakMemoryKib() {
    String[] parts = read(new File("/proc/self/status")).split("VmHWM:\\s*");
    return parts.length > 1 ? parts[1].split(" ")[0] : "0";
  }

  /** The text of a file, or nothing where this system lacks it. */
  private static String read(File file) {
    try (FileInputStream stream = new FileInputStream(file)) {
      return new String(stream.readAllBytes());
    } catch (IOException absent) {
      return "";
    }
  }
}

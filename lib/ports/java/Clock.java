import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;

/**
 * CPU time. The JDK's process clock steps by 10 ms on Linux, and adding up the threads here would
 * take milliseconds. So where the caller counts the other threads, this reads its own alone.
 */
final class Clock {
  private final ThreadMXBean threads =
      System.getenv("BROUTE_COUNTS_THREADS") == null ? null : ManagementFactory.getThreadMXBean();

  long nanoseconds() {
    return threads != null
        ? threads.getCurrentThreadCpuTime()
        : ProcessHandle.current().info().totalCpuDuration().get().toNanos();
  }
}

import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;

/**
 * CPU time. The JDK's process clock steps by 10 ms on Linux, and adding up the threads here would
 * take milliseconds. So where the caller counts the other threads, this reads its own alone.
 */
final class Clock {
  static {
    // ManagementFactory crashes on a working folder whose name the locale cannot spell.
    // Relative paths keep their meaning: the JVM has already taken its own copy of this.
    System.setProperty("user.dir", System.getProperty("java.home"));
  }

  private final ThreadMXBean threads =
      System.getenv("BROUTE_COUNTS_THREADS") == null ? null : ManagementFactory.getThreadMXBean();

  long nanoseconds() {
    return threads != null
        ? threads.getCurrentThreadCpuTime()
        : ProcessHandle.current().info().totalCpuDuration().get().toNanos();
  }
}

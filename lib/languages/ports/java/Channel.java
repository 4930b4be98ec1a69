import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.IOException;

/**
 * Requests and answers, as bare bytes. Compiling the JDK's readers and formatters would take some
 * 20 ms, on a thread whose time is charged to the kernel.
 */
final class Channel {
  private static final byte[] NANO = {'e', '-', '9', ' '};

  private final FileInputStream input = new FileInputStream(FileDescriptor.in);
  private final FileOutputStream output = new FileOutputStream(FileDescriptor.out);
  /** Filled from the end, as digits come. */
  private final byte[] line = new byte[128];
  private int start;
  private boolean hasMore;

  /** The next number of a request, or -1 once the input has ended. */
  int readNumber() throws IOException {
    int number = 0;
    int letter = input.read();
    for (; letter >= '0'; letter = input.read()) {
      number = 10 * number + letter - '0';
    }
    hasMore = letter == ' ';
    return letter < 0 ? -1 : number;
  }

  /** Whether the request goes on after the number that was last read. */
  boolean hasMore() {
    return hasMore;
  }

  /** A negative leastCosts is left out. */
  void answer(
      long checksum, long cpuNanoseconds, long wallNanoseconds, long peakKib, long leastCosts)
      throws IOException {
    start = line.length;
    line[--start] = '\n';
    if (leastCosts >= 0) {
      prepend(leastCosts);
      line[--start] = ' ';
    }
    prepend(peakKib);
    prependSeconds(wallNanoseconds);
    prependSeconds(cpuNanoseconds);
    line[--start] = ' ';
    prepend(checksum);
    output.write(line, start, line.length - start);
  }

  private void prependSeconds(long nanoseconds) {
    System.arraycopy(NANO, 0, line, start -= NANO.length, NANO.length);
    prepend(nanoseconds);
  }

  private void prepend(long number) {
    long rest = Math.abs(number);
    do {
      line[--start] = (byte) ('0' + rest % 10);
      rest /= 10;
    } while (rest > 0);
    if (number < 0) {
      line[--start] = '-';
    }
  }
}

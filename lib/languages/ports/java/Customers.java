import java.nio.IntBuffer;

/** Demands and windows, read from where they start in the instance file. */
final class Customers {
  final long capacity;
  final long[] demands;
  final long[] open;
  final long[] close;
  final long[] service;

  Customers(IntBuffer words, int n) {
    capacity = take(words, 1)[0];
    demands = take(words, n);
    open = take(words, n);
    close = take(words, n);
    service = take(words, n);
  }

  private static long[] take(IntBuffer words, int count) {
    long[] amounts = new long[count];
    for (int i = 0; i < count; i++) {
      amounts[i] = ((long) words.get() << 31) + words.get();
    }
    return amounts;
  }
}

/** The random numbers of sisr. */
final class Xorshift {
  private int state;

  void reseed(int[] seed) {
    state = (int) 2463534242L;
    for (int i = 1; i < seed.length - 1; i++) {
      state = step() + seed[i];
      if (state == 0) {
        state = 1;
      }
    }
  }

  int below(int limit) {
    return (step() >>> 1) % limit;
  }

  private int step() {
    state ^= state << 13;
    state ^= state >>> 17;
    return state ^= state << 5;
  }
}

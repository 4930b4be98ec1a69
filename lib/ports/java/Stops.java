import java.util.ArrayList;
import java.util.Arrays;

/**
 * A list of vertices for sisr: an ArrayList, or with staticTours an int[]. Unlike that of a Tour,
 * the array grows, since room for every customer on every route would take quadratic memory.
 */
final class Stops {
  private static final boolean STATIC = Boolean.getBoolean("staticTours");
  private static final int FIRST_CAPACITY = 10;

  private final ArrayList<Integer> list = STATIC ? null : new ArrayList<>();
  private int[] array = STATIC ? new int[FIRST_CAPACITY] : null;
  private int count;

  int size() {
    return STATIC ? count : list.size();
  }

  int get(int position) {
    return STATIC ? array[position] : list.get(position);
  }

  int indexOf(int vertex) {
    int position = 0;
    while (get(position) != vertex) {
      position++;
    }
    return position;
  }

  void insert(int position, int vertex) {
    if (!STATIC) {
      list.add(position, vertex);
      return;
    }
    if (count == array.length) {
      array = Arrays.copyOf(array, 2 * count);
    }
    System.arraycopy(array, position, array, position + 1, count++ - position);
    array[position] = vertex;
  }

  void erase(int position, int length) {
    if (STATIC) {
      count -= length;
      System.arraycopy(array, position + length, array, position, count - position);
    } else {
      list.subList(position, position + length).clear();
    }
  }

  void copyFrom(Stops other) {
    if (!STATIC) {
      list.clear();
      list.addAll(other.list);
      return;
    }
    count = other.count;
    if (array.length < count) {
      array = new int[other.array.length];
    }
    System.arraycopy(other.array, 0, array, 0, count);
  }
}

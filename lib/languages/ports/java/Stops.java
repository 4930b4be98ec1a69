import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The vertices of a route: an ArrayList, or with staticTours an int[]. Unlike that of a Tour, the
 * array grows, since room for every customer on every route would take quadratic memory.
 */
final class Stops {
  private static final boolean STATIC = Boolean.getBoolean("staticTours");
  private static final int FIRST_CAPACITY = 10;

  private final ArrayList<Integer> list;
  private int[] array;
  private int count;

  Stops() {
    list = STATIC ? null : new ArrayList<>();
    array = STATIC ? new int[FIRST_CAPACITY] : null;
  }

  Stops(int capacity) {
    list = STATIC ? null : new ArrayList<>(capacity);
    array = STATIC ? new int[capacity] : null;
  }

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

  void add(int vertex) {
    if (STATIC) {
      makeRoom(count + 1);
      array[count++] = vertex;
    } else {
      list.add(vertex);
    }
  }

  void insert(int position, int vertex) {
    if (!STATIC) {
      list.add(position, vertex);
      return;
    }
    makeRoom(count + 1);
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

  /** Moves the stop at i to position j of another route. */
  void moveTo(int i, Stops other, int j) {
    if (STATIC) {
      other.insert(j, array[i]);
      erase(i, 1);
    } else {
      other.list.add(j, list.remove(i));
    }
  }

  /** Exchanges the stop at i with the stop at j of another route. */
  void swap(int i, Stops other, int j) {
    if (STATIC) {
      int vertex = array[i];
      array[i] = other.array[j];
      other.array[j] = vertex;
    } else {
      list.set(i, other.list.set(j, list.get(i)));
    }
  }

  /** Exchanges the stops from i on with those from j on of another route. */
  void swapTails(int i, Stops other, int j) {
    if (STATIC) {
      int[] tail = Arrays.copyOfRange(array, i, count);
      replaceTail(i, other.array, j, other.count - j);
      other.replaceTail(j, tail, 0, tail.length);
      return;
    }
    List<Integer> ownTail = list.subList(i, list.size());
    List<Integer> otherTail = other.list.subList(j, other.list.size());
    List<Integer> tail = new ArrayList<>(ownTail);
    ownTail.clear();
    list.addAll(otherTail);
    otherTail.clear();
    other.list.addAll(tail);
  }

  void copyFrom(Stops other) {
    if (!STATIC) {
      list.clear();
      list.addAll(other.list);
      return;
    }
    replaceTail(0, other.array, 0, other.count);
  }

  private void replaceTail(int position, int[] source, int start, int length) {
    count = position + length;
    makeRoom(count);
    System.arraycopy(source, start, array, position, length);
  }

  private void makeRoom(int needed) {
    if (array.length < needed) {
      array = Arrays.copyOf(array, 2 * needed);
    }
  }
}

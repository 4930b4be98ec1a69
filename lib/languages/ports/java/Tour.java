import java.util.ArrayList;

/** A sequence of vertices. The storage is a constant of the run, as the matrix layout is. */
final class Tour {
  private static final boolean STATIC = Boolean.getBoolean("staticTours");

  private final ArrayList<Integer> list = STATIC ? null : new ArrayList<>();
  private final int[] array;
  private int count;

  Tour(int capacity) {
    array = STATIC ? new int[capacity] : null;
  }

  Tour(int[] seed) {
    this(seed.length);
    for (int vertex : seed) {
      insert(size(), vertex);
    }
  }

  int size() {
    return STATIC ? count : list.size();
  }

  int get(int position) {
    return STATIC ? array[position] : list.get(position);
  }

  void set(int position, int vertex) {
    if (STATIC) {
      array[position] = vertex;
    } else {
      list.set(position, vertex);
    }
  }

  /** Spares a list from unboxing the vertex and boxing it again. */
  void copy(int from, int to) {
    if (STATIC) {
      array[to] = array[from];
    } else {
      list.set(to, list.get(from));
    }
  }

  void insert(int position, int vertex) {
    if (STATIC) {
      System.arraycopy(array, position, array, position + 1, count++ - position);
      array[position] = vertex;
    } else {
      list.add(position, vertex);
    }
  }

  int remove(int position) {
    if (!STATIC) {
      return list.remove(position);
    }
    int vertex = array[position];
    System.arraycopy(array, position + 1, array, position, --count - position);
    return vertex;
  }
}

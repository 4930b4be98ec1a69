import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;

/** espprc and espprc-index, as in docs/definitions.md. A store keeps and links the labels. */
final class Pricing {
  private static final int RESOURCE_CAPACITY = 1;

  static final class LabelLimitReached extends RuntimeException {
    private static final long serialVersionUID = 1;
  }

  interface Store<Link> {
    Link add(Label<Link> label);

    Label<Link> get(Link link);
  }

  /** A link is the label itself. */
  static final class ReferenceStore implements Store<Object> {
    public Object add(Label<Object> label) {
      return label;
    }

    @SuppressWarnings("unchecked")
    public Label<Object> get(Object link) {
      return (Label<Object>) link;
    }
  }

  static final class IndexStore implements Store<Integer> {
    private final List<Label<Integer>> labels = new ArrayList<>();

    public Integer add(Label<Integer> label) {
      labels.add(label);
      return labels.size() - 1;
    }

    public Label<Integer> get(Integer link) {
      return labels.get(link);
    }
  }

  private final Matrix d;
  private final int labelLimit;
  private final int[] duals;
  private final double[] reducedCosts;
  private long lengthLimit;

  Pricing(Matrix d, int labelLimit) {
    this.d = d;
    this.labelLimit = labelLimit;
    duals = new int[d.n];
    reducedCosts = new double[d.n * d.n];
  }

  <Link> long espprc(int[] seed, Store<Link> labels) {
    load(seed);
    int n = d.n;
    List<List<Link>> lists = new ArrayList<>();
    for (int v = 0; v < n; v++) {
      lists.add(new ArrayList<>());
    }
    boolean[] waiting = new boolean[n];
    ArrayDeque<Integer> queue = new ArrayDeque<>(List.of(0));
    lists.get(0).add(labels.add(new Label<>(n)));
    int labelCount = 1;

    while (!queue.isEmpty()) {
      int u = queue.poll();
      waiting[u] = false;
      for (Link link : lists.get(u)) {
        Label<Link> label = labels.get(link);
        if (label.ignore) {
          continue;
        }
        for (int v = 0; v < n; v++) {
          if (!canExtend(label, v)) {
            continue;
          }
          Label<Link> extended = new Label<>(label, link, v, reducedCosts[u * n + v], d.at(u, v));
          if (!survives(extended, lists.get(v), labels)) {
            continue;
          }
          if (labelCount++ >= labelLimit) {
            throw new LabelLimitReached();
          }
          Link added = labels.add(extended);
          lists.get(v).add(added);
          label.successors.add(added);
          if (v != 0 && !waiting[v]) {
            waiting[v] = true;
            queue.add(v);
          }
        }
        label.ignore = true;
      }
    }
    double least = 0;
    for (Link link : lists.get(0)) {
      least = Math.min(least, labels.get(link).cost);
    }
    return (long) least;
  }

  private void load(int[] seed) {
    d.fillEnteringArcs(seed, duals);
    lengthLimit = 0;
    for (int i = 0; i < d.n; i++) {
      int least = Integer.MAX_VALUE;
      for (int j = 0; j < d.n; j++) {
        reducedCosts[i * d.n + j] = d.at(i, j) - duals[j];
        if (j != i) {
          least = Math.min(least, d.at(i, j));
        }
      }
      lengthLimit += least;
    }
  }

  private boolean canExtend(Label<?> label, int v) {
    if (v == label.vertex || label.visited[v]) {
      return false;
    }
    for (int r = 0; r < Label.RESOURCE_COUNT; r++) {
      if (label.resources[r] + ((v >> r) & 1) > RESOURCE_CAPACITY) {
        return false;
      }
    }
    return label.length + d.at(label.vertex, v) + d.at(v, 0) <= lengthLimit;
  }

  private static <Link> boolean survives(Label<Link> label, List<Link> list, Store<Link> labels) {
    for (int slot = 0; slot < list.size(); ) {
      Label<Link> old = labels.get(list.get(slot));
      if (old.dominates(label)) {
        return false;
      }
      if (label.dominates(old)) {
        ignoreSuccessors(old, labels);
        list.set(slot, list.get(list.size() - 1));
        list.remove(list.size() - 1);
      } else {
        slot++;
      }
    }
    return true;
  }

  private static <Link> void ignoreSuccessors(Label<Link> label, Store<Link> labels) {
    for (Link link : label.successors) {
      Label<Link> successor = labels.get(link);
      successor.ignore = true;
      ignoreSuccessors(successor, labels);
    }
  }
}

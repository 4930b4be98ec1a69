// The search of espprc.ts, with all labels in one growing array and linked by index. The two are
// kept apart because that difference is what they measure.
import { dominates, type Label } from "./label.ts";
import { labelLimitError, type Pricing } from "./pricing.ts";

type Labels = Label<number>[];

/** The least reduced cost of a route, for the duals of one seed tour. */
export function espprcIndex(pricing: Pricing, seed: Int32Array): number {
  pricing.load(seed);
  const { n } = pricing;
  const labels: Labels = [pricing.firstLabel()];
  const lists = Array.from({ length: n }, (): number[] => []);
  const waiting = Array.from({ length: n }, () => false);
  const queue = [0];
  lists[0].push(0);

  const expand = (index: number): void => {
    const label = labels[index];
    for (let v = 0; v < n; v++) {
      if (!pricing.canExtend(label, v)) continue;
      const extended = pricing.extend(label, v, index);
      if (!survives(extended, lists[v], labels)) {
        pricing.drop(extended);
        continue;
      }
      if (labels.length >= pricing.labelLimit) throw labelLimitError(pricing.labelLimit);
      lists[v].push(labels.length);
      label.successors.push(labels.length);
      labels.push(extended);
      if (v !== 0 && !waiting[v]) {
        waiting[v] = true;
        queue.push(v);
      }
    }
    label.ignore = true;
  };

  while (queue.length > 0) {
    const u = queue.shift()!;
    waiting[u] = false;
    for (const index of lists[u]) if (!labels[index].ignore) expand(index);
  }
  return lists[0].reduce((least, index) => Math.min(least, labels[index].cost), 0);
}

/** Whether no label in `list` dominates `label`. Those that it dominates leave the list. */
function survives(label: Label<number>, list: number[], labels: Labels): boolean {
  for (let slot = 0; slot < list.length;) {
    const old = labels[list[slot]];
    if (dominates(old, label)) return false;
    if (dominates(label, old)) {
      ignoreSuccessors(old, labels);
      list[slot] = list[list.length - 1];
      list.pop();
    } else {
      slot++;
    }
  }
  return true;
}

function ignoreSuccessors(label: Label<number>, labels: Labels): void {
  for (const index of label.successors) {
    labels[index].ignore = true;
    ignoreSuccessors(labels[index], labels);
  }
}

// The elementary shortest path problem with resource constraints, by label correcting. Labels refer
// to each other directly.
import { dominates, type Label } from "./label.ts";
import { labelLimitError, type Pricing } from "./pricing.ts";

interface LinkedLabel extends Label<LinkedLabel> {}

/** The least reduced cost of a route, for the duals of one seed tour. */
export function espprc(pricing: Pricing, seed: Int32Array): number {
  pricing.load(seed);
  const { n } = pricing;
  const lists = Array.from({ length: n }, (): LinkedLabel[] => []);
  const waiting = Array.from({ length: n }, () => false);
  const queue = [0];
  lists[0].push(pricing.firstLabel());
  let labelCount = 1;

  const expand = (label: LinkedLabel): void => {
    for (let v = 0; v < n; v++) {
      if (!pricing.canExtend(label, v)) continue;
      const extended = pricing.extend(label, v, label);
      if (!survives(extended, lists[v])) {
        pricing.drop(extended);
        continue;
      }
      if (++labelCount > pricing.labelLimit) throw labelLimitError(pricing.labelLimit);
      lists[v].push(extended);
      label.successors.push(extended);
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
    for (const label of lists[u]) if (!label.ignore) expand(label);
  }
  return lists[0].reduce((least, label) => Math.min(least, label.cost), 0);
}

/** Whether no label in `list` dominates `label`. Those that it dominates leave the list. */
function survives(label: LinkedLabel, list: LinkedLabel[]): boolean {
  for (let slot = 0; slot < list.length;) {
    const old = list[slot];
    if (dominates(old, label)) return false;
    if (dominates(label, old)) {
      ignoreSuccessors(old);
      list[slot] = list[list.length - 1];
      list.pop();
    } else {
      slot++;
    }
  }
  return true;
}

function ignoreSuccessors(label: LinkedLabel): void {
  for (const successor of label.successors) {
    successor.ignore = true;
    ignoreSuccessors(successor);
  }
}

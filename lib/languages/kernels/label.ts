// An espprc label. With no import here, the bundler can put the constants into the hot loops.

/** Vertex `v` uses one unit of resource `r` if bit `r` of `v` is set. */
export const RESOURCE_COUNT = 6;
export const RESOURCE_CAPACITY = 1;

/** A path from vertex 0, without its links to other labels. */
export interface LabelState {
  readonly vertex: number;
  readonly cost: number;
  readonly length: number;
  /** 1 or 0 for each vertex. The JIT tests a small integer faster than a boolean. */
  readonly visited: Uint8Array;
  readonly resources: readonly number[];
}

export interface Label<Link> extends LabelState {
  readonly predecessor: Link | undefined;
  readonly successors: Link[];
  /** Set once the label has been extended, or descends from a dominated one. */
  ignore: boolean;
}

/** Whether `a` is at least as good as `b` in every respect. */
export function dominates(a: LabelState, b: LabelState): boolean {
  if (a.cost > b.cost || a.length > b.length) return false;
  const usedByA = a.resources, usedByB = b.resources;
  for (let r = 0; r < RESOURCE_COUNT; r++) {
    if (usedByA[r] > usedByB[r]) return false;
  }
  const inA = a.visited, inB = b.visited;
  for (let v = 0, n = inA.length; v < n; v++) {
    if (inA[v] > inB[v]) return false;
  }
  return true;
}

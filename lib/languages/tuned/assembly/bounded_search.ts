// espprc by branch and bound. Exact because a path is dropped only if no completion could beat the
// best route so far. The bound is the best completion with no length limit and no free vertex (one
// that uses no resource), less the most that each unvisited free vertex could save in any route.
import { allocate, distance, get, rowOf, set, vertexCount } from "./memory";
import { DUALS, lengthLimit, RESOURCE_SETS, takeDuals } from "./pricing";
import { fail } from "./seeds";

const ALL: i32 = RESOURCE_SETS - 1;
const TOO_MANY_PATHS: i32 = 1;
const VISITED: i64 = -1;

/** By resources used, then vertex: the least cost of going on to the depot. */
let completions: usize = 0;
/** By free vertex: its least detour between any two others, and its saving or `VISITED`. */
let detours: usize = 0;
let savings: usize = 0;
/** A stack of the steps that each path has yet to try. */
let steps: usize = 0;
let pathLimit: i32 = 0;
let paths: i32 = 0;
let best: i64 = 0;

@unmanaged
// deno-lint-ignore no-unused-vars -- It is used as a type argument alone.
class Step {
  vertex: i32;
  /** Of the cost from here on. */
  bound: i64;
}
const STEP: usize = offsetof<Step>();

export function prepareSearch(limit: i32): void {
  const n = vertexCount;
  pathLimit = limit;
  completions = allocate(8 * RESOURCE_SETS * n);
  detours = allocate(8 * n);
  savings = allocate(8 * n);
  steps = allocate(STEP * n * (8 + n / RESOURCE_SETS));
  for (let free = RESOURCE_SETS; free < n; free += RESOURCE_SETS) {
    let detour = i32.MAX_VALUE;
    for (let x = 0; x < n; x++) {
      for (let y = 0; y < n && x != free; y++) {
        if (y != free) detour = min(detour, distance(x, free) + distance(free, y) - distance(x, y));
      }
    }
    set<i64>(detours, free, detour);
  }
}

/** Lists the vertices whose resources are among `unused`, but for free ones. Gives the list's end. */
@inline
function listSteps(list: usize, unused: i32): usize {
  const n = vertexCount, used = ALL ^ unused;
  for (let resources = unused; resources > 0; resources = (resources - 1) & unused) {
    const after = completions + ((used | resources) * n << 3);
    for (let v = resources; v < n; v += RESOURCE_SETS, list += STEP) {
      changetype<Step>(list).vertex = v;
      changetype<Step>(list).bound = get<i64>(after, v) - get<i64>(DUALS, v);
    }
  }
  return list;
}

function fillCompletions(): void {
  const n = vertexCount, first = steps;
  for (let used = ALL; used >= 0; used--) {
    const end = listSteps(first, ALL ^ used), row = completions + (used * n << 3);
    for (let resources = used;; resources = (resources - 1) & used) {
      for (let u = resources; u < n; u += RESOURCE_SETS) {
        const fromU = rowOf(u);
        let cost = <i64> get<i32>(fromU, 0) - get<i64>(DUALS, 0);
        for (let at = first; at < end; at += STEP) {
          const step = changetype<Step>(at);
          cost = min(cost, step.bound + get<i32>(fromU, step.vertex));
        }
        set<i64>(row, u, cost);
      }
      if (resources == 0) break;
    }
  }
}

/** Tries the steps from `u`, best bound first. `saving` is that of all unvisited free vertices. */
function extend(u: i32, used: i32, cost: i64, length: i64, saving: i64, list: usize): void {
  const n = vertexCount, fromU = rowOf(u);
  if (++paths > pathLimit) return;
  if (u != 0 && length + distance(u, 0) + distance(0, 0) <= lengthLimit) {
    best = min(best, cost + distance(u, 0) - get<i64>(DUALS, 0));
  }
  let end = listSteps(list, ALL ^ used);
  for (let v = RESOURCE_SETS; v < n; v += RESOURCE_SETS) {
    if (get<i64>(savings, v) == VISITED) continue;
    changetype<Step>(end).vertex = v;
    changetype<Step>(end).bound = get<i64>(completions, used * n + v) - get<i64>(DUALS, v) +
      get<i64>(savings, v);
    end += STEP;
  }
  while (paths <= pathLimit) {
    let chosen: usize = 0, bound = best - cost + saving;
    for (let at = list; at < end; at += STEP) {
      const step = changetype<Step>(at), other = step.bound + get<i32>(fromU, step.vertex);
      chosen = select(at, chosen, other < bound);
      bound = min(bound, other);
    }
    if (!chosen) return;
    const v = changetype<Step>(chosen).vertex, arc = <i64> get<i32>(fromU, v);
    v128.store(chosen, v128.load(end -= STEP));
    if (length + arc + distance(v, 0) > lengthLimit) continue;
    const own = get<i64>(savings, v);
    set<i64>(savings, v, VISITED);
    extend(v, used | v & ALL, cost + arc - get<i64>(DUALS, v), length + arc, saving - own, end);
    set<i64>(savings, v, own);
  }
}

export function searchRoutes(): i64 {
  takeDuals();
  fillCompletions();
  let saving: i64 = 0;
  for (let free = RESOURCE_SETS; free < vertexCount; free += RESOURCE_SETS) {
    set<i64>(savings, free, max(0, get<i64>(DUALS, free) - get<i64>(detours, free)));
    saving += get<i64>(savings, free);
  }
  best = paths = 0;
  extend(0, 0, 0, 0, saving, steps);
  return paths > pathLimit ? fail(TOO_MANY_PATHS) : best;
}

// Written by `deno task build`. Do not edit.
// lib/measure/worker_main.ts
import process2 from "node:process";

// lib/measure/worker.ts
import { readFileSync as readFileSync2 } from "node:fs";

// lib/instance/binary_format.ts
function decodeInstance(bytes) {
  const words = new Int32Array(bytes.buffer, bytes.byteOffset, bytes.length / 4);
  const [n, seedCount] = words;
  return {
    n,
    seedCount,
    distances: words.subarray(2, 2 + n * n),
    tours: words.subarray(2 + n * n)
  };
}

// lib/instance/errors.ts
var InputError = class extends Error {
  /** Tells this error from others where `instanceof` is not available. */
  name = "InputError";
};

// lib/kernels/pricing.ts
var RESOURCE_COUNT = 6;
var RESOURCE_CAPACITY = 1;
function labelLimitError(labelLimit) {
  return new InputError(`the labels outgrew the memory limit of ${labelLimit} labels`);
}
function fillEnteringArcs({ n, distances }, seed, lengths) {
  for (let i = 0; i < n; i++) lengths[seed[i + 1]] = distances[seed[i] * n + seed[i + 1]];
}
function lengthLimitOf({ n, distances }) {
  let limit = 0;
  for (let i = 0; i < n; i++) {
    let least = Infinity;
    for (let j = 0; j < n; j++) {
      if (j !== i && distances[i * n + j] < least) least = distances[i * n + j];
    }
    limit += least;
  }
  return limit;
}
function dominates(a, b) {
  if (a.cost > b.cost || a.length > b.length) return false;
  for (let r = 0; r < RESOURCE_COUNT; r++) {
    if (a.resources[r] > b.resources[r]) return false;
  }
  for (let v = 0; v < a.visited.length; v++) {
    if (a.visited[v] && !b.visited[v]) return false;
  }
  return true;
}
var Pricing = class {
  labelLimit;
  n;
  #matrix;
  #duals;
  #reducedCosts;
  #lengthLimit;
  constructor(matrix, labelLimit) {
    this.labelLimit = labelLimit;
    this.#lengthLimit = 0;
    this.n = matrix.n;
    this.#matrix = matrix;
    this.#duals = new Int32Array(this.n);
    this.#reducedCosts = new Float64Array(this.n * this.n);
  }
  /** Takes the duals from a seed tour. */
  load(seed) {
    const { n, distances } = this.#matrix;
    const duals = this.#duals;
    fillEnteringArcs(this.#matrix, seed, duals);
    for (let row = 0; row < n * n; row += n) {
      for (let j = 0; j < n; j++) this.#reducedCosts[row + j] = distances[row + j] - duals[j];
    }
    this.#lengthLimit = lengthLimitOf(this.#matrix);
  }
  canExtend(label, v) {
    if (v === label.vertex || label.visited[v]) return false;
    for (let r = 0; r < RESOURCE_COUNT; r++) {
      if (label.resources[r] + (v >> r & 1) > RESOURCE_CAPACITY) return false;
    }
    const { n, distances } = this.#matrix;
    return label.length + distances[label.vertex * n + v] + distances[v * n] <= this.#lengthLimit;
  }
  /** The empty path. `Link` is how labels refer to each other. */
  firstLabel() {
    return {
      vertex: 0,
      cost: 0,
      length: 0,
      visited: Array.from({
        length: this.n
      }, () => false),
      resources: Array.from({
        length: RESOURCE_COUNT
      }, () => 0),
      predecessor: void 0,
      successors: [],
      ignore: false
    };
  }
  extend(label, v, predecessor) {
    const arc = label.vertex * this.n + v;
    const visited = label.visited.slice();
    const resources = label.resources.slice();
    visited[v] = true;
    for (let r = 0; r < RESOURCE_COUNT; r++) resources[r] += v >> r & 1;
    return {
      vertex: v,
      cost: label.cost + this.#reducedCosts[arc],
      length: label.length + this.#matrix.distances[arc],
      visited,
      resources,
      predecessor,
      successors: [],
      ignore: false
    };
  }
};

// lib/kernels/espprc.ts
function espprc(pricing, seed) {
  pricing.load(seed);
  const { n } = pricing;
  const lists = Array.from({
    length: n
  }, () => []);
  const waiting = Array.from({
    length: n
  }, () => false);
  const queue = [
    0
  ];
  lists[0].push(pricing.firstLabel());
  let labelCount = 1;
  while (queue.length > 0) {
    const u = queue.shift();
    waiting[u] = false;
    for (const label of lists[u]) {
      if (label.ignore) continue;
      for (let v = 0; v < n; v++) {
        if (!pricing.canExtend(label, v)) continue;
        const extended = pricing.extend(label, v, label);
        if (!survives(extended, lists[v])) continue;
        if (++labelCount > pricing.labelLimit) throw labelLimitError(pricing.labelLimit);
        lists[v].push(extended);
        label.successors.push(extended);
        if (v !== 0 && !waiting[v]) {
          waiting[v] = true;
          queue.push(v);
        }
      }
      label.ignore = true;
    }
  }
  return lists[0].reduce((least, label) => Math.min(least, label.cost), 0);
}
function survives(label, list) {
  for (let slot = 0; slot < list.length; ) {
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
function ignoreSuccessors(label) {
  for (const successor of label.successors) {
    successor.ignore = true;
    ignoreSuccessors(successor);
  }
}

// lib/kernels/espprc_index.ts
function espprcIndex(pricing, seed) {
  pricing.load(seed);
  const { n } = pricing;
  const labels = [
    pricing.firstLabel()
  ];
  const lists = Array.from({
    length: n
  }, () => []);
  const waiting = Array.from({
    length: n
  }, () => false);
  const queue = [
    0
  ];
  lists[0].push(0);
  while (queue.length > 0) {
    const u = queue.shift();
    waiting[u] = false;
    for (const index of lists[u]) {
      const label = labels[index];
      if (label.ignore) continue;
      for (let v = 0; v < n; v++) {
        if (!pricing.canExtend(label, v)) continue;
        const extended = pricing.extend(label, v, index);
        if (!survives2(extended, lists[v], labels)) continue;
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
    }
  }
  return lists[0].reduce((least, index) => Math.min(least, labels[index].cost), 0);
}
function survives2(label, list, labels) {
  for (let slot = 0; slot < list.length; ) {
    const old = labels[list[slot]];
    if (dominates(old, label)) return false;
    if (dominates(label, old)) {
      ignoreSuccessors2(old, labels);
      list[slot] = list[list.length - 1];
      list.pop();
    } else {
      slot++;
    }
  }
  return true;
}
function ignoreSuccessors2(label, labels) {
  for (const index of label.successors) {
    labels[index].ignore = true;
    ignoreSuccessors2(labels[index], labels);
  }
}

// lib/kernels/layouts.ts
var FlatMatrix = class {
  n;
  #distances;
  constructor({ n, distances }) {
    this.n = n;
    this.#distances = distances;
  }
  row(from) {
    return Math.imul(from, this.n);
  }
  at(row, to) {
    return this.#distances[row + to | 0];
  }
};
var NestedMatrix = class {
  n;
  #rows;
  constructor({ n, distances }) {
    this.n = n;
    this.#rows = Array.from({
      length: n
    }, (_, i) => distances.slice(i * n, (i + 1) * n));
  }
  row(from) {
    return this.#rows[from];
  }
  at(row, to) {
    return row[to];
  }
};
var DynamicTour = class {
  items = [];
  get size() {
    return this.items.length;
  }
  // splice() would allocate an array for its result on every call.
  insert(position, vertex) {
    const { items } = this;
    for (let i = items.push(vertex) - 1; i > position; i--) items[i] = items[i - 1];
    items[position] = vertex;
  }
  remove(position) {
    const { items } = this;
    const vertex = items[position];
    for (let i = position + 1; i < items.length; i++) items[i - 1] = items[i];
    items.pop();
    return vertex;
  }
};
var StaticTour = class {
  items;
  size = 0;
  constructor(capacity) {
    this.items = new Int32Array(capacity);
  }
  insert(position, vertex) {
    const { items } = this;
    for (let i = this.size++; i > position; i--) items[i] = items[i - 1];
    items[position] = vertex;
  }
  remove(position) {
    const { items } = this;
    const vertex = items[position];
    const size = --this.size;
    for (let i = position; i < size; i++) items[i] = items[i + 1];
    return vertex;
  }
};
function copyTour(seed, Sequence) {
  const tour = new Sequence(seed.length);
  for (let i = 0; i < seed.length; i++) tour.insert(i, seed[i]);
  return tour;
}

// lib/kernels/lns.ts
var ITERATIONS = 10;
function lns(d, tour, Sequence) {
  const unplanned = new Sequence(d.n);
  let total = 0;
  for (let iteration = 0; iteration < ITERATIONS; iteration++) {
    for (let position = 1; position < tour.size - 1; position++) {
      unplanned.insert(unplanned.size, tour.remove(position));
    }
    while (unplanned.size > 0) total += insertCheapest(d, tour, unplanned);
  }
  return total;
}
function insertCheapest(d, tour, unplanned) {
  const { items: s, size } = tour;
  let bestCost = 2147483647;
  let bestIndex = 0;
  let bestPosition = 0;
  for (let index = 0; index < unplanned.size; index++) {
    const v = unplanned.items[index];
    const fromV = d.row(v);
    let x = s[0];
    for (let position = 1; position < size; position++) {
      const y = s[position];
      const fromX = d.row(x);
      const cost = d.at(fromX, v) + d.at(fromV, y) - d.at(fromX, y);
      if (cost < bestCost) {
        bestCost = cost;
        bestIndex = index;
        bestPosition = position;
      }
      x = y;
    }
  }
  tour.insert(bestPosition, unplanned.remove(bestIndex));
  return bestCost;
}

// lib/kernels/maxflow.ts
var UNREACHED = -1;
var FlowNetwork = class {
  #matrix;
  #capacity;
  #flow;
  #thresholds;
  #predecessor;
  #queue;
  constructor(matrix) {
    const { n } = matrix;
    this.#matrix = matrix;
    this.#capacity = new Float64Array(n * n);
    this.#flow = new Float64Array(n * n);
    this.#thresholds = new Int32Array(n);
    this.#predecessor = new Int32Array(n);
    this.#queue = new Int32Array(n);
  }
  /** The flows to all sinks, added in order and truncated, for the capacities of one seed tour. */
  maxflow(seed) {
    const { n, distances } = this.#matrix;
    const thresholds = this.#thresholds;
    fillEnteringArcs(this.#matrix, seed, thresholds);
    for (let row = 0; row < n * n; row += n) {
      for (let j = 0; j < n; j++) {
        const distance = distances[row + j];
        this.#capacity[row + j] = distance > thresholds[j] ? distance / 1e3 : 0;
      }
    }
    let total = 0;
    for (let sink = 1; sink < n; sink++) {
      this.#flow.fill(0);
      let sinkFlow = 0;
      while (this.#search(sink)) sinkFlow += this.#augment(sink);
      total += sinkFlow;
    }
    return Math.trunc(total);
  }
  /** A full breadth-first search from vertex 0. Tells whether it reached the sink. */
  #search(sink) {
    const { n } = this.#matrix;
    const capacity = this.#capacity, flow = this.#flow;
    const predecessor = this.#predecessor, queue = this.#queue;
    predecessor.fill(UNREACHED);
    predecessor[0] = queue[0] = 0;
    for (let head = 0, tail = 1; head < tail; head++) {
      const u = queue[head];
      const row = u * n;
      for (let j = 1; j < n; j++) {
        if (predecessor[j] === UNREACHED && capacity[row + j] > flow[row + j]) {
          predecessor[j] = u;
          queue[tail++] = j;
        }
      }
    }
    return predecessor[sink] !== UNREACHED;
  }
  #augment(sink) {
    const { n } = this.#matrix;
    const capacity = this.#capacity, flow = this.#flow, predecessor = this.#predecessor;
    let added = Infinity;
    for (let j = sink; j !== 0; j = predecessor[j]) {
      const arc = predecessor[j] * n + j;
      added = Math.min(added, capacity[arc] - flow[arc]);
    }
    for (let j = sink; j !== 0; j = predecessor[j]) flow[predecessor[j] * n + j] += added;
    return added;
  }
};

// lib/kernels/or_opt.ts
var MAX_SEGMENT = 3;
function orOpt(d, tour) {
  let moves = 0;
  while (improveOnce(d, tour.items)) moves++;
  return moves;
}
function improveOnce(d, s) {
  const { n } = d;
  for (let i = 1; i < n; i++) {
    const first = s[i];
    const fromBefore = d.row(s[i - 1]);
    for (let end = i + 1; end <= Math.min(i + MAX_SEGMENT, n); end++) {
      const fromLast = d.row(s[end - 1]);
      const gain = d.at(fromBefore, first) + d.at(fromLast, s[end]) - d.at(fromBefore, s[end]);
      for (let side = 0; side < 2; side++) {
        const start = side === 0 ? 0 : end;
        const stop = side === 0 ? i - 1 : n;
        let x = s[start];
        for (let p = start; p < stop; p++) {
          const y = s[p + 1];
          const fromX = d.row(x);
          if (d.at(fromX, first) + d.at(fromLast, y) - d.at(fromX, y) < gain) {
            moveSegment(s, i, end, p);
            return true;
          }
          x = y;
        }
      }
    }
  }
  return false;
}
function moveSegment(s, i, end, p) {
  const length = end - i;
  const segment = s.slice(i, end);
  if (p < i) {
    for (let k = i - 1; k > p; k--) s[k + length] = s[k];
  } else {
    for (let k = end; k <= p; k++) s[k - length] = s[k];
  }
  const target = p < i ? p + 1 : p + 1 - length;
  for (let k = 0; k < length; k++) s[target + k] = segment[k];
}

// lib/kernels/tuned/labelling.ts
function findBestRoute({ n, distances }, rules) {
  const { duals, lengthLimit, capacity, labelLimit } = rules;
  const users = resourceUsers(n, rules.resourceCount);
  const extend = (label, vertex) => {
    const distance = distances[label.vertex * n + vertex];
    const closed2 = label.closed.slice();
    closed2[vertex >> 5] |= 1 << vertex;
    const resources2 = label.resources.map((used, r) => used + (vertex >> r & 1));
    closeExhausted(closed2, resources2);
    const cost = label.cost + (distance - duals[vertex]);
    const length = label.length + distance;
    return {
      vertex,
      cost,
      length,
      closed: closed2,
      resources: resources2,
      predecessor: label,
      isDominated: false
    };
  };
  const closeExhausted = (closed2, resources2) => {
    for (let r = 0; r < resources2.length; r++) {
      if (resources2[r] < capacity) continue;
      for (let word = 0; word < closed2.length; word++) closed2[word] |= users[r][word];
    }
  };
  const closed = emptySet(n), resources = users.map(() => 0);
  closeExhausted(closed, resources);
  let best = {
    vertex: 0,
    cost: 0,
    length: 0,
    closed,
    resources,
    isDominated: false
  };
  const queue = [
    best
  ];
  const lists = Array.from({
    length: n
  }, () => []);
  for (const label of queue) {
    if (label.isDominated) continue;
    for (let v = 0; v < n; v++) {
      if (v === label.vertex || label.closed[v >> 5] & 1 << v) continue;
      if (label.length + distances[label.vertex * n + v] + distances[v * n] > lengthLimit) continue;
      const extended = extend(label, v);
      if (v === 0) {
        if (extended.cost < best.cost) best = extended;
      } else if (admit(extended, lists[v]) && queue.push(extended) > labelLimit) {
        throw labelLimitError(labelLimit);
      }
    }
  }
  const path = [];
  for (let label = best; label; label = label.predecessor) {
    path.push(label.vertex);
  }
  return {
    path: path.reverse(),
    reducedCost: best.cost
  };
}
function emptySet(n) {
  return Array.from({
    length: Math.ceil(n / 32)
  }, () => 0);
}
function resourceUsers(n, resourceCount) {
  return Array.from({
    length: resourceCount
  }, (_, r) => {
    const users = emptySet(n);
    for (let v = 0; v < n; v++) users[v >> 5] |= (v >> r & 1) << v;
    return users;
  });
}
function admit(label, list) {
  for (let slot = list.length - 1; slot >= 0; slot--) {
    const old = list[slot];
    if (dominates2(old, label)) return false;
    if (dominates2(label, old)) {
      old.isDominated = true;
      list[slot] = list[list.length - 1];
      list.pop();
    }
  }
  list.push(label);
  return true;
}
function dominates2(a, b) {
  if (a.cost > b.cost || a.length > b.length) return false;
  for (let word = 0; word < a.closed.length; word++) {
    if (a.closed[word] & ~b.closed[word]) return false;
  }
  return a.resources.every((used, r) => used <= b.resources[r]);
}

// lib/kernels/tuned/espprc.ts
var RESOURCE_BITS = 2 ** RESOURCE_COUNT - 1;
var MAX_SETS = 2e5;
function tunedEspprc(matrix, labelLimit) {
  const lengthLimit = lengthLimitOf(matrix);
  const table = tabulateRoutes(matrix, lengthLimit, Math.min(MAX_SETS, labelLimit));
  const duals = new Int32Array(matrix.n);
  const dualSums = new Float64Array(table?.parents.length ?? 0);
  const rules = {
    lengthLimit,
    resourceCount: RESOURCE_COUNT,
    capacity: RESOURCE_CAPACITY
  };
  return {
    solve(seed) {
      fillEnteringArcs(matrix, seed, duals);
      if (table) return leastReducedCost(table, duals, dualSums);
      return findBestRoute(matrix, {
        ...rules,
        duals,
        labelLimit
      }).reducedCost;
    }
  };
}
function leastReducedCost(table, duals, dualSums) {
  const { parents, vertices, lengths } = table;
  let least = 0;
  dualSums[0] = duals[0];
  for (let k = 1; k < parents.length; k++) {
    const cost = lengths[k] - (dualSums[k] = dualSums[parents[k]] + duals[vertices[k]]);
    if (cost < least) least = cost;
  }
  return least;
}
function tabulateRoutes(matrix, lengthLimit, maxSets) {
  const { n, distances } = matrix;
  const empty = {
    members: 0n,
    resources: 0,
    parent: 0,
    vertex: 0,
    ends: [
      0
    ],
    lengths: [
      0
    ]
  };
  const sets = [
    empty
  ];
  const byMembers = /* @__PURE__ */ new Map();
  for (let parent = 0; parent < sets.length; parent++) {
    if (sets.length > maxSets) return void 0;
    const set = sets[parent];
    for (let vertex = 1; vertex < n; vertex++) {
      if (set.resources & vertex) continue;
      const length = shortestTo(matrix, set, vertex);
      if (length + distances[vertex * n] > lengthLimit) continue;
      const members = set.members | 1n << BigInt(vertex);
      if (members === set.members) continue;
      let larger = byMembers.get(members);
      if (!larger) {
        const resources = (set.resources | vertex) & RESOURCE_BITS;
        larger = {
          members,
          resources,
          parent,
          vertex,
          ends: [],
          lengths: []
        };
        byMembers.set(members, larger);
        sets.push(larger);
      }
      larger.ends.push(vertex);
      larger.lengths.push(length);
    }
  }
  const routeLength = (set) => {
    const length = shortestTo(matrix, set, 0);
    return length + distances[0] <= lengthLimit ? length : Infinity;
  };
  return {
    parents: new Int32Array(sets.map((set) => set.parent)),
    vertices: new Int32Array(sets.map((set) => set.vertex)),
    lengths: new Float64Array(sets.map(routeLength))
  };
}
function shortestTo({ n, distances }, set, vertex) {
  let least = Infinity;
  for (let i = 0; i < set.ends.length; i++) {
    least = Math.min(least, set.lengths[i] + distances[set.ends[i] * n + vertex]);
  }
  return least;
}

// lib/kernels/tuned/wasm.generated.ts
var WASM_BASE64 = {
  two_opt: "AGFzbQEAAAABFwVgAX8Bf2AAAX9gAn9/AXtgAABgAX8AAwkIAgAAAAMBBAEFAwEAAgYaBX8BQQALfwFBAAt/AUEAC38BQQALfgFCAAsHRQYDcnVuAAMQZGlzdGFuY2VzQWRkcmVzcwAHB3Jlc2VydmUABgt0b3VyQWRkcmVzcwAFB3ByZXBhcmUABAZtZW1vcnkCAAqXIgieAgEBfyAAIAFBAXQiAi8BwAhqMQAAIAAgAi8BwghqMQAAQgiGhCAAIAIvAcQIajEAAEIQhoQgACACLwHGCGoxAABCGIaEIAAgAUEEakEBdCICLwHACGoxAAAgACACLwHCCGoxAABCCIaEIAAgAi8BxAhqMQAAQhCGhCAAIAIvAcYIajEAAEIYhoRCIIaE/RIgACABQQhqQQF0IgIvAcAIajEAACAAIAIvAcIIajEAAEIIhoQgACACLwHECGoxAABCEIaEIAAgAi8BxghqMQAAQhiGhCAAIAFBDGpBAXQiAS8BwAhqMQAAIAAgAS8BwghqMQAAQgiGhCAAIAEvAcQIajEAAEIQhoQgACABLwHGCGoxAABCGIaEQiCGhP0eAQulEAMOfwR7AX5BfyEBA0AgACAHSgRAIAFBAWohCEF/IQQgAiIBIQYDQCAGIAhIBEAgBv0ABICqAf0MAQEBAQEBAQEBAQEBAQEBAf1zIRBBAUEPIAggBmsiAyADQQ9KG3RBAWshDCMDQcAILQAAQQZ0aiID/QAEACAG/QAEwAgiD/0OIAP9AAQQIA/9DBAQEBAQEBAQEBAQEBAQEBD9Uf0O/VAgA/0ABCAgD/0MICAgICAgICAgICAgICAgIP1R/Q4gA/0ABDAgD/0MMDAwMDAwMDAwMDAwMDAwMP1R/Q79UP1QIQ9BACEDA0AgASADSgRAIA8jAyADQQFqIgUtAMAIQQZ0aiIJ/QAEACAG/QAEwAgiD/0OIAn9AAQQIA/9DBAQEBAQEBAQEBAQEBAQEBD9Uf0O/VAgCf0ABCAgD/0MICAgICAgICAgICAgICAgIP1R/Q4gCf0ABDAgD/0MMDAwMDAwMDAwMDAwMDAwMP1R/Q79UP1QIg8gD/0NAQIDBAUGBwgJCgsMDQ4PEP1wIAP9BwCAqgEgEP1w/Sr9ZCAMIAUgBkZrcSEFA0AgBQRAAkAjASMAIAMtAMAIbCINIANBAWotAMAIIglqQQJ0aigCACMBIAYgBWhqIgotAMAIIgsjAGwgCkEBai0AwAgiDmpBAnRqKAIAaiMBIAsgDWpBAnRqKAIAIwEgCSMAbCAOakECdGooAgBqSgRAIAogA0EQdHIhBCADIQEMAQsgBSAFQQFrcSEFDAILCwsgA0EBaiEDDAELCyAGQQ9qIQYMAQsLIAQiAUF/RgR/IwAhBSACIgQhAQJ/A0AgASAFQQFrSARAIAFBA3FBgNAAbEHA+QFqIQNBACECA0AgAkHAAEgEQCACIANqIwMgAS0AwAhBBnRqIgb9AAQAIAL9AATACCIP/Q4gBv0ABBAgD/0MEBAQEBAQEBAQEBAQEBAQEP1R/Q79UCAG/QAEICAP/QwgICAgICAgICAgICAgICAg/VH9DiAG/QAEMCAP/QwwMDAwMDAwMDAwMDAwMDAw/VH9Dv1Q/VD9CwQAIAJBEGohAgwBCwsgASAERwRAIAFBAWshBkEAIQIDQCACQQBMBEAgAiAGQQNxQYDQAGxBwPkBamohCCACIAFBA3FBgNAAbEHA+QFqaiEJIAYtAICqAUEBa/0PIQ9CACETQQAhAwNAIANBwABIBEAgEyADIAhq/QAEACADIAlqIgr9AAQAIAr9AAQQ/Q0BAgMEBQYHCAkKCwwNDg8Q/XAgAiADav0ABICqASAP/XD9Kv1krCADrIaEIRMgA0EQaiEDDAELCyAFIAJrIgNBwABIrSADQQAgA0EAShushkIBfSAGQQJqIAJrIgNBwABIrSADQQAgA0EAShushkIBfUJ/hYMgE4MhEwNAIBNCAFIEQCACIBN6p2oiA0EBai0AwAghCCADIAZBEHRyIwEjACAGLQDACGwiCSAGQQFqLQDACCIKakECdGooAgAjASAIIAMtAMAIIgMjAGxqQQJ0aigCAGojASADIAlqQQJ0aigCACMBIAojAGwgCGpBAnRqKAIAakoNBxogEyATQgF9gyETDAELCyACQUBrIQIMAQsLCyABQQFqIQEMAQsLQX8LBSABCyICQX9GBEAgBw8LIAJB//8DcSIBQQFqIgMgAkEQdSICQQFqIgRqQaAIav0ABAAiDyAP/Q0PDg0MCwoJCAcGBQQDAgEAQdAI/QAEAEGQ2QAgBGv9AAQAQZDZACADa/0ABAD9T/1SIQ8gAyAEakGwCGoiBUEga/0ABAAiECAQ/Q0PDg0MCwoJCAcGBQQDAgEAQeAI/QAEAEGg2QAgBGv9AAQAQaDZACADa/0ABAD9T/1SIRAgBUEwa/0ABAAiESAR/Q0PDg0MCwoJCAcGBQQDAgEAQfAI/QAEAEGw2QAgBGv9AAQAQbDZACADa/0ABAD9T/1SIRFBwAggBf0ABAAiEiAS/Q0PDg0MCwoJCAcGBQQDAgEAQcAI/QAEAEGA2QAgBGv9AAQAQYDZACADa/0ABAD9T/1S/QsEAEHQCCAP/QsEAEHgCCAQ/QsEAEHwCCAR/QsEACABIARqIgVB4KkBav0ABAAiDyAP/Q0PDg0MCwoJCAcGBQQDAgEAQZCqAf0ABABBkNkAIARr/QAEAEGQ2QAgAWv9AAQA/U/9UiEPIAVB8KkBaiIFQSBr/QAEACIQIBD9DQ8ODQwLCgkIBwYFBAMCAQBBoKoB/QAEAEGg2QAgBGv9AAQAQaDZACABa/0ABAD9T/1SIRAgBUEwa/0ABAAiESAR/Q0PDg0MCwoJCAcGBQQDAgEAQbCqAf0ABABBsNkAIARr/QAEAEGw2QAgAWv9AAQA/U/9UiERQYCqASAF/QAEACISIBL9DQ8ODQwLCgkIBwYFBAMCAQBBgKoB/QAEAEGA2QAgBGv9AAQAQYDZACABa/0ABAD9T/1S/QsEAEGQqgEgD/0LBABBoKoBIBD9CwQAQbCqASAR/QsEACACQf8BQv8BIwQjASAELQDACCIEIAItAMAIIgUjAGxqQQJ0aigCACIGIwEgBCMAbCAFakECdGooAgAiBCAEIAZIG6x+QiCIIhMgE0L/AVobp0EBaiIEIARB/wFKGzoAgKoBIAFB/wFC/wEjBCMBIAMtAMAIIgMgAS0AwAgiBCMAbGpBAnRqKAIAIgUjASADIwBsIARqQQJ0aigCACIDIAMgBUgbrH5CIIgiEyATQv8BWhunQQFqIgMgA0H/AUobOgCAqgEgB0EBaiEHDAELCyAAC6YKAw5/AX4Ce0F/IQEDQCAAIAdKBEAgAUEBaiEMQX8hBCACIgEhBQNAIAUgDEgEQCAF/QAEgKoB/QwBAQEBAQEBAQEBAQEBAQEB/XMhEUEBQQ8gDCAFayIDIANBD0obdEEBayENIwMjAEHACC8BAGxqIAUQACEQQQAhAwNAIAEgA0oEQCAQIwMjACADQQFqIgZBAXQvAcAIbGogBRAAIhAgEP0NAQIDBAUGBwgJCgsMDQ4PEP1wIAP9BwCAqgEgEf1w/Sr9ZCANIAUgBkZrcSEGA0AgBgRAAkAjASMAIANBAXQvAcAIbCIIIANBAWpBAXQvAcAIIglqQQJ0aigCACMBIAUgBmhqIg5BAXQvAcAIIgojAGwgDkEBakEBdC8BwAgiC2pBAnRqKAIAaiMBIAggCmpBAnRqKAIAIwEgCSMAbCALakECdGooAgBqSgRAIA4gA0EQdHIhBCADIQEMAQsgBiAGQQFrcSEGDAILCwsgA0EBaiEDDAELCyAFQQ9qIQUMAQsLIAQiAUF/RgRAIwAhBSACIgQhAQJ/A0AgASAFQQFrSARAIAFBA3FBgNAAbEHA+QFqIQNBACECA0AgAiMAQQFqSARAIAIgA2ojAyMAIAFBAXQvAcAIbGogAhAA/QsEACACQRBqIQIMAQsLIAEgBEcEQCABQQFrIQZBACECA0AgAiAFSARAIAIgBkEDcUGA0ABsQcD5AWpqIQggAiABQQNxQYDQAGxBwPkBamohCSAGLQCAqgFBAWv9DyEQQgAhD0EAIQMDQCADQcAASARAIA8gAyAIav0ABAAgAyAJaiIK/QAEACAK/QAEEP0NAQIDBAUGBwgJCgsMDQ4PEP1wIAIgA2r9AASAqgEgEP1w/Sr9ZKwgA6yGhCEPIANBEGohAwwBCwsgBSACayIDQcAASK0gA0EAIANBAEobrIZCAX0gBkECaiACayIDQcAASK0gA0EAIANBAEobrIZCAX1Cf4WDIA+DIQ8DQCAPQgBSBEAgAiAPeqdqIgNBAWpBAXQvAcAIIQggAyAGQRB0ciMBIwAgBkEBdC8BwAhsIgkgBkEBakEBdC8BwAgiCmpBAnRqKAIAIwEgCCADQQF0LwHACCIDIwBsakECdGooAgBqIwEgAyAJakECdGooAgAjASAKIwBsIAhqQQJ0aigCAGpKDQcaIA8gD0IBfYMhDwwBCwsgAkFAayECDAELCwsgAUEBaiEBDAELC0F/CyEBCyABQX9GBEAgBw8LIAFBEHUiAkEBdEHCCGohBSABQf//A3EiAUEBdEHACGohAwNAIAMgBUsEQCAFLwEAIQQgBSADLwEAOwEAIAMgBDsBACAFQQJqIQUgA0ECayEDDAELCyACQYGqAWohBSABQf+pAWohAwNAIAMgBUsEQCAFLQAAIQQgBSADLQAAOgAAIAMgBDoAACAFQQFqIQUgA0EBayEDDAELCyACQf8BQv8BIwQjASACQQFqQQF0LwHACCIDIAJBAXQvAcAIIgQjAGxqQQJ0aigCACIFIwEgAyMAbCAEakECdGooAgAiAyADIAVIG6x+QiCIIg8gD0L/AVobp0EBaiIDIANB/wFKGzoAgKoBIAFB/wFC/wEjBCMBIAFBAWpBAXQvAcAIIgMgAUEBdC8BwAgiBCMAbGpBAnRqKAIAIgUjASADIwBsIARqQQJ0aigCACIDIAMgBUgbrH5CIIgiDyAPQv8BWhunQQFqIgMgA0H/AUobOgCAqgEgB0EBaiEHDAELCyAAC+ABAgV/AX4DQCABIwBIBEAgAUH/AUL/ASMEIwEgAUEBaiICQQF0LwHACCIDIAFBAXQvAcAIIgUjAGxqQQJ0aigCACIBIwEgAyMAbCAFakECdGooAgAiAyABIANKG6x+QiCIIgYgBkL/AVobp0EBaiIBIAFB/wFKGzoAgKoBIAIhAQwBCwsjAEHAAE4EQCAAEAIPCwNAIAQjAEwEQCAEIARBAXQvAcAIOgDACCAEQQFqIQQMAQsLIAAQASMAIQADQCAAQQBOBEAgAEEBdCAALQDACDsBwAggAEEBayEADAELCwvkAgIGfwF+IwAhAgNAIAAgAkgEQEEAIQEDQCAAIAFKBEAgBiMBIAAjAGwgAWpBAnRqKAIAQQFqsrytfCEGIAFBAWohAQwBCwsgAEEBaiEADAELC0QAAAAAAABUQCAGIAIgAkEBa2xBAm2sgKe+u6NEAAAAAAAAEECkRAAAAAAAAPBBovwHJARBwLkEIwIiACAAQcC5BE0bQT9qQUBxIgBBwAAgAiMAQcAASBsiAyACbGpBQGskAiMCQRB2QQFqPwBrIgFBAEoEfyABQABBAEgFQQALBEAACyAAJANBACEAA0AgACACSARAQQAhAQNAIAEgAkgEQCMDIAAgA2xqIAFqQv8BIwQjASAAIwBsIAFqQQJ0aigCACIEIwEgASMAbCAAakECdGooAgAiBSAEIAVIG6x+QiCIIgYgBkL/AVobPAAAIAFBAWohAQwBCwsgAEEBaiEADAELC0GA2QBB/wFBwAD8CwALBQBBwAgLUwEBfyAAJABBwLkEIwIiASABQcC5BE0bQT9qQUBxIgEgAEECdCAAbGpBQGskAiMCQRB2QQFqPwBrIgBBAEoEfyAAQABBAEgFQQALBEAACyABJAELBAAjAQs=",
  or_opt: "AGFzbQEAAAABEgRgAAF/YAJ/fwF7YAAAYAF/AAMJCAECAAAAAAMABQMBAAIGGgV/AUEAC38BQQALfwFBAAt/AUEAC34BQgALB0UGA3J1bgAEEGRpc3RhbmNlc0FkZHJlc3MABwdyZXNlcnZlAAYLdG91ckFkZHJlc3MABQdwcmVwYXJlAAEGbWVtb3J5AgAK6CYIngIBAX8gACABQQF0IgIvAcAIajEAACAAIAIvAcIIajEAAEIIhoQgACACLwHECGoxAABCEIaEIAAgAi8BxghqMQAAQhiGhCAAIAFBBGpBAXQiAi8BwAhqMQAAIAAgAi8BwghqMQAAQgiGhCAAIAIvAcQIajEAAEIQhoQgACACLwHGCGoxAABCGIaEQiCGhP0SIAAgAUEIakEBdCICLwHACGoxAAAgACACLwHCCGoxAABCCIaEIAAgAi8BxAhqMQAAQhCGhCAAIAIvAcYIajEAAEIYhoQgACABQQxqQQF0IgEvAcAIajEAACAAIAEvAcIIajEAAEIIhoQgACABLwHECGoxAABCEIaEIAAgAS8BxghqMQAAQhiGhEIghoT9HgEL5AICBn8BfiMAIQIDQCAAIAJIBEBBACEBA0AgACABSgRAIAYjASAAIwBsIAFqQQJ0aigCAEEBarK8rXwhBiABQQFqIQEMAQsLIABBAWohAAwBCwtEAAAAAAAAVEAgBiACIAJBAWtsQQJtrICnvrujRAAAAAAAABBApEQAAAAAAADwQaL8ByQEQcCpBiMCIgAgAEHAqQZNG0E/akFAcSIAQcAAIAIjAEHAAEgbIgMgAmxqQUBrJAIjAkEQdkEBaj8AayIBQQBKBH8gAUAAQQBIBUEACwRAAAsgACQDQQAhAANAIAAgAkgEQEEAIQEDQCABIAJIBEAjAyAAIANsaiABakL/ASMEIwEgACMAbCABakECdGooAgAiBCMBIAEjAGwgAGpBAnRqKAIAIgUgBCAFSBusfkIgiCIGIAZC/wFaGzwAACABQQFqIQEMAQsLIABBAWohAAwBCwtBgNkAQf8BQcAA/AsAC+ASAxF/BnsCfiMAIQxBASEKA0AgCiAMSARAQQEgDiAKayIAIABBAEwbIQ8gDCAKayEHA0AgD0EDIAcgB0EDShtMBEACQANAIAggCiAPakEBa0gEQCAIQQFqIghBA3FBgNAAbEHA+QFqIQJBACEBA0AgAUHAAEgEQCABIAJqIwMgCC0AwAhBBnRqIgD9AAQAIAH9AATACCIR/Q4gAP0ABBAgEf0MEBAQEBAQEBAQEBAQEBAQEP1R/Q79UCAA/QAEICAR/QwgICAgICAgICAgICAgICAg/VH9DiAA/QAEMCAR/QwwMDAwMDAwMDAwMDAwMDAw/VH9Dv1Q/VD9CwQAIAFBEGohAQwBCwsMAQsLIwAhBiAKIA9BgNAAbEHA6QNqakL/ASMEIwEjACAKQQFrLQDACGwiAiAKLQDACGpBAnRqKAIAIwEgCiAPaiIBLQDACCIAIwAgAUEBay0AwAhsakECdGooAgBqIwEgACACakECdGooAgBrIgVBACAFQQBKG6x+QiCIIhcgF0L/AVobpyIEOgAAQQAhAQJAA0AgAUEATARAIAogD2oiAiABayIAQcAASK0gAEEAIABBAEobrIZCAX0gCkEBayABayIAQcAASK0gAEEAIABBAEobrIZCAX2FIRcgASAKQQNxQYDQAGxBwPkBamohAyABIAJBAWtBA3FBgNAAbEHA+QFqaiECIAT9DyERQgAhGEEAIRADQCAQQcAASARAIBggAyAQav0ABAAgAiAQaiIA/QAEACAA/QAEEP0NAQIDBAUGBwgJCgsMDQ4PEP1wIAEgEGr9AASAqgEgEf1w/Sr9ZKwgEKyGhCEYIBBBEGohEAwBCwsgBiABayIAQcAASK0gAEEAIABBAEobrIZCAX0gGIMgF0J/hYMhGANAIBhCAFIEQCABIBh6p2oiEEEBai0AwAghAiAFIwEjACAQLQDACGwiACAKLQDACGpBAnRqKAIAIwEgAiMAIAogD2pBAWstAMAIbGpBAnRqKAIAaiMBIAAgAmpBAnRqKAIAa0oNBCAYIBhCAX2DIRgMAQsLIAFBQGshAQwBCwtBfyEQCyAQQQBOBEAgC0EBaiELIAogCiAPaiICIAogEEobIglB0AhqIAogEEEBaiIBIAEgCkobIgBr/QAEAEHQCCACIAEgASACSBsiCCAJayICa/0ABABB0Aj9AAQAQZDZACAAIAhqIAlrIgFr/QAEACIRQZDZACAIa/0ABAD9T/1SQZDZACAAa/0ABAAgEf1P/VIhFCAJQeAIaiAAa/0ABABB4AggAmv9AAQAQeAI/QAEAEGg2QAgAWv9AAQAIhFBoNkAIAhr/QAEAP1P/VJBoNkAIABr/QAEACAR/U/9UiETIAlB8AhqIABr/QAEAEHwCCACa/0ABABB8Aj9AAQAQbDZACABa/0ABAAiEUGw2QAgCGv9AAQA/U/9UkGw2QAgAGv9AAQAIBH9T/1SIRJBwAggCUHACGogAGv9AAQAQcAIIAJr/QAEAEHACP0ABABBgNkAIAFr/QAEACIRQYDZACAIa/0ABAD9T/1SQYDZACAAa/0ABAAgEf1P/VL9CwQAQdAIIBT9CwQAQeAIIBP9CwQAQfAIIBL9CwQAIAlBkKoBaiAAa/0ABABBkKoBIAJr/QAEAEGQqgH9AAQAQZDZACABa/0ABAAiEUGQ2QAgCGv9AAQA/U/9UkGQ2QAgAGv9AAQAIBH9T/1SIRQgCUGgqgFqIABr/QAEAEGgqgEgAmv9AAQAQaCqAf0ABABBoNkAIAFr/QAEACIRQaDZACAIa/0ABAD9T/1SQaDZACAAa/0ABAAgEf1P/VIhEyAJQbCqAWogAGv9AAQAQbCqASACa/0ABABBsKoB/QAEAEGw2QAgAWv9AAQAIhFBsNkAIAhr/QAEAP1P/VJBsNkAIABr/QAEACAR/U/9UiESQYCqASAJQYCqAWogAGv9AAQAQYCqASACa/0ABABBgKoB/QAEAEGA2QAgAWv9AAQAIhFBgNkAIAhr/QAEAP1P/VJBgNkAIABr/QAEACAR/U/9Uv0LBABBkKoBIBT9CwQAQaCqASAT/QsEAEGwqgEgEv0LBAAgACEBQQAhDwNAIA9BA0gEQCMBIAAgCGogCWsgCCAPQQFGGyAAIA8bQQFrIgctAMAIIgQjAGwgB0EBai0AwAgiAmpBAnRqKAIAIQMgB0H/AUL/ASMEIAMjASACIwBsIARqQQJ0aigCACICIAIgA0gbrH5CIIgiFyAXQv8BWhunQQFqIgIgAkH/AUobOgCAqgEgB/0HAICqASEUQQEhDgNAIA4gASAAQQFrIgIgASACSBtIBEACQCMDIActAMAIQQZ0aiIC/QAEACAO/QAEwAgiE/0OIAL9AAQQIBP9DBAQEBAQEBAQEBAQEBAQEBD9USIS/Q79UCAC/QAEICAT/QwgICAgICAgICAgICAgICAg/VEiEf0OIAL9AAQwIBP9DDAwMDAwMDAwMDAwMDAwMDD9USIW/Q79UP1QIRUjAyAHQQFqLQDACEEGdGoiAv0ABAAgE/0OIAL9AAQQIBL9Dv1QIAL9AAQgIBH9DiAC/QAEMCAW/Q79UP1QIRFBACENQQEhEANAIBBBA0wEQCANIBUgEf1wIBQgDiAQQYDQAGxBwOkDamr9AAQA/XD9Kv1kQQFBDiAAIBBrIA5rIgJBACACQQBOGyICIAJBDkobdEEBa3FyIQ0gESAR/Q0BAgMEBQYHCAkKCwwNDg8QIREgEEEBaiEQDAELCwNAIA0EQCAOIA1oaiEGAn9BASEQA0AgBiAQaiIFIABIIBBBA0xxBEBBASMBIwAgBy0AwAhsIgIgBi0AwAgiCmpBAnRqKAIAIwEjACAFQQFrLQDACGwiBCAHQQFqLQDACCIDakECdGooAgBqIwEgAiADakECdGooAgBrIwEgCiMAIAZBAWstAMAIbCIDakECdGooAgAjASAFLQDACCICIARqQQJ0aigCAGojASACIANqQQJ0aigCAGtIDQIaIBBBAWohEAwBCwtBAAsEQCAGIAEgASAGShshAQwDCyANIA1BAWtxIQ0MAQsLIA5BDmohDgwCCwsLIA9BAWohDwwBCwsgAEEAIAAgAUwbIQ5BASABIABBA2siACAAIAFKGyIAIABBAEwbQQFrIgghCgwBCyAPQQFqIQ8MAgsLCyAKQQFqIQoMAQsLIAsLwAwDEX8CfgN7IwAhB0EBIQADQCAAIAdIBEBBASAGIABrIgEgAUEATBshBCAHIABrIQEDQCAEQQMgASABQQNKG0wEQAJAA0AgBSAAIARqQQFrSARAIAVBAWoiBUEDcUGA0ABsQcD5AWohAkEAIQMDQCADIwBBAWpIBEAgAiADaiMDIwAgBUEBdC8BwAhsaiADEAD9CwQAIANBEGohAwwBCwsMAQsLIwAhCSAAIARBgNAAbEHA6QNqakL/ASMEIwEjACAAQQFrQQF0LwHACGwiAiAAQQF0LwHACGpBAnRqKAIAIwEgACAEaiIDQQF0LwHACCIKIwAgA0EBa0EBdC8BwAhsakECdGooAgBqIwEgAiAKakECdGooAgBrIgpBACAKQQBKG6x+QiCIIhEgEUL/AVobpyILOgAAQQAhAwJAA0AgAyAJSARAIAAgBGoiAiADayIMQcAASK0gDEEAIAxBAEobrIZCAX0gAEEBayADayIMQcAASK0gDEEAIAxBAEobrIZCAX2FIRIgAyAAQQNxQYDQAGxBwPkBamohDCADIAJBAWtBA3FBgNAAbEHA+QFqaiENIAv9DyETQgAhEUEAIQIDQCACQcAASARAIBEgAiAMav0ABAAgAiANaiIO/QAEACAO/QAEEP0NAQIDBAUGBwgJCgsMDQ4PEP1wIAIgA2r9AASAqgEgE/1w/Sr9ZKwgAqyGhCERIAJBEGohAgwBCwsgCSADayICQcAASK0gAkEAIAJBAEobrIZCAX0gEYMgEkJ/hYMhEQNAIBFCAFIEQCADIBF6p2oiAkEBakEBdC8BwAghDCAKIwEjACACQQF0LwHACGwiDSAAQQF0LwHACGpBAnRqKAIAIwEgDCMAIAAgBGpBAWtBAXQvAcAIbGpBAnRqKAIAaiMBIAwgDWpBAnRqKAIAa0oNBCARIBFCAX2DIREMAQsLIANBQGshAwwBCwtBfyECCyACQQBOBEAgCEEBaiEIQcDZACAAIAJBAWoiAyAAIANIGyIBQQF0QcAIaiIFIAAgACAEaiIEIAAgAkobIgogAWsiAEEBdCIC/AoAACAFIAIgBWogBCADIAMgBEgbIgsgCmsiA0EBdCIE/AoAACAEIAVqQcDZACAC/AoAAEHA2QAgAUGAqgFqIgIgAPwKAAAgAiAAIAJqIAP8CgAAIAIgA2pBwNkAIAD8CgAAIAEhAEEAIQYDQCAGQQNIBEAjASABIAtqIAprIAsgBkEBRhsgASAGG0EBayIMQQF0LwHACCICIwBsIAxBAWpBAXQvAcAIIgNqQQJ0aigCACEEIAxB/wFC/wEjBCAEIwEgAyMAbCACakECdGooAgAiAiACIARIG6x+QiCIIhEgEUL/AVobp0EBaiICIAJB/wFKGzoAgKoBIAz9BwCAqgEhFEEBIQIDQCACIAAgAUEBayIDIAAgA0gbSARAAkAjAyMAIAxBAXQvAcAIbGogAhAAIRUjAyMAIAxBAWpBAXQvAcAIbGogAhAAIRNBACEFQQEhBANAIARBA0wEQCAFIBUgE/1wIBQgAiAEQYDQAGxBwOkDamr9AAQA/XD9Kv1kQQFBDiABIARrIAJrIgNBACADQQBOGyIDIANBDkobdEEBa3FyIQUgEyAT/Q0BAgMEBQYHCAkKCwwNDg8QIRMgBEEBaiEEDAELCwNAIAUEQCACIAVoaiENAn9BASEDA0AgAyANaiIOIAFIIANBA0xxBEBBASMBIwAgDEEBdC8BwAhsIg8gDUEBdC8BwAgiBGpBAnRqKAIAIwEgDEEBakEBdC8BwAgiCSMAIA5BAWtBAXQvAcAIbCIQakECdGooAgBqIwEgCSAPakECdGooAgBrIwEgBCMAIA1BAWtBAXQvAcAIbCIEakECdGooAgAjASAOQQF0LwHACCIJIBBqQQJ0aigCAGojASAEIAlqQQJ0aigCAGtIDQIaIANBAWohAwwBCwtBAAsEQCANIAAgACANShshAAwDCyAFIAVBAWtxIQUMAQsLIAJBDmohAgwCCwsLIAZBAWohBgwBCwsgAUEAIAAgAU4bIQZBASAAIAFBA2siASAAIAFIGyIAIABBAEwbQQFrIgUhAAwBCyAEQQFqIQQMAgsLCyAAQQFqIQAMAQsLIAgL3AECBX8BfgNAIAAjAEgEQCAAQf8BQv8BIwQjASAAQQFqIgFBAXQvAcAIIgIgAEEBdC8BwAgiBCMAbGpBAnRqKAIAIgAjASACIwBsIARqQQJ0aigCACICIAAgAkobrH5CIIgiBSAFQv8BWhunQQFqIgAgAEH/AUobOgCAqgEgASEADAELCyMAQcAATgRAEAMPCwNAIAMjAEwEQCADIANBAXQvAcAIOgDACCADQQFqIQMMAQsLEAIjACEAA0AgAEEATgRAIABBAXQgAC0AwAg7AcAIIABBAWshAAwBCwsLBQBBwAgLUwEBfyAAJABBwKkGIwIiASABQcCpBk0bQT9qQUBxIgEgAEECdCAAbGpBQGskAiMCQRB2QQFqPwBrIgBBAEoEfyAAQABBAEgFQQALBEAACyABJAELBAAjAQs=",
  lns: "AGFzbQEAAAABFAVgAAF/YAABfmABfwBgAAF8YAAAAwgHAAIAAwEBBAUDAQACBi4JfwFBAAt/AUEAC38BQQALfwFBAAt/AUEAC38BQQALfwFBAAt/AUEAC38BQQALB0UGB3ByZXBhcmUABgNydW4AAxBkaXN0YW5jZXNBZGRyZXNzAAIHcmVzZXJ2ZQABC3RvdXJBZGRyZXNzAAAGbWVtb3J5AgAKtiEHBQBBwAgLUwEBfyAAJABBmKkGIwIiASABQZipBk0bQT9qQUBxIgEgAEECdCAAbGpBQGskAiMCQRB2QQFqPwBrIgBBAEoEfyAAQABBAEgFQQALBEAACyABJAELBAAjAQuxAwIKfwF+IwBBAXQhBwNAIAZBCkgEQAJAIwBBAXQhASAGQQFrIQMCfwNAIANBAE4EQEHACCEFQQAhAgJAIwggAyABIgBsaiIEQcAIRg0AIARBB3FFBEADQCAEQQdxBEBBACECIABFDQMgBC0AACIIIAUtAAAiCWshAiAIIAlHDQMgAEEBayEAIARBAWohBCAFQQFqIQUMAQsLA0AgAEEITwRAIAQpAwAgBSkDAFEEQCAEQQhqIQQgBUEIaiEFIABBCGshAAwCCwsLCwNAIAAiAkEBayEAIAIEQCAELQAAIgggBS0AACIJayECIAggCUcNAiAEQQFqIQQgBUEBaiEFDAELC0EAIQILIAMgAkUNAhogA0EBayEDDAELC0F/CyIAQQBOBEAgAEEKIAZrIgEgBiAAayICb2ohAyAKIAEgAm2sIAogAEEDdCkDwKgGIgp9fnwgA0EDdCkDwKgGIAp9fCEKQcAIIwggAyAHbGogB/wKAAAMAQsjCCAGIAdsakHACCAH/AoAACAGQQN0IAo3A8CoBiMDBH4QBAUQBQsgCnwhCiAGQQFqIQYMAgsLCyAKuQuhDAMKfwF7An4jACEDQQEhAANAIAAgA0gEQCAAQQF0LwHACEECdCICIABBAXU2AsCoASACQYCAgIAENgLA6AMgAEECaiEADAELCwNAIAEgA0gEQCABQQF0LwHACEEBdCABQQJqIgAgAyAAIANIG0EBdC8BwAg7AcBYIAFBAXQvAcAIIgJBAXQvAcBYIQQjBiACIwVsaiEGIwcgBCMFbGohB/0MAAAAQAAAAEAAAABAAAAAQCEKQQAhAANAIAAjBUgEQCAKIAAgBmr9AAQAIAAgB2r9AAQA/a4BIAD9AATAqAH9rgEgAEEQaiIIIAZq/QAEACAHIAhq/QAEAP2uASAI/QAEwKgB/a4B/bYBIABBIGoiCCAGav0ABAAgByAIav0ABAD9rgEgCP0ABMCoAf2uASAAQTBqIgggBmr9AAQAIAcgCGr9AAQA/a4BIAj9AATAqAH9rgH9tgH9tgH9tgEhCiAAQUBrIQAMAQsLIAJBAnQgCiAKIAr9DQgJCgsMDQ4PAAECAwQFBgf9tgEiCiAKIAr9DQQFBgcAAQIDDA0ODwgJCgv9tgH9GwAgBiAEQQJ0aigCAGs2AsDoAyABQQJqIQEMAQsLIANBAXUhBANAIARBAEoEQP0MAAAAQAAAAEAAAABAAAAAQCEKQQAhAANAIAAjBUgEQCAKIAD9AATA6AMgAP0ABNDoA/22ASAA/QAE4OgDIAD9AATw6AP9tgH9tgH9tgEhCiAAQUBrIQAMAQsLIAogCiAK/Q0ICQoLDA0ODwABAgMEBQYH/bYBIgogCiAK/Q0EBQYHAAECAwwNDg8ICQoL/bYB/RsAIgb9ESEKQQAhAkEAIQBBACEBA0AgASMFSARAIAIgAf0ABMDoAyAK/TcgAf0ABNDoAyAK/Tf9hQEgAf0ABODoAyAK/TcgAf0ABPDoAyAK/Tf9hQH9Zf1kIgdpaiECIAAgB2ggAUECdWpBACAHQQBHa3FqIQAgAUFAayEBDAELCyACQQFHBEBBACEAA0AgAEECdCgCwOgDIAZHBEAgAEEBdC8BwFghAAwBCwsLIAasIgynQQEjBHRBAWtxQQF0QQFyQQF0LwHACCICQQJ0IgEoAsCoAUGAgICABEcEQCALIAwjBKyHfCELIARBAWshBCABQYCAgIAENgLAqAEgAkEBdCIBIABBAXQiBi8BwFg7AcBYIAYgAjsBwFgjBiACIwVsaiEGIwcgAS8BwFgiByMFbGohCP0MAAAAQAAAAEAAAABAAAAAQCEKQQAhAQNAIAEjBUgEQCAKIAEgBmr9AAQAIAEgCGr9AAQA/a4BIAH9AATAqAH9rgEgAUEQaiIJIAZq/QAEACAIIAlq/QAEAP2uASAJ/QAEwKgB/a4B/bYBIAFBIGoiCSAGav0ABAAgCCAJav0ABAD9rgEgCf0ABMCoAf2uASABQTBqIgkgBmr9AAQAIAggCWr9AAQA/a4BIAn9AATAqAH9rgH9tgH9tgH9tgEhCiABQUBrIQEMAQsLIAJBAnQgCiAKIAr9DQgJCgsMDQ4PAAECAwQFBgf9tgEiCiAKIAr9DQQFBgcAAQIDDA0ODwgJCgv9tgH9GwAgBiAHQQJ0aigCAGs2AsDoAwsjBiAAIwVsaiECIwcgAEEBdC8BwFgiBiMFbGohB/0MAAAAQAAAAEAAAABAAAAAQCEKQQAhAQNAIAEjBUgEQCAKIAEgAmr9AAQAIAEgB2r9AAQA/a4BIAH9AATAqAH9rgEgAUEQaiIIIAJq/QAEACAHIAhq/QAEAP2uASAI/QAEwKgB/a4B/bYBIAFBIGoiCCACav0ABAAgByAIav0ABAD9rgEgCP0ABMCoAf2uASABQTBqIgggAmr9AAQAIAcgCGr9AAQA/a4BIAj9AATAqAH9rgH9tgH9tgH9tgEhCiABQUBrIQEMAQsLIABBAnQgCiAKIAr9DQgJCgsMDQ4PAAECAwQFBgf9tgEiCiAKIAr9DQQFBgcAAQIDDA0ODwgJCgv9tgH9GwAgAiAGQQJ0aigCAGs2AsDoAwwBCwtBASEAA0AgACADSARAIABBAXQgBUEBdC8BwFgiBTsBwAggAEEBaiEADAELCyALC70KBAp/AXsBfAJ+IwAhAkEBIQADQCAAIAJIBEAgAEEBdC8BwAhBA3QiAyAAQQF1tzkDwKgBIANEAAAAAAAAEEM5A8DoAyAAQQJqIQAMAQsLA0AgASACSARAIAFBAXQvAcAIQQF0IAFBAmoiACACIAAgAkgbQQF0LwHACDsBwFggAUEBdC8BwAgiA0EBdC8BwFghBSMGIAMjBWxqIQYjByAFIwVsaiEH/QwAAAAAAAAQQwAAAAAAABBDIQpBACEAA0AgACMFSARAIAogACAGav0ABAAgACAHav0ABAD98AEgAP0ABMCoAf3wASAAQRBqIgggBmr9AAQAIAcgCGr9AAQA/fABIAj9AATAqAH98AH99gEgAEEgaiIIIAZq/QAEACAHIAhq/QAEAP3wASAI/QAEwKgB/fABIABBMGoiCCAGav0ABAAgByAIav0ABAD98AEgCP0ABMCoAf3wAf32Af32Af32ASEKIABBQGshAAwBCwsgA0EDdCAKIAogCv0NCAkKCwwNDg8AAQIDBAUGB/32Af0hACAGIAVBA3RqKwMAoTkDwOgDIAFBAmohAQwBCwsgAkEBdSEDA0AgA0EASgRA/QwAAAAAAAAQQwAAAAAAABBDIQpBACEAA0AgACMFSARAIAogAP0ABMDoAyAA/QAE0OgD/fYBIAD9AATg6AMgAP0ABPDoA/32Af32Af32ASEKIABBQGshAAwBCwsgCiAKIAr9DQgJCgsMDQ4PAAECAwQFBgf99gH9IQAhC0EAIQADQCAAQQN0KwPA6AMgC2IEQCAAQQF0LwHAWCEADAELCyAL/AYiDadBASMEdEEBa3FBAXRBAXJBAXQvAcAIIgVBA3QiASsDwKgBRAAAAAAAABBDYgRAIAwgDSMErId8IQwgA0EBayEDIAFEAAAAAAAAEEM5A8CoASAFQQF0IgEgAEEBdCIGLwHAWDsBwFggBiAFOwHAWCMGIAUjBWxqIQYjByABLwHAWCIHIwVsaiEI/QwAAAAAAAAQQwAAAAAAABBDIQpBACEBA0AgASMFSARAIAogASAGav0ABAAgASAIav0ABAD98AEgAf0ABMCoAf3wASABQRBqIgkgBmr9AAQAIAggCWr9AAQA/fABIAn9AATAqAH98AH99gEgAUEgaiIJIAZq/QAEACAIIAlq/QAEAP3wASAJ/QAEwKgB/fABIAFBMGoiCSAGav0ABAAgCCAJav0ABAD98AEgCf0ABMCoAf3wAf32Af32Af32ASEKIAFBQGshAQwBCwsgBUEDdCAKIAogCv0NCAkKCwwNDg8AAQIDBAUGB/32Af0hACAGIAdBA3RqKwMAoTkDwOgDCyMGIAAjBWxqIQUjByAAQQF0LwHAWCIGIwVsaiEH/QwAAAAAAAAQQwAAAAAAABBDIQpBACEBA0AgASMFSARAIAogASAFav0ABAAgASAHav0ABAD98AEgAf0ABMCoAf3wASABQRBqIgggBWr9AAQAIAcgCGr9AAQA/fABIAj9AATAqAH98AH99gEgAUEgaiIIIAVq/QAEACAHIAhq/QAEAP3wASAI/QAEwKgB/fABIAFBMGoiCCAFav0ABAAgByAIav0ABAD98AEgCP0ABMCoAf3wAf32Af32Af32ASEKIAFBQGshAQwBCwsgAEEDdCAKIAogCv0NCAkKCwwNDg8AAQIDBAUGB/32Af0hACAFIAZBA3RqKwMAoTkDwOgDDAELC0EBIQADQCAAIAJIBEAgAEEBdCAEQQF0LwHAWCIEOwHACCAAQQFqIQAMAQsLIAwLvwYCBX8BfCMAIQMDQCABIANIBEBBACEAA0AgACADSARAIAIjASABIwBsIABqQQJ0aigCACIEIAIgBEobIQIgAEEBaiEADAELCyABQQFqIQEMAQsLQSAgA0EBdWdrJAQgAkEBaqwjBKyGQoCAgIABUyQDIwMEQCMAIgJBAnRBP2pBQHEkBUGYqQYjAiIAIABBmKkGTRtBP2pBQHEiACACIwVsakFAayQCIwJBEHZBAWo/AGsiAUEASgR/IAFAAEEASAVBAAsEQAALIAAkBkGYqQYjAiIAIABBmKkGTRtBP2pBQHEiACACIwVsakFAayQCIwJBEHZBAWo/AGsiAUEASgR/IAFAAEEASAVBAAsEQAALIAAkB0EAIQADQCAAIAJIBEBBACEBA0AgASACSARAIwYgACMFbGogAUECdGojASAAIwBsIAFqQQJ0ajQCACMErIanIgQ2AgAjByABIwVsaiAAQQJ0aiAENgIAIAFBAWohAQwBCwsgAEEBaiEADAELC0EAIQADQCAAIwVIBEAgAEGAgICABDYCwKgBIABBgICAgAQ2AsDoAyAAQQRqIQAMAQsLBSMAIgJBA3RBP2pBQHEkBUGYqQYjAiIAIABBmKkGTRtBP2pBQHEiACACIwVsakFAayQCIwJBEHZBAWo/AGsiAUEASgR/IAFAAEEASAVBAAsEQAALIAAkBkGYqQYjAiIAIABBmKkGTRtBP2pBQHEiACACIwVsakFAayQCIwJBEHZBAWo/AGsiAUEASgR/IAFAAEEASAVBAAsEQAALIAAkB0EAIQADQCAAIAJIBEBBACEBA0AgASACSARAIwYgACMFbGogAUEDdGojASAAIwBsIAFqQQJ0ajQCACMErIa5IgU5AwAjByABIwVsaiAAQQN0aiAFOQMAIAFBAWohAQwBCwsgAEEBaiEADAELC0EAIQADQCAAIwVIBEAgAEQAAAAAAAAQQzkDwKgBIABEAAAAAAAAEEM5A8DoAyAAQQhqIQAMAQsLC0GYqQYjAiIAIABBmKkGTRtBP2pBQHEiACADQRZsakFAayQCIwJBEHZBAWo/AGsiAUEASgR/IAFAAEEASAVBAAsEQAALIAAkCAs=",
  maxflow: "AGFzbQEAAAABFQVgAAF/YAF/AXxgAX8AYAABfGAAAAMIBwACAAMEAQEFAwEAAQY4C38BQQALfwFBAAt/AUEAC38BQQALfwFBAAt/AUEAC38BQQALfwFBAAt/AUEAC38BQQALfwFBAAsHRQYHcHJlcGFyZQAEA3J1bgADEGRpc3RhbmNlc0FkZHJlc3MAAgdyZXNlcnZlAAELdG91ckFkZHJlc3MAAAZtZW1vcnkCAArMHQcFAEHACAtTAQF/IAAkAEHAoAMjAiIBIAFBwKADTRtBP2pBQHEiASAAQQJ0IABsakFAayQCIwJBEHZBAWo/AGsiAEEASgR/IABAAEEASAVBAAsEQAALIAEkAQsEACMBC/ACBAZ/A34BewF8IwAhAwNAIAAgA0gEQCAAQQFqIgFBAXQvAcAIIgRBAnQjASAEIwAgAEEBdC8BwAhsakECdGooAgA2AsBYIAEhAAwBCwsDQCACIANIBEAgAkECdP0JAsBYIQlBACEAA0AgACADSARAQcAAIAMgAGsiASABQcAAShshBEIAIQdCACEGQQAhAQNAIAEgBEgEQCAHIAIgA2wgAGogAWpBAnQiBSMBav0ABAAgACABakECdP0ABMBY/Tv9pAGsIAGsIgiGhCEHIAYjCCAFav0ABAAgCf07/aQBrCAIhoQhBiABQQRqIQEMAQsLIABBA3UiASMGIAIjA2xqakJ/QsAAIASsfYgiCCAHgzcDACMGIwMgAiADamxqIAFqIAYgCIM3AwAgAEFAayEADAELCyACQQFqIQIMAQsLQQEhAANAIAAjAEgEQCAKIwNBCEYEfCAAEAUFIAAQBgugIQogAEEBaiEADAELCyAKnQvbBAEEfyMAIgJBP2pBBnVBA3QkA0HAoAMjAiIBIAFBwKADTRtBP2pBQHEiASMDIAJBAXRsakFAayQCIwJBEHZBAWo/AGsiA0EASgR/IANAAEEASAVBAAsEQAALIAEkBCMEIAIjA2xqJAVBwKADIwIiASABQcCgA00bQT9qQUBxIgEjAyACQQF0bGpBQGskAiMCQRB2QQFqPwBrIgNBAEoEfyADQABBAEgFQQALBEAACyABJAZBwKADIwIiASABQcCgA00bQT9qQUBxIgEjAyACQQFqbGpBQGskAiMCQRB2QQFqPwBrIgNBAEoEfyADQABBAEgFQQALBEAACyABJAdBwKADIwIiASABQcCgA00bQT9qQUBxIgEgAkECdCACbGpBQGskAiMCQRB2QQFqPwBrIgNBAEoEfyADQABBAEgFQQALBEAACyABJAhBwKADIwIiASABQcCgA00bQT9qQUBxIgEgAkEEdCACbGpBQGskAiMCQRB2QQFqPwBrIgNBAEoEfyADQABBAEgFQQALBEAACyABJAlBwKADIwIiASABQcCgA00bQT9qQUBxIgEgAkECdCACbGpBxABqJAIjAkEQdkEBaj8AayIDQQBKBH8gA0AAQQBIBUEACwRAAAsgASQKA0AgACACSARAQQAhAQNAIAEgAkgEQCMIIAEgAmwgAGpBAnRqIwEgACMAbCABakECdGooAgA2AgAjCSAAIAJsIAFqQQR0aiMBIAAjAGwgAWpBAnRqKAIAt0QAAAAAAECPQKM5AwAgAUEBaiEBDAELCyAAQQFqIQAMAQsLC5YKAwl/BH4DfCMEIwYjACIGQQR0/AoAACMKIQUgACEDA0AgAUEISARAIwcgAWpCASADrIZCACABQQN1IANBBnVGGyIKNwMAIAEgCjcDwJgDIAFBCGohAQwBCwtBASEBAkADQCABIwBIBEACQCMEIQcjByABIgBBAWtBA3RqIQhBACECAkADQCACQQhIBEAgAiAHaikDACACIAhqKQMAgyIKeqcgAkEDdGohBCAKQgBSDQIgAkEIaiECDAELC0F/IQQLIARBAE4NA0IAIQxBACEAA0AgAEEISARAQgAhC0EAIQIDQCACQQhIBEAgAiAIaikDACEKA0AgCkIAUgRAIAsjBSAKeqcgAkEDdGpBA3RqIABqKQMAhCELIAogCkIBfYMhCgwBCwsgAkEIaiECDAELCyAIQQhqIABqIAsgACkDwJgDIgpCf4WDIg03AwAgACAKIAuENwPAmAMgDCANhCEMIABBCGohAAwBCwsgDFANACABQQFqIQEMAgsLC0EAIQALA0AgAEEASgRAIABBAnRBADYCwPgBQcD4ASADNgIAIAAhAQNAAkAjBCABQQJ0KALA+AEiCEEDdGohByMHIAFBAWtBA3RqIQlBACEEAkADQCAEQQhIBEAgBCAHaikDACAEIAlqKQMAgyIKeqcgBEEDdGohAiAKQgBSDQIgBEEIaiEEDAELC0F/IQILIAJBAEgEQCAAIAFGDQEgASICQQFqIQEjByACQQN0aiICIAIpAwBCfiAIrImDNwMADAILIAFBAWsiAUECdCACNgLA+AEgAUEBSg0BRAAAAAAAAPB/IQ4gACEBA0AgAUEASgRAIA4jCSABQQFrIgJBAnQoAsD4ASABQQJ0KALA+AEgBmxqQQR0aiIBKwMAIAErAwihpCEOIAIhAQwBCwtBASECIAAhAQNAIAFBAEoEQCABQQJ0KALA+AEhBCMJIAFBAWsiAUECdCgCwPgBIgcgBCAGbGpBBHRqIgIrAwghECAFIAI2AgAgBSAQRAAAAAAAAAAAYUECdGohBSACIBAgDqAiEDkDCCMEIARBA3RqIgggCCkDACACKwMAIBBkIgJFrSIKIAeshkJ/hYM3AwAjBSAHQQN0aiIHIAcpAwAgCiAErIZCf4WDNwMADAELCyMHIgFBCGogASkDCCACRa1BxPgBNAIAhkJ/hYM3AwAgDyAOoCEPIAAhAQwBCwtBACEAA0AgAEEISARAIwcgAGpCASADrIZCACAAQQN1IANBBnVGGyIKNwMAIAAgCjcDwJgDIABBCGohAAwBCwtBASEBAkADQCABIwBIBEACQCMEIQcjByABIgBBAWtBA3RqIQhBACECAkADQCACQQhIBEAgAiAHaikDACACIAhqKQMAgyIKeqcgAkEDdGohBCAKQgBSDQIgAkEIaiECDAELC0F/IQQLIARBAE4NA0IAIQxBACEAA0AgAEEISARAQgAhC0EAIQIDQCACQQhIBEAgAiAIaikDACEKA0AgCkIAUgRAIAsjBSAKeqcgAkEDdGpBA3RqIABqKQMAhCELIAogCkIBfYMhCgwBCwsgAkEIaiECDAELCyAIQQhqIABqIAsgACkDwJgDIgpCf4WDIg03AwAgACAKIAuENwPAmAMgDCANhCEMIABBCGohAAwBCwsgDFANACABQQFqIQEMAgsLC0EAIQALDAELCwNAIAUjCksEQCAFQQRrIgUoAgBEAAAAAAAAAAA5AwgMAQsLIA8LgwsDCn8EfgN8IwQjBiMDIgQjACIHQQF0bPwKAAAjCiEGIAAhAwNAIAEgBEgEQCMHIAFqQgEgA6yGQgAgAUEDdSADQQZ1RhsiCzcDACABIAs3A8CYAyABQQhqIQEMAQsLQQEhAQJAA0AgASMASARAAkAjBCEIIwcgASIAQQFrIARsaiEJQQAhAgJAA0AgAiAESARAIAIgCGopAwAgAiAJaikDAIMiC3qnIAJBA3RqIQUgC0IAUg0CIAJBCGohAgwBCwtBfyEFCyAFQQBODQNCACENQQAhAANAIAAgBEgEQEIAIQxBACECA0AgAiAESARAIAIgCWopAwAhCwNAIAtCAFIEQCAMIwUgC3qnIAJBA3RqIARsaiAAaikDAIQhDCALIAtCAX2DIQsMAQsLIAJBCGohAgwBCwsgBCAJaiAAaiAMIAApA8CYAyILQn+FgyIONwMAIAAgCyAMhDcDwJgDIA0gDoQhDSAAQQhqIQAMAQsLIA1QDQAgAUEBaiEBDAILCwtBACEACwNAIABBAEoEQCAAQQJ0QQA2AsD4AUHA+AEgAzYCACAAIQEDQAJAIwQgAUECdCgCwPgBIgggBGxqIQkjByABQQFrIARsaiEKQQAhBQJAA0AgBCAFSgRAIAUgCWopAwAgBSAKaikDAIMiC3qnIAVBA3RqIQIgC0IAUg0CIAVBCGohBQwBCwtBfyECCyACQQBIBEAgACABRg0BIAEiAkEBaiEBIwcgAiAEbGohAiAEQQhHBEAgAiAIQQZ1QQN0aiECCyACIAIpAwBCfiAIrImDNwMADAILIAFBAWsiAUECdCACNgLA+AEgAUEBSg0BRAAAAAAAAPB/IQ8gACEBA0AgAUEASgRAIA8jCSABQQFrIgJBAnQoAsD4ASABQQJ0KALA+AEgB2xqQQR0aiIBKwMAIAErAwihpCEPIAIhAQwBCwtBASEFIAAhAgNAIAJBAEoEQCMJIAJBAWtBAnQoAsD4ASIIIAJBAnQoAsD4ASIJIAdsakEEdGoiASsDCCERIAYgATYCACAGIBFEAAAAAAAAAABhQQJ0aiEGIAEgESAPoCIROQMIIAErAwAgEWQiBUUhCiMEIAQgCWxqIQEgBEEIRwRAIAEgCEEGdUEDdGohAQsgASABKQMAIAqtIAishkJ/hYM3AwAjBSAEIAhsaiEBIARBCEcEQCABIAlBBnVBA3RqIQELIAEgASkDACAFRa0gCayGQn+FgzcDACACQQFrIQIMAQsLIwcgBGohAUHE+AEoAgAhAiAEQQhHBEAgASACQQZ1QQN0aiEBCyABIAEpAwAgBUWtIAKshkJ/hYM3AwAgECAPoCEQIAAhAQwBCwtBACEAA0AgACAESARAIwcgAGpCASADrIZCACAAQQN1IANBBnVGGyILNwMAIAAgCzcDwJgDIABBCGohAAwBCwtBASEBAkADQCABIwBIBEACQCMEIQgjByABIgBBAWsgBGxqIQlBACECAkADQCACIARIBEAgAiAIaikDACACIAlqKQMAgyILeqcgAkEDdGohBSALQgBSDQIgAkEIaiECDAELC0F/IQULIAVBAE4NA0IAIQ1BACEAA0AgACAESARAQgAhDEEAIQIDQCACIARIBEAgAiAJaikDACELA0AgC0IAUgRAIAwjBSALeqcgAkEDdGogBGxqIABqKQMAhCEMIAsgC0IBfYMhCwwBCwsgAkEIaiECDAELCyAEIAlqIABqIAwgACkDwJgDIgtCf4WDIg43AwAgACALIAyENwPAmAMgDSAOhCENIABBCGohAAwBCwsgDVANACABQQFqIQEMAgsLC0EAIQALDAELCwNAIAYjCksEQCAGQQRrIgYoAgBEAAAAAAAAAAA5AwgMAQsLIBAL"
};

// lib/kernels/tuned/wasm_kernels.ts
var modules = /* @__PURE__ */ new Map();
function compile(name) {
  if (!modules.has(name)) {
    const text = WASM_BASE64[name];
    const bytes = Uint8Array.fromBase64?.(text) ?? Uint8Array.from(atob(text), (c) => c.charCodeAt(0));
    modules.set(name, new WebAssembly.Module(bytes));
  }
  return modules.get(name);
}
var WasmKernel = class {
  /** The kernel's tour: its input, and afterwards its result. */
  tour;
  run;
  constructor(name, { n, distances }) {
    const wasm = new WebAssembly.Instance(compile(name)).exports;
    wasm.reserve(n);
    new Int32Array(wasm.memory.buffer, wasm.distancesAddress(), n * n).set(distances);
    wasm.prepare();
    this.tour = new Uint16Array(wasm.memory.buffer, wasm.tourAddress(), n + 1);
    this.run = wasm.run;
  }
  solve(seed) {
    this.tour.set(seed);
    return this.run();
  }
  finalTour() {
    return this.tour;
  }
};
var tunedOrOpt = (matrix) => new WasmKernel("or_opt", matrix);
var tunedLns = (matrix) => new WasmKernel("lns", matrix);
var tunedMaxflow = (matrix) => new WasmKernel("maxflow", matrix);

// lib/instance/instance.ts
function isSymmetric({ n, distances }) {
  for (let i = 0; i < n; i++) {
    for (let j = 0; j < i; j++) {
      if (distances[i * n + j] !== distances[j * n + i]) return false;
    }
  }
  return true;
}

// lib/kernels/tuned/two_opt.ts
var MAX_ASYMMETRIC_MOVES = 2e6;
var WHY = "the matrix is asymmetric, and the move ignores the length of the section it reverses";
function tunedTwoOpt(matrix) {
  const kernel = new WasmKernel("two_opt", matrix);
  const batch = 32 * matrix.n;
  const finishLongSearch = () => {
    const canCycle = !isSymmetric(matrix);
    let saved = kernel.tour.slice();
    for (let batches = 1; ; batches++) {
      const moves = kernel.run(batch);
      if (moves < batch) return batches * batch + moves;
      if (!canCycle) continue;
      if (kernel.tour.every((vertex, i) => vertex === saved[i])) {
        throw new InputError(`2-opt cycles for ever: ${WHY}`);
      }
      if (batches * batch > MAX_ASYMMETRIC_MOVES) {
        throw new InputError(`2-opt cycles, or has not ended in ${MAX_ASYMMETRIC_MOVES} moves: ${WHY}`);
      }
      if ((batches & batches - 1) === 0) saved = kernel.tour.slice();
    }
  };
  return {
    solve(seed) {
      kernel.tour.set(seed);
      const moves = kernel.run(batch);
      return moves < batch ? moves : finishLongSearch();
    },
    finalTour: () => kernel.tour
  };
}

// lib/kernels/two_opt.ts
function twoOpt(d, tour) {
  let moves = 0;
  while (improveOnce2(d, tour.items)) moves++;
  return moves;
}
function improveOnce2(d, s) {
  const { n } = d;
  for (let a = 0; a < n - 2; a++) {
    const fromA = d.row(s[a]);
    const fromNext = d.row(s[a + 1]);
    const arcA = d.at(fromA, s[a + 1]);
    let x = s[a + 2];
    for (let b = a + 2; b < n; b++) {
      const y = s[b + 1];
      if (arcA + d.at(d.row(x), y) > d.at(fromA, x) + d.at(fromNext, y)) {
        reverse(s, a + 1, b);
        return true;
      }
      x = y;
    }
  }
  return false;
}
function reverse(s, first, last) {
  for (; first < last; first++, last--) {
    const vertex = s[first];
    s[first] = s[last];
    s[last] = vertex;
  }
}

// lib/kernels/benchmarks.ts
function inEveryLayout(kernel) {
  const using = (Layout, Sequence) => (matrix) => {
    const d = new Layout(matrix);
    let tour;
    return {
      solve: (seed) => kernel(d, tour = copyTour(seed, Sequence), Sequence),
      finalTour: () => tour.items
    };
  };
  return {
    flat: using(FlatMatrix, DynamicTour),
    nested: using(NestedMatrix, DynamicTour),
    static: using(FlatMatrix, StaticTour)
  };
}
function labelling(search) {
  return (matrix, labelLimit) => {
    const pricing = new Pricing(matrix, labelLimit);
    return {
      solve: (seed) => search(pricing, seed)
    };
  };
}
function flows(matrix) {
  const network = new FlowNetwork(matrix);
  return {
    solve: (seed) => network.maxflow(seed)
  };
}
var BENCHMARKS = [
  {
    name: "2-opt",
    summary: "reverse a section of the tour until none improves it",
    canCycle: true,
    kernels: {
      ...inEveryLayout(twoOpt),
      tuned: tunedTwoOpt
    }
  },
  {
    name: "Or-opt",
    summary: "move one to three vertices until no move improves the tour",
    kernels: {
      ...inEveryLayout(orOpt),
      tuned: tunedOrOpt
    }
  },
  {
    name: "lns",
    summary: "remove every other vertex and reinsert it at least cost, ten times",
    kernels: {
      ...inEveryLayout(lns),
      tuned: tunedLns
    }
  },
  {
    name: "espprc",
    summary: "shortest elementary path with resources, labels linked by reference",
    isHeavy: true,
    kernels: {
      flat: labelling(espprc),
      tuned: tunedEspprc
    }
  },
  {
    name: "espprc-index",
    summary: "the same search, labels linked by index",
    sameAnswerAs: "espprc",
    isHeavy: true,
    kernels: {
      flat: labelling(espprcIndex),
      tuned: tunedEspprc
    }
  },
  {
    name: "maxflow",
    summary: "shortest augmenting paths from the depot to every vertex",
    isHeavy: true,
    kernels: {
      flat: flows,
      tuned: tunedMaxflow
    }
  }
];
var BENCHMARK_NAMES = BENCHMARKS.map(({ name }) => name);
function findBenchmark(name) {
  return BENCHMARKS.find((benchmark) => benchmark.name.toLowerCase() === name.toLowerCase());
}

// lib/measure/clock.ts
import { readFileSync } from "node:fs";
import process from "node:process";
function timed(action) {
  process.cpuUsage();
  const wallStart = performance.now();
  const cpuStart = process.cpuUsage();
  const value = action();
  const { user, system } = process.cpuUsage(cpuStart);
  return {
    value,
    time: (user + system) / 1e6,
    wallTime: (performance.now() - wallStart) / 1e3
  };
}
function peakMemoryKib() {
  try {
    return Number(/VmHWM:\s*(\d+)/.exec(readFileSync("/proc/self/status", "utf8"))[1]);
  } catch {
    return process.resourceUsage().maxRSS;
  }
}

// lib/kernels/solver.ts
function solveAll(solver, { n, seedCount, tours }) {
  let total = 0n;
  let partial = 0;
  new Uint8Array(seedCount).forEach((_, seed) => {
    partial += solver.solve(tours.subarray(seed * (n + 1), (seed + 1) * (n + 1)));
    if (Math.abs(partial) > 2 ** 52) {
      total += BigInt(partial);
      partial = 0;
    }
  });
  return total + BigInt(partial);
}

// lib/measure/measure.ts
function measure(benchmark, instance, { variant, warmup, labelLimit }) {
  const createSolver = benchmark.kernels[variant];
  const allocated = variant === "tuned" ? void 0 : createSolver(instance, labelLimit);
  const pass = () => solveAll(allocated ?? createSolver(instance, labelLimit), instance);
  for (let i = 0; i < warmup; i++) pass();
  const { value: checksum, time, wallTime } = timed(pass);
  return {
    checksum,
    time,
    wallTime
  };
}

// lib/measure/worker.ts
var REFUSAL_STATUS = 3;
function runWorker([variant, benchmark, file, warmup, labelLimit]) {
  const bytes = readFileSync2(file);
  const instance = decodeInstance(bytes.byteOffset % 4 === 0 ? bytes : new Uint8Array(bytes));
  try {
    const { checksum, time, wallTime } = measure(findBenchmark(benchmark), instance, {
      variant,
      warmup: Number(warmup),
      labelLimit: Number(labelLimit)
    });
    console.log(`${checksum} ${time} ${wallTime} ${peakMemoryKib()}`);
    return 0;
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    console.error(error.message);
    return REFUSAL_STATUS;
  }
}

// lib/measure/worker_main.ts
process2.exitCode = runWorker(process2.argv.slice(2));

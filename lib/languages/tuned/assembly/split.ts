// Exact because the length of a route from customer i to customer j is a term in i alone plus a term
// in j alone, given running sums of the arcs. So the best i for j is the least of a window that only
// moves forward (Vidal, 2016). All rotations share the terms and the windows, so each takes a lane.
// The window is two parts, the older with its least from each start and the newer with its least.
import { capacity, demandOf } from "./customers";
import { least } from "./lanes";
import { allocate, distance, get, longestDistance, set, vertexAt, vertexCount } from "./memory";
import { solveWith } from "./seeds";

export { amountsAddress } from "./customers";
export { reserve, tourAddress } from "./memory";
export { failure, SEED_WORDS, seedsAddress, solveSeeds } from "./seeds";

/** A block is a cost for each of several rotations. */
const BLOCK: i32 = 64;
const POTENTIALS: usize = memory.data(BLOCK, 64);
const NEWER: usize = memory.data(BLOCK, 64);
/** A 0 between two blocks of `unreached`. A block of it starts any one lane, or none. */
const STARTS: usize = memory.data(3 * BLOCK, 64);

/** By position among the customers twice over: the two terms, and the earliest start that fits. */
let entering: usize = 0;
let leaving: usize = 0;
let earliest: usize = 0;
/** By position in a block's pass: the cost of starting a route there, or in the older part later. */
let costs: usize = 0;

@inline
function unreached<Cost>(): Cost {
  return isFloat<Cost>() ? <Cost> Infinity : <Cost> (1 << 30);
}

function fillStarts<Cost>(): void {
  const lanes = BLOCK / sizeof<Cost>();
  for (let k = 0; k < 3 * lanes; k++) set<Cost>(STARTS, k, k == lanes ? 0 : unreached<Cost>());
}

@inline
function customerAt(position: i32, m: i32): i32 {
  return vertexAt(1 + select(position, position - m, position < m));
}

@inline
function measure<Cost>(m: i32): void {
  let along: Cost = 0, carried: i64 = 0;
  for (let j = 0, first = 0, last = vertexAt(m); j < 2 * m; j++) {
    const v = customerAt(j, m);
    along += <Cost> distance(last, v);
    set<Cost>(entering, j, <Cost> distance(0, v) - along);
    set<Cost>(leaving, j, along + <Cost> distance(v, 0));
    for (carried += demandOf(v); carried > capacity();) carried -= demandOf(customerAt(first++, m));
    set<i32>(earliest, j, first);
    last = v;
  }
}

@inline
function storeLeastLanes<Cost>(target: usize, a: usize, b: usize, term: v128): void {
  v128.store(target, v128.add<Cost>(least<Cost>(v128.load(a), v128.load(b)), term));
}

/** Sets the block at `target` to the lesser of two in each lane, plus `term`. */
@inline
function storeLeast<Cost>(target: usize, a: usize, b: usize, term: Cost = 0): void {
  const terms = v128.splat<Cost>(term);
  storeLeastLanes<Cost>(target, a, b, terms);
  storeLeastLanes<Cost>(target + 16, a + 16, b + 16, terms);
  storeLeastLanes<Cost>(target + 32, a + 32, b + 32, terms);
  storeLeastLanes<Cost>(target + 48, a + 48, b + 48, terms);
}

/** The sum of the costs of `count` rotations from `offset` on. */
@inline
function splitBlock<Cost>(offset: i32, count: i32, m: i32): i64 {
  const lanes = BLOCK / sizeof<Cost>(), blocks = costs;
  let total: i64 = 0;
  storeLeast<Cost>(POTENTIALS, STARTS, STARTS);
  for (let j = 0, newer = 0; j < m + count - 1; j++) {
    const cost = blocks + j * BLOCK, starts = STARTS + max(0, lanes - j) * sizeof<Cost>();
    const start = j < lanes ? starts : POTENTIALS;
    storeLeast<Cost>(cost, POTENTIALS, start, get<Cost>(entering, offset + j));
    const first = max(0, get<i32>(earliest, offset + j) - offset);
    if (first < newer) {
      storeLeast<Cost>(NEWER, NEWER, cost);
    } else {
      for (let older = cost - BLOCK; older >= blocks + first * BLOCK; older -= BLOCK) {
        storeLeast<Cost>(older, older, older + BLOCK);
      }
      newer = j + 1;
      storeLeast<Cost>(NEWER, cost, cost);
    }
    storeLeast<Cost>(POTENTIALS, NEWER, blocks + first * BLOCK, get<Cost>(leaving, offset + j));
    if (j >= m - 1) total += <i64> get<Cost>(POTENTIALS, j - (m - 1));
  }
  return total;
}

function splitRotations<Cost>(): i64 {
  const m = vertexCount - 1, lanes = BLOCK / sizeof<Cost>();
  measure<Cost>(m);
  let total: i64 = 0;
  for (let offset = 0; offset < m; offset += lanes) {
    total += splitBlock<Cost>(offset, min(lanes, m - offset), m);
  }
  return total;
}

export function prepare(): void {
  const n = vertexCount;
  // Otherwise they are f64, in which they are whole and exact.
  const costsFitI32 = <i64> (4 * n + 40) * longestDistance() < 1 << 30;
  entering = allocate(16 * n);
  leaving = allocate(16 * n);
  earliest = allocate(8 * n);
  costs = allocate(BLOCK * (n + 16));
  if (costsFitI32) fillStarts<i32>();
  else fillStarts<f64>();
  solveWith(costsFitI32 ? (): i64 => splitRotations<i32>() : (): i64 => splitRotations<f64>());
}

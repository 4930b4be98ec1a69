// Finds what makes a problem plainly impossible, so that it is refused before any search.
import { InputError } from "../../base/text/errors.ts";
import { MAX_DISTANCE, MAX_VERTICES } from "../../problem/limits.ts";
import type { PlainProblem } from "../../problem/plain_problem.ts";
import { apartFrom, carefulSum, exceeds, tidy } from "../../problem/solutions/amounts.ts";
import { allowanceOf } from "../../problem/solutions/checks/times.ts";
import type { SearchProblem } from "./search.ts";

/** The time that it takes from the depot to a customer, and from there back. */
interface Trip {
  readonly out: number;
  readonly back: number;
}

export function refuseImpossible(problem: SearchProblem): void {
  const obstacle = sizeObstacle(problem) ?? fleetObstacle(problem) ?? customerObstacle(problem);
  if (obstacle) throw new InputError(obstacle);
}

/** The readers see to this for a matrix. */
function sizeObstacle(
  { n, metric: { between, scale, source } }: SearchProblem,
): string | undefined {
  for (let v = 1; source && v < n; v++) {
    if (between(0, v) * scale <= MAX_DISTANCE) continue;
    return `customer ${v} is ${between(0, v)} from the depot, over the limit of ${
      MAX_DISTANCE / scale
    }`;
  }
}

function fleetObstacle({ loads, vehicles }: PlainProblem): string | undefined {
  if (!loads || vehicles === undefined) return undefined;
  const demand = carefulSum(Array.from(loads.demands)),
    fleetCapacity = tidy(vehicles * loads.capacity);
  if (!exceeds(demand, fleetCapacity)) return undefined;
  const fleet = vehicles === 1 ? "the one vehicle carries" : `the ${vehicles} vehicles carry`;
  return `the demands add up to ${demand}, but ${fleet} only ${fleetCapacity}`;
}

function customerObstacle(problem: PlainProblem): string | undefined {
  const { n, metric: { between, speed = 1 }, nameOf } = problem;
  const travel = (from: number, to: number): number => between(from, to) / speed;
  let suspects = Array.from({ length: n - 1 }, (_, i) => i + 1);
  let tripTo = (v: number): Trip => ({ out: travel(0, v), back: travel(v, 0) });
  const causeOf = (v: number): string | undefined => tripObstacle(problem, v, tripTo(v));
  suspects = suspects.filter(causeOf);
  // In a matrix, a way round by other customers may be quicker. A larger problem has no matrix.
  if (suspects.length > 0 && n <= MAX_VERTICES) {
    const out = quickestWays(problem, travel), back = quickestWays(problem, (a, b) => travel(b, a));
    tripTo = (v) => ({ out: out[v], back: back[v] });
    suspects = suspects.filter(causeOf);
  }
  if (suspects.length === 0) return undefined;
  const [first, ...others] = suspects, name = nameOf?.(first);
  const more = others.length === 1 ? "1 other customer" : `${others.length} other customers`;
  return `customer ${first}${name ? ` (${name})` : ""} cannot be served: ${causeOf(first)}` +
    (others.length > 0 ? `. Nor can ${more}` : "");
}

/** Why not even a vehicle that serves nobody else can serve a customer. */
function tripObstacle(problem: PlainProblem, v: number, { out, back }: Trip): string | undefined {
  if (out === Infinity) return "no road leads there from the depot";
  if (back === Infinity) return "no road leads from there back to the depot";
  const { windows, maxDuration = Infinity } = problem, service = problem.service?.[v] ?? 0;
  const isOver = (time: number, most: number): boolean => exceeds(time, most, allowanceOf(problem));
  const duration = out + service + back;
  if (isOver(duration, maxDuration)) {
    return `a route to it alone takes ${
      apartFrom(duration, maxDuration)
    }, but the limit is ${maxDuration}`;
  }
  if (!windows) return undefined;
  const { open, close } = windows, arrival = open[0] + out;
  if (isOver(arrival, close[v])) {
    return `it closes at ${close[v]}, but no vehicle can be there before ${
      apartFrom(arrival, close[v])
    }`;
  }
  const home = Math.max(arrival, open[v]) + service + back;
  if (!isOver(home, close[0])) return undefined;
  return `the depot closes at ${close[0]}, but no vehicle can be back from it before ${
    apartFrom(home, close[0])
  }`;
}

/** By Dijkstra's method, from the depot. The service of those on the way counts, but not waiting. */
function quickestWays(
  { n, service }: PlainProblem,
  travel: (from: number, to: number) => number,
): Float64Array {
  const times = new Float64Array(n).fill(Infinity, 1), isSettled = new Uint8Array(n);
  for (let from = 0; from >= 0;) {
    isSettled[from] = 1;
    const departure = times[from] + (service?.[from] ?? 0);
    let next = -1, soonest = Infinity;
    for (let to = 1; to < n; to++) {
      if (isSettled[to]) continue;
      times[to] = Math.min(times[to], departure + travel(from, to));
      if (times[to] < soonest) soonest = times[next = to];
    }
    from = next;
  }
  return times;
}

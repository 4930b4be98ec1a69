// Finds what makes a problem plainly impossible, so that it is refused before any search.
import { InputError } from "../../base/text/errors.ts";
import { count } from "../../base/text/text.ts";
import { MAX_DISTANCE } from "../../problem/limits.ts";
import { type Problem, requirementOf } from "../../problem/problem.ts";
import { carefulSum, exceeds, tidy } from "../../problem/solutions/amounts.ts";
import { Errands } from "./errands.ts";
import type { SearchProblem } from "./search_problem.ts";

export function refuseImpossible(problem: SearchProblem): void {
  const obstacle = sizeObstacle(problem) ?? customerObstacle(problem) ?? fleetObstacle(problem);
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

function requiredIn(problem: Problem): number[] {
  return [...Array(problem.n).keys()].slice(problem.depotCount).filter(requirementOf(problem));
}

function fleetObstacle(problem: Problem): string | undefined {
  const { vehicleTypes, deliveries, pickups = [], maxRoutes = Infinity } = problem;
  if (vehicleTypes.some(({ reloadDepots }) => reloadDepots?.length)) return undefined;
  const required = requiredIn(problem);
  for (const kind of deliveries.keys()) {
    let vehicles = 0, room = 0;
    for (const type of vehicleTypes.toSorted((a, b) => b.capacity[kind] - a.capacity[kind])) {
      const taken = Math.min(type.count, maxRoutes - vehicles);
      vehicles += taken;
      room = tidy(room + taken * type.capacity[kind]);
    }
    for (
      const [name, amounts] of [["demands", deliveries[kind]], ["pickups", pickups[kind]]] as const
    ) {
      const load = amounts && carefulSum(required.map((customer) => amounts[customer]));
      if (!exceeds(load, room)) continue;
      const fleet = vehicles === 1 ? "the one vehicle carries" : `the ${vehicles} vehicles carry`;
      return `the ${name}${
        deliveries.length > 1 ? ` of load ${kind + 1}` : ""
      } add up to ${load}, but ${fleet} only ${room}`;
    }
  }
}

function customerObstacle(problem: Problem): string | undefined {
  const errands = new Errands(problem);
  const named = (customer: number): string => {
    const name = problem.nameOf?.(customer);
    return `customer ${customer}${name ? ` (${name})` : ""}`;
  };
  const [first, ...others] = requiredIn(problem).filter((customer) => errands.obstacleTo(customer));
  if (first !== undefined) {
    return `${named(first)} cannot be served: ${errands.obstacleTo(first)}` +
      (others.length > 0 ? `. Nor can ${count(others.length, "other customer")}` : "");
  }
  const groups = problem.groups ?? [];
  const index = groups.findIndex((members) =>
    members.every((customer) => errands.obstacleTo(customer))
  );
  if (index < 0) return undefined;
  const [member] = groups[index];
  return `no customer of group ${index + 1} can be served. For ${named(member)}, ${
    errands.obstacleTo(member)
  }`;
}

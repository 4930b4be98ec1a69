// What the solver VROOM prints: for each vehicle that it uses, the steps that it takes.
import { InputError } from "../../base/text/errors.ts";
import { parseJson } from "../../base/text/text.ts";
import { RouteList, type WrittenSolution } from "./written.ts";

interface Output {
  readonly summary?: { readonly cost?: unknown };
  readonly routes?: readonly {
    readonly vehicle?: unknown;
    readonly steps?: readonly {
      readonly type?: unknown;
      readonly id?: unknown;
      readonly job?: unknown;
    }[];
  }[];
}

export function looksLikeVroomOutput(start: string): boolean {
  return /"(summary|steps)"\s*:/.test(start) && /"(unassigned|vehicle)"\s*:/.test(start);
}

/** A stop is its kind and its id, as in "job 7", since a job and a shipment may share an id. */
export function readVroomOutput(text: string): WrittenSolution {
  const { routes, summary } = parseJson(text) as Output | undefined ?? {};
  if (!Array.isArray(routes) || routes.some((route) => !Array.isArray(route?.steps))) {
    throw new InputError(
      'it looks like the output of VROOM, but is damaged or has no "routes" with "steps"',
    );
  }
  const list = new RouteList();
  for (const { steps } of routes as NonNullable<Output["routes"]>) {
    list.start(1);
    for (const step of steps!.filter((one) => one?.type !== "start" && one?.type !== "end")) {
      list.add(`${step?.type ?? "job"} ${step?.id ?? step?.job ?? "with no id"}`, 1);
    }
  }
  const statedCost = typeof summary?.cost === "number" ? String(summary.cost) : undefined;
  return {
    ...list.content,
    vehicles: routes.map(({ vehicle }) => `${vehicle ?? ""}`),
    statedCost,
    notes: [],
  };
}

// What a VRPLIB file asks of routes beyond one depot and one capacity.
import { quote } from "../../../base/text/errors.ts";
import { contentLines } from "../../../base/text/text.ts";
import {
  BACKHAULS,
  constraintCalled,
  DEPOTS,
  DURATION_LIMIT,
  MIXED_FLEET,
  PICKUPS,
} from "../constraints.ts";
import type { Nodes } from "./node_rows.ts";
import type { Outline } from "./outline.ts";
import { LIMIT_KEY, problemType, TASKS, unreadKeywords } from "./unused.ts";

/** A type that asks for nothing more, unless a keyword does too. */
const PLAIN_TYPE = /^(|A?D?C?VRP|A?TSP)$/;

const MEANINGS: readonly (readonly [RegExp, string])[] = [
  [LIMIT_KEY, DURATION_LIMIT],
  [/^BACKHAUL/, BACKHAULS],
  [/^VEHICLES_DEPOT/, DEPOTS],
  [/^VEHICLES_|^CAPACITY_SECTION$/, MIXED_FLEET],
];

const isZero = (text: string): boolean => /^0(\.0*)?$/.test(text);

/** The keyword that limits each route's travel and service, if the file has just one such limit. */
export function findLimitKey(outline: Outline): string | undefined {
  const [keyword, rival] = outline.keywords()
    .filter((one) => LIMIT_KEY.test(one) && !isZero(outline.peek(one)));
  if (keyword === undefined || rival !== undefined) return undefined;
  // A limit on duration would count waiting too, and one on distance would not count service.
  const isOther = /MAX_DURATION$/.test(keyword)
    ? outline.has("TIME_WINDOW_SECTION")
    : /MAX_DISTANCE$/.test(keyword)
    ? outline.has("SERVICE_TIME") || outline.has("SERVICE_TIME_SECTION")
    : keyword !== "DISTANCE";
  return isOther ? undefined : keyword;
}

/** All but the windows, the capacities and the limit under `limitKey`, which are named where they are read. */
export function constraintsIn(outline: Outline, { depots }: Nodes, limitKey?: string): string[] {
  const type = problemType(outline);
  const found = unreadKeywords(outline).filter((keyword) => keyword !== limitKey)
    .flatMap((keyword) => constraintOf(keyword, outline) ?? []);
  if (depots.length > 1) found.push(DEPOTS);
  if (outline.has(TASKS)) found.push(/VRPB/.test(type) ? BACKHAULS : PICKUPS);
  if (/^OC?VRP/.test(type)) found.push("routes that need not return to the depot");
  const isExplained = found.length > 0 || (outline.has("CAPACITY_SECTION") && /^H/.test(type));
  const plain = outline.has("TIME_WINDOW_SECTION") ? type.replace(/-?TW$/, "") : type;
  return isExplained || PLAIN_TYPE.test(plain) ? found : [`the problem type ${quote(type)}`];
}

/** An unknown section says something of each node, so it counts. An unknown key is often a remark. */
function constraintOf(keyword: string, outline: Outline): string | undefined {
  // Service times bind only with windows or a limit, and a limit of 0 stands for none.
  if (/^SERVICE_TIME/.test(keyword) || isZero(outline.peek(keyword))) return undefined;
  const meaning = MEANINGS.find(([pattern]) => pattern.test(keyword))?.[1];
  if (meaning) return `${meaning} (${keyword})`;
  return constraintCalled(keyword) ?? (keyword.endsWith("_SECTION") ? quote(keyword) : undefined);
}

/** Augerat's files give the number in their comment. Where that says "Min", it is no limit. */
export function vehiclesIn(outline: Outline): number {
  const inComment = /(?<!min )no of trucks: *(\d+)/i.exec(outline.peek("COMMENT"))?.[1];
  const stated = outline.peek("VEHICLES") || outline.peek("SALESMEN") || inComment;
  if (stated) return parseFloat(stated);
  // A travelling salesman makes one tour.
  if (/^A?TSP/.test(problemType(outline)) && !outline.has("DEMAND_SECTION")) return 1;
  return [...contentLines(outline.peek("CAPACITY_SECTION"))].length;
}

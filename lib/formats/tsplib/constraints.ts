// What a VRPLIB file asks of routes beyond one depot and one capacity.
import { quote } from "../../text/errors.ts";
import { contentLines } from "../../text/text.ts";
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
import { problemType, TASKS, unreadKeywords } from "./unused.ts";

/** A type that asks for nothing more, unless a keyword does too. */
const PLAIN_TYPE = /^(|A?D?C?VRP|A?TSP)$/;

const MEANINGS: readonly (readonly [RegExp, string])[] = [
  [/^DISTANCE$|MAX_(DURATION|DISTANCE)/, DURATION_LIMIT],
  [/^BACKHAUL/, BACKHAULS],
  [/^VEHICLES_DEPOT/, DEPOTS],
  [/^VEHICLES_|^CAPACITY_SECTION$/, MIXED_FLEET],
];

export function constraintsIn(outline: Outline, { depots }: Nodes): string[] {
  const type = problemType(outline);
  const found = unreadKeywords(outline).flatMap((keyword) => constraintOf(keyword, outline) ?? []);
  if (depots.length > 1) found.push(DEPOTS);
  if (outline.has(TASKS)) found.push(/VRPB/.test(type) ? BACKHAULS : PICKUPS);
  if (/^OC?VRP/.test(type)) found.push("routes that need not return to the depot");
  // Windows and a list of capacities are named where they are read.
  const isExplained = found.length > 0 || outline.has("TIME_WINDOW_SECTION") ||
    outline.has("CAPACITY_SECTION");
  return isExplained || PLAIN_TYPE.test(type) ? found : [`the problem type ${quote(type)}`];
}

/** An unknown section says something of each node, so it counts. An unknown key is often a remark. */
function constraintOf(keyword: string, outline: Outline): string | undefined {
  // Service times bind only with windows or a limit, and a limit of 0 stands for none.
  if (/^SERVICE_TIME/.test(keyword) || /^0(\.0*)?$/.test(outline.peek(keyword))) return undefined;
  const meaning = MEANINGS.find(([pattern]) => pattern.test(keyword))?.[1];
  if (meaning) return `${meaning} (${keyword})`;
  return constraintCalled(keyword) ?? (keyword.endsWith("_SECTION") ? quote(keyword) : undefined);
}

/** Augerat's files give the number in their comment. Where that says "Min", it is no limit. */
export function vehiclesIn(outline: Outline): number {
  const inComment = /(?<!min )no of trucks: *(\d+)/i.exec(outline.peek("COMMENT"))?.[1];
  const stated = outline.peek("VEHICLES") || outline.peek("SALESMEN") || inComment;
  return stated ? parseFloat(stated) : [...contentLines(outline.peek("CAPACITY_SECTION"))].length;
}

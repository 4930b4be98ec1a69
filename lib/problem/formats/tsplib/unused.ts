// Says which parts of a TSPLIB file no benchmark uses.
import { quote } from "../../../base/text/errors.ts";
import { benchmarksIgnore, NEGATIVE_DEMANDS, PAIRING, type Part } from "../ignored.ts";
import type { Nodes } from "./node_rows.ts";
import { firstWord, type Outline } from "./outline.ts";

export const TASKS = "PICKUP_AND_DELIVERY_SECTION";

/** These are always read, or say nothing about the problem. */
const READ_OR_HARMLESS =
  /^(NAME|TYPE|COMMENT|DIMENSION|SCALE|CAPACITY|(EDGE_WEIGHT|NODE_COORD|DISPLAY_DATA)_\w+|(DEPOT|DEMAND|TIME_WINDOW)_SECTION)$/;

const FLEET_KEY = /^(VEHICLES|SALESMEN)$/;
export const LIMIT_KEY = /^DISTANCE$|MAX_(DURATION|DISTANCE)/;
const SERVICE_KEY = /^SERVICE_TIME(_SECTION)?$/;

/** Any other keyword is listed by its name alone. */
const MEANINGS: readonly (readonly [RegExp, string])[] = [
  [FLEET_KEY, "the fleet's size"],
  [LIMIT_KEY, "the limit on a route's duration or length"],
  [/^SERVICE_TIME/, "service times without windows"],
  [/^BACKHAUL/, "backhauls"],
  [/^PRIZE/, "prizes"],
  [/^RELEASE_TIME/, "release times"],
  [/^FIXED_EDGES/, "fixed edges"],
  [/^VEHICLES_|^CAPACITY_SECTION$/, "the fleet's details"],
];

export function problemType(outline: Outline): string {
  const type = outline.find("TYPE");
  return type ? firstWord(type) : "";
}

/** Whether the last two columns of the tasks name partners. In LKH-3's VRP types they are amounts. */
export function hasPairedTasks(outline: Outline): boolean {
  return !/VRP(SPD|MPD|B)/.test(problemType(outline));
}

export function unreadKeywords(outline: Outline): string[] {
  const isRead = (keyword: string): boolean =>
    READ_OR_HARMLESS.test(keyword) || keyword === TASKS ||
    (keyword === "CAPACITY_SECTION" && !outline.has("CAPACITY")) ||
    (SERVICE_KEY.test(keyword) && outline.has("TIME_WINDOW_SECTION"));
  return outline.keywords().filter((keyword) => !isRead(keyword));
}

/** `limitKey` is the keyword of the limit that a problem keeps, if there is one. */
export function unusedParts(outline: Outline, limitKey?: string): Part[] {
  const parts = unreadKeywords(outline).map((keyword) => {
    const meaning = MEANINGS.find(([pattern]) => pattern.test(keyword))?.[1];
    const part = meaning ? `${meaning} (${keyword})` : quote(keyword);
    const isKept = FLEET_KEY.test(keyword) || keyword === limitKey ||
      (limitKey !== undefined && SERVICE_KEY.test(keyword));
    return isKept ? benchmarksIgnore(part) : part;
  });
  if (
    outline.has("EDGE_WEIGHT_SECTION") &&
    firstWord(outline.require("EDGE_WEIGHT_TYPE")) !== "EXPLICIT"
  ) {
    parts.push("EDGE_WEIGHT_SECTION (since EDGE_WEIGHT_TYPE is not EXPLICIT)");
  }
  if (outline.has(TASKS)) {
    parts.push(
      ...hasPairedTasks(outline) ? [PAIRING, NEGATIVE_DEMANDS] : ["the amounts picked up"],
    );
  }
  if (/^OC?VRP/.test(problemType(outline))) parts.push("that routes need not return to the depot");
  return parts;
}

export function depotNotes({ depots, firstId }: Nodes): string[] {
  const [depot, ...further] = depots.map((rank) => rank + firstId);
  return further.length === 0 ? [] : [
    `node ${depot} is the depot, and further depots (${
      further.join(", ")
    }) are taken for customers`,
  ];
}

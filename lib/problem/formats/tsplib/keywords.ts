// Which keywords and types of a VRPLIB file are read, and what the others mean.
import { quote } from "../../../base/text/errors.ts";
import { constraintCalled, sortUnread } from "../ignored.ts";
import type { Stated } from "../stated.ts";
import { firstWord, type Outline } from "./outline.ts";

export const TASKS = "PICKUP_AND_DELIVERY_SECTION";
export const GROUPS = "MUTUALLY_EXCLUSIVE_GROUP_SECTION";

/** Each is a key for all vehicles, or with `_SECTION` a row for each. */
export const VEHICLE_KEYS = [
  "CAPACITY",
  "VEHICLES_DEPOT",
  "VEHICLES_FIXED_COST",
  "VEHICLES_UNIT_DISTANCE_COST",
  "VEHICLES_MAX_DISTANCE",
  "VEHICLES_MAX_DURATION",
  "VEHICLES_ALLOWED_CLIENTS",
  "VEHICLES_RELOAD_DEPOT",
  "VEHICLES_MAX_RELOADS",
] as const;
export type VehicleKey = typeof VEHICLE_KEYS[number];

const CONSTRAINT_KEYWORDS = [
  ...VEHICLE_KEYS.flatMap((key) => [key, `${key}_SECTION`]),
  ...[
    "DEPOT",
    "DEMAND",
    "LINEHAUL",
    "BACKHAUL",
    "TIME_WINDOW",
    "SERVICE_TIME",
    "RELEASE_TIME",
    "PRIZE",
  ]
    .map((name) => `${name}_SECTION`),
  ...[
    TASKS,
    GROUPS,
    "VEHICLES",
    "SALESMEN",
    "DISTANCE",
    "SERVICE_TIME",
    "MAX_DISTANCE",
    "MAX_DURATION",
  ],
];
/** These give the distances, or say nothing about the problem. */
const OTHER_KEYWORDS =
  /^(NAME|TYPE|COMMENT|DIMENSION|SCALE|(EDGE_WEIGHT|NODE_COORD|DISPLAY_DATA)_\w+)$/;

/** The letters before and after VRP, TSP or PDP, and the keywords of which each needs one. */
const TYPE =
  /^(?<before>(?:MD|HF?|SD|PC|MT|G|O|A|D)*)C?(?<kind>VRP|M?TSP|PDP|PDTSP)(?<after>SPD|MPD|MB|B)?-?(?<windows>TW)?R?$/;
const NEEDS: Readonly<Record<string, RegExp>> = {
  H: /^(CAPACITY_SECTION|VEHICLES_)/,
  SD: /^VEHICLES_ALLOWED_CLIENTS/,
  PC: /^PRIZE_SECTION/,
  MT: /^VEHICLES_RELOAD_DEPOT/,
  G: /^MUTUALLY_EXCLUSIVE/,
  PD: /^PICKUP_AND_DELIVERY/,
  B: /^(BACKHAUL|PICKUP_AND_DELIVERY)_SECTION/,
  TW: /^(TIME_WINDOW|PICKUP_AND_DELIVERY)_SECTION/,
};

export interface ProblemType {
  readonly name: string;
  readonly isOpen: boolean;
  readonly hasBackhauls: boolean;
  /** Whether the last two columns of the tasks are amounts, and name no partners. */
  readonly hasAmounts: boolean;
  /** Whether its name is known, and the file has the keywords that the name promises. */
  readonly isUnderstood: boolean;
}

export function problemType(outline: Outline): ProblemType {
  const entry = outline.find("TYPE"), name = entry ? firstWord(entry) : "";
  const { before = "", kind = "", after, windows } = TYPE.exec(name)?.groups ?? {};
  const letters = [
    ...before.match(/MD|SD|PC|MT|[^F]/g) ?? [],
    kind.slice(0, 2),
    after && "B",
    windows,
  ];
  const keywords = outline.keywords();
  return {
    name,
    isOpen: letters.includes("O"),
    hasBackhauls: after === "B",
    hasAmounts: after !== undefined,
    isUnderstood: name === "" ||
      (kind !== "" &&
        letters.every((one = "") => !NEEDS[one] || keywords.some((word) => NEEDS[one].test(word)))),
  };
}

/** A key whose value is 0 asks for nothing, and an unknown one is often a remark. A section always asks. */
export function unreadIn(outline: Outline): Pick<Stated, "unsupported" | "ignored"> {
  const unread = outline.keywords().filter((word) =>
    !CONSTRAINT_KEYWORDS.includes(word) && !OTHER_KEYWORDS.test(word)
  );
  const constraintOf = (keyword: string): string | undefined => {
    if (/^0(\.0*)?$/.test(outline.peek(keyword))) return undefined;
    return constraintCalled(keyword, CONSTRAINT_KEYWORDS) ??
      (/_SECTION$|^VEHICLES?_|^MTSP_|^CAPACITY/.test(keyword) ? quote(keyword) : undefined);
  };
  const { unsupported, ignored } = sortUnread(unread, constraintOf);
  const { name, isUnderstood } = problemType(outline);
  const hasSpareWeights = outline.has("EDGE_WEIGHT_SECTION") &&
    firstWord(outline.require("EDGE_WEIGHT_TYPE")) !== "EXPLICIT";
  return {
    unsupported: [...unsupported, !isUnderstood && `the problem type ${quote(name)}`],
    ignored: [
      ...ignored,
      hasSpareWeights && "EDGE_WEIGHT_SECTION (since EDGE_WEIGHT_TYPE is not EXPLICIT)",
    ],
  };
}

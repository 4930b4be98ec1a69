// The vehicles, jobs and shipments of a VROOM file, as lists of keys and values.
import { quote } from "../../../base/text/errors.ts";
import { constraintCalled, sortUnread } from "../ignored.ts";
import { type Fields, type Json, listAt, numberAt } from "./fields.ts";

export const VROOM_KEYS: readonly string[] = ["vehicles", "jobs", "shipments"];

const READ_KEYS = {
  vehicle:
    "start_index end_index profile capacity skills time_window costs max_travel_time max_distance"
      .split(" "),
  task: "location_index delivery pickup amount skills service time_windows".split(" "),
};
const HARMLESS_KEY = /^(id|description|type|location|start|end)$/;
/** The other keys that VROOM knows. Each changes the problem, unless it has its default. */
const UNSUPPORTED_KEYS =
  "priority setup setup_per_type service_per_type breaks speed_factor steps max_tasks".split(" ");

/** A vehicle, a job, or one end of a shipment. */
export interface Item {
  readonly path: string;
  readonly fields: Fields;
}

export interface Task extends Item {
  readonly kind: "job" | "pickup" | "delivery";
}

/** One value of an item. */
export interface Entry {
  readonly path: string;
  readonly value: Json;
}

export function itemsOf(fields: Fields, key: string): Item[] {
  const list = fields.get(key);
  return (Array.isArray(list) ? list : []).flatMap((item, i) =>
    item instanceof Map ? [{ path: `${key}[${i}]`, fields: item }] : []
  );
}

/** The value of the first of some keys that an item has. */
export function entryOf({ path, fields }: Item, ...keys: string[]): Entry | undefined {
  const key = keys.find((one) => fields.has(one));
  return key === undefined ? undefined : { path: `${path}.${key}`, value: fields.get(key)! };
}

/** The entries of a list. A key that is absent has none. */
export function entriesIn(entry: Entry | undefined): Entry[] {
  return entry
    ? listAt(entry.value, entry.path).map((value, i) => ({ path: `${entry.path}[${i}]`, value }))
    : [];
}

export function numberIn(entry: Entry | undefined): number | undefined {
  return entry && numberAt(entry.value, entry.path);
}

/** A shipment is two tasks. Both need its skills, and its amount is the demand of the first. */
export function endsOf({ path, fields }: Item): Task[] {
  return (["pickup", "delivery"] as const).flatMap((kind) => {
    const step = fields.get(kind);
    if (!(step instanceof Map)) return [];
    const shared = [...fields].filter(([key]) =>
      kind === "pickup" ? key !== "pickup" && key !== "delivery" : key === "skills"
    );
    return [{ kind, path: `${path}.${kind}`, fields: new Map([...shared, ...step]) }];
  });
}

export function looksLikeVroom(fields: Fields): boolean {
  return VROOM_KEYS.some((key) => itemsOf(fields, key).length > 0);
}

function isDefault(key: string, value: Json): boolean {
  if (key === "speed_factor") return value === 1;
  return Array.isArray(value)
    ? value.length === 0
    : value instanceof Map
    ? value.size === 0
    : value === 0 && key !== "max_tasks";
}

/** The keys that are not read: those that ask for something, and the remarks. */
export function unreadKeys(
  items: readonly Item[],
  kind: keyof typeof READ_KEYS,
): { unsupported: string[]; ignored: string[] } {
  const read = READ_KEYS[kind], keys = new Set<string>();
  for (const { fields } of items) {
    for (const [key, value] of fields) {
      if (read.includes(key) || HARMLESS_KEY.test(key)) continue;
      if (!UNSUPPORTED_KEYS.includes(key) || !isDefault(key, value)) keys.add(key);
    }
  }
  const constraintOf = (key: string): string | undefined => {
    if (UNSUPPORTED_KEYS.includes(key)) return quote(key);
    const isMisplaced = /^(max_|demands?$)/.test(key) ||
      Object.values(READ_KEYS).flat().includes(key);
    return constraintCalled(key, [...read, ...UNSUPPORTED_KEYS]) ??
      (isMisplaced ? quote(key) : undefined);
  };
  return sortUnread(keys, constraintOf);
}

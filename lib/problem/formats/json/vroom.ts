// VROOM's problem: each job is a customer, and names a row of the matrix.
import { InputError, quote } from "../../../base/text/errors.ts";
import { distinct } from "../../../base/text/lists.ts";
import { parseJson } from "../../../base/text/text.ts";
import type { TimeWindows } from "../../instance.ts";
import { depotFirst } from "../depot.ts";
import { largestCapacity } from "../loads.ts";
import type { Amounts, Found, Stated, StatedPair } from "../stated.ts";
import { type Fields, rowAt, windowAt } from "./fields.ts";
import {
  endsOf,
  entriesIn,
  type Entry,
  entryOf,
  itemsOf,
  numberIn,
  type Task,
  unreadKeys,
  VROOM_KEYS,
} from "./vroom_items.ts";
import { readVroomVehicles, skillsOf } from "./vroom_vehicles.ts";

function taskName({ kind, path, fields }: Task): string {
  const [id, description] = ["id", "description"].map((key) => fields.get(key));
  const name = typeof id === "number" ? `${kind} ${id}` : path;
  // A JSON string is kept as it was written, escapes included.
  const text = typeof description === "string" && parseJson(`"${description}"`);
  return typeof text === "string" ? `${name}, ${quote(text)}` : name;
}

/** `n` is the number of rows. `paysForBoth` is asked only when the vehicles are read. */
export function readVroom(
  fields: Fields,
  n: number,
  paysForBoth: () => boolean,
): { depotRank: number; stated: Stated } {
  const [vehicles, jobs, shipments] = VROOM_KEYS.map((key) => itemsOf(fields, key));
  const rowOf = ({ path, value }: Entry): number => rowAt(value, path, n);
  const ends = vehicles.flatMap((one) =>
    ["start_index", "end_index"].flatMap((key) => entryOf(one, key) ?? [])
  );
  const depotRows = ends.length > 0 ? distinct(ends.map(rowOf)) : [0],
    depotCount = depotRows.length;
  const depotOfRow = new Map(depotRows.map((row, depot) => [row, depot]));
  const shipped = shipments.map(endsOf),
    all = [...jobs.map((job): Task => ({ ...job, kind: "job" })), ...shipped.flat()];
  const placed = all.flatMap((task) => {
    const location = entryOf(task, "location_index");
    return location ? [{ task, row: rowOf(location) }] : [];
  }).sort((a, b) => a.row - b.row);
  /** By vertex. A depot has none. */
  const tasks = [...depotRows.map(() => undefined), ...placed.map(({ task }) => task)];
  const entriesOf = (...keys: string[]): (Entry | undefined)[] =>
    tasks.map((task) => task && entryOf(task, ...keys));
  const [deliveries, pickups, slots, stays] = [
    ["delivery", "amount"],
    ["pickup"],
    ["time_windows"],
    ["service"],
  ].map((keys) => entriesOf(...keys));
  const [shift] = vehicles.flatMap((vehicle) => entryOf(vehicle, "time_window") ?? []);
  const capacities = vehicles.flatMap((vehicle) => entryOf(vehicle, "capacity") ?? []);
  const lengthOf = (entry?: Entry): number => Array.isArray(entry?.value) ? entry.value.length : 0;
  const hasAmounts = (entry?: Entry): boolean =>
    entry !== undefined && !(Array.isArray(entry.value) && entry.value.every((one) => one === 0));

  const valuesOf = (entries: readonly (Entry | undefined)[]): Amounts => ({
    values: entries.map((entry) => numberIn(entry) ?? 0),
    placeOf: (_, v) => entries[v]?.path ?? tasks[v]?.path ?? "the depot",
  });
  const ofKind = (entries: readonly (Entry | undefined)[], kind: number): Amounts =>
    valuesOf(entries.map((entry) => entriesIn(entry)[kind]));
  const windows = (): Found<TimeWindows> => {
    const chosen = slots.map((entry, v) => v === 0 ? shift : entriesIn(entry)[0]),
      service = valuesOf(stays);
    const times = chosen.map((one) => one ? windowAt(one.value, one.path) : [0, Infinity]);
    const [open, close] = [0, 1].map((end) => times.map((window) => window[end]));
    return {
      values: { open, close, service: service.values },
      placeOf: (field, v) => (field !== "service" && chosen[v]?.path) || service.placeOf(field, v),
    };
  };
  const pairs = (): StatedPair[] => {
    const vertexOf = new Map(tasks.map((task, vertex) => [task, vertex]));
    return shipped.map((both, i) => {
      const [pickup, delivery] = both.map((task) => vertexOf.get(task));
      if (pickup && delivery) return { pickup, delivery, isLoaded: true };
      throw new InputError(
        `${shipments[i].path} needs a pickup and a delivery, each with a "location_index"`,
      );
    });
  };

  const unread = [unreadKeys(vehicles, "vehicle"), unreadKeys(all, "task")];
  const kinds = Math.max(1, lengthOf(capacities[0]));
  const stated: Stated = {
    depotCount,
    places: [...depotRows, ...placed.map(({ row }) => row)].map(depotFirst(depotRows[0])),
    furtherDepots: "empty",
    capacity: () =>
      largestCapacity(
        capacities.flatMap((entry) => entriesIn(entry).slice(0, 1)).map((one) => ({
          value: numberIn(one)!,
          place: one.path,
        })),
      ),
    fleet: vehicles.length === 0 ? undefined : () =>
      readVroomVehicles(vehicles, {
        depotAt: (entry) => depotOfRow.get(rowOf(entry))!,
        skills: tasks.map((task) => task && skillsOf(task)),
        paysForBoth: paysForBoth(),
      }),
    demands: deliveries.some(Boolean) || pickups.some(hasAmounts)
      ? (kind = 0) => ofKind(deliveries, kind)
      : undefined,
    pickups: pickups.some(hasAmounts) ? (kind) => ofKind(pickups, kind) : undefined,
    pairs: shipments.length > 0 ? pairs : undefined,
    windows:
      shift || slots.some((entry) => entry && (lengthOf(entry) > 0 || !Array.isArray(entry.value)))
        ? windows
        : undefined,
    depotWindow: "is-a-shift",
    service: () => valuesOf(stays),
    unsupported: [
      vehicles.some((one) => !one.fields.has("start_index")) && 'vehicles with no "start_index"',
      vehicles.some((one) => one.fields.has("end") && !one.fields.has("end_index")) &&
      'vehicles with an "end" but no "end_index"',
      placed.length < all.length && 'jobs with no "location_index"',
      slots.some((entry) => lengthOf(entry) > 1) && "several time windows for one customer",
      [...deliveries, ...pickups].some((entry) => lengthOf(entry) > kinds) &&
      "more kinds of load than capacities",
      ...unread.flatMap(({ unsupported }) => unsupported),
    ],
    ignored: unread.flatMap(({ ignored }) => ignored),
    nameOf: (vertex) => tasks[vertex] && taskName(tasks[vertex]),
    idsOf(vertex: number): string[] {
      const task = tasks[vertex], id = task?.fields.get("id");
      return id === undefined ? [] : [`${id}`, `${task!.kind} ${id}`];
    },
    vehicleIds: vehicles.map((vehicle) => `${vehicle.fields.get("id")}`),
  };
  return { depotRank: depotRows[0], stated };
}

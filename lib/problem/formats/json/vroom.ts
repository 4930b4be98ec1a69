// VROOM's vehicles, jobs and shipments, each of which names a row of the matrix.
import { quote } from "../../../base/text/errors.ts";
import { parseJson } from "../../../base/text/text.ts";
import type { TimeWindows } from "../../instance.ts";
import { constraintCalled, DEPOTS, MIXED_FLEET, PICKUPS } from "../constraints.ts";
import { withDepotFirst } from "../depot.ts";
import { FLEET, PAIRING } from "../ignored.ts";
import { largestCapacity } from "../loads.ts";
import type { Found, Stated } from "../stated.ts";
import { type Fields, type Json, listAt, numberAt, rowAt, windowAt } from "./fields.ts";

export const VROOM_KEYS: readonly string[] = ["vehicles", "jobs", "shipments"];
/** These are read, or say nothing about the problem. */
const READ_OR_HARMLESS =
  /^(id|description|profile|location(_index)?|(start|end)(_index)?|capacity|time_windows?|service|delivery|amount)$/;

/** The other keys that VROOM knows. Each changes the problem, whereas an unknown key is a remark. */
const CONSTRAINT_KEY =
  /^(skills|priority|pickup|setup|(setup|service)_per_type|breaks|costs|speed_factor|steps|max_\w+)$/;

/** A vehicle, a job, or one end of a shipment. */
interface Item {
  readonly path: string;
  readonly fields: Fields;
}

/** One value of an item. */
interface Entry {
  readonly path: string;
  readonly value: Json;
}

function itemsOf(fields: Fields, key: string): Item[] {
  const list = fields.get(key);
  return (Array.isArray(list) ? list : []).flatMap((item, i) =>
    item instanceof Map ? [{ path: `${key}[${i}]`, fields: item }] : []
  );
}

/** The value of the first key that an item has. */
function entryOf({ path, fields }: Item, ...keys: string[]): Entry[] {
  return keys.filter((key) => fields.has(key)).slice(0, 1)
    .map((key) => ({ path: `${path}.${key}`, value: fields.get(key)! }));
}

/** VROOM lists an amount for each kind of load, and any number of windows. */
function firstOf({ path, value }: Entry): Entry[] {
  return listAt(value, path).slice(0, 1).map((first) => ({ path: `${path}[0]`, value: first }));
}

const total = (entries: readonly Entry[]): number =>
  entries.reduce((sum, { path, value }) => sum + numberAt(value, path), 0);

/** A shipment is two tasks, and its amount is the demand of the first, as in a Li & Lim file. */
function endsOf({ path, fields }: Item): Item[] {
  return ["pickup", "delivery"].flatMap((end) => {
    const step = fields.get(end);
    if (!(step instanceof Map)) return [];
    const own = [...fields].filter(([key]) =>
      end === "pickup" && key !== end && key !== "delivery"
    );
    return [{ path: `${path}.${end}`, fields: new Map([...own, ...step]) }];
  });
}

/** Whether a vehicle lacks a start or an end. */
function isOpen(vehicle: Item): boolean {
  return ["start", "end"].some((end) => entryOf(vehicle, end, `${end}_index`).length === 0);
}

export function looksLikeVroom(fields: Fields): boolean {
  return VROOM_KEYS.some((key) => itemsOf(fields, key).length > 0);
}

export function hasVroomWindows(fields: Fields): boolean {
  const [vehicles, jobs, shipments] = VROOM_KEYS.map((key) => itemsOf(fields, key));
  return [...vehicles, ...jobs, ...shipments.flatMap(endsOf)]
    .some((item) => entryOf(item, "time_window", "time_windows").length > 0);
}

function jobName(job: Item): string {
  const [id, description] = ["id", "description"].map((key) => job.fields.get(key));
  const name = typeof id === "number" ? `job ${id}` : job.path;
  // A JSON string is kept as it was written, escapes included.
  const text = typeof description === "string" && parseJson(`"${description}"`);
  return typeof text === "string" ? `${name}, ${quote(text)}` : name;
}

export interface VroomReading {
  readonly depotRank: number;
  readonly stated: Stated;
  readonly rowOfVertex?: readonly number[];
}

/** In a problem, each job is a customer. For the benchmarks, each row of the matrix is one. */
export function readVroom(
  fields: Fields,
  n: number,
  { isProblem }: { isProblem?: boolean },
): VroomReading {
  const [vehicles, jobs, shipments] = VROOM_KEYS.map((key) => itemsOf(fields, key));
  const depots = vehicles.flatMap((one) => [entryOf(one, "start_index"), entryOf(one, "end_index")])
    .flat().map(({ path, value }) => rowAt(value, path, n));
  const [depotRow = 0] = depots;
  const tasks = [...jobs, ...shipments.flatMap(endsOf)];
  const byRow = Array.from({ length: n }, (): Item[] => []);
  for (const task of tasks) {
    for (const { path, value } of entryOf(task, "location_index")) {
      byRow[rowAt(value, path, n)].push(task);
    }
  }
  const byVertex = isProblem
    ? [[], ...byRow.flat().map((task) => [task])]
    : withDepotFirst(byRow, depotRow);
  const entriesOf = (...keys: string[]): Entry[][] =>
    byVertex.map((here) => here.flatMap((task) => entryOf(task, ...keys)));
  const amounts = entriesOf("delivery", "amount"), slots = entriesOf("time_windows");
  const capacities = vehicles.flatMap((vehicle) => entryOf(vehicle, "capacity"));
  const shifts = vehicles.flatMap((vehicle) => entryOf(vehicle, "time_window"));
  const stays = entriesOf("service");
  const hasWindows = shifts.length + slots.slice(1).flat().length > 0;

  const demands = (): Found<number[]> => ({
    values: amounts.map((here) => total(here.flatMap(firstOf))),
    placeOf: (_, v) => amounts[v].map(({ path }) => path).slice(0, 3).join(" with "),
  });
  const windows = (): Found<TimeWindows> => {
    const chosen = slots.map((here, v) => v === 0 ? shifts[0] : here.flatMap(firstOf)[0]);
    const pairs = chosen.map((one) => one ? windowAt(one.value, one.path) : [0, Infinity]);
    const [open, close] = [0, 1].map((end) => pairs.map((pair) => pair[end]));
    return {
      values: { open, close, service: stays.map(total) },
      placeOf: (field, v) => (field === "service" ? stays[v][0] : chosen[v]).path,
    };
  };

  const isLong = ({ value }: Entry): boolean => Array.isArray(value) && value.length > 1;
  const idle = byVertex.filter((here, v) => v > 0 && here.length === 0).length;
  const hasFurtherDepots = depots.some((depot) => depot !== depotRow);
  const sharesRows = byVertex.some((here) => here.length > 1);
  const hasUnplaced = tasks.length > byVertex.flat().length;
  const hasFurtherLoads = [...capacities, ...amounts.flat()].some(isLong);
  const hasFurtherSlots = slots.some((here) => here.length > 1 || here.some(isLong));
  const differIn = (key: string, usual?: string): boolean =>
    new Set(vehicles.map(({ fields }) => String(fields.get(key) ?? usual))).size > 1;
  const unread = [...vehicles, ...tasks].flatMap((item) => [...item.fields.keys()])
    .filter((key) => !READ_OR_HARMLESS.test(key));
  const changes = [
    hasFurtherDepots && "further depots are taken for customers",
    sharesRows &&
    "jobs that share a row become one customer, with their demands and service times added up",
    idle > 0 && `${idle} of the matrix's rows have no job, and stay as customers`,
  ];
  const stated: Stated = {
    capacity: () =>
      largestCapacity(
        capacities.flatMap(firstOf).map((one) => ({ value: total([one]), place: one.path })),
      ),
    demands: amounts.flat().length > 0 ? demands : undefined,
    windows: hasWindows ? windows : undefined,
    notes: changes.filter((change) => change !== false),
    ignored: [
      vehicles.length > 0 && FLEET,
      shipments.length > 0 && PAIRING,
      hasUnplaced && 'jobs with no "location_index"',
      hasFurtherLoads && "every kind of load but the first",
      hasFurtherSlots && "a customer's windows after its first",
      differIn("time_window") && "the vehicles' windows after the first",
      !hasWindows && stays.flat().length > 0 && "service times without windows",
      ...unread.map((key) => quote(key)),
    ],
    constraints: [
      hasFurtherDepots && DEPOTS,
      vehicles.some(isOpen) && "routes that need not start or end at the depot",
      shipments.length > 0 && PICKUPS,
      (differIn("time_window") || differIn("profile", "car")) && MIXED_FLEET,
      hasFurtherLoads && "several kinds of load",
      hasFurtherSlots && "several time windows for one customer",
      hasUnplaced && 'jobs with no "location_index"',
      (sharesRows || byVertex[0].length > 0) && "jobs that share a row with a job or the depot",
      idle > 0 && "rows with no job",
      ...unread.map((key) => constraintCalled(key) ?? (CONSTRAINT_KEY.test(key) && quote(key))),
    ],
    vehicles: vehicles.length,
    nameOf: (customer) => byVertex[customer].map(jobName)[0],
  };
  if (!isProblem) return { depotRank: depotRow, stated };
  const jobRows = byRow.flatMap((here, row) => here.map(() => row));
  const depotRank = jobRows.filter((row) => row < depotRow).length;
  return { depotRank, stated, rowOfVertex: [depotRow, ...jobRows] };
}

// The data model of OR-Tools' routing examples: lists beside the matrix, with an entry for each row.
import { quote } from "../../../base/text/errors.ts";
import type { TimeWindows } from "../../instance.ts";
import { constraintCalled, DEPOTS } from "../constraints.ts";
import { rankOf, withDepotFirst } from "../depot.ts";
import { FLEET, PAIRING } from "../ignored.ts";
import { largestCapacity } from "../loads.ts";
import { type Found, NO_SERVICE_TIMES, type Stated } from "../stated.ts";
import {
  type FieldCollector,
  type Fields,
  type Json,
  listAt,
  numberAt,
  rowAt,
  windowAt,
} from "./fields.ts";

const KEYS = {
  depot: /^(depot(_?index)?|starts)$/i,
  demands: /^demands?$/i,
  capacity: /^(vehicle_?)?capacit(y|ies)$/i,
  windows: /^time_?windows$/i,
  service: /^service_?times?$/i,
  ends: /^ends$/i,
  vehicles: /^num_?vehicles$/i,
};

export function isOrToolsKey(key: string): boolean {
  return Object.values(KEYS).some((pattern) => pattern.test(key));
}

export function hasOrToolsWindows(fields: Fields): boolean {
  return [...fields.keys()].some((key) => KEYS.windows.test(key));
}

interface Field {
  readonly key: string;
  readonly value: Json;
}

/** `keys` are those of the file that could say something about the problem. */
export function readOrTools(
  { fields }: FieldCollector,
  keys: readonly string[],
  n: number,
): { depotRank: number; stated: Stated } {
  const find = (pattern: RegExp): Field | undefined => {
    const key = [...fields.keys()].find((one) => pattern.test(one));
    return key === undefined ? undefined : { key, value: fields.get(key)! };
  };
  const [demands, capacity, windows] = [KEYS.demands, KEYS.capacity, KEYS.windows].map(find);
  const service = windows && find(KEYS.service);
  // A depot that is given by its name or its coordinates says nothing about the rows.
  const named = find(KEYS.depot), isList = named?.key.toLowerCase() === "starts";
  const depot = isList || typeof named?.value === "number" ? named : undefined;
  const starts = depot ? entriesOf(depot).map(({ key, value }) => rowAt(value, key, n)) : [];
  const [depotRank = 0] = starts;

  const byVertex = (field: Field): Field[] => {
    listAt(field.value, field.key, n);
    return withDepotFirst(entriesOf(field), depotRank);
  };
  const used = [depot, demands, capacity, windows, service].map((field) => field?.key);
  const unused = keys.filter((key) => !used.includes(key));
  const ends = find(KEYS.ends), fleet = find(KEYS.vehicles)?.value;
  const hasFurtherStarts = starts.some((start) => start !== depotRank);
  const hasFurtherEnds = ends && entriesOf(ends).some(({ value }) => value !== depotRank);
  const stated: Stated = {
    capacity: capacity && (() =>
      largestCapacity(
        entriesOf(capacity).map(({ key, value }) => ({ value: numberAt(value, key), place: key })),
      )),
    demands: demands && (() => {
      const entries = byVertex(demands);
      return { values: numbersOf(entries), placeOf: (_, v) => entries[v].key };
    }),
    windows: windows && ((): Found<TimeWindows> => {
      const entries = byVertex(windows);
      const pairs = entries.map(({ key, value }) => windowAt(value, key));
      const [open, close] = [0, 1].map((end) => pairs.map((pair) => pair[end]));
      const stays = Array.isArray(service?.value)
        ? byVertex(service)
        : entries.map(({ key }, v) => (v > 0 && service) || { key, value: 0 });
      return {
        values: { open, close, service: numbersOf(stays) },
        placeOf: (field, v) => (field === "service" ? stays : entries)[v].key,
        note: service ? undefined : NO_SERVICE_TIMES,
      };
    }),
    howToMarkDepot: depot ? undefined : 'give its index in a field "depot"',
    notes: hasFurtherStarts ? ["further depots are taken for customers"] : [],
    ignored: unused.map((key) =>
      KEYS.vehicles.test(key) ? FLEET : key === "pickups_deliveries" ? PAIRING : quote(key)
    ),
    nameOf: (customer) => customer > depotRank ? undefined : `index ${rankOf(customer, depotRank)}`,
    constraints: [(hasFurtherStarts || hasFurtherEnds) && DEPOTS, ...unused.map(constraintCalled)],
    vehicles: Array.isArray(capacity?.value) && fleet === undefined
      ? capacity.value.length
      : Number(fleet),
  };
  return { depotRank, stated };
}

/** The entries of a list, or else the one value. */
function entriesOf(field: Field): Field[] {
  if (!Array.isArray(field.value)) return [field];
  return field.value.map((value, i) => ({ key: `${field.key}[${i}]`, value }));
}

function numbersOf(entries: readonly Field[]): number[] {
  return entries.map(({ key, value }) => numberAt(value, key));
}

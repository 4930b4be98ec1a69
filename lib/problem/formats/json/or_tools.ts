// The data model of OR-Tools' routing examples: lists beside the matrix, with an entry for each row
// or for each vehicle.
import { InputError, quote } from "../../../base/text/errors.ts";
import { distinct } from "../../../base/text/lists.ts";
import type { TimeWindows } from "../../instance.ts";
import { MAX_VEHICLES } from "../../limits.ts";
import { depotsFirst, placesOf } from "../depot.ts";
import { constraintCalled, sortUnread } from "../ignored.ts";
import { largestCapacity } from "../loads.ts";
import {
  type Amounts,
  type Found,
  NO_SERVICE_TIMES,
  type Stated,
  type StatedPair,
  type StatedVehicles,
} from "../stated.ts";
import { amountAt, type Fields, type Json, listAt, numberAt, rowAt, windowAt } from "./fields.ts";

const KEYS = {
  depot: /^(depot(_?index)?|starts)$/i,
  demands: /^demands?$/i,
  capacity: /^(vehicle_?)?capacit(y|ies)$/i,
  windows: /^time_?windows$/i,
  service: /^service_?times?$/i,
  ends: /^ends$/i,
  vehicles: /^num_?vehicles$/i,
  pairs: /^pickups_?deliveries$/i,
  maxDistance: /^(vehicle_?)?max_?(travel_?)?distances?$/i,
  maxTravel: /^(vehicle_?)?max_?travel_?times?$/i,
};
const USUAL_KEYS = [
  "demands",
  "vehicle_capacities",
  "time_windows",
  "service_times",
  "num_vehicles",
  "pickups_deliveries",
];

export function isOrToolsKey(key: string): boolean {
  return Object.values(KEYS).some((pattern) => pattern.test(key));
}

interface Field {
  readonly key: string;
  readonly value: Json;
}

type Model = Partial<Record<keyof typeof KEYS, Field>>;

/** `keys` are those of the file that could say something about the problem. */
export function readOrTools(
  fields: Fields,
  keys: readonly string[],
  n: number,
): { depotRank: number; stated: Stated } {
  const model: Model = Object.fromEntries(
    Object.entries(KEYS).flatMap(([name, pattern]) =>
      [...fields].filter(([key]) => pattern.test(key)).slice(0, 1).map((
        [key, value],
      ) => [name, { key, value }])
    ),
  );
  // A depot that is given by its name or its coordinates says nothing about the rows.
  if (model.depot?.key.toLowerCase() !== "starts" && typeof model.depot?.value !== "number") {
    delete model.depot;
  }
  const { depot, ends, demands, capacity, windows, service } = model;
  const rowsIn = (field?: Field): number[] =>
    field ? entriesOf(field).map(({ key, value }) => rowAt(value, key, n)) : [];
  const depotRows = distinct([...rowsIn(depot).length > 0 ? rowsIn(depot) : [0], ...rowsIn(ends)]),
    depotCount = depotRows.length;
  const ranks = depotsFirst(n, depotRows),
    vertexOf = new Map(ranks.map((rank, vertex) => [rank, vertex]));
  const vertexIn = ({ key, value }: Field): number => vertexOf.get(rowAt(value, key, n))!;

  const byVertex = (field: Field): Field[] => {
    listAt(field.value, field.key, n);
    const entries = entriesOf(field);
    return ranks.map((rank) => entries[rank]);
  };
  const stays = (field: Field): Amounts =>
    amountsIn(
      Array.isArray(field.value)
        ? byVertex(field)
        : ranks.map((_, v) => v > 0 ? field : { ...field, value: 0 }),
    );
  const pairs = (): StatedPair[] =>
    readPairs(model.pairs!, {
      vertexIn,
      depotCount,
      demands: demands && amountsIn(byVertex(demands)),
    });

  const used = Object.values(model).map(({ key }) => key),
    unused = keys.filter((key) => !used.includes(key));
  const constraintOf = (key: string): string | undefined =>
    constraintCalled(key, USUAL_KEYS) ??
      (/^(penalt(y|ies)|vehicle_)/i.test(key) ? quote(key) : undefined);
  const { unsupported, ignored } = sortUnread(unused, constraintOf);
  const stated: Stated = {
    depotCount,
    places: placesOf(ranks, depotCount),
    furtherDepots: "customers",
    capacity: capacity && (() =>
      largestCapacity(
        entriesOf(capacity).map(({ key, value }) => ({ value: numberAt(value, key), place: key })),
      )),
    fleet: () => readVehicles(model, vertexIn),
    demands: demands && ((): Amounts => {
      const found = amountsIn(byVertex(demands));
      const unloading = new Set(
        model.pairs && pairs().filter(({ isLoaded }) => isLoaded).map(({ delivery }) => delivery),
      );
      return { ...found, values: found.values.map((demand, v) => unloading.has(v) ? 0 : demand) };
    }),
    pairs: model.pairs && pairs,
    windows: windows && ((): Found<TimeWindows> => {
      const entries = byVertex(windows), given = service && stays(service);
      const times = entries.map(({ key, value }) => windowAt(value, key));
      const [open, close] = [0, 1].map((end) => times.map((window) => window[end]));
      return {
        values: { open, close, service: given?.values ?? new Float64Array(n) },
        placeOf: (field, v) =>
          field === "service" && given ? given.placeOf(field, v) : entries[v].key,
        note: service ? undefined : NO_SERVICE_TIMES,
      };
    }),
    hasOneServiceTime: !Array.isArray(service?.value),
    depotWindow: "limits-leaving",
    howToMarkDepot: depot ? undefined : 'give its index in a field "depot"',
    unsupported,
    ignored: [...ignored, service && !windows && quote(service.key)],
    nameOf: (vertex) => ranks[vertex] === vertex ? undefined : `index ${ranks[vertex]}`,
  };
  return { depotRank: depotRows[0], stated };
}

/** Each of their fields is one value for all, or a list with an entry for each. */
function readVehicles(model: Model, vertexIn: (field: Field) => number): StatedVehicles[] {
  const { vehicles, depot, ends = depot, capacity, maxDistance, maxTravel } = model;
  const lists = [depot, ends, capacity, maxDistance, maxTravel].filter((field) =>
    Array.isArray(field?.value)
  ) as Field[];
  const count = vehicles
    ? amountAt(vehicles.value, vehicles.key)
    : lists.length > 0
    ? entriesOf(lists[0]).length
    : Infinity;
  if (count < 1 || Math.floor(count) !== count || (lists.length > 0 && count > MAX_VEHICLES)) {
    throw new InputError(
      `it has ${count} vehicles, expected a whole number from 1 to ${MAX_VEHICLES}`,
    );
  }
  // A list whose entries are all the same says the same for any number of vehicles.
  const differing = new Set(lists.filter(({ value }) => new Set(value as Json[]).size !== 1));
  for (const { key, value } of differing) listAt(value, key, count);
  const at = (field: Field | undefined, index: number): Field | undefined => {
    if (!Array.isArray(field?.value)) return field;
    const place = differing.has(field) ? index : 0;
    return { key: `${field.key}[${place}]`, value: field.value[place] };
  };
  const amountIn = (field?: Field): number | undefined => field && amountAt(field.value, field.key);
  return Array.from({ length: differing.size > 0 ? count : 1 }, (_, index) => ({
    count: differing.size > 0 ? 1 : count,
    start: depot ? vertexIn(at(depot, index)!) : 0,
    end: ends ? vertexIn(at(ends, index)!) : 0,
    capacity: capacity && [amountIn(at(capacity, index))!],
    maxDistance: amountIn(at(maxDistance, index)),
    maxTravel: amountIn(at(maxTravel, index)),
  }));
}

/** A delivery whose demand is that of its pickup, with a minus, gets the pickup's load. */
function readPairs(
  field: Field,
  { vertexIn, depotCount, demands }: {
    vertexIn(field: Field): number;
    depotCount: number;
    demands?: Amounts;
  },
): StatedPair[] {
  listAt(field.value, field.key);
  const taken = new Set<number>();
  return entriesOf(field).map((pair) => {
    listAt(pair.value, pair.key, 2);
    const [pickup, delivery] = entriesOf(pair).map((end) => {
      const vertex = vertexIn(end);
      if (vertex >= depotCount && taken.size < taken.add(vertex).size) return vertex;
      throw new InputError(
        `${end.key} has ${end.value}, expected a customer that is in no other pair`,
      );
    });
    const [load = 0, unload = 0] = [pickup, delivery].map((vertex) => demands?.values[vertex]);
    return { pickup, delivery, isLoaded: load > 0 && unload === -load };
  });
}

/** The entries of a list, or else the one value. */
function entriesOf(field: Field): Field[] {
  if (!Array.isArray(field.value)) return [field];
  return field.value.map((value, i) => ({ key: `${field.key}[${i}]`, value }));
}

function amountsIn(entries: readonly Field[]): Amounts {
  return {
    values: entries.map(({ key, value }) => numberAt(value, key)),
    placeOf: (_, v) => entries[v].key,
  };
}

// The flags that say how an instance file is read.
import { MAX_RANDOM_SEED } from "../base/statistics/random.ts";
import { RULE_NAMES } from "../problem/formats/distance_rules.ts";
import { wholeRule } from "../problem/formats/geometry.ts";
import { CAPACITY_RANGE, isCapacity } from "../problem/formats/loads.ts";
import type { Reading } from "../problem/formats/parse.ts";
import { MAX_SEEDS } from "../problem/limits.ts";
import type { Arguments, Flags } from "./arguments.ts";

export const READING_FLAGS: Flags = {
  seeds: {
    value: "K",
    help: "how many seed tours to use: a file's first K, or K random ones if it has none",
  },
  seed: {
    value: "S",
    help:
      "the number that starts the random generator (default 1). The same S gives the same random choices",
  },
  distance: {
    value: "RULE",
    help:
      "how coordinates become distances: by the file's own rule (native), or as the straight line " +
      "times 100 (broute) or times 10 (dimacs), rounded down",
  },
  capacity: {
    value: "Q",
    help:
      "how much a vehicle can carry, for a file with demands. It replaces the file's own capacity",
  },
  "read-as": {
    value: "A,B",
    help: "for a file that can be read in two ways: the word that the error message offers. " +
      "distances, costs or durations picks one of several matrices",
  },
};

export function readCapacity(args: Arguments): number | undefined {
  return args.number("capacity", isCapacity, CAPACITY_RANGE);
}

export function readSeed(args: Arguments): number | undefined {
  return args.integer("seed", 0, MAX_RANDOM_SEED);
}

export function readReading(args: Arguments): Reading {
  return {
    seeds: args.integer("seeds", 1, MAX_SEEDS),
    seed: readSeed(args),
    distance: wholeRule(args.choice("distance", RULE_NAMES)),
    capacity: readCapacity(args),
    readAs: args.list("read-as"),
  };
}

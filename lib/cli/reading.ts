// The flags that say how an instance file is read.
import type { Reading } from "../campaign/instance_files.ts";
import { CAPACITY_RANGE, isCapacity } from "../formats/loads.ts";
import { MAX_SEEDS } from "../instance/limits.ts";
import { MAX_RANDOM_SEED } from "../instance/random.ts";
import type { Arguments, Flags } from "./arguments.ts";

export const READING_FLAGS: Flags = {
  seeds: { value: "K", help: "a file's first K seed tours, or K drawn ones where it has none" },
  seed: { value: "S", help: "seed of the random generator (default 1)" },
  distance: { value: "native|broute", help: "the file's own rule, or floor(100 x Euclidean)" },
  capacity: {
    value: "Q",
    help: "the vehicles' capacity for a file's demands, in place of its own",
  },
  "read-as": {
    value: "A,B",
    help: "choose among a file's readings or matrices, as its refusal offers",
  },
};

export function readReading(args: Arguments): Reading {
  return {
    seeds: args.integer("seeds", 1, MAX_SEEDS),
    seed: args.integer("seed", 0, MAX_RANDOM_SEED),
    distance: args.choice("distance", ["native", "broute"]),
    capacity: args.number("capacity", isCapacity, CAPACITY_RANGE),
    readAs: args.list("read-as"),
  };
}

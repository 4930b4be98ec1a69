// The flags that say which problem `verify`, `solve` and `race` are to read in a file.
import { RULE_NAMES } from "../../problem/formats/distance_rules.ts";
import type { ProblemOptions } from "../../problem/formats/problem_file.ts";
import { type Objective, OBJECTIVES } from "../../problem/solutions/costs.ts";
import type { Arguments, Flags } from "../arguments.ts";
import { readCapacity, READING_FLAGS } from "../reading.ts";

export const PROBLEM_FLAGS: Flags = {
  "ignore-constraints": {
    help: "count only the customers and the capacity, as if the file had no time windows, " +
      "further depots or the like",
  },
  distance: {
    value: "RULE",
    help: "how coordinates become distances: by the file's own rule (native), or as the straight " +
      "line cut off after one decimal (dimacs), not rounded (exact), rounded to three decimals " +
      "(thousandths), or times 100 and rounded down (broute). The default is the rule under which " +
      "a solution has its stated cost, or else that of a standard instance's published results, or else the one that the file names, or else exact",
  },
  objective: {
    value: "cost|vehicles",
    help:
      "what makes routes better: a lower cost, or fewer vehicles with the cost only breaking ties. " +
      "The default is cost, except on SINTEF's sets",
  },
  open: { help: "let each route end at its last customer, with no way back" },
  vehicles: {
    value: "N|any",
    help: "the most routes that there may be, in place of the file's own number of vehicles",
  },
  capacity: READING_FLAGS.capacity,
  "read-as": READING_FLAGS["read-as"],
};

const FLEET = "a whole number from 1, or any";
const isFleet = (vehicles: number): boolean => Number.isSafeInteger(vehicles) && vehicles > 0;

export function readProblemOptions(args: Arguments): ProblemOptions {
  return {
    ignoresConstraints: args.has("ignore-constraints"),
    distance: args.choice("distance", RULE_NAMES),
    capacity: readCapacity(args),
    vehicles: args.text("vehicles") === "any" ? "any" : args.number("vehicles", isFleet, FLEET),
    isOpen: args.has("open") || undefined,
    readAs: args.list("read-as"),
  };
}

export function readObjective(args: Arguments): Objective | undefined {
  return args.choice("objective", OBJECTIVES);
}

// The catalogue: facts about each standard instance, and finding a file's instance among them.
import type { ProblemFile, ProblemOptions } from "../formats/problem_file.ts";
import type { Standard } from "../solutions/standard.ts";
import { ENTRY_LINES, RULES } from "./catalogue.generated.ts";
import { matrixFingerprint, pointsFingerprint, termsFingerprint } from "./fingerprint.ts";
import { setCalled, type StandardSet } from "./sets.ts";

export interface Entry {
  /** The fingerprints. That of the points or of the matrix may be empty. */
  readonly terms: string;
  readonly points: string;
  readonly matrix: string;
  readonly set: StandardSet;
  readonly name: string;
  /** The number of customers, or the round number under which the set lists the instance. */
  readonly size: number;
  readonly rule: typeof RULES[number];
  /** It may be Infinity. */
  readonly vehicles: number;
  /** Of the best known solution. */
  readonly cost: number;
  readonly routes: number;
}

function entryOf(line: string): Entry {
  const [_n, terms, points, matrix, set, name, ...numbers] = line.split(",");
  const [size, rule, vehicles, cost, routes] = numbers.map((text) => Number(text || Infinity));
  const facts = { set: setCalled(set)!, name, size, rule: RULES[rule], vehicles, cost, routes };
  return { terms, points, matrix, ...facts };
}

/** All, or those whose line starts in some way. A line starts with its number of places. */
export function entries(start: string = ""): Entry[] {
  return ENTRY_LINES.split("\n").slice(1).filter((line) => line.startsWith(start)).map(entryOf);
}

/** The entries with the same numbers as a file. */
function entriesLike({ terms, metrics: [metric], unsupported }: ProblemFile): Entry[] {
  const hasOwnTimes = terms.travelTime || terms.vehicleTypes.some(({ roads }) => roads);
  if (hasOwnTimes || unsupported.length > 0 || !ENTRY_LINES.includes(`\n${terms.n},`)) return [];
  const alike = entries(`${terms.n},${termsFingerprint(terms)},`);
  if (alike.length === 0) return [];
  const { source } = metric;
  const places = source ? pointsFingerprint(source.points) : matrixFingerprint(terms.n, metric);
  return alike.filter(({ points, matrix }) => places === (source ? points : matrix));
}

/**
 * The standard instance that a file holds, once for each set that has it. `stem` is the file's
 * name, which only chooses between instances that differ in nothing but an unstated fleet.
 */
export function standardsIn(file: ProblemFile, options: ProblemOptions, stem: string): Standard[] {
  const { metrics, fleetSize } = file;
  const fitting = entriesLike(file).filter(({ vehicles }) =>
    [Infinity, vehicles].includes(fleetSize)
  );
  return [...Map.groupBy(fitting, ({ set }) => set).values()].flatMap((twins) => {
    const { set, name, rule, vehicles, cost, routes } = twins.find((one) => one.name === stem) ??
      twins.reduce((a, b) => b.vehicles > a.vehicles ? b : a);
    const metric = metrics.find(({ source, words }) => !source || words === rule.words);
    // The same points under a rule such as the Manhattan distance are another problem.
    if (!metric && !options.distance) return [];
    const { source: { repository, date }, objective = "cost", isCountFixed } = set;
    const best = { cost, routes, isCountFixed }, origin = `${repository}, ${date}`;
    return [{ set: set.name, name, origin, metric, rule: rule.name, objective, vehicles, best }];
  });
}

// What is kept of a launch: a line of launches.jsonl. Fields may be added, and never changed.
import { sum } from "simple-statistics";

/** One turn of a process: some consecutive seeds, which go on from the last to the first. */
export interface Slice {
  readonly first: number;
  readonly count: number;
  /** The CPU seconds that it took. */
  readonly seconds: number;
  /** The CPU seconds of the pacer, which is usually the baseline, for the same seeds. */
  readonly pacerSeconds: number;
  /** The part of `seconds` that was on other threads, such as a compiler's or a collector's. */
  readonly otherThreadSeconds: number;
}

/** What one process did. */
export interface Trace {
  readonly implementation: string;
  /** The cold pass comes first. */
  readonly warmUp: readonly Slice[];
  readonly isSettled: boolean;
  readonly steady: readonly Slice[];
  /** On the tuned track: the CPU seconds of its work on the matrix, once warm. */
  readonly preparation?: number;
  /** For Python around a compiled core: its calls into that in an iteration, on the first seed. */
  readonly coreCalls?: number;
}

/** The first seed on which an implementation differs from the reference. */
export interface Mismatch {
  readonly implementation: string;
  readonly seed: number;
  readonly found: string;
  readonly expected: string;
}

/** What is known of a program only once it is built. */
export interface BuildFacts {
  /** Whether its code was meant to lie elsewhere in each launch, and does not. */
  readonly isPlacementFixed?: true;
  /** For Python with compiled parts: the seconds on the clock that the build took. */
  readonly buildSeconds?: number;
  /** And how many lines of its whole solver are not plain Python, without blanks and comments. */
  readonly compiledLines?: number;
}

/** One repeat of one benchmark on one instance. A repeat that grew, or was split, has several. */
export interface Launch {
  readonly benchmark: string;
  readonly instance: string;
  readonly n: number;
  /** The count and the hash of all the instance's seeds, of which the cold pass may take fewer. */
  readonly seeds: number;
  readonly hash: string;
  readonly repeat: number;
  /** Counts the launches from 1 if each takes a new instance, since `repeat` then stays 1. */
  readonly sweep?: number;
  readonly cpu: string;
  /** The processor core that the programs were pinned to, if any. */
  readonly core?: number;
  /** The processes that finished the rounds. The first is the pacer, which took part in every round. */
  readonly traces: readonly Trace[];
  readonly mismatches: readonly Mismatch[];
  /** What is known of the implementations' builds, by their names. Most have no entry. */
  readonly builds?: Readonly<Record<string, BuildFacts>>;
  /** On the clock: how long it took, and how much of the experiment's budget was gone at its end. */
  readonly seconds: number;
  readonly spent: number;
}

export function totals(slices: readonly Slice[]): Omit<Slice, "first"> {
  const total = (field: keyof Slice): number => sum(slices.map((slice) => slice[field]));
  return {
    count: total("count"),
    seconds: total("seconds"),
    pacerSeconds: total("pacerSeconds"),
    otherThreadSeconds: total("otherThreadSeconds"),
  };
}

/** How many different seeds the steady slices of a process took. */
export function seedsTimed({ seeds }: Pick<Launch, "seeds">, { steady }: Trace): number {
  // A slice that goes on from the last seed to the first is two spans.
  const spans = steady.flatMap(({ first, count }) => [
    [first, Math.min(seeds, first + count)],
    [0, Math.min(seeds, first + count - seeds)],
  ]).sort(([a], [b]) => a - b);
  let [covered, reached] = [0, 0];
  for (const [start, end] of spans) {
    covered += Math.max(0, end - Math.max(start, reached));
    reached = Math.max(reached, end);
  }
  return covered;
}

/** Whether something read from a file has the shape of a launch. */
export function isLaunch(value: unknown): value is Launch {
  const { benchmark, instance, hash, cpu, n, seeds, repeat, seconds, spent, traces, mismatches } =
    (value ?? {}) as Launch;
  const areTexts = (...texts: unknown[]): boolean => texts.every((one) => typeof one === "string");
  const areAmounts = (...amounts: number[]): boolean =>
    amounts.every((amount) => Number.isFinite(amount) && amount >= 0);
  const all = <T>(list: readonly T[], isSound: (item: T) => boolean): boolean =>
    Array.isArray(list) && list.every((item) => item && isSound(item));
  const areSlices = (slices: readonly Slice[]): boolean =>
    all(slices, (slice) => areAmounts(slice.first, ...Object.values(slice))) && slices.length > 0;
  const isTrace = ({ implementation, warmUp, steady, preparation }: Trace): boolean =>
    areTexts(implementation) && [warmUp, steady].every(areSlices) && areAmounts(preparation ?? 0);
  const isMismatch = ({ implementation, found, expected, seed }: Mismatch): boolean =>
    areTexts(implementation, found, expected) && seed >= 0;
  return areTexts(benchmark, instance, hash, cpu) && areAmounts(n, seeds, repeat, seconds, spent) &&
    all(traces, isTrace) && all(mismatches, isMismatch);
}

/** Where, in a result folder, the seed of a mismatch is kept as an instance of its own. */
export function seedFileOf({ hash }: Pick<Launch, "hash">, { seed }: Mismatch): string {
  return `mismatches/${hash}-seed-${seed}.txt`;
}

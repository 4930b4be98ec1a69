// The words that a report must explain, and a way to explain each where it is first used.
import { answerName, BENCHMARKS } from "../benchmarks/benchmarks.ts";

export interface Term {
  readonly name: string;
  /** Finds it in a text. */
  readonly pattern: RegExp;
  /** It uses no other term, so that it can be read alone. */
  readonly meaning: string;
}

const term = (name: string, pattern: RegExp, meaning: string): Term => ({ name, pattern, meaning });

const WORDS: readonly Term[] = [
  term(
    "The whole solver, or sisr",
    /whole solver|\bsisr\b/i,
    "a complete heuristic for routing vehicles of limited capacity. Each other benchmark is one part of a solver",
  ),
  term(
    "The paper",
    /(the|Tricoire's) paper/i,
    "Fabien Tricoire's article of 2021, which introduced BROUTE and six of its benchmarks",
  ),
  term(
    "Modern benchmarks",
    /modern benchmark/i,
    "the parts that today's solvers spend their time on, with several routes, capacities and time windows",
  ),
  term(
    "Track",
    /\btracks?\b/i,
    "the rules that some code follows, which decide what its time says",
  ),
  term(
    "Like-for-like",
    /like-for-like/i,
    "code that takes the same steps on the same kind of data structure in every language, so its time shows what the language costs",
  ),
  term(
    "Tuned",
    /\btuned\b/i,
    "code that gets the same answers by cleverer algorithms, so its time shows what effort buys",
  ),
  term(
    "External",
    /\bexternal\b/i,
    "code that a user supplied. Its answers are checked, but not how it gets them",
  ),
  term(
    "Baseline",
    /\bbaseline\b/i,
    "the implementation whose time the others' times are divided by",
  ),
  term("n", /\bn\s=\s\d/, "the number of places in an instance, the depot included"),
  term(
    "95% interval",
    /\bintervals?\b/i,
    "where the true figure lies, with 95% confidence. If it includes 1, the two programs cannot be told apart",
  ),
  term(
    "Warm-up",
    /warm-up|\bwarm\b/i,
    "the CPU time that a program loses after it starts, before it reaches its full speed",
  ),
  term(
    "Steady",
    /\bsteady\b/i,
    "timed once a program has reached its full speed, as in a long run",
  ),
  term(
    "Not settled",
    /not settled/i,
    "the program may still have been gaining speed when the timing began",
  ),
  term(
    "Gap",
    /\bgaps?\b/i,
    "how much longer the solver's routes are, in percent, than the best that are known or were found",
  ),
  term(
    "Cold pass",
    /\bcold\b/i,
    "the first run of a newly started program through a benchmark, with its slow start included",
  ),
  term("JIT", /\bJIT\b/, "just-in-time compilation, which makes machine code while a program runs"),
  term(
    "Launch",
    /\blaunch(es)?\b/i,
    "one measurement of one benchmark on one instance, for which every program is started afresh",
  ),
  term(
    "Seed tour, or seed",
    /(?<!random |-)\bseeds?\b/i,
    "a tour in random order, from which a benchmark starts. An instance comes with many",
  ),
  term(
    "Checksum",
    /\bchecksums?\b/i,
    "one number that sums up the answers of a run. Equal numbers show the same answers, which is less than the same work",
  ),
  term(
    "Placement",
    /\bplacement\b/i,
    "where a program's machine code lies in memory, which alone can change its speed by a few percent",
  ),
];

/** Gives out each term once, for the first text that uses it. */
export class Explainer {
  #waiting: readonly Term[];

  constructor(terms: readonly Term[]) {
    this.#waiting = terms;
  }

  /** For a report on some benchmarks, whose names are terms too. */
  static of(benchmarks: readonly string[]): Explainer {
    const names = BENCHMARKS.filter(({ name, title }) =>
      !title && benchmarks.some((one) => one === name || answerName(one) === name)
    ).map(({ name, summary }) => term(name, new RegExp(`(?<![\\w-])${name}\\b`), summary));
    return new Explainer([...WORDS, ...names]);
  }

  /** The terms that `text` is the first to use. */
  newIn(text: string): Term[] {
    const found = this.#waiting.filter(({ pattern }) => pattern.test(text));
    this.#waiting = this.#waiting.filter((one) => !found.includes(one));
    return found;
  }

  /** For a part that the reader may skip: what it explains must be explained again after it. */
  forAside(): Explainer {
    return new Explainer(this.#waiting);
  }
}

/** "Gap: how much longer ...". */
export function termSentence({ name, meaning }: Term): string {
  return `${name}: ${meaning}.`;
}

// Explains each term of the glossary where a text is the first to use it.
import { answerName, BENCHMARKS, findBenchmark } from "../benchmarks/benchmarks.ts";
import { GLOSSARY, type Term } from "./glossary.ts";

const { Races, ...others } = GLOSSARY;

/** Those that a text can be searched for. */
export const TERMS: readonly Term[] = Object.values(others).flat().filter(({ pattern }) => pattern);

/** In a race, words such as "seed" and "baseline" have meanings of their own. */
export const RACE_TERMS: readonly Term[] = [
  ...TERMS.filter(({ name }) => ["instance", "gap"].includes(name)),
  ...Races,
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
    ).map(({ name, summary }) => ({
      name,
      pattern: new RegExp(`(?<![\\w-])${name}\\b`),
      meaning: summary,
    }));
    return new Explainer([...TERMS, ...names]);
  }

  /** The terms that `text` is the first to use. */
  newIn(text: string): Term[] {
    const found = this.#waiting.filter(({ pattern }) => pattern!.test(text));
    this.#waiting = this.#waiting.filter((one) => !found.includes(one));
    return found;
  }

  /** For a part that the reader may skip: what it explains must be explained again after it. */
  forAside(): Explainer {
    return new Explainer(this.#waiting);
  }
}

/** A name at the start of a sentence. Symbols and the names of benchmarks stay as they are typed. */
export function titleOf(name: string): string {
  const isVerbatim = name.length === 1 || name.includes("+") || findBenchmark(name);
  return isVerbatim ? name : name[0].toUpperCase() + name.slice(1);
}

/** "Gap: how much longer ...". */
export function termSentence({ name, meaning }: Term): string {
  return `${titleOf(name)}: ${meaning}.`;
}

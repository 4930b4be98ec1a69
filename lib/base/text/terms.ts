// Explains each term of a glossary where a text is the first to use it.

export interface Term {
  readonly name: string;
  /** It can be read alone, and is plain text. */
  readonly meaning: string;
  /** Finds it in a text. Without one, only the manual's glossary has it. */
  readonly pattern?: RegExp;
  /** Whether its name keeps its small first letter at the start of a sentence. */
  readonly isVerbatim?: boolean;
  /** Further sentences for the manual, in Markdown. */
  readonly more?: string;
}

/** The one place that defines its terms, by the headings of the manual's glossary. */
export type Glossary = Readonly<Record<string, readonly Term[]>>;

/** Those that a text can be searched for. */
export function searchable(...glossaries: Glossary[]): Term[] {
  return glossaries.flatMap((one) => Object.values(one).flat()).filter(({ pattern }) => pattern);
}

/** Gives out each term once, for the first text that uses it. */
export class Explainer {
  #waiting: readonly Term[];

  constructor(terms: readonly Term[]) {
    this.#waiting = terms;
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

/** Its name at the start of a sentence. Symbols stay as they are typed. */
export function titleOf({ name, isVerbatim }: Term): string {
  return isVerbatim || name.length === 1 || name.includes("+")
    ? name
    : name[0].toUpperCase() + name.slice(1);
}

/** "Gap: how much longer ...". */
export function termSentence(term: Term): string {
  return `${titleOf(term)}: ${term.meaning}.`;
}

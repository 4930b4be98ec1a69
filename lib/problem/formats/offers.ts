// Refusals that offer a word for --read-as. Each offer is tried before the user sees it.
import { InputError, quote } from "../../base/text/errors.ts";
import { type Context, type Hints, parseHints } from "./hints.ts";

/** The words that describe each reading, by the hint that chooses it. */
export type Readings = Readonly<Record<string, string>>;

export class Offer extends InputError {
  /** `refusal` words it for some of its readings. It gives nothing if it cannot do without them. */
  constructor(
    readonly readings: Readings,
    readonly refusal: (readings: Readings) => InputError | undefined,
  ) {
    super(refusal(readings)?.message);
  }
}

/** A file with several honest readings, as opposed to a damaged one. */
export class AmbiguityError extends Offer {
  constructor(subject: string, readings: Readings) {
    super(readings, (fitting) => {
      const offer = describeReadings(fitting);
      return offer ? new InputError(`${subject} could be ${offer}`) : undefined;
    });
  }
}

/** A fault, with ways round it. The words of each open a sentence, as "If the order is right" does. */
export class AdviceError extends Offer {
  constructor(cause: string, readings: Readings) {
    super(readings, (fitting) => {
      const advice = Object.entries(fitting).map(([hint, words]) => `${words}, add ${flag(hint)}`);
      return new InputError([cause, ...advice].join(". "));
    });
  }
}

const isProfile = (hint: string): boolean => hint.includes("=");
const flag = (hint: string): string => `--read-as ${isProfile(hint) ? quote(hint, 200) : hint}`;

export function describeReadings(readings: Readings): string {
  return Object.entries(readings).map(([hint, words]) => `${words} (${flag(hint)})`).join(" or ");
}

/** What `read` gives. If it refuses the file, it offers only the readings that would succeed. */
export function withSoundOffers<T>(context: Context, read: (context: Context) => T): T {
  try {
    return read(context);
  } catch (error) {
    if (!(error instanceof Offer)) throw error;
    throw soundPartOf(
      error,
      context.hints,
      (hints) => read({ ...context, hints, note(): void {} }),
    );
  }
}

function soundPartOf(offer: Offer, hints: Hints, read: (hints: Hints) => void): InputError {
  const failures: InputError[] = [];
  const fitting = Object.entries(offer.readings).filter(([hint]) => {
    try {
      read({ ...hints, ...parseHints(isProfile(hint) ? [hint] : hint.split(",")) });
      return true;
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      failures.push(error);
      // A second question may follow the first, and then the user can answer both.
      return error instanceof AmbiguityError && error.message !== offer.message;
    }
  });
  const [failure] = failures;
  return offer.refusal(Object.fromEntries(fitting)) ??
    (failure instanceof Offer ? failure.refusal({}) : undefined) ?? failure;
}

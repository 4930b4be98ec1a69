// The `#:` lines of a BROUTE file. To the paper's programs they are comments.
import { InputError } from "../../base/text/errors.ts";
import { numbersOn } from "../../base/text/number_scanner.ts";
import type { Source } from "../../base/text/source.ts";
import { printable } from "../../base/text/text.ts";
import type { CustomerField } from "../customers.ts";
import type { Customers } from "../instance.ts";
import type { Found, Stated } from "./stated.ts";

const LOAD_FIELDS = ["capacity", "demands"] as const;
const WINDOW_FIELDS = ["open", "close", "service"] as const;
const GROUPS = { loads: LOAD_FIELDS, windows: WINDOW_FIELDS };
/** These keep the reason why an imported file's own values could not be used. */
const FAULT_KEYS = { loads: "bad-demands", windows: "bad-windows" } as const;
const KEYS: readonly string[] = [...LOAD_FIELDS, ...WINDOW_FIELDS, ...Object.values(FAULT_KEYS)];

interface KeyedLine {
  readonly key: string;
  readonly text: string;
  readonly line: number;
}

function keyedLines(source: Source): KeyedLine[] {
  const lines: KeyedLine[] = [];
  for (const { text, number } of source.lines({ hasComments: true })) {
    const [, key, rest] = text.startsWith("#:") && /^#:\s*([\w-]*):?(.*)/s.exec(text) || [];
    if (key !== undefined) lines.push({ key: key.toLowerCase(), text: rest.trim(), line: number });
  }
  return lines;
}

export function statedInBroute(source: Source, n: number): Stated {
  const lines = keyedLines(source);
  const group = <Field extends CustomerField>(
    fields: readonly Field[],
    kind: keyof typeof GROUPS,
  ): Found<Record<Field, number[]>> | undefined => {
    const fault = lines.find(({ key }) => key === FAULT_KEYS[kind]);
    if (fault) throw new InputError(fault.text);
    const present = lines.find(({ key }) => GROUPS[kind].some((field) => field === key));
    if (!present) return undefined;
    const lineOf = (field: string): KeyedLine => {
      const [first, second] = lines.filter(({ key }) => key === field);
      if (second) {
        throw new InputError(`lines ${first.line} and ${second.line} both give "#: ${field}"`);
      }
      if (first) return first;
      throw new InputError(
        `line ${present.line} has "#: ${present.key}", but no line has "#: ${field}"`,
      );
    };
    const entries = fields.map((
      field,
    ) => [field, readNumbers(lineOf(field), field === "capacity" ? 1 : n)]);
    return {
      values: Object.fromEntries(entries),
      placeOf: (field, v) =>
        `line ${lineOf(field).line}${field === "capacity" ? "" : ` (vertex ${v})`}`,
    };
  };
  const stray = lines.find(({ key }) => !KEYS.includes(key));
  return {
    capacity(): Found<number> | undefined {
      const found = group(["capacity"], "loads");
      return found && { ...found, values: found.values.capacity[0] };
    },
    demands(): Found<number[]> | undefined {
      const found = group(["demands"], "loads");
      return found && { ...found, values: found.values.demands };
    },
    windows: () => group(WINDOW_FIELDS, "windows"),
    notes: stray &&
      [`line ${stray.line} is taken for a comment: after "#:" comes one of ${
        [...LOAD_FIELDS, ...WINDOW_FIELDS].join(", ")
      }`],
  };
}

function readNumbers({ key, text, line }: KeyedLine, count: number): number[] {
  const numbers = numbersOn({ text, number: line });
  if (numbers.length === count) return numbers;
  throw new InputError(
    `line ${line} has ${numbers.length} numbers after "#: ${key}", expected ${count}`,
  );
}

/** Each with its newline. */
export function* customerLines({ loads, windows, faults = {} }: Customers): Generator<string> {
  const list = (field: string, values: ArrayLike<number>): string =>
    `#: ${field} ${Array.from(values).join(" ")}\n`;
  if (loads) yield* [list("capacity", [loads.capacity]), list("demands", loads.demands)];
  if (windows) yield* WINDOW_FIELDS.map((field) => list(field, windows[field]));
  for (const group of ["loads", "windows"] as const) {
    if (faults[group]) yield `#: ${FAULT_KEYS[group]} ${printable(faults[group])}\n`;
  }
}

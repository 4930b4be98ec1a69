// The one module that parses a command line.
import { parseArgs } from "node:util";
import { InputError, quote } from "../base/text/errors.ts";
import { unknownName } from "../base/text/suggest.ts";
import type { Term } from "../base/text/terms.ts";
import { parseDecimal } from "../base/text/text.ts";
import { STANDARD_OUTPUT } from "./terminal.ts";

export interface Flag {
  /** What its value is called in the help. A flag without one is a switch. */
  readonly value?: string;
  readonly help: string;
  /** Whether its value may itself start with a dash. */
  readonly takesDashes?: boolean;
}

export type Flags = Readonly<Record<string, Flag>>;

export interface Command {
  readonly name: string;
  readonly summary: string;
  /** Follows the summary in the command's own help. */
  readonly details?: string;
  /** What follows the name in the usage line. */
  readonly operands: string;
  readonly operandCount: readonly [least: number, most: number];
  readonly flags: Flags;
  readonly example: string;
  /** The terms that the command's help explains, if they are not those of a comparison. */
  readonly terms?: readonly Term[];
  /** Gives the exit status. */
  run(args: Arguments): number | Promise<number>;
}

export class Arguments {
  readonly operands: readonly string[];
  readonly #values = new Map<string, string[]>();

  constructor(
    { name: command, flags, operands, operandCount: [least, most] }: Command,
    readonly typed: string[],
  ) {
    const options = Object.fromEntries(
      Object.entries(flags).map((
        [name, { value }],
      ) => [name, { type: value ? "string" : "boolean" } as const]),
    );
    const { tokens, positionals } = parseArgs({
      args: typed,
      options,
      strict: false,
      tokens: true,
    });
    for (const token of tokens) {
      if (token.kind !== "option") continue;
      const { name, rawName, value, inlineValue, index } = token;
      if (!Object.hasOwn(flags, name) || !rawName.startsWith("--")) {
        throw unknownName(
          "flag",
          typed[index].split("=")[0],
          [...Object.keys(flags), "help"].map((flag) => `--${flag}`),
        );
      }
      const flag = flags[name];
      const isNextFlag = !inlineValue && value?.startsWith("--") && !flag.takesDashes;
      if (flag.value && (!value || isNextFlag)) {
        throw new InputError(`--${name} needs a value: ${flag.value}`);
      }
      if (!flag.value && value !== undefined) throw new InputError(`--${name} takes no value`);
      this.#values.set(name, [...this.all(name), value ?? ""]);
    }
    this.operands = positionals;
    if (positionals.length < least || positionals.length > most) {
      const found = positionals.map((operand) => quote(operand)).join(" ") || "nothing";
      throw new InputError(
        `Cannot run ${command}: found ${found}, expected ${operands || "only flags"}`,
      );
    }
  }

  has(flag: string): boolean {
    return this.#values.has(flag);
  }

  /** Every value of a flag that may be repeated. */
  all(flag: string): string[] {
    return this.#values.get(flag) ?? [];
  }

  text(flag: string): string | undefined {
    return this.all(flag).at(-1);
  }

  /** The file to write, or nothing for standard output. */
  file(flag: string): string | undefined {
    return this.text(flag) === STANDARD_OUTPUT ? undefined : this.text(flag);
  }

  folder(flag: string): string | undefined {
    if (this.text(flag) !== STANDARD_OUTPUT) return this.text(flag);
    throw this.#fault(flag, "a folder, since several files cannot go to standard output");
  }

  /** The items of a comma-separated list. A comma within quotes does not separate. */
  list(flag: string): string[] | undefined {
    if (!this.has(flag)) return undefined;
    const items = this.all(flag).flatMap((text) => text.match(/(?:"[^"]*"|'[^']*'|[^,])+/g) ?? []);
    const trimmed = items.map((item) => item.trim()).filter((item) => item !== "");
    if (trimmed.length === 0) throw this.#fault(flag, "at least one name");
    return trimmed;
  }

  choice<Choice extends string>(flag: string, choices: readonly Choice[]): Choice | undefined {
    const text = this.text(flag);
    const choice = choices.find((one) => one === text?.toLowerCase());
    if (text !== undefined && choice === undefined) throw unknownName(`--${flag}`, text, choices);
    return choice;
  }

  integer(flag: string, least: number, most: number): number | undefined {
    const isValid = (value: number): boolean =>
      Number.isInteger(value) && value >= least && value <= most;
    return this.number(flag, isValid, `a whole number from ${least} to ${most}`);
  }

  number(flag: string, isValid: (value: number) => boolean, expected: string): number | undefined {
    if (!this.has(flag)) return undefined;
    const value = parseDecimal(this.text(flag)!);
    if (!isValid(value)) throw this.#fault(flag, expected);
    return value;
  }

  #fault(flag: string, expected: string): InputError {
    return new InputError(`--${flag} has ${quote(this.text(flag)!)}, expected ${expected}`);
  }
}

/** A value that a command cannot do without. */
export function required<T>(flag: string, value: T | undefined): T {
  if (value === undefined) throw new InputError(`--${flag} is required`);
  return value;
}

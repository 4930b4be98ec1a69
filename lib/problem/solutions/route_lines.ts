// Solutions with a route to a line: CVRPLIB's `Route #1: 31 46 35`, the `0 -> 31 -> 0` of OR-Tools,
// and bare numbers. A file, or what a solver prints, may hold many of them among other lines.
import { InputError, quote, tryReading } from "../../base/text/errors.ts";
import { type Line, parseDecimal } from "../../base/text/text.ts";
import { MAX_VEHICLES } from "../limits.ts";
import { readJsonRoutes } from "./json_routes.ts";
import { costFault, type Found, RouteList } from "./written.ts";

const NUMBERED = String.raw`[\s_#]*\d+\s*(?:\([^()]*\)\s*)?[:=]`;
/**
 * How the line of a route starts, from the surest form to the least sure: `Route #1:` or `Route for
 * vehicle 0:`, then `Vehicle 2 (load 9):`, a whole solution in JSON, `1:`, and bare numbers. Once a
 * form has been seen, lines of a less sure one are taken for a solver's log.
 */
const FORMS = [
  new RegExp(
    String.raw`^route(?:(?:\s(?:for|of)\svehicle)?${NUMBERED}|\s*:|[\s#]*\d+(?=[\s\d]+$))`,
    "i",
  ),
  new RegExp(String.raw`^(?:(?:vehicle|truck|tour|trip)${NUMBERED}|tour\s*:)`, "i"),
  /^(?=\{|\[\s*\[)/,
  /^\d+\s*:(?=\s)/,
  /^(?=[[(\s]*-?\d)/,
];
export const JSON_FORM = 2;
const BARE_FORM = 4;

/** The second form is LKH's, whose first number is a penalty: `name, Cost: 0_263`. */
const COST =
  /^(?:(?:(?:total\s)?cost|total\s(?:distance|length))(?:\sof\sall\sroutes)?(?:\s*[:=]\s*|\s+(?=[-+.\d]|nan|inf|none)|$)|[^,]{0,99},\sCost:\s\d+_)(.*)/i;
/** What may follow a cost: its unit, and a remark. */
const AFTER_COST = /(?<=\d)(?:k?m|s)?[,;]?(?:\s+[^\s\d].*)?$/;
/** What OR-Tools prints beside a stop, such as `Load(4)`, remarks such as `(load 9)`, and how LKH ends a route. */
const REMARK = /\(#\d+\)\s+Cost:.*|\b[a-z]{1,20} ?\([^()]{0,99}\)|\([a-z][^()]{0,99}\)/gi;
/** A dash parts two stops, unless it is a number's sign. */
const SEPARATOR = /-{1,2}>|=>|[\s,;[\]()→]|(?<=\d)-|-(?=\s)/;

const wordsOf = (text: string): string[] =>
  text.replace(REMARK, " ").split(SEPARATOR).filter((word) => word !== "");

function isAllStops(text: string): boolean {
  return FORMS[BARE_FORM].test(text) && wordsOf(text).every((word) => /^-?\d+$/.test(word));
}

/** A solution whose lines are still coming. */
class Draft {
  readonly #list = new RouteList();
  readonly #served = new Set<string>();
  readonly #numbers: number[] = [];
  #fault?: string;
  lastLine = 0;

  constructor(readonly form: number, readonly firstLabel: string, readonly earlyCost?: Line) {}

  /** Whether a route starts the next solution, where this one has no line for its cost. */
  isFollowedBy(label: string, stops: string, customers: number): boolean {
    return label === this.firstLabel && /\d/.test(label) &&
      (this.#served.size >= customers || wordsOf(stops).some((word) => this.#served.has(word)));
  }

  /** A line with no label goes on with the last route, which is plain only if that is empty so far. */
  add({ text, number }: Line, label?: string): void {
    this.lastLine = number;
    this.#fault ??= tryReading(() => {
      const isPlain = label === undefined
        ? this.#list.routes.at(-1)?.length === 0
        : !/\d$/.test(label);
      if (!isPlain) {
        throw new InputError(
          `line ${number} has ${
            quote(text)
          }, expected "Route #1:" and then all of that route's customers`,
        );
      }
      if (label !== undefined) {
        this.#list.start(number);
        this.#numbers.push(Number(/\d+/.exec(label)?.[0]));
      }
      for (const word of wordsOf(text.slice(label?.length))) {
        this.#list.add(word, number);
        if (word !== "0") this.#served.add(word);
      }
    }).fault;
  }

  /** OR-Tools counts its vehicles from 0, and most others count their routes from 1. */
  #labels(): number[] | undefined {
    const numbers = this.#numbers,
      first = numbers.includes(0) || /for vehicle/i.test(this.firstLabel) ? 0 : 1;
    return numbers.every((number) => number <= MAX_VEHICLES)
      ? numbers.map((number) => number - first)
      : undefined;
  }

  finish(costLine?: Line): Found {
    const { form } = this,
      isEnded = costLine !== undefined,
      line = costLine?.number ?? this.lastLine;
    if (this.#fault !== undefined) return { form, line, isEnded, fault: this.#fault };
    const notes = form === BARE_FORM ? ["each line of numbers is read as one route"] : [];
    const value = {
      ...this.#list.content,
      labels: this.#labels(),
      notes,
      ...costOn(costLine ?? this.earlyCost),
    };
    return { form, line, isEnded, value };
  }
}

/** A line with no digits, such as `Cost nan`, states none. */
function costOn(line?: Line): { statedCost?: string; costFault?: string } {
  const word = line && COST.exec(line.text)![1].replace(AFTER_COST, "");
  if (!word || !/\d/.test(word)) return {};
  return Number.isNaN(parseDecimal(word))
    ? { costFault: costFault(word, line.number) }
    : { statedCost: word };
}

/** What the published solutions of SINTEF and PyVRP say of themselves. */
const HEADING = /^((instance name|authors|date|reference|comment|optimal)\s*:|solution\b)/i;

/** Takes lines one at a time, and keeps no more than one solution. */
export class RouteLines {
  /** The first two lines that hold neither a route nor a cost. */
  readonly passedOver: Line[] = [];
  /** The place in `FORMS` of the surest form so far. */
  form: number = FORMS.length;
  #draft?: Draft;
  /** A cost may also stand above the first routes. */
  #earlyCost?: Line;

  constructor(readonly customers: number) {}

  /** The number of the last line of the solution that is still open. */
  get lastRouteLine(): number | undefined {
    return this.#draft?.lastLine;
  }

  /** Gives the solution that the line completes, if any. */
  add(line: Line): Found | undefined {
    const { text } = line, draft = this.#draft;
    const form = FORMS.findIndex((label, i) => i <= this.form && label.test(text));
    if (form === JSON_FORM) return this.#addJson(line);
    if (form >= 0) return this.#addRoute(line, form);
    if (COST.test(text)) {
      if (draft) return this.end(line);
      if (this.form === FORMS.length) return void (this.#earlyCost = line);
    }
    if (draft && isAllStops(text)) draft.add(line);
    else this.#passOver(line);
  }

  /** Gives the solution that is still open, if any. */
  end(costLine?: Line): Found | undefined {
    const found = this.#draft?.finish(costLine);
    this.#draft = this.#earlyCost = undefined;
    return found;
  }

  #addRoute(line: Line, form: number): Found | undefined {
    const [label] = FORMS[form].exec(line.text)!, stops = line.text.slice(label.length);
    if (form < this.form) this.#draft = undefined;
    this.form = form;
    const found = this.#draft?.isFollowedBy(label, stops, this.customers) ? this.end() : undefined;
    (this.#draft ??= new Draft(form, label, this.#earlyCost)).add(line, label);
    return found;
  }

  #addJson(line: Line): Found | undefined {
    const { value } = tryReading(() => readJsonRoutes([line.text]));
    if (!value) return void this.#passOver(line);
    this.form = JSON_FORM;
    this.#draft = undefined;
    return { form: JSON_FORM, line: line.number, isEnded: true, value };
  }

  #passOver(line: Line): void {
    if (this.passedOver.length < 2 && !HEADING.test(line.text)) this.passedOver.push(line);
  }
}

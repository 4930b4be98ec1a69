// Solutions with a route to a line: CVRPLIB's `Route #1: 31 46 35`, the `0 -> 31 -> 0` of OR-Tools,
// and bare numbers.
import { InputError, quote } from "../text/errors.ts";
import type { Line } from "../text/text.ts";
import { checkCost, RouteList, type WrittenSolution } from "./written.ts";

/** Such as `Route #1:`, `Vehicle 2 (load 9):`, `Route for vehicle 0:`, `Route:` or `1:`. */
const LABEL =
  /^(?:(?:route(?:\s(?:for|of)\svehicle)?|vehicle|truck|tour|trip)[\s_#]*\d+\s*(?:\([^()]*\)\s*)?[:=]|(?:route|tour)\s*:|\d+\s*:(?=\s))/i;
const DAMAGED_LABEL = /^route\s*[#\d]/i;
const STOPS = /^[[(\s]*-?\d/;
const COST =
  /^(?:(?:total\s)?cost|total\s(?:distance|length))(?:\sof\sall\sroutes)?(?:\s*[:=]\s*|\s+(?=[-+.\d]))(.*)/i;
const INSTANCE_MARK = /^(\w+_SECTION\b|CUST\s*NO)/i;
/** What OR-Tools prints beside a stop, such as `Load(4)`, and remarks such as `(load 9)`. */
const REMARK = /\b[a-z]{1,20} ?\([^()]{0,99}\)|\([a-z][^()]{0,99}\)/gi;
/** A dash parts two stops, unless it is a number's sign. */
const SEPARATOR = /-{1,2}>|=>|[\s,;[\]()→]|(?<=\d)-|-(?=\s)/;

export function readRouteLines(lines: () => Iterable<Line>): WrittenSolution {
  let hasLabels = false;
  for (const { text } of lines()) if ((hasLabels = LABEL.test(text))) break;
  const list = new RouteList(), passedOver: Line[] = [];
  let cost: Line | undefined;
  for (const line of lines()) {
    const { text, number } = line, label = LABEL.exec(text)?.[0], stated = COST.exec(text)?.[1];
    const refusal = (cause: string): InputError =>
      new InputError(`line ${number} has ${quote(text)}, ${cause}`);
    if (label !== undefined || (!hasLabels && STOPS.test(text))) {
      list.start(number);
      addStops(list, { text: text.slice(label?.length), number });
    } else if (STOPS.test(text) && list.routes.at(-1)?.length === 0) {
      addStops(list, line);
    } else if (STOPS.test(text) || DAMAGED_LABEL.test(text)) {
      throw refusal('expected "Route #1:" and then all of that route\'s customers');
    } else if (stated !== undefined) {
      if (cost) {
        throw refusal(`but line ${cost.number} states a cost too. Keep one solution to a file`);
      }
      cost = { text: checkCost(stated.replace(/(?<=\d) ?(k?m|s)$/, ""), number), number };
    } else if (INSTANCE_MARK.test(text)) {
      throw refusal("so it is an instance, and no solution");
    } else if (passedOver.length < 1000) {
      passedOver.push(line);
    }
  }
  if (list.routes.length === 0) {
    const [first] = lines();
    const found = first ? `line ${first.number} has ${quote(first.text)}` : "the file is empty";
    throw new InputError(`${found}, and no line has a route, such as "Route #1: 3 1 2"`);
  }
  const notes = [
    ...hasLabels ? [] : ["each line of numbers is read as one route"],
    ...passedOverNotes(passedOver),
  ];
  return { routes: list.routes, statedCost: cost?.text, notes };
}

function addStops(list: RouteList, { text, number }: Line): void {
  for (const word of text.replace(REMARK, " ").split(SEPARATOR)) if (word) list.add(word, number);
}

function passedOverNotes([first, ...others]: readonly Line[]): string[] {
  if (!first) return [];
  const more = others.length > 0 ? ", and others that hold neither a route nor the cost" : "";
  return [`passed over line ${first.number}, ${quote(first.text)}${more}`];
}

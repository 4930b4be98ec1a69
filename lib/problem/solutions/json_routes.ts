// Solutions in JSON: a list of routes, alone or under the key "routes" beside a "cost".
import { InputError, quote } from "../../base/text/errors.ts";
import { type JsonListener, scanJson } from "../../base/text/json_tokens.ts";
import { looksLikeVroomOutput, readVroomOutput } from "./vroom_output.ts";
import { checkCost, RouteList, type WrittenSolution } from "./written.ts";

const ROUTES_KEY = /^(routes|tours|solution)$/i;
const COST_KEY = /^(total_?)?cost$/i;
const EXPECTED = 'expected lists of customers, as in [[1, 2], [3]] or {"routes": [[1, 2], [3]]}';

/** Text with a whole JSON value on each line is not one solution, but several. */
export function looksLikeJsonRoutes(start: string): boolean {
  return /^\s*(\{|\[\s*\[)/.test(start) && !/[\]}]\s*\n(\{|\[\[)/.test(start);
}

export function readJsonRoutes(pieces: Iterable<string>): WrittenSolution {
  const finder = new RouteFinder(), parts = [...pieces];
  if (looksLikeVroomOutput(parts[0] ?? "")) return readVroomOutput(parts.join(""));
  scanJson(parts, finder);
  const { list, statedCost, otherKeys: [key, ...others] } = finder;
  if (list.routes.length === 0) throw new InputError(`it is JSON with no routes, ${EXPECTED}`);
  const more = others.length > 0 ? ", and others" : "";
  const notes = key === undefined ? [] : [`passed over the key ${quote(key)}${more}`];
  return { ...list.content, statedCost, notes };
}

class RouteFinder implements JsonListener {
  readonly list = new RouteList();
  readonly otherKeys = new Set<string>();
  statedCost: string | undefined;
  #depth = 0;
  /** The depth within the list of routes, while that is open. */
  #listDepth: number | undefined;

  open(isArray: boolean, key: string | undefined, line: number): void {
    const depth = ++this.#depth;
    if (this.#listDepth !== undefined) {
      if (isArray && depth === this.#listDepth + 1) return this.list.start(line);
      throw new InputError(
        `line ${line} has ${isArray ? "a deeper list" : "an object"}, ${EXPECTED}`,
      );
    }
    if (isArray && (depth === 1 || (depth === 2 && ROUTES_KEY.test(key ?? "")))) {
      if (this.list.routes.length > 0) {
        throw new InputError(`line ${line} starts a second solution`);
      }
      this.#listDepth = depth;
    } else if (depth === 2 && key !== undefined) this.otherKeys.add(key);
  }

  close(): void {
    if (this.#depth-- === this.#listDepth) this.#listDepth = undefined;
  }

  value(number: number, token: string, line: number, key?: string): void {
    const word = Number.isNaN(number) ? token : String(number);
    if (this.#depth === this.#listDepth) {
      throw new InputError(`line ${line} has ${quote(word)} outside any route, ${EXPECTED}`);
    }
    if (this.#listDepth !== undefined) return this.list.add(word, line);
    if (this.#depth !== 1 || key === undefined || word === "null") return;
    if (COST_KEY.test(key)) this.statedCost = checkCost(word, line);
    else this.otherKeys.add(key);
  }
}

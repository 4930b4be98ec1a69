// Passes on a search's routes while it runs, to --out and to --stream, so that a kill loses little.
import { startStopwatch } from "../../base/system/stopwatch.ts";
import { InputError } from "../../base/text/errors.ts";
import { printable } from "../../base/text/text.ts";
import type { Problem } from "../../problem/problem.ts";
import { formatCost } from "../../problem/solutions/costs.ts";
import { judge, type Judgement } from "../../problem/solutions/judge.ts";
import type { Routes } from "../../problem/solutions/routes.ts";
import { formatSolution } from "../../problem/solutions/solution_file.ts";
import type { Search } from "../../routing/search/search.ts";
import { note, output, STANDARD_OUTPUT } from "../terminal.ts";
import { isStream, writeTarget } from "./targets.ts";

/** Between two sendings, the search runs at least this many times as long as one of them takes. */
const SEARCH_PER_SENDING = 40;

export interface Destinations {
  readonly out?: string;
  readonly mayReplace: boolean;
  /** Whether standard output gets each better solution. */
  readonly isStream: boolean;
}

export class Relay {
  /** How long the last sending took. */
  secondsToSend = 0;
  #sinceSending: () => number = startStopwatch();
  #offered = { cost: Infinity, routes: 0 };
  /** What --out names, while it is a file that can be written again and again. */
  #file: string | undefined;
  #mayReplace: boolean;

  constructor(readonly problem: Problem, readonly to: Destinations) {
    this.#file = to.out === undefined || isStream(to.out) ? undefined : to.out;
    this.#mayReplace = to.mayReplace;
  }

  /** Sends the best routes if they are better than the last, feasible, and not too soon after those. */
  offer(search: Search): void {
    const { leastCost: cost, routeCount } = search, offered = this.#offered;
    const isNew = cost < Infinity && (cost !== offered.cost || routeCount !== offered.routes);
    if (!isNew || (this.#file === undefined && !this.to.isStream)) return;
    if (this.#sinceSending() < SEARCH_PER_SENDING * this.secondsToSend) return;
    const elapsed = startStopwatch(), routes = search.bestRoutes();
    const judgement = judge(this.problem, { routes });
    if (judgement.feasible) {
      const text = this.#textOf(routes, judgement);
      if (this.#file !== undefined) this.#saveEarly(this.#file, text);
      if (this.to.isStream) output(text);
      this.#offered = { cost, routes: routeCount };
    }
    this.secondsToSend = elapsed();
    this.#sinceSending = startStopwatch();
  }

  /** Sends the final routes. If the file cannot be written, they go to standard output instead. */
  finish(routes: Routes): Judgement {
    const { out, isStream } = this.to, judgement = judge(this.problem, { routes });
    const text = this.#textOf(routes, judgement);
    try {
      if (out !== undefined) writeTarget(out, text, this.#mayReplace);
    } catch (error) {
      if (out !== STANDARD_OUTPUT) output(text);
      throw error;
    }
    if (isStream && judgement.feasible) output(text);
    return judgement;
  }

  /** A failure does not end the search, since the final routes are not lost by it. */
  #saveEarly(file: string, text: string): void {
    try {
      writeTarget(file, text, this.#mayReplace);
      this.#mayReplace = true;
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      note(`${error.message}. The search goes on, and tries again at its end.`, "yellow");
      this.#file = undefined;
    }
  }

  #textOf(routes: Routes, { feasible, cost, violations }: Judgement): string {
    const text = formatSolution(
      routes,
      cost < Infinity ? formatCost(cost, this.problem.metric) : undefined,
    );
    return feasible ? text : `Infeasible: ${printable(violations[0].message)}\n${text}`;
  }
}

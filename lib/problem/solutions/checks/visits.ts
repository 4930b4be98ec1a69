// Who is served, and by which route: each customer once, one of each group, and each pair together.
import { isCustomer, isDepot, type Problem, requirementOf } from "../../problem.ts";
import type { Routes } from "../routes.ts";
import type { Violation } from "./violation.ts";

/** By vertex: the route that first serves it, counted from 1, and its place on that route. */
export class Visits {
  readonly route: Int32Array;
  readonly place: Int32Array;

  constructor(readonly problem: Problem) {
    this.route = new Int32Array(problem.n);
    this.place = new Int32Array(problem.n);
  }

  /** Records a route's stops, and gives those that are repeated or unknown. */
  *add(stops: Routes[number], route: number): Generator<Violation> {
    const { problem } = this, { n, depotCount } = problem;
    for (const [place, customer] of stops.entries()) {
      if (isDepot(customer, problem)) continue;
      const visit = `Route ${route} visits customer ${customer}`, first = this.route[customer];
      if (!isCustomer(customer, problem)) {
        const message = `${visit}, but the customers are ${depotCount} to ${n - 1}`;
        yield { kind: "unknown", route, customer, message };
      } else if (first > 0) {
        const message = `${visit}${
          first === route ? " again" : `, whom route ${first} serves too`
        }`;
        yield { kind: "repeated", route, customer, message };
      } else {
        this.route[customer] = route;
        this.place[customer] = place;
      }
    }
  }
}

export function* unserved({ problem, route }: Visits): Generator<Violation> {
  const isRequired = requirementOf(problem);
  for (let customer = problem.depotCount; customer < problem.n; customer++) {
    if (route[customer] > 0 || !isRequired(customer)) continue;
    yield { kind: "missing", customer, message: `No route serves customer ${customer}` };
  }
}

export function* brokenGroups({ problem: { groups = [] }, route }: Visits): Generator<Violation> {
  for (const [index, members] of groups.entries()) {
    const served = members.filter((customer) => route[customer] > 0), [first, second] = served;
    if (served.length === 0) {
      const message = `No route serves group ${index + 1}, such as by its customer ${members[0]}`;
      yield { kind: "group", customer: members[0], message };
    } else if (served.length > 1) {
      const message = `Route ${route[second]} serves customer ${second}, but group ${index + 1} ` +
        `is already served by customer ${first}`;
      yield {
        kind: "group",
        route: route[second],
        customer: second,
        size: served.length - 1,
        message,
      };
    }
  }
}

export function* brokenPairs({ problem, route, place }: Visits): Generator<Violation> {
  const isRequired = requirementOf(problem);
  for (const { pickup, delivery } of problem.pairs ?? []) {
    const [from, to] = [route[pickup], route[delivery]];
    // A customer that must be served, and is not, is named as missing.
    if ((!from && isRequired(pickup)) || (!to && isRequired(delivery))) continue;
    const routeOf = (number: number): string => number ? `route ${number}` : "no route";
    if (from === to && place[delivery] < place[pickup]) {
      const message =
        `Route ${to} delivers to customer ${delivery} before it picks up at customer ${pickup}`;
      yield { kind: "pair", route: to, customer: delivery, message };
    } else if (from !== to) {
      const message =
        `The load that ${routeOf(from)} picks up at customer ${pickup} is for customer ` +
        `${delivery}, whom ${routeOf(to)} serves`;
      yield { kind: "pair", route: to || from, customer: delivery, message };
    }
  }
}

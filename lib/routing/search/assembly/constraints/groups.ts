// Groups. Exactly one customer of each is served, so a removed one may come back as any of its group.
import { Feature, has } from "../features";
import { exists } from "../list";
import { isRouted, Stop, Stops } from "../records";
import { isPaired } from "./pairs";

@inline
export function isGrouped(stop: Stop): bool {
  return has(Feature.Groups) && exists(stop.groups);
}

export function isServed(group: Stops): bool {
  for (let i = 0; i < group.length; i++) if (isRouted(group.at(i))) return true;
  return false;
}

function hasRival(customer: Stop): bool {
  for (let i = 0; isGrouped(customer) && i < customer.groups.length; i++) {
    if (isServed(customer.groups.at(i))) return true;
  }
  return false;
}

function sharesGroup(a: Stop, b: Stop): bool {
  for (let i = 0; isGrouped(a) && isGrouped(b) && i < a.groups.length; i++) {
    for (let j = 0; j < b.groups.length; j++) if (a.groups.at(i) == b.groups.at(j)) return true;
  }
  return false;
}

/** Whether serving a customer, with its partner, would serve no group twice. */
@inline
export function isUnrivalled(customer: Stop): bool {
  if (!has(Feature.Groups)) return true;
  if (hasRival(customer)) return false;
  return !isPaired(customer) ||
    !(hasRival(customer.partner) || sharesGroup(customer, customer.partner));
}

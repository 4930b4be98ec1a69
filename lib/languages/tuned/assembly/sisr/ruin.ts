// Takes strings of customers out of routes that lie close together.
import { demandOf } from "../customers";
import { distance, get, set, VERTEX_ARRAY_BYTES, vertexCount } from "../memory";
import { isTouched, REMOVED, ROUTE_OF, counts, touch } from "./iteration";
import { routeAt } from "./routes";
import { below } from "./xorshift";

const LONGEST_STRING: i32 = 10;
const MOST_NEAR: i32 = 64;
/** By customer, in 16 bits each: itself, and then the nearest others. */
const NEAR: usize = memory.data(MOST_NEAR / 2 * VERTEX_ARRAY_BYTES, 64);

export function nearAddress(u: i32): usize {
  return NEAR + (u * MOST_NEAR << 1);
}

@inline
export function nearCount(): i32 {
  return min(MOST_NEAR, vertexCount - 1);
}

function cut(r: i32, first: i32, count: i32): void {
  const route = routeAt(r);
  let load = route.load, saved = <i64> route.length(first + count), removed = counts().removed;
  for (let arc = first; arc < first + count; arc++) {
    const c = route.head(arc);
    set<i32>(REMOVED, removed++, c);
    load -= demandOf(c);
    saved += route.length(arc);
  }
  const across = distance(route.head(first - 1), route.head(first + count));
  const bridge = select(across, 0, count < route.size);
  route.erase(first, count);
  route.setLength(first, bridge);
  route.load = load;
  counts().removed = removed;
  counts().change += bridge - saved;
}

@inline
function removeString(r: i32, c: i32, longest: i32): void {
  const size = routeAt(r).size, at = routeAt(r).arcTo(c);
  const take = 1 + below(min(size, longest));
  let keep = 0;
  if (take > 1 && take < size && below(2) == 0) {
    keep = 1;
    while (take + keep < size && below(100) > 0) keep++;
  }
  const span = take + keep, low = max(0, at - span + 1), high = min(at, size - span);
  const first = low + below(high - low + 1);
  const head = keep > 0 ? 1 + below(take - 1) : take;
  cut(r, first, head);
  if (keep > 0) cut(r, first + keep, take - head);
}

export function ruin(): void {
  const longest = min(LONGEST_STRING, <u32> (vertexCount - 1) / counts().used);
  const strings = 1 + <i32> (<u32> below(39 - longest) / (longest + 1));
  const near = nearAddress(1 + below(vertexCount - 1)), count = nearCount();
  for (let k = 0; k < count; k++) {
    const c = <i32> get<u16>(near, k), r = get<i32>(ROUTE_OF, c);
    if (isTouched(r)) continue;
    touch(r);
    removeString(r, c, longest);
    counts().used -= <i32> (routeAt(r).size == 0);
    if (counts().touched == strings) break;
  }
}

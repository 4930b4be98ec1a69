// Sites. A type of vehicle may have a list of the only customers that it serves.
import { allocate } from "../../../../base/assembly/heap";
import { Feature, has } from "../features";
import { isCustomer, Stop, VehicleType, vertexCount } from "../records";

/** A list has a bit for each vertex. */
export function newSiteList(): usize {
  return allocate(vertexCount / 8 + 1);
}

export function addSite(list: usize, vertex: i32): void {
  const address = list + (vertex >> 3);
  store<u8>(address, <i32> load<u8>(address) | 1 << (vertex & 7));
}

@inline
export function mayVisit(type: VehicleType, stop: Stop): bool {
  if (!has(Feature.Sites) || type.allowed == 0 || !isCustomer(stop)) return true;
  return (<i32> load<u8>(type.allowed + (stop.vertex >> 3)) >> (stop.vertex & 7) & 1) != 0;
}

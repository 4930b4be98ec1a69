// Memory for the WebAssembly modules, which have no collector.

/** Vector loads and stores may reach this far outside an array. */
const PADDING: i32 = 64;

let top: usize = 0;

/** Zeroed memory that is never freed: a module instance serves one problem. */
export function allocate(bytes: usize): usize {
  const start = (max<usize>(top, __heap_base) + 63) & ~63;
  top = start + bytes + PADDING;
  const missingPages = <i32> (top >> 16) + 1 - memory.size();
  if (missingPages > 0 && memory.grow(missingPages) < 0) unreachable();
  return start;
}

/** An element of an array of `T`. */
@inline
export function get<T>(array: usize, index: i32): T {
  return load<T>(array + (<usize> index << alignof<T>()));
}

@inline
export function set<T>(array: usize, index: i32, value: T): void {
  store<T>(array + (<usize> index << alignof<T>()), value);
}

// Swaps two neighbouring sections, [start, middle) and [middle, end), of an array of bytes.
import { VERTEX_ARRAY_BYTES } from "./memory";

const SPARE: usize = memory.data(VERTEX_ARRAY_BYTES, 64);

@inline
function copy(target: usize, source: usize, bytes: i32): void {
  let offset = 0;
  do {
    v128.store(target + offset, v128.load(source + offset));
    v128.store(target + offset, v128.load(source + offset, 16), 16);
  } while ((offset += 32) < bytes);
}

/** Copies run past their ends, so what follows the sections is put back. */
@inline
export function swapSections(array: usize, start: i32, middle: i32, end: i32): void {
  const low = v128.load(array + end), high = v128.load(array + end, 16);
  copy(SPARE, array + start, middle - start);
  copy(array + start, array + middle, end - middle);
  copy(array + start + end - middle, SPARE, middle - start);
  v128.store(array + end, low);
  v128.store(array + end, high, 16);
}

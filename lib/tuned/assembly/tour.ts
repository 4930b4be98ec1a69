// The tour of 2-opt and Or-opt. `V` is u8 where it fits four vectors, and otherwise u16.
import { TOUR, VERTEX_ARRAY_BYTES, vertexCount } from "./memory";

/** 64 zero bytes and then 64 of all ones, from which a mask for any position is one load. */
const STEP: usize = memory.data(128, 64);
const SPARE: usize = memory.data(VERTEX_ARRAY_BYTES, 64);

/** Whether the tour, with its closing 0, fits in 64 bytes. */
@inline
export function fitsVectors(): bool {
  return vertexCount < 64;
}

@inline
export function isShort<V>(): bool {
  return sizeof<V>() == 1;
}

@inline
export function at<V>(position: i32): i32 {
  return load<V>(position * sizeof<V>(), TOUR);
}

/** Narrows the tour in place, from the 16 bits in which it arrives. */
export function packTour(): void {
  for (let i = 0; i <= vertexCount; i++) store<u8>(i, at<u16>(i), TOUR);
}

export function unpackTour(): void {
  for (let i = vertexCount; i >= 0; i--) store<u16>(i << 1, at<u8>(i), TOUR);
}

/** All ones in the lanes, of the vector at `offset`, whose positions are in [start, end). */
@inline
function lanesWithin(offset: i32, start: i32, end: i32): v128 {
  return v128.andnot(v128.load(STEP + 64 + offset - start), v128.load(STEP + 64 + offset - end));
}

export function prepareTour(): void {
  memory.fill(STEP + 64, 255, 64);
}

@inline
function reversedVector(array: usize, offset: i32, start: i32, end: i32): v128 {
  const bytes = v128.load(array + start + end - 16 - offset);
  const mirror = i8x16.shuffle(bytes, bytes, 15, 14, 13, 12, 11, 10, 9, 8, 7, 6, 5, 4, 3, 2, 1, 0);
  return v128.bitselect(mirror, v128.load(array + offset), lanesWithin(offset, start, end));
}

@inline
function swappedVector(array: usize, offset: i32, start: i32, middle: i32, end: i32): v128 {
  const here = array + offset, seam = start + end - middle;
  const second = v128.bitselect(
    v128.load(here - (end - middle)),
    v128.load(here),
    lanesWithin(offset, seam, end),
  );
  return v128.bitselect(v128.load(here + middle - start), second, lanesWithin(offset, start, seam));
}

@inline
function storeFour(array: usize, a: v128, b: v128, c: v128, d: v128): void {
  v128.store(array, a);
  v128.store(array, b, 16);
  v128.store(array, c, 32);
  v128.store(array, d, 48);
}

/** Reverses [start, end) of an array of `T` along the tour. A short one needs no branch. */
@inline
export function reverse<V, T>(array: usize, start: i32, end: i32): void {
  if (isShort<V>()) {
    storeFour(
      array,
      reversedVector(array, 0, start, end),
      reversedVector(array, 16, start, end),
      reversedVector(array, 32, start, end),
      reversedVector(array, 48, start, end),
    );
  } else {
    let low = array + start * sizeof<T>(), high = array + (end - 1) * sizeof<T>();
    for (; low < high; low += sizeof<T>(), high -= sizeof<T>()) {
      const item = load<T>(low);
      store<T>(low, load<T>(high));
      store<T>(high, item);
    }
  }
}

/** Likewise swaps the neighbouring sections [start, middle) and [middle, end). */
@inline
export function swapSections<V, T>(array: usize, start: i32, middle: i32, end: i32): void {
  if (isShort<V>()) {
    storeFour(
      array,
      swappedVector(array, 0, start, middle, end),
      swappedVector(array, 16, start, middle, end),
      swappedVector(array, 32, start, middle, end),
      swappedVector(array, 48, start, middle, end),
    );
  } else {
    const first = array + start * sizeof<T>();
    const left = (middle - start) * sizeof<T>(), right = (end - middle) * sizeof<T>();
    memory.copy(SPARE, first, left);
    memory.copy(first, first + left, right);
    memory.copy(first + right, SPARE, left);
  }
}

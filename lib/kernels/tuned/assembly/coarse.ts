// A one-byte copy of the matrix that screens 16 moves at once. Its entries never exceed the true
// distances, so the screen passes every improving move, and the exact matrix has the last word.
import { allocate, distance, vertexCount } from "./memory";

/** Up to this many vertices, a row fits four vectors and is gathered by shuffles. */
export const SHUFFLE_VERTICES: i32 = 64;

let coarse: usize = 0;
let unitScale: u64 = 0;

/** A length in coarse units, rounded down. 255 stands for anything longer. */
@inline
export function coarsen(length: i32): i32 {
  return <i32> min<u64>((<u64> length * unitScale) >> 32, 255);
}

/** The row of lower bounds on the distances to and from a vertex. */
@inline
export function coarseRow(vertex: i32, isSmall: bool): usize {
  return coarse + vertex * (isSmall ? SHUFFLE_VERTICES : vertexCount);
}

export function prepareCoarse(): void {
  const n = vertexCount;
  const isSmall = n <= SHUFFLE_VERTICES;
  // Averaging float bits gives roughly the geometric mean, which a few huge distances cannot skew.
  let bits: u64 = 0;
  for (let i = 0; i < n; i++) {
    for (let j = 0; j < i; j++) bits += reinterpret<u32>(<f32> (distance(i, j) + 1));
  }
  const typical = reinterpret<f32>(<u32> (bits / (n * (n - 1) / 2)));
  unitScale = <u64> (4294967296.0 * min<f64>(4, 80.0 / typical));

  coarse = allocate(n * max(n, SHUFFLE_VERTICES));
  for (let i = 0; i < n; i++) {
    for (let j = 0; j < n; j++) {
      store<u8>(coarseRow(i, isSmall) + j, coarsen(min(distance(i, j), distance(j, i))));
    }
  }
}

/** Sixteen 16-bit vertices as bytes, which is how `gather` wants them on small matrices. */
@inline
export function packVertices(vertices: usize): v128 {
  return i8x16.narrow_i16x8_u(v128.load(vertices), v128.load(vertices, 16));
}

/** The bytes of `row` at the 16 vertices stored from `vertices` on, and packed in `packed`. */
@inline
export function gather(row: usize, vertices: usize, packed: v128, isSmall: bool): v128 {
  if (!isSmall) return gatherByLane(row, vertices);
  // A shuffle gives 0 for an index outside its 16 bytes, so exactly one of the four answers.
  return v128.or(
    v128.or(
      i8x16.swizzle(v128.load(row), packed),
      i8x16.swizzle(v128.load(row, 16), v128.xor(packed, i8x16.splat(16))),
    ),
    v128.or(
      i8x16.swizzle(v128.load(row, 32), v128.xor(packed, i8x16.splat(32))),
      i8x16.swizzle(v128.load(row, 48), v128.xor(packed, i8x16.splat(48))),
    ),
  );
}

function gatherByLane(row: usize, vertices: usize): v128 {
  return i64x2(gatherEight(row, vertices), gatherEight(row, vertices + 16));
}

@inline
function gatherEight(row: usize, vertices: usize): u64 {
  let bytes: u64 = 0;
  for (let i = 0; i < 8; i++) bytes |= <u64> load<u8>(row + load<u16>(vertices + 2 * i)) << (8 * i);
  return bytes;
}

/** A bit for each lane in which `a + b <= c + d`, with both sums stopping at 255. */
@inline
export function screen(a: v128, b: v128, c: v128, d: v128): i32 {
  return i8x16.bitmask(i8x16.le_u(i8x16.add_sat_u(a, b), i8x16.add_sat_u(c, d)));
}

// The only file that names a processor's instructions. Each function has a path for AVX2, and a
// portable one that gives the same result. The tests build the second with -U__AVX2__.
#pragma once
#ifdef __AVX2__
#include <immintrin.h>
#endif

#include "lanes.hpp"

namespace tuned {

using Byte = std::uint8_t;

// A bit for each byte of a comparison's result.
template <class Mask>
std::uint64_t bits_of(Mask mask) {
#ifdef __AVX2__
  if constexpr (sizeof mask == 32) return std::uint32_t(_mm256_movemask_epi8((__m256i)mask));
  else return std::uint32_t(_mm_movemask_epi8((__m128i)mask));
#else
  // Each byte keeps its own bit, and the product adds up the bytes of a word.
  static constexpr Byte WEIGHTS[] = {1, 2, 4, 8, 16, 32, 64, 128};
  std::uint64_t weights, bits = 0;
  std::memcpy(&weights, WEIGHTS, sizeof weights);
  const auto words = (Vector<std::uint64_t, sizeof mask>)mask & weights;
  for (unsigned k = 0; k < sizeof mask / 8; k++) {
    bits |= words[k] * 0x0101010101010101 >> 56 << 8 * k;
  }
  return bits;
#endif
}

// A bit for each 16-bit lane of two comparisons' results.
inline std::uint64_t bits_of(Vector<std::int16_t> low, Vector<std::int16_t> high) {
#ifdef __AVX2__
  const __m256i packed = _mm256_packs_epi16((__m256i)low, (__m256i)high);
  return bits_of(_mm256_permute4x64_epi64(packed, 0b11'01'10'00));
#else
  // Both bytes of a lane are alike, so every second byte will do.
  using Bytes = Vector<Byte>;
  return bits_of(
      shuffle<0, 2, 4, 6, 8, 10, 12, 14, 16, 18, 20, 22, 24, 26, 28, 30>((Bytes)low, (Bytes)high));
#endif
}

// The entries of a row at a vector's worth of indices. This is faster than AVX2's own gather.
template <class Index>
Vector<int> gather(const int* row, const Index* at) {
#ifdef __AVX2__
  const auto one = [&](int k) { return _mm256_set1_epi32(row[at[k]]); };
  const auto pair = [&](int k) { return _mm256_blend_epi32(one(k), one(k + 1), 0xaa); };
  const auto four = [&](int k) { return _mm256_blend_epi32(pair(k), pair(k + 2), 0xcc); };
  return (Vector<int>)_mm256_blend_epi32(four(0), four(4), 0xf0);
#else
  return Vector<int>{row[at[0]], row[at[1]], row[at[2]], row[at[3]]};
#endif
}

// Sums of bytes that stop at 255.
template <class Bytes>
Bytes capped_sum(Bytes a, Bytes b) {
#ifdef __AVX2__
  if constexpr (sizeof a == 32) return (Bytes)_mm256_adds_epu8((__m256i)a, (__m256i)b);
  else return (Bytes)_mm_adds_epu8((__m128i)a, (__m128i)b);
#else
  return least(a, ~b) + b;
#endif
}

template <class Index, int... LANE>
auto look_up_by_lane(const Byte* table, const Index* indices, std::integer_sequence<int, LANE...>) {
  return Vector<Byte, sizeof...(LANE)>{table[indices[LANE]]...};
}

// The entries of a table at `BYTES` indices. `SPAN` is the table's size, a multiple of 16 up to 128,
// or else 0 for a table of any size.
template <int SPAN, int BYTES = VECTOR_BYTES, class Index>
Vector<Byte, BYTES> look_up(const Byte* table, const Index* indices) {
  using Bytes = Vector<Byte, BYTES>;
#ifdef __AVX2__
  if constexpr (SPAN == 16) {
    const auto part = (__m128i)load<16>(table);
    const Bytes at = load<BYTES>(indices);
    if constexpr (BYTES == 16) return (Bytes)_mm_shuffle_epi8(part, (__m128i)at);
    else return (Bytes)_mm256_shuffle_epi8(_mm256_broadcastsi128_si256(part), (__m256i)at);
  } else if constexpr (SPAN > 16) {
    // A shuffle reads an index's low four bits. Each higher bit, moved to the top, picks a half.
    constexpr int BIT = SPAN > 64 ? 6 : SPAN > 32 ? 5 : 4, HALF = 1 << BIT;
    const Bytes low = look_up<HALF, BYTES>(table, indices);
    const Bytes high = look_up<SPAN - HALF, BYTES>(table + HALF, indices);
    const auto top = (Vector<std::uint16_t, BYTES>)load<BYTES>(indices) << (7 - BIT);
    if constexpr (BYTES == 16) return (Bytes)_mm_blendv_epi8((__m128i)low, (__m128i)high, (__m128i)top);
    else return (Bytes)_mm256_blendv_epi8((__m256i)low, (__m256i)high, (__m256i)top);
  }
#elif !defined(__clang__)
  if constexpr (SPAN > 0) {
    const Bytes at = load<BYTES>(indices);
    Bytes found{};
    for (int part = 0; part < SPAN; part += BYTES) {
      const Bytes here = __builtin_shuffle(load<BYTES>(table + part), at);
      found = (at & Byte(-BYTES)) == Byte(part) ? here : found;
    }
    return found;
  }
#endif
  return Bytes(look_up_by_lane(table, indices, std::make_integer_sequence<int, BYTES>{}));
}

}  // namespace tuned
